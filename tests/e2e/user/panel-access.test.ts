import { beforeAll, describe, expect, test } from 'vitest';
import { sensitiveSubjects } from '../../../relay/src/policy/store.ts';
import { flowFiles, witnessed } from '../../harness/flows.ts';
import { useTabwire } from '../../harness/index.ts';
import type { Screen } from '../../harness/screen.ts';
import { User } from '../../harness/user.ts';

const t = useTabwire({ config: { approvalWaitMs: 25_000 } });
const user = new User(t);
let panel: Screen;
beforeAll(async () => {
  panel = await user.openPanel();
});

const pageOn = (host: string) => t.site.page('<button onclick="fetch(\'/bought\')">Buy</button>', host);
const grants = async () => (await t.cli('grants')).stdout;

describe('access', () => {
  beforeAll(() => panel.click('Access'));

  test('a new site asks once: for this session, always, or not at all', async () => {
    for (const [host, answer] of Object.entries({ 'once.example': 'This session', 'ever.example': 'Always' })) {
      const going = t.call('navigate', { url: pageOn(host) });
      await panel.shows(`Allow ${host}`);
      await panel.click(answer, `Allow ${host}`);
      expect(await going).toContain('button "Buy"');
    }
    const url = pageOn('never.example');
    const refused = t.fail('navigate', { url });
    await panel.shows('Allow never.example');
    expect(await panel.violations()).toEqual([]);
    await panel.click('Deny', 'Allow never.example');
    expect(await refused).toMatch(/^SITE_DENIED/);
    expect(t.site.seen(new URL(url).pathname)).toEqual([]);

    const other = await t.agent();
    await other.call('navigate', { url: pageOn('ever.example') });
    const asking = other.fail('navigate', { url: pageOn('once.example') });
    await panel.click('Deny', 'Allow once.example');
    expect(await asking).toMatch(/^SITE_DENIED/);
  });

  test('grants are set in advance, listed and revoked', async () => {
    await panel.fill('Site', 'not a site');
    await panel.click('Allow', 'Sites');
    await expect.poll(() => panel.eval('document.querySelector("[role=alert]")?.textContent')).toMatch(/not a site/);
    await panel.fill('Site', '*.corp.example');
    await panel.click('Allow', 'Sites');
    await panel.shows('*.corp.example');
    await t.call('navigate', { url: pageOn('wiki.corp.example') });
    expect(await grants()).toContain('*.corp.example');
    await panel.click('Revoke *.corp.example');
    await panel.lacks('*.corp.example');
    expect(await grants()).not.toContain('*.corp.example');
  });

  test('sensitive data needs a grant of its own', async () => {
    await t.call('navigate', { url: pageOn('127.0.0.1') });
    const opening = t.rest('cdp_endpoint');
    await panel.click('Deny', 'Allow access to');
    expect(await opening).toMatchObject({ error: { code: 'PERMISSION_DENIED' } });
    await panel.click('Revoke raw debugging');
    await panel.click('Allow', 'Sensitive data');
    await expect.poll(grants).toMatch(/allowed +--sensitive cookies/);
    const offered = await panel.eval<string[]>('[...document.querySelectorAll("option")].map(({ value }) => value)');
    expect(offered.sort()).toEqual(['*', ...sensitiveSubjects()].sort());
  });

  test('read-only refuses a write, and confirm asks before each', async () => {
    const mode = async () => (await t.cli('mode')).stdout;
    await panel.click('Read-only');
    await expect.poll(mode).toMatch(/^[^\n]*read-only/);
    expect(await t.fail('click', { target: 'button "Buy"' })).toMatch(/^READ_ONLY/);

    await panel.click('Confirm each write');
    await expect.poll(mode).toMatch(/^[^\n]*confirm/);
    const declined = t.fail('click', { target: 'button "Buy"' });
    await panel.click('Deny', 'button "Buy"');
    expect(await declined).toMatch(/^PERMISSION_DENIED/);
    await panel.lacks('Allow this action?');
    expect(t.site.seen('/bought')).toEqual([]);
    const allowed = t.call('click', { target: 'button "Buy"' });
    await panel.click('Allow once');
    await allowed;
    expect(t.site.seen('/bought')).toHaveLength(1);
    await t.cli('mode', 'normal');
    await expect
      .poll(() => panel.eval('document.querySelector(":checked").parentElement.innerText'))
      .toMatch(/^Normal/);
  });

  test('the browser can be renamed', async () => {
    await panel.fill("This browser's name", 'work');
    await panel.click('Rename');
    await panel.shows('--browser work');
    expect((await t.status()).profiles).toEqual(['work']);
  });
});

describe('flows', () => {
  beforeAll(() => panel.click('Flows'));

  test('the user records a task, and runs it again from the list', async () => {
    const form = witnessed(t, '/sign-in');
    const url = form.serve(`<form><label>Name <input name="name"></label>
      <label>Password <input name="password" type="password"></label><button>Sign in</button></form>`);
    await user.visit(url);
    await panel.shows('No flows in this project');
    await panel.click('Record this tab');
    await panel.shows('navigate');
    for (const [name, value] of Object.entries({ name: 'Ada', password: 'hunter22' })) {
      await user.click(`[name=${name}]`);
      await t.chrome.cdp.sendTo(user.tab, 'Input.insertText', { text: value });
    }
    await user.click('button');
    await panel.shows('click button "Sign in"');
    expect(await panel.violations()).toEqual([]);
    await panel.fill('Flow name', 'sign-in');
    await panel.click('Save');
    await panel.shows('Saved as');
    expect(flowFiles(t).read('sign-in')).toMatch(/\{\{secret:\w+\}\}/);
    expect(flowFiles(t).read('sign-in')).not.toContain('hunter22');
    expect([form.take(), await t.chrome.activeUrl()]).toEqual([['name=Ada&password=hunter22'], url]);

    await panel.fill('PASSWORD', 'another-one');
    await panel.click('Run', 'sign-in');
    await panel.shows('Passed');
    expect(form.take()).toEqual(['name=Ada&password=another-one']);
  });

  test("the user's yes is recorded with the question that it answered", async () => {
    await user.visit(t.site.page(`<button onclick="confirm('Empty the bin?')">Empty</button>`));
    await panel.click('Record this tab');
    await panel.shows('navigate');
    const { cdp } = t.chrome;
    const sessionId = await cdp.attach(user.tab);
    await cdp.send('Page.enable', {}, sessionId);
    const asked = new Promise((resolve) => cdp.once('Page.javascriptDialogOpening', resolve));
    const clicking = user.click('button');
    await asked;
    await cdp.send('Page.handleJavaScriptDialog', { accept: true }, sessionId);
    await clicking;
    await cdp.send('Target.detachFromTarget', { sessionId });
    await panel.shows('dialog');
    await panel.fill('Flow name', 'empty-bin');
    await panel.click('Save');
    await panel.shows('Saved as');
    expect(flowFiles(t).read('empty-bin')).toMatch(/op: click.*op: dialog.*message: "?Empty the bin\?/s);
  });

  test('a failed run and a broken file each say why', async () => {
    const flows = flowFiles(t);
    flows.write('broken', 'steps:\n  - op: clack\n');
    flows.steps('hopeless', [
      { op: 'navigate', url: '/sign-in' },
      { op: 'click', target: 'button "Absent"', timeoutMs: 0 },
    ]);
    await panel.click('Hints');
    await panel.click('Flows');
    await panel.shows('clack');
    await panel.click('Run', 'hopeless');
    await panel.shows('Failed');
    expect(await panel.text()).toContain('Absent');
    expect(await panel.violations()).toEqual([]);
  });
});
