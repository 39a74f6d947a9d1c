import { describe, expect, test } from 'vitest';
import { bundled } from '../../harness/bundled.ts';
import { refOf, useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const WITNESS = `<script>hits = []; onclick = ({ target, isTrusted }) => isTrusted && hits.push(target.id)</script>`;
const hits = (url?: string) => t.eval('hits', url);

describe('a click lands', () => {
  test.each([
    ['below the fold', '<div style="height: 3000px"></div><button id="it">Go</button>'],
    [
      'under a sticky bar',
      `<div style="height: 2000px"></div><button id="it">Go</button><div style="height: 2000px"></div>
      <div id="bar" style="position: fixed; inset: 0 0 auto; height: 120px; background: #ddd"></div>
      <script>scrollTo(0, 1980)</script>`,
    ],
    [
      'wrapped over two lines',
      '<p id="around" style="width: 20ch; font: 16px/3 monospace">aaaaaaaaaaaaaaaa <a id="it" href="#x">Go on</a> bbbbbbbbbbbb</p>',
    ],
    [
      'sliding in',
      '<style>@keyframes in { from { translate: 900px } }</style><button id="it" style="animation: in 1.2s linear">Go</button>',
    ],
    ['rotated', '<button id="it" style="margin: 200px; width: 300px; rotate: 45deg">Go</button>'],
    [
      'deep in a scrolling panel',
      '<div style="height: 100px; overflow: auto"><div style="height: 900px"></div><button id="it">Go</button></div>',
    ],
  ])('on a target %s', async (_, html) => {
    await t.open(WITNESS + html);
    await t.call('click', { target: '#it' });
    expect(await hits()).toEqual(['it']);
  });

  test('in a scaled cross-site iframe below the fold', async () => {
    const inner = t.site.page(`${WITNESS}<button id="it" style="margin: 300px 0 0 500px">Go</button>`, 'localhost');
    await t.open(`<div style="height: 2000px"></div>
      <iframe src="${inner}" width="600" height="400" style="scale: 0.5; border: 9px solid; padding: 12px"></iframe>`);
    await t.call('click', { target: 'button "Go"' });
    expect(await hits(inner)).toEqual(['it']);
  });

  test('with any button, count and modifiers, or at a fraction of the viewport', async () => {
    await t.open(`<body style="margin: 0"><button style="width: 100vw; height: 50vh">Go</button><script>seen = [];
      oncontextmenu = ondblclick = onauxclick = (event) => { event.preventDefault(); seen.push(event.type + event.button) };
      onclick = (event) => event.shiftKey && seen.push('shift ' + event.target.localName)</script>`);
    await t.call('click', { target: 'button', count: 2 });
    await t.call('click', { target: 'button', button: 'middle' });
    await t.call('click', { target: 'button', button: 'right' });
    expect(await t.call('click', { x: 0.5, y: 0.25, fraction: true, modifiers: ['Shift'] })).toContain(
      'on button "Go"',
    );
    expect(await t.eval('seen')).toEqual(['dblclick0', 'auxclick1', 'contextmenu2', 'auxclick2', 'shift button']);
  });

  test('once a button is enabled; one that stays disabled says so', async () => {
    await t.open(`${WITNESS}<button id="first" onclick="setTimeout(() => it.disabled = false, 1500)">Start</button>
      <button id="it" disabled>Go</button><button id="never" disabled>Never</button>`);
    await t.call('click', { target: '#first' });
    await t.call('click', { target: '#it', timeoutMs: 20_000 });
    expect(await t.fail('click', { target: '#never', timeoutMs: 100 })).toMatch(/^DISABLED: button "Never"/);
    expect(await hits()).toEqual(['first', 'it']);
  });
});

describe('nothing is clicked under', () => {
  const cover = (style) => `<div id="cover" aria-label="Veil" style="position: fixed; inset: 0; ${style}"></div>`;
  test.each([
    ['an overlay', cover('background: #0008')],
    ['a transparent overlay', cover('opacity: 0')],
    [
      'an overlay that comes as the mouse arrives',
      `${cover('display: none')}<script>it.onmouseover = () => cover.style.display = ''</script>`,
    ],
  ])('%s', async (_, html) => {
    await t.open(`${WITNESS}<button id="it" style="margin: 333px 77px">Pay</button>${html}`);
    expect(await t.fail('click', { target: '#it', timeoutMs: 300 })).toMatch(
      /^COVERED: button "Pay" \[e\d+\] is covered by \w+ "Veil" \[e\d+\]/,
    );
    expect(await hits()).toEqual([]);
  });

  test('a dialog of the page around the iframe, whose way out is named', async () => {
    const inner = t.site.page(`${WITNESS}<button id="it">Pay</button>`, 'localhost');
    const ref = refOf(
      await t.open(`<iframe src="${inner}"></iframe><dialog><button>Dismiss</button></dialog>`),
      'button "Pay"',
    );
    await t.eval('document.querySelector("dialog").showModal()');
    expect(await t.fail('click', { target: ref, timeoutMs: 0 })).toMatch(
      /^COVERED: .*It has button "Dismiss" \[e\d+\]/s,
    );
    expect(await hits(inner)).toEqual([]);
  });
});

describe('a ref', () => {
  const list = (key) =>
    bundled(`import { useState } from 'react'; import { createRoot } from 'react-dom/client'; import { flushSync } from 'react-dom';
      window.deleted = [];
      function List() {
        const [names, setNames] = useState(['Apples', 'Pears', 'Plums']);
        window.show = (next) => flushSync(() => setNames(next));
        return names.map((name, index) =>
          <div key={${key}}><span>{name}</span> <button onClick={() => deleted.push(name)}>Delete</button></div>);
      }
      flushSync(() => createRoot(document.getElementById('app')).render(<List />))`);
  const deleteOf = (page, name) => refOf(page.slice(page.indexOf(name)), 'button "Delete"');

  test('follows its record through a re-sort, and is stale once that has gone', async () => {
    const page = await t.open(`<div id="app"></div>${await list('name')}`);
    await t.eval('show(["Plums", "Figs", "Apples"])');
    await t.call('click', { target: deleteOf(page, 'Apples') });
    expect(await t.fail('click', { target: deleteOf(page, 'Pears') })).toMatch(/^STALE_REF: .*no longer in the page/);
    expect(await t.eval('deleted')).toEqual(['Apples']);
    expect(deleteOf(await t.call('snapshot'), 'Plums')).toBe(deleteOf(page, 'Plums'));
  });

  test('is stale once its node is reused for another record', async () => {
    const page = await t.open(`<div id="app"></div>${await list('index')}`);
    await t.eval('show(["Apples", "Plums"])');
    expect(await t.fail('click', { target: deleteOf(page, 'Pears') })).toMatch(
      /^STALE_REF: .*now stands for something else: .*Plums/,
    );
    await t.call('click', { target: deleteOf(page, 'Apples') });
    expect(await t.eval('deleted')).toEqual(['Apples']);
    expect(deleteOf(await t.call('snapshot'), 'Plums')).not.toBe(deleteOf(page, 'Pears'));
  });

  test('is stale when the record changes between the aim and the press', async () => {
    const page = await t.open(`<div id="app" style="margin: 222px"></div>${await list('index')}
      <script>app.onmouseover = () => show(['Plums', 'Apples', 'Pears'])</script>`);
    expect(await t.fail('click', { target: deleteOf(page, 'Pears') })).toMatch(/^STALE_REF: /);
    expect(await t.eval('deleted')).toEqual([]);
  });

  test('outlives a counter in its label, but not its document', async () => {
    const html = `<script>n = 0</script><button onclick="this.textContent = 'Cart (' + ++n + ')'">Cart (0)</button>`;
    const ref = refOf(await t.open(html), 'button "Cart (0)"');
    await t.call('click', { target: ref });
    expect(await t.call('click', { target: ref })).toContain(`~ button "Cart (2)" [${ref}]`);
    const again = await t.call('navigate', { reload: true });
    expect(Number(refOf(again, 'button "Cart (0)"').slice(1))).toBeGreaterThan(Number(ref.slice(1)));
    expect(await t.fail('click', { target: ref })).toMatch(/^STALE_REF: .*has since been replaced/);
    expect(await t.eval('n')).toBe(0);
  });
});
