// Things that happen to Chrome and its tabs under a working session.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { killRelay, stopWorker } from '../../faults/causes.ts';
import { isDebugged, tabAt, tabStrip } from '../../faults/tab-strip.ts';
import { refOf, run, until, useTabwire } from '../../harness/index.ts';

const passwordManager = mkdtempSync(join(tmpdir(), 'tabwire-password-manager-'));
const FILES = {
  'manifest.json': JSON.stringify({
    manifest_version: 3,
    name: 'A password manager',
    version: '1',
    content_scripts: [{ matches: ['<all_urls>'], js: ['offer.js'], run_at: 'document_start' }],
    web_accessible_resources: [{ resources: ['menu.html'], matches: ['<all_urls>'] }],
    background: { service_worker: 'worker.js' },
  }),
  'worker.js': `onfetch = (event) => event.request.url.endsWith('?slow') && event.respondWith(new Promise(() => {}));`,
  'menu.html': '<p>Saved logins',
  'offer.js': `function offer(root, file = 'menu.html') {
    document.body.dataset.offers = 1 + Number(document.body.dataset.offers ?? 0);
    root.append(Object.assign(document.createElement('iframe'), { src: chrome.runtime.getURL(file) }));
  }
  const hide = (host) => host.attachShadow({ mode: 'closed' });
  addEventListener('focusin', ({ target }) => {
    if (target.matches('.login')) offer(hide(document.body.appendChild(document.createElement('div'))));
  });
  addEventListener('offer-slowly', () => offer(document.body, 'menu.html?slow'));
  addEventListener('offer-unseen', () => offer(hide(document.querySelector('span'))));`,
};
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(passwordManager, name), content);
afterAll(() => rmSync(passwordManager, { recursive: true }));

const t = useTabwire({ extensions: [passwordManager] });
const COUNTER = `<button onclick="fetch('/pressed', { method: 'POST', body: location.pathname })">Press</button>`;

async function openCounter() {
  const url = t.site.page(COUNTER);
  const ref = refOf(await t.call('navigate', { url }), 'button "Press"');
  const presses = () => t.site.seen('/pressed').filter(({ body }) => url.endsWith(body)).length;
  return { ...(await tabAt(t.chrome, url)), ref, presses };
}

describe('a tab', () => {
  afterEach(() => t.call('sessions', { action: 'end' }));

  test('that crashes says so, also after the link has broken, and a reload brings it back', async () => {
    const { url, presses } = await openCounter();
    const crashed = new Promise((resolve) => t.chrome.cdp.once('Target.targetCrashed', resolve));
    // A crashed page never answers.
    t.chrome.cdp.sendTo(await t.chrome.cdp.target(url), 'Page.crash').catch(() => {});
    await crashed;
    expect(await t.fail('snapshot')).toMatch(/^TAB_CRASHED/);
    await killRelay(t);
    expect(await t.fail('snapshot')).toMatch(/^TAB_CRASHED/);
    await t.call('navigate', { reload: true });
    await t.call('click', { target: 'button "Press"' });
    await expect.poll(presses).toBe(1);
  });

  test('that is discarded is loaded again, and its old refs are void', async () => {
    const { id, ref, presses } = await openCounter();
    await killRelay(t);
    await expect.poll(() => isDebugged(t.chrome, id)).toBe(false);
    expect(await t.chrome.inWorker(`chrome.tabs.discard(${id}).then((tab) => tab.discarded)`)).toBe(true);
    expect(await t.call('snapshot')).toMatch(/discarded tab 1.*button "Press"/s);
    expect(await t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
    expect(await t.fail('click', { target: ref })).toMatch(/^STALE_REF/);
    await t.call('click', { target: 'button "Press"' });
    await expect.poll(presses).toBe(1);
  });

  test('that the user closes ends the call in flight, and no other tab takes its place unannounced', async () => {
    const first = await openCounter();
    await t.call('tabs', { action: 'open' });
    const second = await openCounter();
    const waiting = t.fail('wait', { text: 'Never', timeoutMs: 100_000 });
    await t.chrome.inWorker(`chrome.tabs.remove(${second.id})`);
    expect(await waiting).toMatch(/^TAB_CLOSED: Tab 2 was closed/);
    expect(await t.fail('click', { target: second.ref })).toMatch(/^(STALE_REF|TAB_CLOSED)/);
    expect(first.presses()).toBe(0);
  });

  test("of a dissolved group is the user's, and the session starts a new group", async () => {
    const { id, url, presses } = await openCounter();
    await t.chrome.inWorker(`chrome.tabs.ungroup(${id})`);
    await expect.poll(() => isDebugged(t.chrome, id)).toBe(false);
    expect(await t.fail('click', { target: 'button "Press"' })).toMatch(/^TAB_CLOSED: .*taken back/);
    expect((await openCounter()).group).toBe('test');
    await t.call('sessions', { action: 'end' });
    expect(await tabAt(t.chrome, url)).not.toHaveProperty('group');
    expect(presses()).toBe(0);
  });

  test("works on without a reload when a password manager's frame detaches the debugger", async () => {
    const url = t.site.page(`<span></span>${COUNTER}<script>born = Math.random()</script>`);
    const target = refOf(await t.call('navigate', { url }), 'button "Press"');
    const [{ id }, born] = [await tabAt(t.chrome, url), await t.eval('born', url)];
    await t.eval(`dispatchEvent(new Event('offer-unseen'))`, url);
    await expect.poll(() => isDebugged(t.chrome, id)).toBe(false);
    await t.call('click', { target });
    await expect.poll(() => t.site.seen('/pressed').filter(({ body }) => url.endsWith(body))).toHaveLength(1);
    expect(await t.eval('born', url)).toBe(born);
  });

  test('is rid of a menu that is still on its way, which would throw the debugger off again in mid-action', async () => {
    const { id, url, ref, presses } = await openCounter();
    await t.eval(`dispatchEvent(new Event('offer-slowly'))`, url);
    await expect.poll(() => isDebugged(t.chrome, id)).toBe(false);
    await t.call('click', { target: ref });
    await expect.poll(presses).toBe(1);
    expect(await t.eval('frames.length', url)).toBe(0);
  });

  test('is read all along, at whichever moment the debugger is detached', async () => {
    const url = t.site.page(`<span></span>${COUNTER}`);
    await t.call('navigate', { url });
    const offer = `document.body.prepend(document.createElement('span')); dispatchEvent(new Event('offer-unseen'))`;
    for (let delay = 0; delay < 40; delay += 2) {
      await t.eval(`setTimeout(() => { ${offer} }, ${delay})`, url);
      for (let look = 0; look < 3; look++) expect(await t.call('snapshot')).toContain('button "Press"');
    }
  });

  test('is signed in to although a password manager opens its menu on every field', async () => {
    await t.open(`<form onsubmit="fetch('/signed-in', { method: 'POST', body: user.value + ':' + word.value }); return false">
      <input class="login" id="user" aria-label="User"><input class="login" id="word" type="password" aria-label="Password">
      <button>Sign in</button></form>`);
    const fields = [
      { target: 'label=Password', value: 'hunter2' },
      { target: 'label=User', value: 'ada' },
    ];
    expect(await t.call('fill', { fields })).not.toContain('read back');
    expect(await t.eval('Number(document.body.dataset.offers)')).toBeGreaterThanOrEqual(2);
    await t.call('click', { target: 'button "Sign in"' });
    await expect.poll(() => t.site.seen('/signed-in').map(({ body }) => body)).toEqual(['ada:hunter2']);
  });
});

test.runIf(process.platform === 'linux')("Cancel on Chrome's debugging bar is a stop, and it holds", async () => {
  const url = t.site.page(COUNTER);
  const agent = await t.agent({ session: 'cancelled' });
  await agent.call('navigate', { url });
  const { id } = await tabAt(t.chrome, url);
  const waiting = agent.fail('wait', { text: 'Never', timeoutMs: 100_000 });
  const env = { ...process.env, DISPLAY: t.chrome.display };
  // The bar slides in, and Chrome's warning about the test's flags may lie above it.
  await until('the bar to take the click', async () => {
    await run('xdotool', ['mousemove', '1250', '110', 'click', '1'], { env });
    return !(await isDebugged(t.chrome, id));
  });
  expect(await waiting).toMatch(/^STOPPED/);
  await Promise.all([killRelay(t), stopWorker(t.chrome)]);
  expect(await agent.fail('navigate', { url })).toMatch(/^STOPPED/);
  expect(await agent.fail('sessions', { action: 'end' })).toMatch(/^STOPPED/);
  expect(await isDebugged(t.chrome, id)).toBe(false);
});

test('two profiles each have a name, and a call that names neither lists them', async () => {
  await openCounter();
  const second = await t.startChrome();
  const url = t.site.page('<p>In the second');
  expect(await (await t.agent()).fail('navigate', { url })).toMatch(/^AMBIGUOUS_BROWSER: .*"chrome", "chrome-2"/);
  await (await t.agent({ args: ['--browser', 'chrome-2'] })).call('navigate', { url });
  await tabAt(second, url);
  expect(await t.call('snapshot')).toContain('button "Press"');
  await second.close();
});

test('when Chrome quits the call says so, and after a restart the tabs that it restores are not adopted', async () => {
  const { url, ref, presses } = await openCounter();
  const waiting = t.fail('wait', { text: 'Never', timeoutMs: 100_000 });
  await t.chrome.close();
  expect(await waiting).toMatch(/^(BROWSER_UNAVAILABLE|TAB_CLOSED)/);
  expect(await t.fail('navigate', { url })).toMatch(/^BROWSER_UNAVAILABLE/);

  t.chrome.options.args = ['--restore-last-session'];
  await t.restartChrome();
  const restored = await tabAt(t.chrome, url);
  expect(await t.fail('click', { target: ref })).toMatch(/^STALE_REF: .*tab 1/);
  expect(await t.call('tabs')).not.toContain(url);
  expect((await openCounter()).groupId).not.toBe(restored.groupId);
  await t.call('sessions', { action: 'end' });
  expect((await tabStrip(t.chrome)).map(({ id }) => id)).toContain(restored.id);
  expect(presses()).toBe(0);
});
