import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { useTabwire } from '../harness/index.ts';

const t = useTabwire();
const PNG = '89504e47';

const address = async () => (await t.data<{ url: string }>('cdp_endpoint')).url;

async function playwright() {
  const browser = await chromium.connectOverCDP(await address());
  onTestFinished(() => browser.close());
  const [context] = browser.contexts();
  if (!context) throw new Error('Playwright found no context.');
  return { browser, context };
}

/** A page with a button, and a cross-site frame whose button shows what `/api` answers. */
function framedPage(): string {
  t.site.route('/api', Buffer.from('from the server'));
  const frame = t.site.page(
    `<button onclick="textContent = answer">Inner</button>
    <script>fetch('/api').then((r) => r.text()).then((text) => { answer = text; document.body.id = 'ready' })</script>`,
    'localhost',
  );
  return t.site.page(`<title>Outer</title><button onclick="textContent = event.isTrusted">Go</button>
    <iframe src="${frame}"></iframe>`);
}

test('both operations wait for a grant', async () => {
  await t.cli('deny', '--sensitive', 'cdp_endpoint');
  await t.cli('deny', '--sensitive', 'cdp');
  await t.open('<p>Mine');
  expect(await t.rest('cdp_endpoint')).toMatchObject({ error: { code: 'PERMISSION_DENIED' } });
  expect(await t.rest('cdp', { method: 'Page.getLayoutMetrics' })).toMatchObject({
    error: { code: 'PERMISSION_DENIED' },
  });
});

describe('with the grants', () => {
  beforeAll(async () => {
    for (const name of ['cdp_endpoint', 'cdp']) await t.cli('allow', '--sensitive', name);
    await t.cli('deny', 'bank.test');
  });

  test("Playwright sees the session's tabs only, and shares them with the agent", async () => {
    await (await t.agent()).call('navigate', { url: t.site.page('<title>Another session</title>') });
    await t.call('navigate', { url: framedPage() });
    const { browser, context } = await playwright();
    expect(await Promise.all(context.pages().map((page) => page.title()))).toEqual(['Outer']);
    const [page] = context.pages();
    await page?.frameLocator('iframe').locator('#ready button').click();
    expect(await t.call('snapshot')).toContain('button "from the server"');
    await t.call('click', { target: 'button "Go"' });
    expect(await page?.textContent('button')).toBe('true');
    await browser.close();
    expect(await t.call('snapshot')).toContain('button "true"');
  });

  test("Playwright learns each frame's context, however its first answers are bunched", async () => {
    await t.call('navigate', { url: framedPage() });
    for (let round = 0; round < 20; round++) {
      const { browser, context } = await playwright();
      const [page] = context.pages();
      expect(await page?.evaluate('document.title')).toBe('Outer');
      await page?.frameLocator('iframe').locator('#ready button').click();
      await browser.close();
    }
  });

  test('Playwright opens pages, routes requests, clicks in frames and takes screenshots', async () => {
    const { context } = await playwright();
    const page = await context.newPage();
    await page.route('**/api', (route) => route.fulfill({ body: 'routed' }));
    await page.exposeFunction('double', (n: number) => n * 2);
    await page.goto(framedPage());
    expect(await page.evaluate('double(21)')).toBe(42);
    await page.getByRole('button', { name: 'Go' }).click();
    const inner = page.frameLocator('iframe').locator('#ready button');
    await inner.click();
    expect([await page.textContent('button'), await inner.textContent()]).toEqual(['true', 'routed']);
    expect((await page.screenshot()).toString('hex', 0, 4)).toBe(PNG);
    const [popup] = await Promise.all([page.waitForEvent('popup'), page.evaluate(`void open('/api')`)]);
    expect(await popup.textContent('body')).toBe('from the server');
    await Promise.all([popup.close(), page.close()]);
    expect((await t.data<{ tabs: unknown[] }>('tabs')).tabs).toHaveLength(1);
    await expect.poll(() => t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
  });

  test('Puppeteer does the same', async () => {
    const browser = await puppeteer.connect({ browserWSEndpoint: await address(), defaultViewport: null });
    onTestFinished(() => browser.disconnect());
    expect(await browser.pages()).toHaveLength(1);
    const page = await browser.newPage();
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      request.url().endsWith('/api') ? request.respond({ body: 'routed' }) : request.continue(),
    );
    await page.goto(framedPage());
    await page.click('button');
    const frame = await page.waitForFrame((each) => each.url().includes('localhost'));
    await frame.locator('#ready button').click();
    const label = `document.querySelector('button').textContent`;
    expect([await page.evaluate(label), await frame.evaluate(label)]).toEqual(['true', 'routed']);
    expect(Buffer.from(await page.screenshot()).toString('hex', 0, 4)).toBe(PNG);
    await page.close();
    await browser.close();
    expect(await t.call('snapshot')).toContain('Outer');
  });

  test('the site policy, the project folder and the mode hold for a client', async () => {
    const { context } = await playwright();
    const page = await context.newPage();
    const bank = t.site.route('/balance', 'rich', 'bank.test');
    await expect(page.goto(bank)).rejects.toThrow('SITE_DENIED');
    await page.goto(t.site.page(`<a href="${bank}">Bank</a><input type=file>`));
    await Promise.all([page.waitForEvent('requestfailed'), page.click('a')]);
    expect(t.site.seen('/balance')).toEqual([]);

    const [inside, outside] = [join(t.project, 'a.txt'), join(t.folder, 'b.txt')];
    for (const path of [inside, outside]) writeFileSync(path, 'text');
    const cdp = await context.newCDPSession(page);
    const { result } = await cdp.send('Runtime.evaluate', { expression: 'document.querySelector("input")' });
    const upload = (path: string) => cdp.send('DOM.setFileInputFiles', { objectId: result.objectId, files: [path] });
    await expect(upload(outside)).rejects.toThrow('PATH_DENIED');
    await expect(cdp.send('Network.getAllCookies')).rejects.toThrow('PERMISSION_DENIED');

    await t.cli('mode', 'read-only');
    const [inReadOnly] = await Promise.allSettled([cdp.send('Runtime.evaluate', { expression: 'ran = true' })]);
    await t.cli('mode', 'normal');
    expect(inReadOnly).toMatchObject({ reason: { message: expect.stringContaining('READ_ONLY') } });
    expect(await page.evaluate('typeof ran')).toBe('undefined');
    await page.close();
  });

  test('an address takes one client, no web page, and nobody once it is stopped', async () => {
    const url = await address();
    const refusal = async (to: string, origin?: string) =>
      String((await once(new WebSocket(to, { origin }), 'error'))[0]);
    expect(await refusal(`${url}0`)).toContain('401');
    expect(await refusal(url, t.site.origin)).toContain('403');
    const { browser } = await playwright();
    expect(await refusal(url)).toContain('413');
    await t.data('cdp_endpoint', { action: 'stop' });
    await expect.poll(() => browser.isConnected()).toBe(false);
    expect(await refusal(url)).toContain('401');
  });

  test('cdp sends one command, within the tab', async () => {
    await t.open('<title>Raw</title>');
    const params = { expression: 'document.title = "Set"' };
    expect(await t.data('cdp', { method: 'Runtime.evaluate', params })).toEqual({
      result: { result: { type: 'string', value: 'Set' } },
    });
    expect(await t.eval('document.title')).toBe('Set');
    for (const method of ['Target.getTargets', 'Fetch.disable']) {
      expect(await t.rest('cdp', { method })).toMatchObject({ error: { code: 'PERMISSION_DENIED' } });
    }
    expect(await t.rest('cdp', { method: 'Page.nothing' })).toMatchObject({ error: { code: 'INVALID_ARGUMENT' } });
  });
});
