import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test } from 'vitest';
import { isDebugged, openUserTab, tabAt, tabStrip } from '../faults/tab-strip.ts';
import { until, useTabwire } from '../harness/index.ts';

const t = useTabwire();

afterEach(async () => {
  await expect.poll(() => t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
  await t.call('sessions', { action: 'end' });
});

test('each session has a group of its own name and colour', async () => {
  const [mine, theirs] = [t.site.page('<p>Mine'), t.site.page('<p>Theirs')];
  await t.call('navigate', { url: mine });
  await t.rest('navigate', { url: theirs }, 'other');
  const [one, two] = [await tabAt(t.chrome, mine), await tabAt(t.chrome, theirs)];
  expect([one.group, two.group]).toEqual(['test', 'other']);
  expect(one.colour).not.toBe(two.colour);
  await t.rest('sessions', { action: 'end' }, 'other');
});

test.each([
  ['a new-tab link', '<a href="URL" target="_blank">Open</a>', {}],
  ['a link without an opener', '<a href="URL" target="_blank" rel="noopener noreferrer">Open</a>', {}],
  ['a middle click', '<a href="URL">Open</a>', { button: 'middle' }],
  ['a blank window that is sent on', `<a href="#" onclick="window.open().location = 'URL'; return false">Open</a>`, {}],
])('%s is reported, owned and kept behind', async (_, html, how) => {
  const url = t.site.page('<h1>The child</h1>');
  await t.open(html.replace('URL', url));
  expect(await t.call('click', { target: 'link "Open"', ...how })).toContain('Opened tab 2');
  expect(await t.call('wait', { tab: 2, text: 'The child' })).toContain('tab 2');
  expect(await tabAt(t.chrome, url)).toMatchObject({ group: 'test', active: false });
});

test('a blank window that its opener writes into is reported and owned', async () => {
  await t.open(`<button onclick="window.open('').document.write('<h1>Receipt</h1>')">Print</button>`);
  expect(await t.call('click', { target: 'button "Print"' })).toContain('Opened tab 2');
  expect(await t.fail('click', { target: 'text=Receipt', timeoutMs: 0 })).toContain('this one opened, pass tab: 2');
  expect(await t.call('snapshot', { tab: 2 })).toContain('Receipt');
});

test('a sign-in popup keeps its opener, and closes itself', async () => {
  const url = t.site.page(
    `<button onclick="opener.postMessage('Ada', '*'); window.close()">Allow</button>`,
    'localhost',
  );
  await t.open(`<button onclick="window.open('${url}', 'sign-in', 'width=400,height=400')">Sign in</button>
    <script>onmessage = ({ data }) => document.body.append('Welcome, ' + data)</script>`);
  expect(await t.call('click', { target: 'button "Sign in"' })).toContain('Opened tab 2');
  await expect.poll(() => t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
  await t.call('tabs', { action: 'select', tab: 2 });
  expect(await t.call('click', { target: 'button "Allow"' })).toMatch(/tab 2 .*closed/i);
  await t.call('wait', { tab: 1, text: 'Welcome, Ada' });
  expect(await t.call('tabs')).not.toContain(url);
});

test("a tab that the user opens meanwhile stays the user's, even where Chrome puts it in the group", async () => {
  const [first, child, users] = ['First', 'Child', 'Private'].map((title) => t.site.page(`<title>${title}</title>`));
  await t.open(`<a href="${child}" target="_blank">Open</a>`);
  await t.call('tabs', { action: 'open', url: first });
  const index = (await tabStrip(t.chrome)).findIndex(({ url }) => url === first);
  const [reply, opened] = await Promise.all([
    t.call('click', { tab: 1, target: 'link "Open"' }),
    openUserTab(t.chrome, String(users), { index }),
  ]);
  expect(reply).toContain('Opened tab 3');
  expect(await t.call('tabs')).not.toContain('Private');
  await expect.poll(async () => (await tabAt(t.chrome, opened.url)).group).toBeUndefined();
});

test('a tab dragged into the group is lent, and one dragged out is taken back', async () => {
  const own = t.site.page('<p>Mine');
  await t.call('navigate', { url: own });
  const { groupId } = await tabAt(t.chrome, own);
  const { id } = await openUserTab(t.chrome, t.site.page('<title>Lent</title><h1>Invoice 7</h1>'));
  await t.chrome.inWorker(`chrome.tabs.group({ tabIds: ${id}, groupId: ${groupId} })`);
  await expect.poll(() => t.call('tabs')).toContain('Lent');
  expect(await t.call('snapshot', { tab: 2 })).toContain('Invoice 7');

  await t.chrome.inWorker(`chrome.tabs.ungroup(${id})`);
  await expect.poll(() => isDebugged(t.chrome, id)).toBe(false);
  expect(await t.fail('snapshot', { tab: 2 })).toMatch(/^TAB_CLOSED/);
});

describe('a tab with unsaved work', () => {
  async function edit() {
    const url = t.site.page('<button>Edit</button><script>onbeforeunload = (event) => event.preventDefault()</script>');
    await t.call('navigate', { url });
    await t.call('click', { target: 'button "Edit"' });
    return tabAt(t.chrome, url);
  }

  test.each(['attached', 'detached'])('closes without a prompt for the user, with the debugger %s', async (state) => {
    const { id, url } = await edit();
    if (state === 'detached') await t.chrome.inWorker(`chrome.debugger.detach({ tabId: ${id} })`);
    await t.call('sessions', { action: 'end' });
    expect((await tabStrip(t.chrome)).map((tab) => tab.url)).not.toContain(url);
  });

  test('does not stay in front when it asks whether to leave', async () => {
    await edit();
    await t.rest('navigate', { url: t.site.page('<h1>Elsewhere</h1>') });
    await expect.poll(() => t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
    expect(await t.call('dialog', { accept: true })).toContain('Elsewhere');
  });
});

test("a download through a new tab is reported with its file, and the user's own is not", async () => {
  const [file, users] = ['report', 'payslip'].map((name) =>
    t.site.route(`/${name}`, (_, response) =>
      response.setHeader('Content-Disposition', `attachment; filename=${name}.txt`).end(`The ${name}`),
    ),
  );
  await t.open(`<a href="${file}" target="_blank">Download</a>`);
  await t.chrome.inWorker(`chrome.downloads.download({ url: '${users}' })`);
  let said = await t.call('click', { target: 'link "Download"' });
  const path = await until('the download', async () => {
    said += await t.call('snapshot');
    return /[^\s"]+report\.txt/.exec(said)?.[0];
  });
  expect(readFileSync(path, 'utf8')).toBe('The report');
  expect(said).not.toContain('payslip');
});
