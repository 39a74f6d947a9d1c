import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { freePort, useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const failure = async (args: object) => {
  const reply = await t.rest('fetch', args);
  return reply.ok ? `succeeded: ${reply.text}` : `${reply.error.code}: ${reply.error.message}`;
};
const answer = (path: string, status: number, headers: object, body: string | Buffer = '') =>
  t.site.route(path, (_, response) => response.writeHead(status, { ...headers }).end(body));

describe.each([
  ["to the tab's own site", '127.0.0.1'],
  ['to another site', 'localhost'],
])('a request %s', (_, shown) => {
  beforeAll(async () => {
    await t.call('navigate', {
      url: answer('/in', 200, { 'Set-Cookie': 'user=ada; SameSite=Strict; HttpOnly' }, 'In'),
    });
    await t.call('navigate', { url: t.site.page('<h1>Stays</h1>', shown) });
  });

  test('carries cookies, method, headers and body, and leaves the tabs as they were', async () => {
    const tabs = await t.call('tabs');
    const url = answer('/orders', 201, { 'Content-Type': 'application/json' }, '{"id":7,"access_token":"abc123"}');
    const args = { url, method: 'PUT', headers: { 'X-Mode': 'fast' }, body: '{"item":"lämp"}' };
    const reply = await t.data('fetch', args);
    expect(reply).toMatchObject({ status: 201, json: { id: 7, access_token: '***' } });
    expect(t.site.seen('/orders').at(-1)).toMatchObject({
      method: 'PUT',
      body: args.body,
      headers: { cookie: 'user=ada', 'x-mode': 'fast', 'content-type': 'application/json' },
    });
    expect(await t.call('tabs')).toBe(tabs);
    await expect.poll(() => t.chrome.inWorker('chrome.tabs.query({}).then((all) => all.length)')).toBe(2);
    expect(await t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
  });

  test('gives HTML as Markdown without rendering it, or as it was sent, and a file as its bytes', async () => {
    const html = `<title>Guide</title><nav><a href="/">Home</a></nav><main><h1>Care</h1><p hidden>unseen</p>
      <a href="dust">Dust it</a><img src="/pixel"><script>fetch('/ran')</script></main>`;
    const url = answer('/guide', 200, { 'Content-Encoding': 'gzip' }, gzipSync(html));
    expect(await t.data('fetch', { url })).toMatchObject({ content: `# Care\n\n[Dust it](${t.site.url('/dust')})` });
    expect(await t.data('fetch', { url, format: 'text' })).toMatchObject({ content: html });
    expect([...t.site.seen('/ran'), ...t.site.seen('/pixel')]).toEqual([]);

    const bytes = Buffer.from(Array.from({ length: 3_000_000 }, (_, at) => at % 251));
    const file = answer(
      '/all.zip',
      200,
      { 'Content-Type': 'application/zip', 'Content-Disposition': 'attachment' },
      bytes,
    );
    const { path } = await t.data<{ path: string }>('fetch', { url: file });
    expect(readFileSync(path).equals(bytes)).toBe(true);
    expect(await t.data('fetch', { url: file, method: 'HEAD' })).toMatchObject({ status: 200 });
    expect(await t.data('fetch', { url: answer('/gone', 204, {}), method: 'DELETE' })).toMatchObject({ status: 204 });
  });

  test('follows redirects, taking no header to another site and going to no site that is denied', async () => {
    t.site.route('/landing.txt', 'Landed');
    const headers = { Authorization: 'Bearer abc' };
    const away = answer('/away', 302, { Location: t.site.url('/landing.txt', 'localhost') });
    expect(await t.data('fetch', { url: away, headers })).toMatchObject({ content: 'Landed' });
    expect(t.site.seen('/landing.txt').at(-1)?.headers.authorization).toBeUndefined();
    await t.data('fetch', { url: answer('/form', 303, { Location: '/landing.txt' }), body: 'a=1', headers });
    expect(t.site.seen('/landing.txt').at(-1)).toMatchObject({
      method: 'GET',
      headers: { authorization: 'Bearer abc' },
    });

    await t.cli('deny', 'bank.test');
    const url = answer('/to-bank', 302, { Location: t.site.url('/balance', 'bank.test') });
    expect(await failure({ url })).toMatch(/^SITE_DENIED: /);
    expect(t.site.seen('/balance')).toEqual([]);
  });

  test('names each way in which it fails', async () => {
    expect(await failure({ url: answer('/lost', 404, {}, '<h1>No such order</h1>') })).toMatch(
      /^REQUEST_FAILED: .*HTTP 404 Not Found.*No such order/,
    );
    expect(await failure({ url: t.site.page('<p>Sign in'), format: 'json' })).toMatch(/not JSON.*Sign in/);
    expect(await failure({ url: answer('/staff', 401, { 'WWW-Authenticate': 'Basic' }, 'No') })).toMatch(/HTTP 401/);
    expect(await failure({ url: answer('/loop', 302, { Location: '/loop' }) })).toMatch(/redirects in a loop/);
    expect(await failure({ url: `127.0.0.1:${await freePort()}` })).toMatch(/connection was refused/);
    const cut = t.site.route('/cut', (_, response) =>
      response.writeHead(200, { 'Content-Length': 100 }).write('Half', () => response.destroy()),
    );
    expect(await failure({ url: cut })).toMatch(/^REQUEST_FAILED: /);
    const endless = t.site.route('/endless', (_, response) => response.write('So far'));
    expect(await failure({ url: endless, timeoutMs: 500 })).toMatch(/^TIMEOUT: /);
    expect(await failure({ url: cut, headers: { 'A b': 'c' } })).toMatch(/^INVALID_ARGUMENT: /);
  });
});

test("a page's own policy does not stop a request, and a long body is searched and paged", async () => {
  await t.call('navigate', {
    url: answer('/strict', 200, { 'Content-Security-Policy': "default-src 'none'" }, 'Strict'),
  });
  const orders = Array.from({ length: 1000 }, (_, id) => ({ id, item: `Lamp ${id}` }));
  t.site.route('/all.json', JSON.stringify(orders));
  const { content } = await t.data('fetch', { url: '/all.json', body: 'page=1', query: 'Lamp 777' });
  expect(content).toBe('{"id":777,"item":"Lamp 777"},');
  expect(t.site.seen('/all.json')).toMatchObject([{ method: 'POST' }]);

  let page = await t.data<{ content: string; cursor?: string }>('fetch', { url: '/all.json' });
  let text = page.content;
  while (page.cursor) {
    page = await t.data('fetch', { cursor: page.cursor });
    text += page.content;
  }
  expect(JSON.parse(text)).toEqual(orders);
});

describe('in a launched browser', () => {
  const launched = useTabwire({
    browser: 'launch',
    prepare({ home, site }) {
      const engine = { short_name: 'Local', keyword: 'local', url: site.url('/find?q={searchTerms}') };
      const profile = join(home, 'profiles', 'witnessed', 'Default');
      mkdirSync(profile, { recursive: true });
      const preferences = { default_search_provider_data: { template_url_data: engine } };
      writeFileSync(join(profile, 'Preferences'), JSON.stringify(preferences));
    },
  });

  test('fetch, search, new tabs and PDFs work the same', async () => {
    const { site } = launched;
    expect(await launched.data('fetch', { url: site.page('<h1>Care</h1>') })).toMatchObject({ content: '# Care' });
    site.route('/find', '<h1>Results</h1>');
    expect(await launched.data('search', { query: 'a&b' })).toMatchObject({ url: site.url('/find?q=a%26b') });
    await launched.open(`<a target="_blank" href="${site.route('/silent', () => {})}">Apart</a>`);
    expect(await launched.call('click', { target: 'a' })).toContain(`Opened tab 2: ${site.url('/silent')}`);
    const { path } = await launched.data<{ path: string }>('pdf');
    expect(await launched.call('navigate', { url: site.route('/a.pdf', readFileSync(path)) })).toContain('Apart');
  });
});
