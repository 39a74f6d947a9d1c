import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as DevTools from '@paulirish/trace_engine';
import { describe, expect, test } from 'vitest';
import { ROOT, run, useTabwire } from '../../harness/index.ts';

const SLOW_PAGE = `<title>Slow</title><link rel="stylesheet" href="/slow.css"><script src="/slow.js"></script>
  <div id="banner"></div><h1 style="font-size: 90px">A very large heading</h1><button onclick="grind()">Grind</button>
  <script>grind(); new PerformanceObserver(() => requestAnimationFrame(() => {
    banner.style.height = '300px'; requestAnimationFrame(() => document.body.append('Shifted')) })).observe({ type: 'paint', buffered: true })</script>`;
const FAULTY_PAGE = '<title>Faulty</title><main><h1>Hi</h1><img src="/a.png"><form><input></form></main>';

describe("in the user's Chrome", () => {
  const t = useTabwire({ env: { NODE_PATH: join(ROOT, 'tests', 'node_modules') } });
  const saved = (name: string) => readFileSync(join(t.project, name));

  async function openSlowPage(): Promise<void> {
    t.site.route('/slow.css', 'body { margin: 0 }');
    t.site.route('/slow.js', 'function grind() {\n  const end = Date.now() + 250;\n  while (Date.now() < end);\n}');
    await t.open(SLOW_PAGE);
    await t.call('wait', { text: 'Shifted' });
  }

  test('Core Web Vitals come with their culprits', async () => {
    await openSlowPage();
    await t.call('click', { target: 'button' });
    const vitals = await t.call('performance');
    expect(vitals).toMatch(/^LCP .*heading "A very large heading"/m);
    expect(vitals).toMatch(/^CLS 0\.(?!000)\d+.*the largest shift moved/m);
    expect(vitals).toMatch(/^INP .*button "Grind".*handlers/m);
  });

  test('a trace of a reload takes in what the page fetches after its load', async () => {
    t.site.route('/late', (_, response) => setTimeout(() => response.end('A late and very large heading'), 2500));
    await t.open(`<p>Hi</p><h1 id=late style="font-size: 90px"></h1>
      <script>fetch('/late').then(async (answer) => late.append(await answer.text()))</script>`);
    expect(await t.call('performance', { action: 'trace' })).toMatch(/^LCP .*A late and very large heading/m);
  });

  test('a trace of a reload or of an action is saved and summed up', async () => {
    await openSlowPage();
    const load = await t.call('performance', { action: 'trace', path: 'load.json' });
    expect(load).toMatch(/Blocked rendering: .*\/slow.css/);
    expect(load).toMatch(/^LCP \d/m);
    const devTools = DevTools.TraceModel.Model.createWithAllHandlers();
    await devTools.parse(JSON.parse(String(saved('load.json'))).traceEvents);
    const { Meta, NetworkRequests } = devTools.parsedTrace() ?? {};
    expect(Meta).toMatchObject({ traceIsGeneric: false, mainFrameURL: await t.eval('location.href') });
    expect(NetworkRequests?.byTime.map(({ args }) => args.data.url)).toContain(t.site.url('/slow.js'));

    expect(await t.fail('performance', { action: 'stop' })).toContain('No trace is being recorded');
    await t.call('performance', { action: 'start' });
    await t.call('click', { target: 'button' });
    expect(await t.call('performance', { action: 'stop' })).toMatch(
      /of 50 ms or more:\n(.*\n)*.* in onclick \(\/page-\d+:2/,
    );
  });

  test('a heap snapshot is refused, with the way that works', async () => {
    await t.open('');
    await t.cli('allow', '--sensitive', 'performance');
    expect(await t.fail('performance', { action: 'heap' })).toMatch(
      /^UNSUPPORTED: chrome.debugger forbids.*--browser launch/s,
    );
  });

  test('axe finds faults in the page and its frames, with refs', async () => {
    await t.open(`${FAULTY_PAGE}<iframe title="More" src="${t.site.page('<button></button>', 'localhost')}"></iframe>`);
    const reply = await t.call('audit', { path: 'axe.json' });
    expect(reply).toMatch(/critical label: .*\n {2}textbox.* \[e\d+\]/);
    expect(reply).toContain('critical button-name');
    expect(String(saved('axe.json'))).toContain('image-alt');
    expect(await t.call('audit', { target: 'form' })).not.toContain('image-alt');
    expect(await t.call('audit', { only: ['image-alt'] })).toContain('1 rule broken');
    expect(await t.fail('audit', { only: ['image-altt'] })).toContain('Did you mean image-alt?');
  });

  test("Lighthouse audits the signed-in page, and leaves the tab and the site's data alone", async () => {
    await t.open(`${FAULTY_PAGE}<script>document.cookie = 'in=1'</script>`);
    const { pathname } = new URL(await t.eval<string>('(window.kept = localStorage.kept = "yes", location.href)'));
    const tabs = await t.call('tabs');
    const earlier = t.site.requests.length;
    const reply = await t.call('audit', { action: 'lighthouse', path: 'report.html', timeoutMs: 100_000 });
    expect(reply).toMatch(/performance \d+, accessibility \d+, best-practices \d+, seo \d+/);
    expect(reply).toContain('accessibility image-alt');
    expect(reply).not.toContain('Could not be run');
    expect(String(saved('report.html'))).toContain('Lighthouse Report');
    expect(t.site.seen(pathname).at(-1)?.headers.cookie).toBe('in=1');
    const loads = t.site.requests.slice(earlier).filter(({ headers }) => headers['sec-fetch-dest'] === 'document');
    expect(loads.map(({ path }) => path)).toEqual([pathname]);
    expect(await t.call('tabs')).toBe(tabs);
    expect(await t.eval('kept + localStorage.kept', pathname)).toBe('yesyes');
  });

  test.each(['gif', 'mp4'])('what the agent does is recorded as a .%s', async (ending) => {
    await t.open(`<body bgcolor="white"><button onclick="document.bgColor = 'blue'">Paint</button>`);
    await t.call('record', { action: 'start' });
    await t.call('click', { target: 'button' });
    await t.call('record', { action: 'stop', path: `film.${ending}` });
    const corner = `-v error -i film.${ending} -vf crop=64:48:0:0 -pix_fmt rgb24 -f rawvideo ring-${ending}`.split(' ');
    await run('ffmpeg', corner, { cwd: t.project });
    const ring = saved(`ring-${ending}`);
    expect(ring.some((red, at) => at % 3 === 0 && red > 200 && (ring[at + 1] ?? 255) < 80)).toBe(true);
    const oneDot = `-v error -i film.${ending} -vf scale=1:1 -pix_fmt rgb24 -f rawvideo dots-${ending}`.split(' ');
    expect(await run('ffmpeg', oneDot, { cwd: t.project })).toMatchObject({ code: 0 });
    const dots = [...saved(`dots-${ending}`)].map((byte) => Math.round(byte / 255));
    expect([dots.slice(0, 3), dots.slice(-3)]).toEqual([
      [1, 1, 1],
      [0, 0, 1],
    ]);
  });

  test('a frame of a site that is not allowed is never recorded', async () => {
    await t.open(`<iframe src="${t.site.page('Private', 'bank.test')}"></iframe>`);
    expect(await t.call('record', { action: 'start' })).toContain('while the tab shows bank.test');
    expect(await t.fail('record', { action: 'stop' })).toMatch(/^PERMISSION_DENIED: The recording is empty/);
  });
});

describe('in a launched browser', () => {
  const t = useTabwire({ browser: 'launch', env: { NODE_PATH: '' } });

  test('a heap snapshot holds the objects of the page', async () => {
    await t.open('<script>class LeakedWidget {}; window.leak = new LeakedWidget()</script>');
    await t.cli('allow', '--sensitive', 'performance');
    const { path } = await t.data<{ path: string }>('performance', { action: 'heap' });
    expect(JSON.parse(readFileSync(path, 'utf8')).strings).toContain('LeakedWidget');
  });

  test('the last session ends with its tabs closed', async () => {
    await t.open('');
    expect(await t.call('sessions', { action: 'end' })).toContain('1 tab closed');
  });

  test('the window is resized, and the page gets a location', async () => {
    await t.open('');
    expect(await t.call('emulate', { window: true, width: 700, height: 500, latitude: 35, longitude: 139 })).toContain(
      '700×500',
    );
    const where =
      'new Promise((done, fail) => navigator.geolocation.getCurrentPosition(({ coords }) => done(coords.latitude), fail))';
    expect(await t.eval(where)).toBe(35);
  });

  test('without Lighthouse, the error says how to get it', async () => {
    await t.open('');
    expect(await t.fail('audit', { action: 'lighthouse' })).toMatch(/^UNSUPPORTED.*npm install/s);
  });
});
