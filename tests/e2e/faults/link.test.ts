// The link breaks in each of its three ways, while idle and in the middle of a click.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Cable, linkFaults } from '../../faults/causes.ts';
import { tabStrip } from '../../faults/tab-strip.ts';
import { refOf, until, useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const cable = new Cable(t);
beforeAll(() => cable.plugIn());
afterAll(() => cable.close());

async function survive(fault: () => unknown): Promise<void> {
  const { links } = cable;
  await fault();
  await t.cli('relay', 'start');
  await until('the extension to dial again', () => cable.links > links);
}

describe.each(Object.entries(linkFaults(t, cable)))('%s', (_, fault) => {
  test('while idle: the session is back with its tabs, their numbers and their state', async () => {
    await t.open('<title>Draft</title><input aria-label="Note">');
    await t.call('fill', { target: 'textbox "Note"', value: 'kept' });
    await t.call('tabs', { action: 'open', url: t.site.page('<title>Second</title>') });
    const [tabs, strip] = [await t.call('tabs'), await tabStrip(t.chrome)];
    await survive(fault);
    expect(await t.call('tabs')).toBe(tabs);
    expect(await tabStrip(t.chrome)).toEqual(strip);
    await t.call('tabs', { action: 'close' });
    expect(await t.call('snapshot')).toContain('value="kept"');
  });

  test('in mid-click: the call fails at once and says that its fate is unknown, and nothing is repeated', async () => {
    const held: (() => unknown)[] = [];
    t.site.route('/pay', (_, response) => held.push(() => response.end()));
    await t.open(`<button onclick="pay()">Pay</button><script>
      function pay() {
        const request = new XMLHttpRequest();
        request.open('POST', '/pay', false);
        request.send();
        document.body.append('Paid');
      }</script>`);
    const failure = t.fail('click', { target: 'button "Pay"' });
    const release = await until('the click', () => held[0]);
    await survive(fault);
    expect(await failure).toMatch(/^OUTCOME_UNKNOWN: .*may or may not have happened/);
    release();
    await t.call('wait', { text: 'Paid' });
    expect(held).toHaveLength(1);
  });

  test('an old ref never lands on another element', async () => {
    const buttons = (names: string[]) =>
      names.map((name) => `<button onclick="clicked.push('${name}')">${name}</button>`).join('');
    const old = refOf(await t.open(`${buttons(['Keep'])}<script>clicked = []</script>`), 'button "Keep"');
    await survive(fault);
    await t.eval(`document.body.innerHTML = ${JSON.stringify(buttons(['Delete', 'Erase', 'Wipe']))}`);
    expect(await t.call('snapshot')).not.toContain(`[${old}]`);
    expect(await t.fail('click', { target: old })).toMatch(/^STALE_REF/);
    expect(await t.eval('clicked')).toEqual([]);
  });

  test('with a dialog open: it is dismissed, and the tab can be used again', async () => {
    await t.open(`<button onclick="document.body.append('Answer: ' + confirm('Sure?'))">Ask</button>`);
    await t.call('click', { target: 'button "Ask"' });
    await survive(fault);
    await t.call('wait', { text: 'Answer: false' });
    expect(await t.fail('dialog', { accept: true })).toMatch(/^NO_DIALOG/);
  });
});

test('a click that is cut short leaves nothing behind to swallow the next input', async () => {
  const held: (() => unknown)[] = [];
  t.site.route('/hold', (_, response) => held.push(() => response.end()));
  // The cover comes as the pointer does, so the press misses and the page is set to swallow the rest of it.
  await t.open(`<button onpointerover="cover.hidden = false">Pay</button>
    <div id="cover" hidden style="position: fixed; inset: 0"></div>
    <form onsubmit="document.body.append('Sent'); return false"><input aria-label="Note"><button>Send</button></form>
    <script>addEventListener('pointerdown', () => {
      const request = new XMLHttpRequest();
      request.open('POST', '/hold', false);
      request.send();
      cover.remove();
    }, { capture: true, once: true })</script>`);
  const failure = t.fail('click', { target: 'button "Pay"' });
  const release = await until('the press', () => held[0]);
  await survive(() => cable.cut());
  expect(await failure).toMatch(/^OUTCOME_UNKNOWN/);
  release();
  expect(await t.call('fill', { target: 'textbox "Note"', value: 'a', submit: true })).toContain('Sent');
});
