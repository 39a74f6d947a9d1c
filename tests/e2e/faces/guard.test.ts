import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { type OutgoingHttpHeaders, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { OPERATIONS } from '../../../shared/src/catalogue/index.ts';
import { useTabwire } from '../../harness/index.ts';

const ROUTES = [
  ...['/', '/openapi.json', '/v1/operations', '/v1/relay', '/mcp', '/link', '/health/../v1/relay'].map((path) => [
    'GET',
    path,
  ]),
  ...['/mcp', '/v1/relay/stop', '/health'].map((path) => ['POST', path]),
  ['DELETE', '/mcp'],
  ...OPERATIONS.map(({ name }) => ['POST', `/v1/sessions/intruder/${name}`]),
] as [method: string, path: string][];
const SOCKETS = ['/link', '/mcp', '/', '/cdp/', `/cdp/${'0'.repeat(48)}`];
const UPGRADE = {
  connection: 'Upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': Buffer.alloc(16).toString('base64'),
};

const t = useTabwire({
  prepare: ({ home, site }) =>
    writeFileSync(join(home, 'config.json'), JSON.stringify({ allowedOrigins: [site.crossOrigin] })),
});
let pid: number;

/** Not `fetch`, which sets the Host itself. */
async function send(method: string, path: string, headers: OutgoingHttpHeaders) {
  const sent = request({ host: '127.0.0.1', port: t.port, method, path, headers, agent: false });
  const [response] = await Promise.race([once(sent.end(), 'response'), once(sent, 'upgrade')]);
  if (response.statusCode === 101) response.socket.destroy();
  const body = response.statusCode === 101 ? '{}' : await text(response);
  return { status: response.statusCode, body: JSON.parse(body), cors: response.headers['access-control-allow-origin'] };
}

async function expectRefused(routes: string[][], headers: OutgoingHttpHeaders, status: number): Promise<void> {
  const error = {
    code: status === 401 ? 'UNAUTHORIZED' : 'FORBIDDEN',
    message: expect.any(String),
    next: expect.any(String),
  };
  for (const [method = '', path = ''] of routes) {
    expect(await send(method, path, headers), `${method} ${path}`).toEqual({ status, body: { ok: false, error } });
  }
}

const withToken = () => ({ authorization: `Bearer ${t.token}` });
const inUsersTab = <T>(code: string) => t.chrome.cdp.evaluate<T>(t.chrome.userTab, code);

beforeAll(async () => {
  await t.open('<title>Private work</title>');
  ({ pid } = await t.status());
});

afterEach(async () => {
  expect(await t.status()).toMatchObject({ pid, profiles: [expect.any(String)] });
  expect(await t.call('sessions')).not.toContain('intruder');
});

describe('a client', () => {
  test('without the token gets nothing on any route', async () => {
    const pairingSecret = readFileSync(join(t.home, 'pairing-secret'), 'utf8');
    await expectRefused(ROUTES, {}, 401);
    for (const authorization of ['Bearer ', `Bearer ${t.token.slice(1)}`, `Bearer ${pairingSecret}`]) {
      await expectRefused(ROUTES, { authorization }, 401);
    }
    await expectRefused([['GET', `/v1/relay?token=${t.token}`]], { cookie: `token=${t.token}` }, 401);
    await expectRefused(
      SOCKETS.slice(1).map((path) => ['GET', path]),
      UPGRADE,
      401,
    );
    expect((await send('GET', '/health', {})).body).toEqual({ ok: true, name: 'tabwire', version: expect.any(String) });
  });

  test.each([
    { host: 'rebound.test' },
    { host: 'localhost.rebound.test' },
    { origin: 'https://elsewhere.test' },
    { origin: 'null' },
  ])('with the token is still refused for %o', async (headers) => {
    await expectRefused([...ROUTES, ['GET', '/health'], ['OPTIONS', '/mcp']], { ...withToken(), ...headers }, 403);
    await expectRefused(
      SOCKETS.map((path) => ['GET', path]),
      { ...withToken(), ...UPGRADE, ...headers },
      403,
    );
  });

  test("that plays the extension without its secret is cut off, even when it hands back the relay's proof", async () => {
    const socket = new WebSocket(`ws://127.0.0.1:${t.port}/link`, { origin: `chrome-extension://${'a'.repeat(32)}` });
    const heard: { proof: string }[] = [];
    socket.on('open', () => socket.send(JSON.stringify({ nonce: 'n'.repeat(32) })));
    socket.on('message', (data) => {
      heard.push(JSON.parse(String(data)));
      socket.send(JSON.stringify({ proof: heard[0]?.proof, protocol: 1, version: '0.1.0' }));
    });
    await once(socket, 'close');
    expect(heard).toEqual([{ nonce: expect.any(String), proof: expect.any(String) }]);
  });
});

describe('a local page', () => {
  test('can neither read nor run any route, nor open any socket', async () => {
    const outcomes = await inUsersTab<string[]>(`Promise.all([
      ...${JSON.stringify([...ROUTES, ['GET', '/health']])}.map(async ([method, path]) => {
        const url = '${t.relayUrl}' + path;
        if (method === 'POST') await fetch(url, { method, mode: 'no-cors', body: '{}' }).catch(() => {});
        return fetch(url, { method }).then(() => 'read ' + path, () => 'nothing');
      }),
      ...${JSON.stringify(SOCKETS)}.map((path) => new Promise((resolve) => {
        const socket = new WebSocket('ws://127.0.0.1:${t.port}' + path);
        socket.onopen = () => resolve('opened ' + path);
        socket.onerror = () => resolve('nothing');
      })),
    ])`);
    expect(new Set(outcomes)).toEqual(new Set(['nothing']));
  });

  test("cannot read the extension's pairing file", async () => {
    const url = await t.chrome.extensionUrl('pairing.json');
    expect(await inUsersTab(`fetch('${url}').then((response) => response.text(), () => 'nothing')`)).toBe('nothing');
  });

  test('whose name was rebound to the relay reads only refusals, even with the token', async () => {
    const url = `http://rebound.test:${t.port}/health`;
    await t.chrome.cdp.send('Target.createTarget', { url, background: true });
    await expect.poll(() => t.eval('document.body?.innerText', url)).toContain('FORBIDDEN');
    const statuses = await t.eval<number[]>(
      `Promise.all(${JSON.stringify(ROUTES)}.map(async ([method, path]) =>
        (await fetch(path, { method, headers: ${JSON.stringify(withToken())} })).status))`,
      url,
    );
    expect(new Set(statuses)).toEqual(new Set([403]));
  });

  test('of a listed origin calls the REST API, with the token only', async () => {
    const url = t.site.page('<title>An app</title>', 'localhost');
    await t.chrome.cdp.send('Target.createTarget', { url, background: true });
    await expect.poll(() => t.eval('document.title', url)).toBe('An app');
    const call = (headers: object) =>
      t.eval(
        `fetch('${t.relayUrl}/v1/sessions/${t.session}/tabs', { method: 'POST', body: '{}',
          headers: ${JSON.stringify({ 'Content-Type': 'application/json', ...headers })} }).then((answer) => answer.json())`,
        url,
      );
    expect(await call(withToken())).toMatchObject({ ok: true, text: expect.stringContaining('Private work') });
    expect(await call({})).toMatchObject({ ok: false, error: { code: 'UNAUTHORIZED' } });
    await expectRefused([['GET', '/link']], { ...UPGRADE, origin: t.site.crossOrigin }, 403);
  });
});
