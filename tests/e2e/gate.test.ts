// The extension's own refusals. The test holds the relay's end of the link, so no policy stands in between.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import type { CdpEvent } from '../../relay/src/browsers/browser.ts';
import type { ExtensionBrowser } from '../../relay/src/browsers/extension-browser.ts';
import { ExtensionLinks } from '../../relay/src/browsers/extension-links.ts';
import { pairingSecret } from '../../relay/src/settings/home.ts';
import { prove } from '../../shared/src/link/handshake.ts';
import { tabAt, tabStrip } from '../faults/tab-strip.ts';
import { useTabwire } from '../harness/index.ts';

const t = useTabwire();
const denied = { code: 'PERMISSION_DENIED' };

describe('the handshake', () => {
  async function dial(origin: string) {
    const socket = new WebSocket(`ws://127.0.0.1:${t.port}/link`, { origin });
    await once(socket, 'open');
    return socket;
  }

  test("a page's origin is turned away", async () => {
    await expect(dial(t.site.origin)).rejects.toThrow('403');
  });

  test('an extension without the secret is not admitted, even with the proof that it was just given', async () => {
    const socket = await dial(`chrome-extension://${'a'.repeat(32)}`);
    const heard: string[] = [];
    socket.on('message', (data) => heard.push(String(data))).send(JSON.stringify({ nonce: crypto.randomUUID() }));
    const { proof } = JSON.parse(String((await once(socket, 'message'))[0]));
    const [profile, run] = [crypto.randomUUID(), crypto.randomUUID()];
    socket.send(JSON.stringify({ proof, protocol: 1, version: '1', profile, run, platform: 'linux', tabs: [] }));
    await once(socket, 'close');
    expect(heard).toHaveLength(1);
    expect((await t.status()).profiles).toEqual(['chrome']);
  });

  test('a paired extension of another protocol is turned away, and agents are told the fix', async () => {
    const socket = await dial(`chrome-extension://${'a'.repeat(32)}`);
    const ask = async (message: object) => {
      socket.send(JSON.stringify(message));
      return JSON.parse(String((await once(socket, 'message'))[0]));
    };
    const extension = crypto.randomUUID();
    const { nonce: relay } = await ask({ nonce: extension });
    const proof = await prove(pairingSecret(t.home), 'extension', { extension, relay });
    const { verdict, problem } = await ask({ proof, protocol: 0, version: '0.0.1' });
    expect(verdict).toBe('mismatch');
    expect(problem).toMatch(/extension \(0\.0\.1.*Run tabwire setup/);
    const { stdout } = await t.cli('tabs', '--browser', 'old-profile', '--json');
    expect(JSON.parse(stdout).error).toMatchObject({
      code: 'VERSION_MISMATCH',
      next: expect.stringContaining(problem),
    });
  });

  test('a listener on the port that lacks the secret hears only a nonce, and is not obeyed', async () => {
    await t.cli('relay', 'stop');
    const server = createServer((_, response) => response.end()).listen(t.port, '127.0.0.1');
    const [socket]: WebSocket[] = await once(new WebSocketServer({ server }), 'connection');
    server.close();
    const heard: unknown[] = [];
    socket?.on('message', (data) => {
      heard.push(JSON.parse(String(data)));
      socket.send(JSON.stringify({ nonce: 'x', proof: '0'.repeat(64) }));
      socket.send(JSON.stringify({ verdict: 'welcome', version: '1', name: 'chrome' }));
      socket.send(JSON.stringify({ id: 1, method: 'open', params: { session: 'squatter' } }));
    });
    await once(socket as WebSocket, 'close');
    server.closeAllConnections();
    expect(heard).toEqual([{ nonce: expect.any(String) }]);
    expect(await tabStrip(t.chrome)).toHaveLength(1);
  });
});

describe('the gate', () => {
  const server = createServer((_, response) => response.end());
  const events: CdpEvent[] = [];
  let links: ExtensionLinks;
  let browser: ExtensionBrowser;

  beforeAll(async () => {
    await t.cli('relay', 'stop');
    links = new ExtensionLinks({ home: t.home });
    server.on('upgrade', (...upgrade) => links.upgrade(...upgrade)).listen(t.port, '127.0.0.1');
    [browser] = await once(links, 'connected');
    browser.on('cdp', (event) => events.push(event));
  });
  afterAll(() => {
    links.close();
    server.close().closeAllConnections();
  });

  async function open(html: string, host?: string, session = 'gate') {
    const { id } = await browser.open(session);
    const send = (method: string, params?: object, child?: string) => browser.send(id, method, params, child);
    await browser.attach(id);
    await Promise.all([send('Page.enable'), send('Runtime.enable')]);
    await send('Page.navigate', { url: t.site.page(html, host) });
    await expect
      .poll(() => events.some(({ tab, method }) => tab === id && method === 'Page.loadEventFired'))
      .toBe(true);
    return { id, send };
  }

  test("the user's tab cannot be listed, attached, commanded or closed", async () => {
    const users = String((await tabAt(t.chrome, t.chrome.userTab.url)).id);
    const { id } = await open('<p>Mine');
    expect((await browser.list('gate')).map((tab) => tab.id)).toEqual([id]);
    await expect(browser.attach(users)).rejects.toMatchObject({ code: 'TAB_CLOSED' });
    await expect(browser.send(users, 'DOM.getDocument')).rejects.toMatchObject({ code: 'TAB_CLOSED' });
    await browser.close(users);
    expect(await t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
  });

  test("cookies are in reach only for the sites that the session's own tabs show", async () => {
    await open('<script>document.cookie = "bank=1"</script>', 'bank.test', 'other');
    const { send } = await open('<script>document.cookie = "shop=1"</script>', 'shop.test');
    const [shop, bank] = ['shop.test', 'bank.test'].map((host) => t.site.url('/', host));
    expect(await send('Network.getCookies', { urls: [shop] })).toMatchObject({ cookies: [{ name: 'shop' }] });
    for (const [method, params] of Object.entries({
      'Network.getAllCookies': {},
      'Storage.getCookies': {},
      'Network.clearBrowserCookies': {},
      'Network.getCookies': { urls: [shop, bank] },
      'Network.setCookie': { name: 'a', value: 'b', url: bank },
      'Network.deleteCookies': { name: 'bank', domain: 'bank.test' },
      'Storage.clearDataForOrigin': { origin: bank, storageTypes: 'cookies' },
    })) {
      await expect(send(method, params), method).rejects.toMatchObject(denied);
    }
    const { cookies } = await t.chrome.cdp.send<{ cookies: { name: string }[] }>('Storage.getCookies');
    expect(cookies.map(({ name }) => name).sort()).toEqual(['bank', 'shop']);
  });

  test("other targets, the user's focus and the extension's pages are out of reach", async () => {
    const { send } = await open('<p>Mine');
    await expect(send('Target.attachToTarget', { targetId: t.chrome.userTab.targetId })).rejects.toMatchObject(denied);
    await expect(send('Page.bringToFront')).rejects.toMatchObject(denied);
    const url = await t.chrome.extensionUrl('pairing.json');
    await expect(send('Page.navigate', { url })).rejects.toMatchObject(denied);
    expect(await t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
  });

  test("no code runs in the extension's content-script world, or in its frame", async () => {
    const { id, send } = await open('<p>Mine');
    await send('Page.disable');
    await send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false, flatten: true });
    const modal = await t.chrome.extensionUrl('src/hint/index.html');
    await t.chrome.inWorker(`chrome.scripting.executeScript({ target: { tabId: ${id} }, func: () => new Promise((onload) =>
      document.body.append(Object.assign(document.createElement('iframe'), { src: '${modal}', onload }))).then(() => 1) })`);
    const children = events.flatMap(({ tab, method, params }) =>
      tab === id && method === 'Target.attachedToTarget' ? (params as { sessionId: string }).sessionId : [],
    );
    const probe = { expression: 'typeof chrome.runtime?.id' };
    const answers = await Promise.allSettled([
      ...Array.from({ length: 12 }, (_, contextId) => send('Runtime.evaluate', { ...probe, contextId })),
      ...children.map((child) => send('Runtime.evaluate', probe, child)),
    ]);
    const reached = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
    expect(reached).toEqual([{ result: { type: 'string', value: 'undefined' } }]);
  });

  test("a cross-site frame that goes to the extension's page is out of reach from then on", async () => {
    const { id, send } = await open(`<iframe src="${t.site.page('<p>Framed', 'localhost')}"></iframe>`);
    await send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: true, flatten: true });
    const event = events.find(({ tab, method }) => tab === id && method === 'Target.attachedToTarget');
    const { sessionId } = (event as CdpEvent).params as { sessionId: string };
    const probe = () => send('Runtime.evaluate', { expression: 'typeof chrome.runtime?.id' }, sessionId);
    expect(await probe()).toMatchObject({ result: { value: 'undefined' } });
    const src = await t.chrome.extensionUrl('src/hint/index.html');
    const expression = `new Promise((onload) => Object.assign(document.querySelector('iframe'), { src: '${src}', onload }))`;
    await send('Runtime.evaluate', { expression, awaitPromise: true });
    await expect(probe()).rejects.toThrow('not found');
  });

  test("a tab that goes to the extension's page loses its debugger", async () => {
    const { id, send } = await open('<p>Mine');
    const detached = once(browser, 'detached');
    await send('Runtime.evaluate', {
      expression: `location = '${await t.chrome.extensionUrl('src/hint/index.html')}'`,
    });
    await detached;
    await expect(browser.attach(id)).rejects.toMatchObject(denied);
  });
});
