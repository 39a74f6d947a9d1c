import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const validateHar: (har: unknown) => Promise<unknown> = createRequire(import.meta.url)('har-validator').har;

const idOf = (reply: string, text: string) =>
  Number(/#(\d+)/.exec(reply.split('\n').find((it) => it.includes(text)) ?? '')?.[1]);

/** A tab of its own, so that its logs start empty. */
async function openTab(html: string): Promise<void> {
  await t.call('tabs', { action: 'open', url: t.site.page(`<link rel="icon" href="data:,">${html}`) });
}

/** What the page gets for a request. */
function fetched(url: string, init = {}): Promise<string> {
  return t.eval(
    `fetch('${url}', ${JSON.stringify(init)}).then(async (it) => it.status + ' ' + await it.text(), String)`,
  );
}

afterEach(() => t.call('sessions', { action: 'end' }));

describe('console', () => {
  test('has messages, errors and issues of the page, its frames and its workers, with repeats folded', async () => {
    const frame = t.site.page('<script>console.warn("from the frame")</script>', 'localhost');
    t.site.route('/worker.js', 'console.log("from the worker"); postMessage(1)');
    await openTab(`<iframe src="${frame}"></iframe><label for="nothing">Name</label><form><input></form><script>
      for (let turn = 0; turn < 3; turn++) console.log('%s of %d', 'one', 2, { nested: { deep: 7 } });
      Promise.reject(new Error('unkept'));
      new Worker('/worker.js').onmessage = () => document.body.append('Worked');</script>`);
    await t.call('wait', { text: 'Worked' });
    await expect.poll(() => t.call('console')).toMatch(/from the frame.*in the frame http:\/\/localhost/);
    const all = await t.call('console');
    expect(all).toContain('"one of 2 {nested: {…}}" ×3');
    expect(all).toContain('Uncaught (in promise) Error: unkept');
    expect(all).toMatch(/"from the worker" at \/worker.js:1:\d+, in a worker/);
    expect(await t.call('console', { id: idOf(all, 'one of 2') })).toContain('nested: {deep: 7}');

    expect(await t.call('console', { level: 'error' })).not.toContain('from the');
    expect(await t.call('console', { query: '/from the w/' })).not.toContain('frame');
    expect(await t.call('console', { since: '2999-01-01' })).toContain('No matching');
    expect(await t.fail('console', { since: 'teatime' })).toMatch(/^INVALID_ARGUMENT/);
    await t.call('console', { clear: true });
    expect(await t.call('console')).toContain('No console messages');
  });

  test('a reply tells a repeated error briefly, and an error of the page before as that', async () => {
    await openTab(`<button onclick="throw new Error('${'long '.repeat(20)}end')">Break</button>
      <a href="${t.site.page('Next')}" onclick="console.error('left behind')">Leave</a>`);
    expect(await t.call('click', { target: 'button' })).toMatch(/Console error: .*end"/);
    expect(await t.call('click', { target: 'button' })).toMatch(/Console error again: "Uncaught Error: long.*…"/);
    expect(await t.call('click', { target: 'a' })).toContain('Console error on the previous page: "left behind"');
  });

  test('has the issues that Chrome finds', async () => {
    await openTab(`<meta http-equiv="Content-Security-Policy" content="img-src 'none'"><img src="/banned.png">`);
    await expect.poll(() => t.call('console')).toMatch(/issue "ContentSecurityPolicyIssue.*img-src/);
  });

  test('maps a stack through a map on another host, and keeps errors when messages overflow', async () => {
    const map = { version: 3, sources: ['source.ts'], sourcesContent: ['\n\nexplode(now);'], mappings: 'AAEA' };
    t.site.route('/app.js.map', JSON.stringify(map));
    const script = t.site.route('/app.js', 'explode()\n//# sourceMappingURL=app.js.map', 'localhost');
    await openTab(
      `<script src="${script}"></script><script>for (let n = 0; n < 500; n++) console.log('line', n)</script>`,
    );
    const reply = await t.call('console', { maxTokens: 400 });
    expect(reply).toContain('source.ts:3:1: "explode(now);"');
    expect(reply).toContain('line 499');
    expect(reply).toMatch(/… \d+ more messages/);
  });
});

describe('network', () => {
  test('lists requests, shows one with its credentials masked, and exports a valid HAR', async () => {
    t.site.route('/moved', (_, response) => response.writeHead(302, { location: '/login.json' }).end());
    t.site.route('/login.json', (_, response) =>
      response.setHeader('set-cookie', 'sid=cookie-secret; HttpOnly').end('{"name":"Ada","token":"body-secret"}'),
    );
    await openTab('<img src="/gone.png">');
    const init = {
      method: 'POST',
      headers: { authorization: 'Bearer header-secret' },
      body: '{"password":"typed-secret"}',
    };
    await fetched('/moved');
    await fetched('/login.json?api_key=query-secret', init);

    const list = await t.call('network');
    expect(list).toMatch(/GET \/gone.png → 404 \(image, .*by \/page-\d+:1\)/);
    expect(list).toContain('GET /moved → 302');
    expect(await t.call('network', { method: 'post', type: 'fetch' })).toContain('1 request.');
    const one = await t.call('network', { id: idOf(list, 'POST') });
    expect(one).toMatch(/authorization: Bearer \*\*\*/i);
    expect(one).toMatch(/^cookie: sid=\*\*\*/im);
    expect(one).toContain('"name":"Ada"');

    await t.call('network', { path: 'all.har' });
    const har = readFileSync(join(t.project, 'all.har'), 'utf8');
    await validateHar(JSON.parse(har));
    expect(JSON.parse(har).log.entries).toHaveLength(5);
    expect(har).toContain('Ada');
    expect(list + one + har + JSON.stringify(await t.data('network'))).not.toContain('-secret');
  });

  test('shows the frames of a WebSocket, and why a request was refused', async () => {
    const server = new WebSocketServer({ server: t.site.server });
    server.on('connection', (socket) => socket.on('message', (data) => socket.send(`echo ${data}`)));
    await openTab(`<script>const socket = new WebSocket('ws://' + location.host + '/live');
      socket.onopen = () => socket.send('ping'); socket.onmessage = ({ data }) => document.write(data)</script>`);
    await t.call('wait', { text: 'echo ping' });
    await fetched(t.site.route('/private.json', '{}', 'localhost'));
    await expect.poll(() => t.call('network')).toContain('CORS: MissingAllowOriginHeader');
    const frames = await t.call('network', { id: idOf(await t.call('network'), '/live → 101') });
    expect(frames).toMatch(/sent "ping"\n.*got "echo ping"/);
    server.close();
  });
});

describe('mock', () => {
  test('answers without the server, across origins, from a file and a number of times', async () => {
    await t.call('mock', { url: '/api/orders', status: 503, body: { error: 'down' }, times: 1 });
    await openTab('');
    expect(await fetched('/api/orders')).toBe('503 {"error":"down"}');
    expect(t.site.seen('/api/orders')).toEqual([]);
    expect(await fetched('/api/orders')).toBe('404 Not found');
    expect(await t.call('network', { query: 'orders' })).toMatch(/→ 503 .*mocked/);

    writeFileSync(join(t.project, 'user.json'), '{"from":"file"}');
    await t.call('mock', { url: '/api/user', method: 'put', path: 'user.json' });
    const preflighted = { method: 'PUT', headers: { 'x-app': '1' } };
    expect(await fetched(t.site.url('/api/user', 'localhost'), preflighted)).toBe('200 {"from":"file"}');
    expect(await t.call('mock')).toMatch(/#2 PUT \/api\/user answers .*used 1 time\n#1 .*used 1 time of 1/);
    await t.call('mock', { action: 'clear', id: 2 });
    expect(await fetched('/api/user', { method: 'PUT' })).toBe('404 Not found');
  });

  test('alters, blocks, delays and adds headers', async () => {
    t.site.route('/me.json', (_, response) =>
      response.setHeader('content-encoding', 'gzip').end(gzipSync('{"name":"Ada","plan":"pro"}')),
    );
    t.site.route('/plain.txt', 'plain');
    await openTab('');
    await t.call('mock', { url: '/me.json', merge: { plan: 'free' } });
    await t.call('mock', { url: '*.json', requestHeaders: { 'X-Beta': 'on' } });
    expect(await fetched('/me.json')).toBe('200 {"name":"Ada","plan":"free"}');
    expect(t.site.seen('/me.json')[0]?.headers['x-beta']).toBe('on');

    await t.call('mock', { url: '/plain.txt', status: 418, alter: true });
    expect(await fetched('/plain.txt')).toBe('418 plain');
    await t.call('mock', { url: '/plain.txt', block: true });
    expect(await fetched('/plain.txt')).toContain('Failed to fetch');

    await t.call('mock', { url: '/slow', delayMs: 600_000 });
    await t.eval(`void (window.slow = fetch('/slow').then(({ status }) => status))`);
    await expect.poll(() => t.call('mock')).toContain('waits 600.00 s; used 1 time');
    expect(t.site.seen('/slow')).toEqual([]);
    await t.call('mock', { action: 'clear' });
    expect(await t.eval('slow')).toBe(404);
    expect(await fetched('/plain.txt')).toBe('200 plain');
  });

  test('reaches the requests of cross-site frames and workers', async () => {
    await t.call('mock', { url: '/api/who', body: 'mocked' });
    const ask = 'fetch("/api/who").then((it) => it.text())';
    t.site.route('/asking.js', `${ask}.then(postMessage)`);
    const frame = t.site.page(
      `<script>${ask}.then((text) => parent.postMessage('frame ' + text, '*'))</script>`,
      'localhost',
    );
    await openTab(`<body><iframe src="${frame}"></iframe><script>onmessage = ({ data }) => document.body.append(data);
      new Worker('/asking.js').onmessage = ({ data }) => document.body.append('worker ' + data)</script>`);
    await expect.poll(() => t.eval('document.body.innerText')).toContain('frame mocked');
    await expect.poll(() => t.eval('document.body.innerText')).toContain('worker mocked');
    expect(t.site.seen('/api/who')).toEqual([]);
  });
});

describe('a lent tab', () => {
  const STATE = `(async () => { window.logged = false; work(); return [
    innerWidth === 393, matchMedia('(prefers-color-scheme: dark)').matches, new Date(0).getHours() === 9,
    /iPhone/.test(navigator.userAgent), await fetch('/api/lent').then(({ ok }) => ok), logged,
    getComputedStyle(document.querySelector('button')).color === 'rgb(255, 0, 0)'] })()`;

  async function lend(path: string, more = ''): Promise<{ id: number; inTab: <T>(code: string) => Promise<T> }> {
    t.site.route('/work.js', 'function work() {\n  return 1;\n}');
    const url = t.site.route(
      path,
      `<meta name="viewport" content="width=device-width"><style>button:hover { color: red }</style><script src="/work.js"></script>
      <input aria-label="Note"><button onclick="fetch('/api/save')">Save</button>${more}`,
    );
    await openTab('');
    const id = await t.chrome.inWorker<number>(`(async () => {
      const [{ id }, [group]] = await Promise.all([chrome.tabs.create({ url: '${url}' }), chrome.tabGroups.query({})]);
      while ((await chrome.tabs.get(id)).status !== 'complete');
      await chrome.tabs.group({ tabIds: id, groupId: group.id });
      return id })()`);
    await expect.poll(() => t.call('tabs')).toContain(path);
    return { id, inTab: (code) => t.eval(code, path) };
  }

  test('tells which frame wrote to the console before it was lent', async () => {
    const frames = [undefined, 'localhost'].map((host) =>
      t.site.page(`<script>console.log(location.href)</script>`, host),
    );
    const { id } = await lend('/lent-frames', frames.map((url) => `<iframe src="${url}"></iframe>`).join(''));
    const said = await t.call('console', { tab: 2 });
    for (const url of frames) expect(said).toMatch(new RegExp(`"${url}".*in the frame \\S*${new URL(url).pathname}`));
    await t.chrome.inWorker(`chrome.tabs.remove(${id})`);
  });

  const returns: Record<string, (id: number) => Promise<unknown>> = {
    'the agent closes it': () => t.call('tabs', { action: 'close' }),
    'the user takes it back': (id) => t.chrome.inWorker(`chrome.tabs.ungroup(${id})`),
    'the session ends': () => t.call('sessions', { action: 'end' }),
    'the relay stops': () => t.cli('relay', 'stop'),
  };

  test.each(Object.keys(returns))('keeps no mock, emulation, log point or forced state once %s', async (way) => {
    const { id, inTab } = await lend(`/lent-${way.replaceAll(' ', '-')}`);
    await t.call('tabs', { action: 'select', tab: 2 });
    await t.call('mock', { url: '/api/lent', body: 'mocked' });
    await t.call('emulate', { device: 'iphone', colorScheme: 'dark', timeZone: 'Asia/Tokyo' });
    await t.call('logpoint', { file: 'work.js', line: 2, code: 'window.logged = true' });
    await t.call('inspect', { target: 'button', force: ['hover'] });
    expect(await inTab(STATE)).toEqual(Array(7).fill(true));
    await t.call('mock', { url: '/api/held', delayMs: 600_000 });
    await inTab(`void (window.held = fetch('/api/held').then(({ status }) => status))`);
    await returns[way]?.(id);
    expect(await inTab('held')).toBe(404);
    await expect.poll(() => inTab(STATE)).toEqual(Array(7).fill(false));
    await t.chrome.inWorker(`chrome.tabs.remove(${id})`);
  });

  test("has the user's own actions in the timeline, which outlives the tab and the relay", async () => {
    const { id, inTab } = await lend('/lent-timeline');
    const { cdp } = t.chrome;
    const target = await cdp.target('/lent-timeline');
    await inTab('document.querySelector("input").focus()');
    // No call has touched the tab, so the user types until the watch has begun.
    const type = () => cdp.sendTo(target, 'Input.insertText', { text: 'private words' });
    await expect.poll(() => type().then(() => t.call('timeline'))).toContain('the user typed');
    await inTab('document.querySelector("button").focus()');
    await cdp.sendTo(target, 'Input.dispatchKeyEvent', { type: 'keyDown', key: 'Enter', text: '\r' });
    await expect.poll(() => t.call('timeline')).toMatch(/the user clicked button "Save"\n {2}✗ GET \/api\/save → 404/);
    await t.call('fill', { target: 'input', value: 'private words too', tab: 2 });
    await t.chrome.inWorker(`chrome.tabs.remove(${id})`);
    await t.cli('relay', 'stop');

    const later = await t.cli('timeline', '--session', 'later', '--site', '127.0.0.1');
    expect(later.stdout).toMatch(/test tab 2: the user typed in textbox "Note"\n.*test tab 2: fill textbox "Note"/s);
    expect((await t.cli('timeline', '--session', 'later', '--site', 'other.test')).stdout).toContain('Nothing matches');
    expect(readFileSync(join(t.home, 'timeline', 'events.jsonl'), 'utf8')).not.toContain('private words');
  });
});
