import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { textOf, until, useTabwire } from '../harness/index.ts';

const t = useTabwire();
const COUNTER = '<title>Counter</title><button onclick="count.textContent++">Add</button><p id="count">0</p>';

/** An address whose answer the test holds back. */
function held(path: string) {
  let response: ServerResponse | undefined;
  const url = t.site.route(path, (_, given) => {
    response = given;
  });
  return { url, asked: () => until(`a request for ${path}`, () => response) };
}

/** Starts a call, and resolves once the relay reports progress on it. */
async function begin(steps: object[], signal?: AbortSignal) {
  const agent = await t.mainAgent();
  const progress: (string | undefined)[] = [];
  const reply = agent.result('batch', { steps }, { signal, onprogress: ({ message }) => progress.push(message) });
  await until('the last step to begin', () => progress.length >= steps.length);
  return { reply, progress };
}

describe('wait', () => {
  test.each([
    [{ text: 'order  PLACED' }, 'document.body.append("Order placed")', '"order  PLACED" is on the page'],
    [{ text: '/Order \\d+/' }, 'document.body.append("Order 12")', 'Order 12'],
    [{ text: 'Loading', gone: true }, 'spinner.remove()', '"Loading" is not on the page'],
    [{ target: 'button "Pay"' }, 'pay.hidden = false', 'button "Pay" ['],
    [{ target: '#spinner', gone: true }, 'spinner.hidden = true', 'othing visible matches #spinner'],
    [{ url: '/done/*' }, 'history.pushState(0, "", "/done/7")', '/done/7'],
    [{ text: 'Arrived' }, 'location.assign("/arrived")', 'heading "Arrived"'],
    [{ code: 'window.app.ready' }, 'window.app = { ready: true }', 'The code holds'],
  ])('for %j fails while it does not hold, and ends when it does', async (args, change, words) => {
    t.site.route('/arrived', '<h1>Arrived</h1>');
    await t.open('<p id="spinner">Loading</p><button id="pay" hidden>Pay</button>');
    expect(await t.fail('wait', { ...args, timeoutMs: 0 })).toMatch(/^TIMEOUT: After /);
    const { reply } = await begin([
      { op: 'help', query: 'wait' },
      { op: 'wait', ...args, timeoutMs: 60_000 },
    ]);
    await t.eval(change);
    expect(textOf(await reply)).toContain(words);
  });

  test('for a request, a quiet network and the load', async () => {
    const [image, api] = [held('/slow.png'), held('/api/save')];
    await t.open(`<img src="${image.url}"><button onclick="fetch('${api.url}')">Save</button>`);
    expect(await t.fail('wait', { until: 'load', timeoutMs: 0 })).toContain('still loading');
    (await image.asked()).end();
    expect(await t.call('wait', { until: 'load' })).toContain('The page has loaded');

    await t.call('evaluate', { code: 'document.querySelector("button").click()' });
    const response = await api.asked();
    expect(await t.fail('wait', { request: '/api/save', timeoutMs: 0 })).toContain('is still running');
    expect(await t.fail('wait', { until: 'networkQuiet', timeoutMs: 0 })).toContain('1 request still running');
    response.writeHead(201).end();
    expect(await t.call('wait', { request: '/api/save' })).toContain('ended with 201');
    expect(await t.call('wait', { until: 'networkQuiet' })).toContain('The network is quiet');
  });

  test('for a download gives its path', async () => {
    const file = held('/export');
    await t.open(`<a href="${file.url}" download>Export</a>`);
    await t.call('evaluate', { code: 'document.links[0].click()' });
    const response = await file.asked();
    expect(await t.fail('wait', { until: 'download', timeoutMs: 0 })).toMatch(/^TIMEOUT/);
    response.writeHead(200, { 'Content-Disposition': 'attachment; filename=orders.csv' }).end('a,b');
    const path = /Downloaded "orders.csv" to (\S+)/.exec(await t.call('wait', { until: 'download' }))?.[1];
    expect(readFileSync(`${path}`, 'utf8')).toBe('a,b');
  });

  test('takes plain time, and refuses code that writes and conditions that say nothing', async () => {
    await t.open(COUNTER);
    expect(await t.call('wait', { durationMs: 100 })).toContain('Waited 0.1 s.');
    expect(await t.fail('wait', { code: 'count.textContent = 5' })).toContain('may change the page');
    expect(await t.eval('count.textContent')).toBe('0');
    for (const args of [{}, { text: ' ' }, { gone: true }]) expect(await t.fail('wait', args)).toMatch(/^INVALID_ARG/);
  });
});

describe('expect', () => {
  const FORM = `<title>Your cart</title><h1>Two items</h1><ul><li>Lamp<li>Desk<li hidden>Chair</ul>
    <input aria-label="Email" value="ada@shop.example"><input aria-label="Password" type="password" value="hunter22">
    <input type="checkbox" aria-label="Gift" checked><button disabled>Pay</button>
    <iframe srcdoc="<p>Free delivery"></iframe>`;

  test('passes what holds, and says what it found in place of what does not', async () => {
    await t.open(FORM);
    const cases: [holds: object, fails: object, found: string][] = [
      [{ title: 'cart' }, { title: 'Checkout' }, 'the title is "Your cart"'],
      [{ url: '/page-*' }, { url: '/checkout' }, 'the address is http://127.0.0.1'],
      [{ text: 'Free delivery' }, { text: 'Three items' }, 'which says "Two items'],
      [{ text: 'Chair', gone: true }, { text: 'Lamp', gone: true }, '"Lamp" is still on the page'],
      [{ target: 'h1', text: 'Two' }, { target: 'h1', text: 'Lamp' }, 'is not in heading "Two items"'],
      [{ target: 'li', count: 2 }, { target: 'li', count: 3 }, 'matches 2 visible elements, not 3'],
      [{ target: 'label=Email', value: 'ada@shop.example' }, { target: 'label=Email', value: 'ada' }, '"ada@shop'],
      [{ target: 'label=Password', value: 'hunter22' }, { target: 'label=Password', value: 'x' }, 'a masked value'],
      [{ target: 'label=Gift', state: 'checked' }, { target: 'label=Gift', state: 'unchecked' }, 'enabled, checked'],
      [{ target: 'button', state: 'disabled' }, { target: 'button', state: 'enabled' }, 'it is visible, disabled'],
      [{ target: 'text=Chair', state: 'hidden' }, { target: 'text=Lamp', state: 'hidden' }, 'is still visible'],
    ];
    for (const [holds, fails, found] of cases) {
      expect(await t.call('expect', holds)).toContain('As expected');
      const failure = await t.fail('expect', { ...fails, timeoutMs: 0 });
      expect(failure).toMatch(/^EXPECTATION_FAILED: /);
      expect(failure).toContain(found);
    }
    expect(await t.fail('expect', { target: 'input', state: 'enabled' })).toMatch(/^AMBIGUOUS_TARGET/);
    for (const name of ['text', 'url', 'title'])
      expect(await t.fail('expect', { target: 'h1', [name]: '' })).toContain(`${name} is blank`);
  });

  test('never finds text inside a word or a number', async () => {
    await t.open('<title>Unpaid</title><p>INV-10 is unpaid.</p><a>Inbox</a><b>3</b>');
    await t.call('expect', { text: 'Inbox' });
    for (const args of [{ text: 'Paid' }, { text: 'INV-1' }, { title: 'Paid' }])
      expect(await t.fail('expect', { ...args, timeoutMs: 0 })).toMatch(/^EXPECTATION_FAILED/);
    expect(await t.call('expect', { text: 'INV-1', gone: true })).toContain('only inside a longer word');
    await t.call('expect', { text: 'inv-10 is Unpaid' });
    await t.call('expect', { text: '/paid/' });
  });

  test('does not take a mistyped target for an absent one', async () => {
    await t.open('<button>Cancel</button>');
    for (const sought of [
      { target: 'buton "Cancel"', gone: true },
      { target: 'button Cancel', count: 0 },
      { target: 'button', within: 'dialg "Sure?"', gone: true },
    ]) {
      expect(await t.fail('expect', sought)).toMatch(/^INVALID_ARGUMENT: .*is no (role|tag)/);
    }
    for (const target of ['dialog', 'progressbar', 'ul li', 'svg circle', 'css=loader', 'clickable "Cancel all"']) {
      expect(await t.call('expect', { target, gone: true })).toContain('As expected');
    }
  });

  test('retries until it holds', async () => {
    await t.open(FORM);
    const check = { op: 'expect', target: 'button', state: 'enabled', timeoutMs: 60_000 };
    const { reply } = await begin([{ op: 'expect', text: 'Two' }, check]);
    await t.eval('document.querySelector("button").disabled = false');
    expect(textOf(await reply)).toMatch(/2\. As expected: button "Pay" \[e\d+\] is enabled/);
  });
});

describe('batch', () => {
  const add = { op: 'click', target: 'button "Add"' };

  test('names every faulty step, and runs none', async () => {
    await t.open(COUNTER);
    const steps = [add, { op: 'clik' }, { op: 'fill', selector: 'input', value: 'x' }, { op: 'batch', steps: [add] }];
    expect(await t.fail('batch', { steps })).toMatch(
      /Step 2: .*"clik".*\nStep 3: .*"target".*\nStep 4: .*\nNothing ran/,
    );
    expect(await t.fail('batch', { steps: Array(501).fill(add) })).toMatch(/^LIMIT_EXCEEDED: .* at most 500 steps/);
    expect(await t.eval('count.textContent')).toBe('0');
  });

  test('ends with one combined difference', async () => {
    await t.open(COUNTER);
    const reply = await t.call('batch', { steps: [add, add, add] });
    expect(reply).toMatch(/^1\. Clicked .*\n2\. Clicked .*\n3\. Clicked .*\nCounter · .*\n~ "3" \(was "0"\)$/);
  });

  test('stops at the first failure, and says which steps ran and what they did', async () => {
    await t.open(COUNTER);
    const reply = await t.fail('batch', { steps: [add, { op: 'click', target: '#none', timeoutMs: 0 }, add, add] });
    expect(reply).toMatch(/^TARGET_NOT_FOUND: Step 2 of 4 \(click\) failed/);
    expect(reply).toMatch(/Steps 3 to 4 did not run\.\nThese ran:\n1\. Clicked .*\nCounter · .*\n~ "1"/);
    expect(await t.eval('count.textContent')).toBe('1');
  });

  test('goes through a navigation and a dialog, and tells of one that is left open', async () => {
    const url = t.site.page(
      `<button onclick="document.body.append(confirm('Sure?') ? 'Gone' : 'Kept')">Delete</button>`,
    );
    const remove = { op: 'click', target: 'text=Delete' };
    const reply = await t.call('batch', { steps: [{ op: 'navigate', url }, remove, { op: 'dialog', accept: true }] });
    expect(reply).toMatch(/button "Delete" \[e\d+\].*\n"Gone"$/);
    const left = await t.call('batch', { steps: [{ op: 'expect', text: 'Gone' }, remove] });
    expect(left.match(/confirm dialog "Sure\?" is open/g)).toHaveLength(1);
    expect(left).not.toContain('could not');
    await t.call('dialog', { accept: false });
    expect(await t.call('click', { target: 'text=Delete' })).toContain('confirm dialog "Sure?" is open');
    await t.call('dialog', { accept: false });
  });

  test('reports progress, and when cancelled runs no further step and frees the tab', async () => {
    await t.open(COUNTER);
    const cancel = new AbortController();
    const agent = await t.mainAgent();
    const steps = [add, { op: 'wait', text: 'Go on', timeoutMs: 100_000 }, add];
    const onprogress = ({ message }: { message?: string }) => message === 'Step 2 of 3: wait' && cancel.abort();
    await expect(agent.result('batch', { steps }, { signal: cancel.signal, onprogress })).rejects.toThrow();
    await t.call('evaluate', { code: 'document.body.append("Go on")' });
    await expect.poll(async () => (await t.cli('log', '--failed')).stdout).toContain('batch CANCELLED');
    expect(await t.eval('count.textContent')).toBe('1');
  });
});

describe('every call', () => {
  test('waits for those before it on its tab, and not for those on another', async () => {
    const { tab: other } = await t.data<{ tab: number }>('navigate', { url: t.site.page('<p>Other</p>') });
    const gate = held('/gate');
    await t.call('tabs', { action: 'open', url: t.site.page(COUNTER) });
    const first = t.call('evaluate', { code: `await fetch('${gate.url}'); count.textContent = 10` });
    const response = await gate.asked();
    const second = t.call('click', { target: 'button' });
    expect(await t.call('snapshot', { tab: other })).toContain('Other');
    expect(await t.eval('count.textContent')).toBe('0');
    response.end();
    await Promise.all([first, second]);
    expect(await t.eval('count.textContent')).toBe('11');
    await t.call('tabs', { action: 'close', tab: other });
  });

  test.each([
    ['click', { target: 'button' }],
    ['evaluate', { code: '1 + 1' }],
    ['screenshot', {}],
    ['expect', { text: 'Add' }],
    ['batch', { steps: Array(2).fill({ op: 'hover', target: 'button' }) }],
  ])('tells once what came after the last reply: %s', async (operation, args) => {
    await t.open(COUNTER);
    await t.eval('document.body.insertAdjacentHTML("beforeend", "<p>Payment failed</p>")');
    expect(await t.call(operation, args)).toMatch(/ · tab \d+\n(.*\n)?Since the last reply:\n\+ "Payment failed"/);
    expect(await t.call(operation, args)).not.toContain('Payment failed');
  });

  test('can send its reply to a file, whole', async () => {
    await t.open(Array.from({ length: 1500 }, (_, at) => `<p>Paragraph ${at}</p>`).join(''));
    const saved = (name: string) => readFileSync(join(t.project, name), 'utf8');
    expect(await t.call('snapshot', { saveTo: 'out/page.txt' })).toMatch(
      /^Saved the reply to .*page\.txt \(\d+ bytes\)\.$/,
    );
    expect(saved('out/page.txt')).toContain('Paragraph 1499');
    const steps = [
      { op: 'evaluate', code: '({ a: [1] })', saveTo: 'value.json' },
      { op: 'navigate', reload: true, saveTo: 'again.txt' },
    ];
    await t.call('batch', { steps, saveTo: 'batch.txt' });
    expect(JSON.parse(saved('value.json'))).toEqual({ value: { a: [1] } });
    expect(saved('again.txt')).toContain('Paragraph 1499');
    expect(saved('batch.txt')).toMatch(/^1\. Saved the reply/);
  });
});
