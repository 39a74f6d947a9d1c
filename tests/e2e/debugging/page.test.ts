import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { useTabwire } from '../../harness/index.ts';

const t = useTabwire({ chromeArgs: ['--enable-features=WebMCP,WebMCPTesting,DevToolsWebMCPSupport'] });

describe('inspect', () => {
  const PAGE = `<link rel="stylesheet" href="/look.css"><main><button id="pay" class="big" aria-label="Pay now">Pay</button>
    <button id="plain">Plain</button></main><div class="drawer"><a href="#">Inside</a></div><input type="password" value="hunter2">
    <script>pay.addEventListener('click', () => {}, { once: true })</script>`;

  beforeAll(() => {
    const rules = [
      ':root { --ink: rgb(0, 0, 200) }',
      'main { display: grid; grid-template-columns: 100px 100px; position: absolute; left: 0; top: 100px }',
      'button { color: green; padding: 3px !important }',
      '.big { color: var(--ink); padding: 9px; colour: red }',
      '.big:hover { color: rgb(200, 0, 0) }',
      '.drawer { opacity: 0 }',
    ];
    t.site.route('/look.css', rules.join('\n'));
  });

  test('gives the box, the rules and what overrides them, variables, fonts, listeners and accessibility', async () => {
    await t.open(PAGE);
    const reply = await t.call('inspect', { target: '#pay' });
    expect(reply).toContain('<button id="pay" class="big" aria-label="Pay now">Pay</button>');
    expect(reply).toMatch(/box: 100×[\d.]+ at 0,100, border 2px, padding 3px/);
    expect(reply).toContain(
      '.big (/look.css:4) { color: var(--ink); padding: 9px [overridden by button]; colour: red [invalid] }',
    );
    expect(reply).toContain('button (/look.css:3) { color: green [overridden by .big]; padding: 3px !important }');
    expect(reply).toContain('--ink = rgb(0, 0, 200)');
    expect(reply).toMatch(/listeners: click once at \/page-\d+:3/);
    expect(reply).toContain('role button, name "Pay now" from aria-label');
    expect(reply).toContain('fonts: drawn with');
    expect(await t.call('inspect', { x: 150, y: 105, show: ['html'] })).toContain('<button id="plain">');
    expect(await t.call('inspect', { target: 'body', show: ['html'] })).not.toContain('hunter2');
    expect(await t.call('inspect', { target: 'link "Inside"' })).toContain(
      'hidden: its ancestor div.drawer: transparent\n  by .drawer { opacity: 0 } (/look.css:6)',
    );
  });

  test('forces a state until told otherwise, and compares two elements', async () => {
    await t.open(PAGE);
    const colour = () => t.eval('getComputedStyle(pay).color');
    await t.call('inspect', { target: '#pay', force: ['hover'], properties: ['color'] });
    await t.call('inspect', { target: '#plain' });
    expect(await colour()).toBe('rgb(200, 0, 0)');
    await t.call('inspect', { target: '#pay', force: ['none'] });
    expect(await colour()).toBe('rgb(0, 0, 200)');
    expect(await t.call('inspect', { target: '#pay', compare: '#plain' })).toContain(
      'color: rgb(0, 0, 200) → rgb(0, 128, 0)',
    );
  });

  test('highlights an element or its grid', async () => {
    await t.open(PAGE);
    const target = await t.chrome.cdp.target(await t.eval<string>('location.href'));
    const picture = async () => (await t.chrome.cdp.sendTo<{ data: string }>(target, 'Page.captureScreenshot')).data;
    const plain = await picture();
    for (const highlight of ['box', 'grid']) {
      await t.call('inspect', { target: 'main', highlight });
      await expect.poll(async () => (await picture()) === plain).toBe(false);
      await t.call('inspect', { highlight: 'none' });
      await expect.poll(async () => (await picture()) === plain).toBe(true);
    }
    expect(await t.fail('inspect', { target: '#pay', highlight: 'grid' })).toContain('has no grid');
  });

  test('reaches into a cross-site frame', async () => {
    await t.open(`<iframe src="${t.site.page(PAGE, 'localhost')}"></iframe>`);
    expect(await t.call('inspect', { target: 'button "Pay now"' })).toMatch(
      /\.big \(http:\/\/localhost:\d+\/look.css:4\)/,
    );
  });
});

describe('emulate', () => {
  test('says when the content overflows a phone', async () => {
    await t.open('<meta name=viewport content="width=device-width"><body style="margin:0"><p style="width:600px">Wide');
    expect(await t.call('emulate', { device: 'pixel' })).toContain('600 px wide, and overflows the 412 px');
    expect(await t.call('emulate', { reset: true })).not.toContain('overflows');
  });

  test('holds across navigations, reaches the server and frames, and ends with reset', async () => {
    const html = `<meta name="viewport" content="width=device-width"><iframe src="${t.site.route('/abroad', '', 'localhost')}"></iframe>`;
    await t.open(html);
    const { measured: real } = await t.data('emulate');
    await t.call('emulate', { device: 'pixel', colorScheme: 'dark', reducedMotion: true });
    expect(await t.call('emulate', { locale: 'de-DE', timeZone: 'Asia/Tokyo', cpu: 2 })).toContain(
      'The page measures 412×915 at pixel ratio 2.625, touch, dark, reduced motion, de-DE, Asia/Tokyo.',
    );
    await t.call('navigate', { url: t.site.route('/emulated', html) });
    expect(t.site.seen('/emulated')[0]?.headers).toMatchObject({
      'user-agent': expect.stringContaining('Android'),
      'accept-language': expect.stringContaining('de-DE'),
    });
    expect(await t.eval('[innerWidth, (1.5).toLocaleString()]', '/emulated')).toEqual([412, '1,5']);
    await expect.poll(() => t.eval('new Date(0).getHours()', '/abroad')).toBe(9);
    expect(await t.call('emulate', { landscape: true })).toContain('915×412');
    expect((await t.data('emulate', { reset: true })).measured).toEqual(real);
  });

  test('takes the page offline, and says what it cannot do', async () => {
    await t.open('');
    await t.call('emulate', { network: 'offline' });
    expect(await t.eval('fetch("/").then(() => "online", () => "offline")')).toBe('offline');
    expect(await t.call('emulate', { reset: true, latitude: 1, longitude: 2 })).toContain('--browser launch');
    expect(await t.fail('emulate', { window: true, width: 500, height: 500 })).toContain("This window is the user's");
    expect(await t.fail('emulate', { timeZone: 'Mars/Olympus' })).toMatch(/^INVALID_ARGUMENT/);
    await t.call('emulate', { reset: true });
  });
});

describe('cookies and storage', () => {
  test('need a grant', async () => {
    await t.open('');
    await t.cli('deny', '--sensitive', 'cookies');
    expect(await t.fail('cookies')).toMatch(/^PERMISSION_DENIED/);
  });

  test("cookies are read, set, exported, cleared and imported, for the tab's site alone", async () => {
    await t.cli('allow', '--sensitive', 'cookies');
    await t.call('navigate', { url: t.site.page('<script>document.cookie = "elsewhere=1"</script>', 'localhost') });
    const url = t.site.route('/signed-in', (_, response) =>
      response.setHeader('set-cookie', 'sid=abc; HttpOnly').end('Hi'),
    );
    const sent = async () => {
      await t.eval('fetch("/probe").then(() => {})');
      return t.site.seen('/probe').at(-1)?.headers.cookie?.split('; ').sort();
    };
    await t.call('navigate', { url });
    await t.call('cookies', { action: 'set', name: 'beta', value: '1', attributes: 'Max-Age=3600; SameSite=Lax' });
    expect(await t.call('cookies')).toMatch(/2 cookies of .*\nbeta="1"; Expires=.*SameSite=Lax\nsid="abc"; HttpOnly/);
    await t.call('cookies', { action: 'export', path: 'jar.json' });
    expect(statSync(join(t.project, 'jar.json')).mode & 0o077).toBe(0);
    await t.call('cookies', { action: 'clear' });
    expect(await sent()).toBeUndefined();
    await t.call('cookies', { action: 'import', path: 'jar.json' });
    expect(await sent()).toEqual(['beta=1', 'sid=abc']);

    writeFileSync(
      join(t.project, 'cookies.txt'),
      '127.0.0.1\tFALSE\t/\tFALSE\t0\tcurl\tyes\r\nother.test\tFALSE\t/\tFALSE\t0\tno\t1',
    );
    expect(await t.call('cookies', { action: 'import', path: 'cookies.txt' })).toContain(
      'Left out: those of other.test',
    );
    expect(await sent()).toContain('curl=yes');
    const expired = { action: 'set', name: 'a', value: 'b', attributes: 'Max-Age=-1' };
    expect(await t.fail('cookies', expired)).toContain('expired already');
    expect(await t.fail('cookies', { action: 'set', name: 'a', value: 'b;c' })).toMatch(/^VALUE_REJECTED/);
    await t.cli('deny', 'other.test');
    expect(await t.fail('cookies', { url: 'other.test' })).toMatch(/^SITE_DENIED/);
  });

  test('storage is read, set, exported, cleared and imported', async () => {
    await t.cli('allow', '--sensitive', 'storage');
    await t.open(`<body><script>sessionStorage.step = '2'; const request = indexedDB.open('drafts');
      request.onupgradeneeded = () => request.result.createObjectStore('notes').put({ text: 'hello' }, 1);
      request.onsuccess = () => { request.result.close(); document.body.append('Stored') }</script>`);
    await t.call('wait', { text: 'Stored' });
    await t.call('storage', { action: 'set', name: 'theme', value: 'dark' });
    expect(await t.call('storage')).toMatch(
      /localStorage:\n {2}theme = "dark"\nsessionStorage:\n {2}step = "2"\nIndexedDB:/,
    );
    expect(await t.call('storage', { area: 'indexeddb', name: 'drafts' })).toContain('hello');
    await t.call('storage', { action: 'export', path: 'stored.json' });
    for (const area of ['local', 'session', 'indexeddb']) await t.call('storage', { action: 'clear', area });
    expect(
      await t.eval('indexedDB.databases().then((all) => all.length + localStorage.length + sessionStorage.length)'),
    ).toBe(0);
    await t.call('storage', { action: 'import', path: 'stored.json' });
    expect(await t.eval('[localStorage.theme, sessionStorage.step]')).toEqual(['dark', '2']);

    const path = join(t.project, 'stored.json');
    writeFileSync(path, readFileSync(path, 'utf8').replace('127.0.0.1', 'other.test'));
    expect(await t.fail('storage', { action: 'import', path })).toContain('is for http://other.test');
  });
});

describe('page tools', () => {
  const tool = `{ name: 'add', description: 'Adds to the cart', inputSchema: { type: 'object', required: ['sku'], properties: { sku: { type: 'string' } } },
    async execute({ sku }) { if (sku === 'none') throw new Error('Sold out'); document.body.append('In the cart: ' + sku); return { count: 1 } } }`;

  test.each([
    [
      'the discovery event',
      `addEventListener('devtoolstooldiscovery', (event) => event.respondWith({ name: 'Shop', tools: [${tool}] }))`,
    ],
    ['WebMCP', `document.modelContext.registerTool(${tool})`],
  ])('are listed and called by %s', async (_, offer) => {
    await t.open(`<body><script>${offer}</script>`);
    expect(await t.call('page_tools')).toMatch(/add "Adds to the cart" takes .*"sku"/);
    expect(await t.call('page_tools', { name: 'add', input: { sku: 'lamp' } })).toMatch(
      /"count":1.*In the cart: lamp/s,
    );
    expect(await t.eval('document.body.innerText')).toBe('In the cart: lamp');
    expect(await t.fail('page_tools', { name: 'add' })).toContain('input lacks sku');
    expect(await t.fail('page_tools', { name: 'add', input: { sku: 'none' } })).toContain('Sold out');
    expect(await t.fail('page_tools', { name: 'remove' })).toContain('It offers add');
  });
});
