import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Chrome, LOOPBACK_ONLY } from '../harness/chrome.ts';
import { useTabwire } from '../harness/index.ts';

const KEY = 'key-7f3a';
const cleanups: (() => unknown)[] = [];
const proxied: string[] = [];
let running: Chrome;

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanups.push(() => server.close().closeAllConnections());
  return (server.address() as AddressInfo).port;
}

/** Stands for a hosted browser: Chrome's port behind a check of a header. */
function gatewayTo(chrome: Chrome): Server {
  const hasKey = ({ headers }: IncomingMessage) => headers['x-api-key'] === KEY;
  const { port, pathname } = new URL(chrome.address);
  return createServer((request, response) => {
    response.writeHead(hasKey(request) ? 200 : 401).end(JSON.stringify({ webSocketDebuggerUrl: chrome.address }));
  }).on('upgrade', (request, socket) => {
    if (!hasKey(request)) return socket.destroy();
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const upstream = connect(Number(port), '127.0.0.1');
    upstream.write(`GET ${pathname} HTTP/1.1\r\n${headers.join('')}\r\n`);
    for (const end of [socket, upstream]) end.on('error', () => end.destroy());
    socket.pipe(upstream).pipe(socket);
  });
}

/** Answers every request itself, once it has the credentials. */
const proxy = createServer(({ headers, url = '' }, response) => {
  if (headers['proxy-authorization'] !== `Basic ${btoa('ada:p@ss')}`) {
    return response.writeHead(407, { 'Proxy-Authenticate': 'Basic realm="office"' }).end();
  }
  proxied.push(url);
  response.writeHead(200, { 'Content-Type': 'text/html' }).end('<h1>Through the proxy</h1>');
});

const t = useTabwire({
  browser: 'none',
  async prepare({ folder, home, site }) {
    const userUrl = site.route('/theirs', '<title>Already open</title>');
    running = await Chrome.start({ profile: join(folder, 'running'), extensions: [], userUrl, args: ['--headless'] });
    cleanups.push(() => running.close());
    const extension = join(folder, 'under-test');
    mkdirSync(extension);
    const files = {
      'manifest.json': JSON.stringify({ manifest_version: 3, name: 'Under test', version: '1' }),
      'popup.html': '<button>Ask</button><script src="popup.js"></script>',
      'popup.js': 'onclick = () => document.body.append(chrome.runtime.getManifest().name)',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(extension, name), text);
    const address = `http://127.0.0.1:${await listen(gatewayTo(running))}`;
    const args = LOOPBACK_ONLY.filter((flag) => flag !== '--no-proxy-server');
    const browsers = {
      hosted: { address, headers: { 'X-Api-Key': KEY } },
      keyless: { address: `${address}/?token=${KEY}` },
      app: { address: running.address, lendPages: true },
      work: { profile: 'work', args: LOOPBACK_ONLY },
      once: { throwaway: true, extensions: [extension], args: LOOPBACK_ONLY },
      office: { throwaway: true, proxy: `http://ada:p%40ss@127.0.0.1:${await listen(proxy)}`, args },
    };
    writeFileSync(join(home, 'config.json'), JSON.stringify({ browsers }));
  },
});
afterAll(() => Promise.all(cleanups.map((cleanup) => cleanup())));

const agentIn = (browser: string) => t.agent({ args: ['--browser', browser, '--tools', 'all'] });

test('a CDP address with headers: the same operations, and its own tabs are left alone', async () => {
  const agent = await agentIn('hosted');
  const url = t.site.page('<input aria-label=Name><a href="/theirs" target=_blank>More</a>');
  await agent.call('navigate', { url });
  await agent.call('fill', { target: 'label=Name', value: 'Ada' });
  expect(await running.cdp.evaluate(await running.cdp.target(url), 'document.querySelector("input").value')).toBe(
    'Ada',
  );
  expect(await agent.call('tabs')).not.toContain('Already open');
  expect(await agent.call('click', { target: 'link "More"' })).toContain('tab 2');
  await agent.call('sessions', { action: 'end' });
  const pages = async () => (await running.cdp.targets()).filter(({ type }) => type === 'page');
  await expect.poll(pages).toMatchObject([{ targetId: running.userTab.targetId }]);
});

test('a refused address is named by its host alone', async () => {
  const error = await (await agentIn('keyless')).fail('navigate', { url: t.site.page('') });
  expect(error).toMatch(/^BROWSER_UNAVAILABLE.*401/);
  expect(error).not.toContain(KEY);
});

test("an app's own pages are lent, and outlive the session", async () => {
  const agent = await agentIn('app');
  expect(await agent.call('snapshot')).toContain('Already open');
  await agent.call('sessions', { action: 'end' });
  expect(await running.cdp.evaluate(running.userTab, 'document.title')).toBe('Already open');
});

test('a named profile keeps its cookies through a restart of the relay', async () => {
  const url = t.site.route('/visit', ({ headers }, response) => {
    response.setHeader('Set-Cookie', 'seen=yes; Max-Age=3600');
    response.end(`<h1>Cookie: ${headers.cookie ?? 'none'}</h1>`);
  });
  const visit = async (session: string) =>
    (await t.cli('navigate', url, '--browser', 'work', '--session', session)).stdout;
  expect(await visit('first')).toContain('Cookie: none');
  await t.cli('relay', 'stop');
  expect(await visit('second')).toContain('Cookie: seen=yes');
});

test("a throwaway profile drives an extension's pages, and is removed at the end", async () => {
  const agent = await agentIn('once');
  const first = await agent.call('navigate', { url: t.site.url('/visit') });
  expect(first).toContain('Cookie: none');
  const [base] = /chrome-extension:\/\/\w+\//.exec(first) ?? [];
  await agent.call('navigate', { url: `${base}popup.html` });
  expect(await agent.call('click', { target: 'button "Ask"' })).toContain('Under test');
  await agent.call('sessions', { action: 'end' });
  await expect.poll(() => readdirSync(join(t.home, 'throwaway'))).toEqual([]);
});

test('a proxy gets its credentials', async () => {
  const agent = await agentIn('office');
  expect(await agent.call('navigate', { url: 'http://intranet.test/news' })).toContain('Through the proxy');
  expect(proxied).toContain('http://intranet.test/news');
});
