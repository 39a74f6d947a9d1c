import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'gpt-tokenizer';
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { bundled } from '../../harness/bundled.ts';
import { ROOT, refOf, until, useTabwire } from '../../harness/index.ts';
import { User } from '../../harness/user.ts';

const t = useTabwire();
const user = new User(t);

async function hook(event: string, cwd = t.project): Promise<unknown> {
  const stdin = JSON.stringify({ hook_event_name: event, session_id: 'host', cwd });
  const { stdout, code } = await t.cliWith({ stdin }, 'hook');
  expect(code).toBe(0);
  return stdout ? JSON.parse(stdout) : undefined;
}

test('a hint outlasts a relay that is down, a restart and the absence of any agent', async () => {
  await t.cli('relay', 'stop');
  await user.visit(t.site.page('<button onclick="this.textContent = \'Paid\'">Pay</button>'));
  const panel = await user.openPanel();
  await panel.shows('Relay not running');
  await user.sendHint('Press this', 'button');
  await panel.shows('Queued');
  await t.cli('relay', 'start');
  await panel.click('Hints');
  await panel.shows('To the next agent that calls');
  process.kill((await t.status()).pid, 'SIGKILL');
  await panel.shows('Relay not running');
  await t.cli('relay', 'start');
  await panel.shows('Connected');

  const reply = await t.open('<h1>Other work</h1>');
  expect(reply).toMatch(/heading "Other work"[\s\S]*<user-hint>\nPress this\n<\/user-hint>/);
  await panel.shows('Delivered');
  expect(await t.call('click', { target: refOf(reply, 'button "Pay"') })).toContain('is now the current tab');
  expect(await user.eval('document.querySelector("button").textContent')).toBe('Paid');
  expect(await t.call('snapshot')).not.toContain('user-hint');
  expect(await t.call('hints')).toContain('Press this');

  await t.call('hints', { answer: 'I pressed it' });
  await panel.shows('I pressed it');
  expect(await panel.text()).toContain('Answered');
  expect(await panel.violations()).toEqual([]);
  expect(await t.call('hints')).toBe('No new hints.');
  expect(await t.fail('hints', { id: 9, answer: 'Which?' })).toMatch(/^NOT_FOUND/);
});

test("the panel opens the modal; Claude Code's hook announces the hint once, and again at a stop", async () => {
  expect(await hook('PostToolUse')).toBeUndefined();
  const panel = await user.openPanel();
  await panel.click('New hint');
  await user.modal();
  await user.type('Mind the tax');
  await user.press('Return');
  await user.modalClosed();

  const told = expect.stringContaining('<user-hint>\nMind the tax\n</user-hint>');
  expect(await hook('PostToolUse', t.home)).toBeUndefined();
  expect(await hook('PostToolUse')).toEqual({
    hookSpecificOutput: { hookEventName: 'PostToolUse', additionalContext: told },
  });
  expect(await hook('PostToolUse')).toBeUndefined();
  expect(await hook('Stop')).toEqual({ decision: 'block', reason: told });
  expect(await hook('Stop')).toBeUndefined();

  await panel.click('Withdraw hint');
  await panel.lacks('Mind the tax');
  expect(await t.call('hints')).toBe('No new hints.');
});

test('a hook that gets bad input does not block its host', async () => {
  expect(await t.cliWith({ stdin: 'nonsense' }, 'hook')).toMatchObject({ code: 1, stdout: '' });
});

test('the skill is under 600 tokens', () => {
  expect(encode(readFileSync(join(ROOT, 'plugin/skills/tabwire/SKILL.md'), 'utf8')).length).toBeLessThan(600);
});

test('on development builds, a pick names its component and source file', async () => {
  const svelte = compile('<button id="s">Svelte</button>', { filename: 'src/Badge.svelte', dev: true }).js.code;
  const scripts = await Promise.all(
    [
      `import { createRoot } from 'react-dom/client';
      function Checkout() { return <button id="r">React</button>; }
      createRoot(document.querySelector('#react')).render(<Checkout />);`,
      `import { createApp, h } from 'vue';
      createApp({ __file: 'src/Coupon.vue', render: () => h('button', { id: 'v' }, 'Vue') }).mount('#vue');`,
      `${svelte}; import { mount } from 'svelte'; mount(Badge, { target: document.querySelector('#svelte') });`,
    ].map((source) => bundled(source, 'development')),
  );
  const react = t.site.route('/src/checkout.js', (scripts[0] ?? '').slice('<script>'.length, -'</script>'.length));
  await user.visit(
    t.site.page(`<p id="react"></p><p id="vue"></p><p id="svelte"></p>
      <script src="${react}"></script>${scripts.slice(1).join('')}`),
  );
  await until('React to render', () => user.eval('Boolean(window.r)'));
  await user.sendHint('These', '#r', '#v', '#s');
  const hint = await t.call('hints');
  expect(hint).toContain('react component "Checkout" at "src/checkout.js"');
  expect(hint).toContain('vue component "Coupon" at "src/Coupon.vue"');
  expect(hint).toContain('svelte component "Badge" at "src/Badge.svelte:1"');
  await t.call('hints', { answer: 'Seen' });
});

test('pick asks the user to point, and answers with a ref', async () => {
  const url = t.site.page('<button>Left</button><button id="r" onclick="this.textContent = \'Chosen\'">Right</button>');
  await t.call('tabs', { action: 'open', url });
  const picking = t.rest('pick', { message: 'Which button?', timeoutMs: 60_000 });
  const panel = await user.openPanel();
  await panel.click('Point at it');
  await user.turnTo(url);
  const modal = await user.modal();
  await modal.shows('Which button?');
  await user.pick(modal, '#r');
  await user.press('Return');
  const reply = await picking;
  await t.call('click', { target: refOf(reply.ok ? reply.text : '', 'button "Right"') });
  expect(await user.eval('r.textContent')).toBe('Chosen');
  await panel.lacks('Which button?');
  await user.modalClosed();
});

test('with two sessions, a hint goes only to the one chosen', async () => {
  const other = await t.agent({ session: 'other', name: 'Second' });
  await other.call('hints');
  await user.visit(t.site.page('<h1>Mine</h1>'));
  await t.call('hints');
  const modal = await user.openModal();
  await user.type('For the second');
  await modal.focus('Send to');
  await user.press('End');
  await modal.click('Send');
  await user.modalClosed();
  expect(await t.call('hints')).toBe('No new hints.');
  expect(await other.call('hints')).toContain('For the second');
});
