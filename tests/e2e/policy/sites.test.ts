import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { refOf, useTabwire } from '../../harness/index.ts';
import { colourAt } from '../../harness/pixels.ts';

const t = useTabwire({ config: { approvalWaitMs: 0 } });
const PRIVATE = 'Balance 4711';
let routes = 0;

/** A page of its own on a site, and how often the server has been asked for it. */
function privatePage(host: string, html = `<title>${PRIVATE}</title><p>${PRIVATE}</p>`) {
  const path = `/private-${++routes}`;
  return { url: t.site.route(path, html, host), asked: () => t.site.seen(path).length };
}

function redirectTo(url: string): string {
  return t.site.route(`/away-${++routes}`, (_, response) => response.writeHead(302, { Location: url }).end());
}

beforeAll(async () => {
  await t.cli('deny', 'denied.test');
});

describe('a site that the user has not allowed', () => {
  test('gets no request from any face, batch or operation that takes an address', async () => {
    const { url, asked } = privatePage('bank.test');
    expect(await t.fail('navigate', { url })).toMatch(/^APPROVAL_PENDING: Waiting for approval to use bank\.test/);
    expect(await t.rest('navigate', { url })).toMatchObject({ ok: false, error: { code: 'APPROVAL_PENDING' } });
    expect((await t.cli('navigate', url)).stderr).toContain('APPROVAL_PENDING');
    for (const step of [{ op: 'navigate' }, { op: 'tabs', action: 'open' }, { op: 'fetch' }, { op: 'qa' }]) {
      expect(await t.fail('batch', { steps: [{ op: 'help' }, { ...step, url }] })).toMatch(/^APPROVAL_PENDING: Step 2/);
    }
    expect(await t.fail('fetch', { url: redirectTo(url) })).toMatch(/^APPROVAL_PENDING/);
    expect(asked()).toBe(0);
  });

  test.each([
    ['bank.test', 'APPROVAL_PENDING'],
    ['denied.test', 'SITE_DENIED'],
  ])('is not reached by a redirect, link, form or script: %s', async (host, code) => {
    const { url, asked } = privatePage(host);
    const refused = new RegExp(`^${code}: .*${host}`);
    await t.open(`<a href="${url}">Link</a><a href="${redirectTo(url)}">Detour</a>
      <form action="${url}" method="post"><button>Post</button></form>
      <button onclick="setTimeout(() => location.assign('${url}'), 10)">Script</button>`);
    expect(await t.fail('navigate', { url: redirectTo(url) })).toMatch(refused);
    for (const target of ['text=Link', 'text=Detour', 'text=Post', 'text=Script']) {
      expect(await t.fail('click', { target })).toMatch(refused);
    }
    await t.rest('evaluate', { code: `location.assign('${url}')` });
    expect(await t.call('snapshot')).toContain('link "Link"');
    expect(await t.fail('navigate', { url: t.site.page(`<meta http-equiv="refresh" content="0;${url}">`) })).toMatch(
      refused,
    );
    expect(asked()).toBe(0);
  });

  test('is not reached between calls either, and the next reply says so', async () => {
    const { url, asked } = privatePage('bank.test');
    await t.open('<p>Home</p>');
    await t.eval(`location.assign('${url}')`);
    await expect.poll(async () => JSON.stringify(await t.rest('snapshot'))).toContain('stopped on its way to');
    expect(asked()).toBe(0);
  });

  test('is not read in a popup', async () => {
    const { url } = privatePage('bank.test', `<title>${PRIVATE}</title><script>console.error('${PRIVATE}')</script>`);
    await t.open(`<button onclick="open('${url}?account=4711')">Open</button>`);
    const clicked = await t.call('click', { target: 'button' });
    const tab = Number(/Opened tab (\d+)/.exec(clicked)?.[1]);
    const replies = [clicked, await t.call('tabs')];
    for (const operation of ['snapshot', 'read', 'screenshot', 'console', 'network']) {
      replies.push(JSON.stringify(await t.rest(operation, { tab })));
    }
    replies.push(await t.call('timeline'));
    expect(replies.join().replaceAll(String(t.site.port), '')).not.toMatch(/Balance|account=/);
    await t.call('tabs', { action: 'close', tab });
  });

  test('is not read through a blank page that has its origin', async () => {
    await t.cli('allow', 'once.test');
    const html = `<button onclick="location.assign('about:blank')">Go</button>`;
    await t.call('navigate', { url: privatePage('once.test', html).url });
    await t.call('click', { target: 'button' });
    expect(await t.call('evaluate', { code: 'origin' })).toMatch(/^about:blank.*once\.test/s);
    await t.cli('revoke', 'once.test');
    expect(await t.fail('evaluate', { code: 'localStorage' })).toMatch(/^APPROVAL_PENDING: .*once\.test/);
  });

  test('has frames that are named, but not read, pictured or given input', async () => {
    const inner = `<body style="margin:0;background:#f00" onclick="used = true" onkeydown="used = true">
      <input style="width:100%;height:99vh;border:0;background:#f00" value="${PRIVATE}">
      <script>used = false; console.error('${PRIVATE}')</script>`;
    const { url } = privatePage('widget.test', inner);
    const page = await t.open(`<body style="margin:0"><iframe title="Widget" src="${url}" style="border:0"></iframe>`);
    expect(page).toMatch(/iframe "Widget".*not read: the user has not allowed its site/);
    const replies = [page, await t.call('read'), await t.call('console'), await t.call('snapshot', { query: '4711' })];
    expect(replies.join()).not.toContain(PRIVATE);
    expect(await t.fail('expect', { text: PRIVATE, timeoutMs: 0 })).toMatch(/^EXPECTATION_FAILED/);
    expect(await t.fail('evaluate', { frame: 'iframe', code: 'document.body.innerHTML' })).not.toContain(PRIVATE);

    const colour = () => colourAt(t, 280, 20);
    expect(await colour()).toEqual([128, 128, 128]);
    expect(await t.fail('click', { target: 'iframe' })).toMatch(/^APPROVAL_PENDING/);
    expect(await t.fail('click', { x: 50, y: 50 })).toMatch(/^APPROVAL_PENDING/);
    expect(await t.eval('used', url)).toBe(false);
    await t.eval('document.querySelector("input").focus()', url);
    expect(await t.fail('press', { key: 'Enter' })).toMatch(/^APPROVAL_PENDING/);
    expect(await t.eval('used', url)).toBe(false);

    await t.cli('allow', 'widget.test');
    expect(await t.call('snapshot')).toContain(PRIVATE);
    expect(await colour()).toEqual([255, 0, 0]);
  });

  test('has no frame taken for the blank document that it replaced, when many load at once', async () => {
    const inner = `<p>${PRIVATE}</p><script>console.error('${PRIVATE}')</script>`;
    await t.call('tabs', { action: 'open', url: t.site.page('A tab whose console is empty') });
    for (let round = 0; round < 6; round++) {
      const urls = [...'abcd'].map((name) => privatePage(`${name}${round}.test`, inner).url);
      const page = await t.open(urls.map((url) => `<iframe src="${url}"></iframe>`).join(''));
      await t.call('wait', { until: 'load' });
      expect(page + (await t.call('snapshot')) + (await t.call('console'))).not.toContain(PRIVATE);
    }
  });

  test('has its answers shown by network only where it shares them with the page', async () => {
    const url = t.site.route(
      '/account',
      (_, response) => response.setHeader('Access-Control-Allow-Origin', '*').end(PRIVATE),
      'bank.test',
    );
    const bodyAfter = async (mode: string) => {
      await t.open('<p>Home</p>');
      await t.call('evaluate', { code: `fetch('${url}', { mode: '${mode}' }).then((response) => response.text())` });
      const { requests } = await t.data<{ requests: { id: number }[] }>('network', { query: '/account' });
      return t.call('network', { id: requests.at(-1)?.id });
    };
    expect(await bodyAfter('no-cors')).not.toContain(PRIVATE);
    expect(await bodyAfter('cors')).toContain(PRIVATE);
  });

  test('cannot be opened to the page, or given code, by a mock', async () => {
    const { url } = privatePage('bank.test');
    await t.open('<p>Home</p>');
    await t.call('mock', { url, headers: { 'Access-Control-Allow-Origin': '*' } });
    const code = `fetch('${url}').then((response) => response.text())`;
    expect(await t.fail('evaluate', { code })).toContain('Failed to fetch');
    expect(await t.call('mock')).toContain('it left bank.test alone');

    await t.call('mock', { url, body: '<script>parent.postMessage("ran", "*")</script>' });
    await t.open(`<iframe src="${url}"></iframe>`);
    expect(await t.eval('document.title', url)).toBe(PRIVATE);
    await t.call('mock', { action: 'clear' });
  });
});

test('a denied site gets no request of any kind from a page', async () => {
  const { url, asked } = privatePage('denied.test');
  const page = await t.open(`<img src="${url}"><script src="${url}"></script><iframe src="${url}"></iframe>`);
  expect(page).toContain('not read');
  const code = `navigator.sendBeacon('${url}'); await fetch('${url}', { mode: 'no-cors' })`;
  expect(await t.fail('evaluate', { code })).toContain('Failed to fetch');
  expect(asked()).toBe(0);
});

test('grants are set in advance, listed and revoked on the command line, and the narrowest decides', async () => {
  const [shop, admin] = [privatePage('eu.shop.example'), privatePage('admin.shop.example')];
  await t.cli('allow', '*.shop.example');
  await t.cli('deny', 'https://Admin.Shop.example/', 'admin.shop.example');
  expect(await t.call('navigate', { url: shop.url })).toContain(PRIVATE);
  expect(await t.fail('navigate', { url: admin.url })).toMatch(/^SITE_DENIED/);
  expect((await t.cli('grants')).stdout).toMatch(/allowed +\*\.shop\.example +always/);

  await t.cli('revoke', '*.shop.example');
  expect(await t.fail('snapshot')).toMatch(/^APPROVAL_PENDING/);
  expect(await t.call('tabs')).not.toContain(PRIVATE);
  expect(await t.fail('navigate', { url: 'http://127.0.0.1:1/' })).toMatch(/^NAVIGATION_FAILED/);
  await t.cli('allow', '*');
  expect(await t.call('navigate', { url: shop.url })).toContain(PRIVATE);
  expect(await t.fail('navigate', { url: admin.url })).toMatch(/^SITE_DENIED/);
  await t.cli('revoke', '*');
  for (const op of ['allow', 'revoke', 'grants', 'mode']) {
    expect(await t.fail('batch', { steps: [{ op }] })).toMatch(/^UNKNOWN_OPERATION/);
  }
});

test('other schemes need an opt-in, and file: then reaches no further than the project', async () => {
  const fileUrl = (path: string) => pathToFileURL(path).href;
  const [inside, outside] = [join(t.project, 'page.html'), join(t.folder, 'outside.js')];
  writeFileSync(outside, 'document.title = "outside"');
  const token = fileUrl(join(t.home, 'token'));
  const html = `<title>Local</title><script src="${fileUrl(outside)}"></script><a href="${token}">Token</a>`;
  writeFileSync(inside, html);
  for (const url of [fileUrl(inside), 'data:text/html,hello']) {
    expect(await t.fail('navigate', { url })).toMatch(/^SITE_DENIED: Only http and https/);
  }
  await t.cli('allow', 'file:');
  const page = await t.call('navigate', { url: fileUrl(inside) });
  expect(page).toMatch(/^Local · file:/);
  expect(await t.fail('click', { target: refOf(page, 'link "Token"') })).toMatch(/^PATH_DENIED/);
  for (const url of [token, fileUrl(outside)]) expect(await t.fail('navigate', { url })).toMatch(/^PATH_DENIED/);
});
