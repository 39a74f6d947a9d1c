import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { refOf, useTabwire } from '../../harness/index.ts';
import type { Screen } from '../../harness/screen.ts';
import { User } from '../../harness/user.ts';

const t = useTabwire();
const user = new User(t);
let panel: Screen;
beforeAll(async () => {
  panel = await user.openPanel();
});

const badge = () => t.chrome.inWorker('chrome.action.getBadgeText({})');
const notifications = () => t.chrome.inWorker('chrome.notifications.getAll().then((all) => Object.keys(all).length)');
const placeOf = (tabId: number) =>
  t.chrome.inWorker(`chrome.tabs.get(${tabId}).then(({ index, groupId }) => ({ index, grouped: groupId !== -1 }))`);

describe('sessions', () => {
  test('each shows its client, project, tabs, what it does now and what it did', async () => {
    await panel.shows('No agent is at work');
    expect(await panel.violations()).toEqual([]);
    const page = await t.open('<title>Orders</title><button onclick="fetch(\'/saved\')">Save</button>');
    await t.call('click', { target: refOf(page, 'button "Save"') });
    await t.fail('click', { target: 'button "Absent"', timeoutMs: 0 });
    const waiting = t.call('wait', { text: 'Shipped', timeoutMs: 60_000 });
    await panel.shows('Waiting for "Shipped"');
    expect(await panel.text()).toMatch(
      /test-agent\s+Working\s+project · test\s+Orders[\s\S]*Absent"\s+Nothing matches[\s\S]*Clicked button "Save"/,
    );
    expect(await badge()).toBe('1');
    expect(await panel.violations()).toEqual([]);
    await t.eval('document.body.append("Shipped")');
    await waiting;
    await panel.shows('Idle');
  });

  test('a paused agent is told so, and does nothing until it is resumed', async () => {
    await panel.click('Pause');
    await panel.shows('Paused');
    expect(await t.fail('click', { target: 'button "Save"' })).toMatch(/^PAUSED: The user has paused/);
    expect([t.site.seen('/saved').length, await badge()]).toEqual([1, 'II']);
    await panel.click('Resume');
    await panel.shows('Idle');
    await t.call('click', { target: 'button "Save"' });
    expect(t.site.seen('/saved')).toHaveLength(2);
  });

  test('a lent tab is returned to its place', async () => {
    await user.visit(t.site.page('<title>Between</title>'));
    const tabId = await user.visit(t.site.page('<title>My mail</title><h1>Inbox</h1>', 'mail.example'));
    const before = await placeOf(tabId);
    await panel.click('Lend this tab');
    await panel.shows('My mail');
    expect(await t.call('snapshot', { tab: 2 })).toContain('heading "Inbox"');
    expect(await placeOf(tabId)).toMatchObject({ grouped: true });
    await panel.click('Take back');
    await expect.poll(() => placeOf(tabId)).toEqual(before);
    expect(await t.fail('snapshot', { tab: 2 })).toMatch(/^TAB_CLOSED/);
  });

  test("a tab from the user's own group goes back into it", async () => {
    const ids = [await user.visit(t.site.page('One')), await user.visit(t.site.page('<title>Two</title>'))];
    const own = await t.chrome.inWorker(`chrome.tabs.group({ tabIds: [${ids}] })`);
    await panel.click('Lend this tab');
    await panel.click('Take back');
    await expect.poll(() => t.chrome.inWorker(`chrome.tabs.get(${ids[1]}).then((tab) => tab.groupId)`)).toBe(own);
    await panel.lacks('Take back');
  });

  test('stop cuts a call short; stop all stops all; ending closes only the tabs that the agent opened', async () => {
    const other = await t.agent({ session: 'other', name: 'Second' });
    const url = t.site.page('<title>Spare</title>');
    await other.call('navigate', { url });
    const tabId = await user.visit(t.site.page('<title>Lent out</title>'));
    await panel.click('Lend this tab', 'Second');
    await panel.shows('Lent out');
    const waiting = other.fail('wait', { text: 'Never', timeoutMs: 60_000 });
    await panel.shows('Waiting for "Never"');
    await panel.click('Stop', 'Second');
    expect(await waiting).toMatch(/^STOPPED/);
    await t.call('snapshot');

    await panel.click('Stop all');
    await panel.lacks('Pause');
    expect(await t.fail('snapshot')).toMatch(/^STOPPED/);
    expect(await panel.violations()).toEqual([]);
    await panel.click('End and close tabs', 'Second');
    await panel.lacks('Second');
    await expect.poll(async () => (await t.chrome.cdp.targets()).some((target) => target.url === url)).toBe(false);
    await expect.poll(() => placeOf(tabId)).toMatchObject({ grouped: false });
    await panel.click('Resume');
    await panel.shows('Idle');
  });
});

describe('hand-over', () => {
  test('a reply that meets a visible CAPTCHA suggests ask', async () => {
    const widget = t.site.route('/recaptcha/api2/anchor', '<p>I am not a robot</p>', 'captcha.example');
    const page = await t.open(
      `<button onclick="f.hidden = false">Go on</button><iframe id="f" hidden src="${widget}">`,
    );
    expect(page).not.toContain('CAPTCHA');
    expect(await t.call('click', { target: 'button "Go on"' })).toMatch(/CAPTCHA.*call ask/);
    expect(await t.call('click', { target: 'button "Go on"' })).not.toContain('CAPTCHA');
    expect(await t.call('snapshot')).toMatch(/CAPTCHA.*call ask/);
  });

  test('ask notifies, leads to the tab, and its wait spans calls', async () => {
    const url = t.site.page('<h1>Sign in</h1>');
    await t.call('navigate', { url });
    expect(await t.data('ask', { message: 'Please sign in', timeoutMs: 0 })).toEqual({ state: 'waiting' });
    await panel.shows('Your agent needs you');
    await expect.poll(notifications).toBe(1);
    expect(await badge()).toBe('?');
    expect(await panel.violations()).toEqual([]);
    const waiting = t.data('ask', { timeoutMs: 60_000 });
    await panel.click('Go to tab');
    await expect.poll(() => t.chrome.activeUrl()).toBe(url);
    await panel.shows('Waiting for your reply');
    await panel.fill('Reply', 'Signed in as Ada');
    await panel.click('Done');
    expect(await waiting).toEqual({ state: 'done', reply: 'Signed in as Ada' });
    await expect.poll(notifications).toBe(0);
  });

  test('an answer that no call waited for comes with the next reply', async () => {
    await t.data('ask', { message: 'Which plan?', choices: ['Monthly', 'Yearly'], timeoutMs: 0 });
    await panel.click('Yearly');
    await panel.lacks('Your agent needs you');
    expect(await t.call('snapshot')).toContain('<user-reply>\nYearly\n</user-reply>');
  });

  test('a declined request fails its batch, and a withdrawn one leaves the panel', async () => {
    const steps = [
      { op: 'ask', message: 'May I?' },
      { op: 'navigate', url: t.site.url('/onward') },
    ];
    const running = t.fail('batch', { steps });
    await panel.click('Decline');
    expect(await running).toMatch(/^PERMISSION_DENIED[\s\S]*declined/);
    expect(t.site.seen('/onward')).toEqual([]);

    await t.data('ask', { message: 'Never mind', timeoutMs: 0 });
    await panel.shows('Your agent needs you');
    await t.data('ask', { cancel: true });
    await panel.lacks('Your agent needs you');
    expect(await t.rest('ask')).toMatchObject({ error: { code: 'INVALID_ARGUMENT' } });
  });
});

describe('the link', () => {
  test('when it is down the panel gives the fix, and a first run pairs by code', async () => {
    await t.cli('relay', 'stop');
    await panel.shows('tabwire relay start');
    expect(await badge()).toBe('off');
    expect(await panel.violations()).toEqual([]);

    rmSync(join(t.home, 'extension', 'pairing.json'));
    await panel.shows('Not paired');
    expect(await badge()).toBe('!');
    expect(await panel.violations()).toEqual([]);
    await panel.fill('Pairing code', 'nonsense');
    await panel.click('Pair');
    await panel.shows('That is not a pairing code');
    const { data } = JSON.parse((await t.cli('pair', '--json')).stdout);
    await panel.fill('Pairing code', data.code);
    await panel.click('Pair');
    await panel.shows('Connected');
  });
});
