import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useTabwire } from '../../harness/index.ts';
import { colourAt } from '../../harness/pixels.ts';

const VALUES = { PIPED: 'p1ped "wörd"&x', FILED: 'f1led-value', ENV: 'env1ronment-value', OP: 'one-passw0rd' };
const env: Record<string, string> = { TABWIRE_SECRET_ENV: VALUES.ENV, TABWIRE_SECRET_ENV_SITES: '127.0.0.1' };
const t = useTabwire({
  config: { approvalWaitMs: 0 },
  env,
  prepare({ folder }) {
    const script = `#!/bin/sh\n[ "$3" = op://shop/login/password ] && printf ${VALUES.OP}\n`;
    writeFileSync(join(folder, 'op'), script, { mode: 0o755 });
    env.PATH = `${folder}${delimiter}${process.env.PATH}`;
  },
});
const COUNTER = '<button onclick="this.textContent++">0</button><input aria-label="Note">';

describe('modes', () => {
  async function enter(mode: string) {
    await t.open(COUNTER);
    await t.cli('mode', mode);
    onTestFinished(async () => void (await t.cli('mode', 'normal')));
  }

  test('read-only refuses every write, in a batch too, and lets the agent look', async () => {
    await enter('read-only');
    const writes = [
      { op: 'click', target: 'button' },
      { op: 'fill', target: 'input', value: 'x' },
      { op: 'press', target: 'button', key: 'Enter' },
      { op: 'evaluate', code: 'document.querySelector("button").click()' },
      { op: 'evaluate', code: 'document.querySelector("button").click()', readOnly: true },
      { op: 'evaluate', code: 'await /1}}, document.links, function () {{1/ + 1', readOnly: true },
      { op: 'fetch', url: '/api', method: 'POST' },
      { op: 'mock', url: '/api', status: 500 },
      { op: 'cookies', action: 'clear' },
      { op: 'cdp', method: 'Page.reload' },
      { op: 'cdp_endpoint' },
    ];
    for (const { op, ...args } of writes) {
      expect(await t.fail(op, args)).toMatch(/^READ_ONLY/);
      expect(await t.fail('batch', { steps: [{ op: 'snapshot' }, { op, ...args }] })).toMatch(/^READ_ONLY: Step 2/);
    }
    expect(await t.call('evaluate', { code: 'document.body.innerText', readOnly: true })).toContain('"0"');
    expect(await t.call('navigate', { reload: true })).toContain('button "0"');
  });

  test('confirm holds a write back, and says that it waits', async () => {
    await enter('confirm');
    expect(await t.fail('click', { target: 'button' })).toMatch(/^APPROVAL_PENDING: .* to click button "0"/);
    expect(await t.call('snapshot')).toContain('button "0"');
  });

  test('a damaged mode file falls back to read-only, and says so', async () => {
    await enter('confirm');
    writeFileSync(join(t.home, 'policy', 'mode.json'), '{"version":1,"da');
    expect(await t.fail('click', { target: 'button' })).toMatch(/^READ_ONLY.*mode\.json could not be used/s);
  });
});

test('each sensitive operation needs a grant of its own', async () => {
  await t.open('<script>document.cookie = "basket=lamp"</script>');
  const calls = {
    cookies: {},
    storage: {},
    clipboard: { action: 'read' },
    cdp: { method: 'DOM.getDocument' },
    cdp_endpoint: {},
  };
  for (const [name, args] of Object.entries(calls)) {
    expect(await t.fail(name, args)).toMatch(new RegExp(`^APPROVAL_PENDING.*tabwire allow --sensitive ${name}`, 's'));
  }
  for (const key of ['Mod+v', 'Shift+Insert'])
    expect(await t.fail('press', { key })).toMatch(/^APPROVAL_PENDING.*clipboard/);
  await t.cli('allow', '--sensitive', 'cookies');
  expect(await t.call('cookies')).toContain('lamp');
  expect(await t.fail('cookies', { url: 'http://bank.test/' })).toMatch(/^APPROVAL_PENDING: .*bank\.test/);
  expect(await t.fail('storage')).toMatch(/^APPROVAL_PENDING/);
  await t.cli('deny', '--sensitive', 'cookies');
  expect(await t.fail('cookies')).toMatch(/^PERMISSION_DENIED/);
});

test('files stay within the project, the artifacts and added folders', async () => {
  const outside = join(t.folder, 'outside');
  mkdirSync(outside);
  writeFileSync(join(outside, 'a.txt'), 'outside');
  symlinkSync(outside, join(t.project, 'link'), 'junction');
  await t.open('<input type="file">');
  const uses = (path: string) => [
    { op: 'upload', target: 'input', paths: [path] },
    { op: 'mock', url: '/file', path },
    { op: 'screenshot', path },
    { op: 'network', path },
    { op: 'snapshot', saveTo: path },
  ];
  for (const step of ['../../outside/a.txt', 'link/a.txt', join(t.home, 'token')].flatMap(uses)) {
    expect(await t.fail('batch', { steps: [step] })).toMatch(/^PATH_DENIED/);
  }
  expect(readFileSync(join(outside, 'a.txt'), 'utf8')).toBe('outside');

  await t.cli('folders', 'add', t.folder);
  await t.call('upload', { target: 'input', paths: ['link/a.txt'] });
  expect(await t.eval('document.querySelector("input").files[0].text()')).toBe('outside');
  expect(await t.fail('upload', { target: 'input', paths: [join(t.home, 'token')] })).toMatch(/^PATH_DENIED/);
  expect(await t.fail('help', { saveTo: join(t.home, 'policy', 'grants.json') })).toMatch(/^PATH_DENIED/);
  await t.cli('folders', 'remove', t.folder);
  expect(await t.fail('help', { saveTo: 'link/b.txt' })).toMatch(/^PATH_DENIED/);
  expect(existsSync(join(outside, 'b.txt'))).toBe(false);
});

describe('secrets', () => {
  const ECHO = `<body style="margin:0"><input aria-label="Key" style="width:300px;height:40px">
    <p id="echo" style="height:40px;margin:0"></p><button>Send</button><script>
    const field = document.querySelector('input');
    document.querySelector('button').onclick = () => {
      echo.textContent = document.title = 'Sent ' + field.value;
      console.error(field.value);
      history.pushState(0, '', '?q=' + encodeURIComponent(field.value));
      fetch('/echo', { method: 'POST', headers: { 'X-Echo': encodeURI(field.value) }, body: JSON.stringify([field.value]) });
    }</script>`;
  const typed = () => t.eval('document.querySelector("input").value');

  test('come from standard input, a private file, the environment and op', async () => {
    const file = join(t.project, 'key.txt');
    writeFileSync(file, `${VALUES.FILED}\r\n`, { mode: 0o644 });
    const site = ['--site', '127.0.0.1'];
    expect((await t.cli('secrets', 'set', 'FILED', '--file', file, ...site)).stderr).toContain('other users can read');
    chmodSync(file, 0o600);
    await t.cli('secrets', 'set', 'FILED', '--file', file, ...site);
    await t.cliWith({ stdin: `${VALUES.PIPED}\n` }, 'secrets', 'set', 'piped', ...site);
    await t.cli('secrets', 'set', 'OP', '--op', 'op://shop/login/password', ...site);
    await t.open(ECHO);
    for (const [name, value] of Object.entries(VALUES)) {
      await t.call('fill', { target: 'input', value: `{{secret:${name}}}` });
      expect(await typed()).toBe(value);
    }
    expect(await t.fail('mock', { url: '/key', path: file })).toMatch(/^PATH_DENIED/);
    expect(await t.fail('fill', { target: 'input', value: '{{secret:NONE}}' })).toMatch(/^SECRET_UNAVAILABLE: .*PIPED/);
  });

  test('are filled only on their sites, by the frame that gets them', async () => {
    const other = t.site.page(ECHO, 'localhost');
    await t.open(`<iframe src="${other}"></iframe>`);
    expect(await t.fail('fill', { target: 'label=Key', value: '{{secret:ENV}}' })).toMatch(
      /^SECRET_UNAVAILABLE: .* bound/,
    );
    expect(await t.fail('press', { target: 'label=Key', text: '{{secret:ENV}}' })).toMatch(/^SECRET_UNAVAILABLE/);
    expect(await t.eval('document.querySelector("input").value', other)).toBe('');
  });

  test('are in no reply, picture or file, even where the page shows them', async () => {
    await t.cliWith({ stdin: VALUES.PIPED }, 'secrets', 'set', 'PIPED', '--site', '127.0.0.1');
    t.site.route('/echo', ({ body }, response) => response.end(body));
    await t.open(ECHO);
    const calls: [string, object?][] = [
      ['fill', { target: 'input', value: '{{secret:PIPED}}' }],
      ['click', { target: 'button' }],
      ['snapshot'],
      ['snapshot', { saveTo: 'out/page.txt' }],
      ['read'],
      ['tabs'],
      ['console'],
      ['network'],
      ['network', { path: 'out/page.har' }],
      ['inspect', { target: '#echo' }],
      ['timeline'],
      ['flow_save', { name: 'sign-in' }],
      ['history'],
      ['expect', { text: 'Absent', timeoutMs: 0 }],
    ];
    const replies: string[] = [];
    for (const [operation, args] of calls)
      replies.push(`${operation}: ${JSON.stringify(await t.rest(operation, args))}`);
    expect(replies.filter((reply) => reply.includes('{"ok":false'))).toEqual([replies.at(-1)]);
    expect(replies[1]).toContain('Sent {{secret:PIPED}}');
    expect(replies.filter((reply) => reply.includes('p1ped'))).toEqual([]);
    for (const y of [20, 70]) expect(await colourAt(t, 290, y)).toEqual([128, 128, 128]);

    await t.cli('relay', 'stop');
    const written = [t.home, t.project].flatMap((folder) =>
      readdirSync(folder, { recursive: true, withFileTypes: true }),
    );
    const paths = written.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
    expect(paths.filter((path) => readFileSync(path, 'utf8').includes('p1ped'))).toEqual([
      join(t.home, 'secrets', 'PIPED'),
    ]);
    expect(await t.call('snapshot')).toContain('Sent {{secret:PIPED}}');
  });

  test("meet the agent's code only under a grant, whichever comes first", async () => {
    const fill = { target: 'input', value: '{{secret:ENV}}' };
    const read = { code: '[...document.querySelector("input").value].length' };
    const refused = /^APPROVAL_PENDING.*--sensitive secret-scripts/s;
    await t.open(ECHO);
    await t.call('evaluate', read);
    expect(await t.fail('fill', fill)).toMatch(refused);
    await t.call('mock', { url: '/mocked', body: ECHO });
    await t.call('navigate', { url: '/mocked' });
    expect(await t.fail('fill', fill)).toMatch(refused);
    expect(await typed()).toBe('');
    await t.call('mock', { action: 'clear' });

    await t.open(ECHO);
    await t.call('fill', fill);
    expect(await t.fail('evaluate', { ...read, readOnly: true })).toMatch(refused);
    expect(await t.fail('wait', read)).toMatch(refused);
    await t.cli('allow', '--sensitive', 'secret-scripts');
    expect(await t.call('evaluate', { code: 'document.querySelector("input").value' })).toContain('{{secret:ENV}}');
  });
});

test('credentials in addresses are masked, and the log has every call and decision but no typed value', async () => {
  const url = `${t.site.page(COUNTER)}?access_token=abc123&page=2`;
  expect(await t.call('navigate', { url })).toContain('?access_token=***&page=2');
  const steps = [
    { op: 'fill', target: 'input', value: 'for my eyes' },
    { op: 'navigate', url: 'http://logged.test/' },
  ];
  await t.fail('batch', { steps });
  await t.fail('clik');
  const log = async () => (await t.cli('log', '--limit', '6')).stdout;
  await expect
    .poll(log)
    .toMatch(
      /navigate ok.*\n.*· fill ok.*\n.*site logged\.test: asked.*\n.*· navigate APPROVAL_PENDING.*\n.*batch APPROVAL_PENDING.*\n.*clik UNKNOWN_OPERATION/,
    );
  expect(await log()).not.toMatch(/abc123|for my eyes/);
});

test('a flow passes the same policy, step by step', async () => {
  const steps = [
    { op: 'navigate', url: t.site.page(COUNTER) },
    { op: 'click', target: 'button' },
  ];
  const run = (...more: object[]) => {
    mkdirSync(join(t.project, '.tabwire', 'flows'), { recursive: true });
    writeFileSync(
      join(t.project, '.tabwire', 'flows', 'count.yaml'),
      JSON.stringify({ version: 1, steps: [...steps, ...more] }),
    );
    return t.fail('flow_run', { name: 'count' });
  };
  expect(await run({ op: 'navigate', url: t.site.url('/flown', 'bank.test') })).toContain('approval to use bank.test');
  expect(await run({ op: 'storage' })).toContain('approval for storage');
  expect(await run({ op: 'snapshot', saveTo: '../../page.txt' })).toContain('outside the project folder');
  expect(t.site.seen('/flown')).toEqual([]);
  await t.cli('mode', 'read-only');
  onTestFinished(async () => void (await t.cli('mode', 'normal')));
  expect(await run()).toContain('read-only');
  expect(await t.eval('document.querySelector("button").textContent')).toBe('0');
});

test('sessions are listed and ended', async () => {
  await t.rest('navigate', { url: t.site.route('/theirs', '<p>Theirs</p>') }, 'other');
  expect(await t.call('sessions')).toMatch(/"test" \(this one\).*\n"other" · .* · 1 tab/);
  expect(await t.call('sessions', { action: 'end', name: 'other' })).toBe('Ended "other": 1 tab closed or returned.');
  await expect
    .poll(async () => (await t.chrome.cdp.targets()).map(({ url }) => url))
    .not.toContain(t.site.url('/theirs'));
});
