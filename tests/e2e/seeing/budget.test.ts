import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { countTokens } from 'gpt-tokenizer';
import { expect, test } from 'vitest';
import { refOf, useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
const table = (count) =>
  `<h1>Orders</h1><table><tr><th>No<th>Item<th>${range(count)
    .map((n) => `<tr><td>${n}<td>Item ${n}x<td><button onclick="cancelled = ${n}">Cancel</button>`)
    .join('')}</table><h2>Returns</h2>`;
const rowsOf = (reply) => [...reply.matchAll(/Item (\d+)x/g)].map((match) => Number(match[1]));
const cursorOf = (reply) => /cursor=(\w+)/.exec(reply)?.[1];

test('5,000 rows stay within the budget, which says what is left; row 4,000 is reachable', async () => {
  const page = await t.open(table(5000));
  expect(countTokens(page)).toBeLessThanOrEqual(2000);
  expect(countTokens(page)).toBeGreaterThan(1200);
  const shown = rowsOf(page);
  expect(shown).toEqual(range(shown.length));
  expect(page).toContain(`… ${5000 - shown.length} more rows below: scroll, or snapshot with query or cursor=`);
  expect(page).toMatch(/Elsewhere: heading "Returns" \[e\d+\]/);

  const found = await t.call('snapshot', { query: 'item 4000x' });
  expect(found).toContain('row: No | Item');
  expect(await t.call('click', { target: refOf(found, 'button "Cancel"') })).toContain('Nothing changed');
  expect(await t.eval('cancelled')).toBe(4000);

  const there = await t.call('snapshot');
  expect(rowsOf(there)).toContain(4000);
  expect(there).toContain('more above');
  expect(countTokens(there)).toBeLessThanOrEqual(2000);
});

test.each([0, 3000])('a cursor pages on from %i px without gaps or repeats', async (top) => {
  await t.open(table(400));
  await t.eval(`scrollTo(0, ${top})`);
  const rows = [];
  let cursor: string | undefined;
  do {
    const page = await t.call('snapshot', { cursor });
    expect(countTokens(page)).toBeLessThanOrEqual(2000);
    rows.push(...rowsOf(page));
    cursor = cursorOf(page);
  } while (cursor);
  expect(rows.sort((a, b) => a - b)).toEqual(range(400));
  expect(rowsOf(await t.call('snapshot', { maxTokens: 0 }))).toEqual(range(400));
});

test('a virtual list in a panel says that it scrolls, and row 4,000 is reachable', async () => {
  const page = await t.open(`<div id="list" style="height: 400px; overflow: auto; position: relative">
    <div id="rows" style="height: 150000px"></div></div><script>
    const pool = Array.from({ length: 16 }, () => rows.appendChild(document.createElement('div')));
    const draw = () => pool.forEach((row, index) => {
      const n = Math.floor(list.scrollTop / 30) + index;
      row.style.cssText = 'position: absolute; top: ' + n * 30 + 'px';
      row.innerHTML = 'Item ' + (n + 1) + 'x <button onclick="opened = ' + (n + 1) + '">Open</button>';
    });
    list.onscroll = draw; draw()</script>`);
  expect(page).toMatch(/panel \[e\d+\] scroll=0%/);
  expect(await t.call('snapshot', { query: 'Item 4000x' })).toContain('rows that a list has yet to draw');
  const there = await t.call('scroll', { target: refOf(page, 'panel'), direction: 'down', amount: 3999 * 30 });
  expect(there).toMatch(/Scrolled panel \[e\d+\] down 119970 px; \d+ px remain/);
  await t.call('click', { target: refOf(there.slice(there.indexOf('Item 4000x')), 'button "Open"') });
  expect(await t.eval('opened')).toBe(4000);
});

test('target scopes a snapshot, options add to it, and it can go to a file', async () => {
  const page = await t.open(`<nav aria-label="Site"><a href="/cart?x=1" data-testid="cart">Cart</a></nav>
    <main><h2>Lamps</h2><p>Bright</p><h2>Desks</h2><p>Sturdy</p><button>Buy</button></main>`);
  const scoped = await t.call('snapshot', { target: 'main' });
  expect(scoped).toContain('Bright');
  expect(scoped).not.toContain('Cart');
  expect(await t.call('snapshot', { target: 'heading "Desks"' })).toMatch(/tab 1\nmain\n heading "Desks"\n "Sturdy"/);
  expect(await t.call('snapshot', { urls: true, testIds: true, boxes: true })).toMatch(
    /link "Cart" \[e\d+\] url="\/cart\?x=1" testid="cart" box=8,\d+,\d+,\d+/,
  );
  const controls = await t.call('snapshot', { controlsOnly: true });
  expect(controls).not.toContain('Sturdy');
  expect(refOf(controls, 'button "Buy"')).toBe(refOf(page, 'button "Buy"'));
  expect(await t.call('snapshot', { saveTo: 'page.txt' })).not.toContain('Sturdy');
  expect(readFileSync(join(t.project, 'page.txt'), 'utf8')).toContain('Sturdy');
});

test('every form of target finds its element, in a shadow root in a cross-site frame', async () => {
  const inner = t.site.page(
    `<div id="host"></div><p><b>Light</b></p><script>hits = []; onclick = (event) => hits.push(event.composedPath()[0].localName);
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<button data-testid="go" class="main">Go on</button><label>Town <input placeholder="Leeds"></label>'</script>`,
    'localhost',
  );
  const ref = refOf(await t.open(`<iframe src="${inner}"></iframe>`), 'button "Go on"');
  const buttons = [
    ref,
    `@${ref}`,
    `[${ref}]`,
    `ref=${ref}`,
    'button "Go on"',
    'text=go on',
    'testid=go',
    'button.main',
  ];
  for (const target of [...buttons, 'label=Town', 'placeholder=Leeds', 'xpath=//p/b'])
    await t.call('click', { target });
  expect(await t.eval('hits', inner)).toEqual([...buttons.map(() => 'button'), 'input', 'input', 'b']);
});

test('words match whole before they match in part, and never inside a word or a number', async () => {
  const rows = ['1010', 'Mary Ann Lee', 'Ann Lee', 'Bo<b>3</b>', 'Ann Leeson'].map(
    (name, index) => `<tr><td>${name}<td><button onclick="pressed.push(${index})">Drop</button>`,
  );
  await t.open(`<table>${rows.join('')}</table><script>pressed = []</script>`);
  const drop = (words: string) => ({ target: 'button "Drop"', within: `row "${words}"`, timeoutMs: 0 });
  expect(await t.fail('click', drop('101'))).toMatch(/^TARGET_NOT_FOUND.*Nearest:\nrow "1010/);
  expect(await t.fail('click', { target: 'text=Lees', timeoutMs: 0 })).toMatch(/^TARGET_NOT_FOUND/);
  expect(await t.call('click', drop('Ann Lee'))).not.toContain(' in row');
  expect(await t.call('click', drop('Mary'))).toMatch(/Clicked button "Drop" \[e\d+\] in row "Mary Ann Lee/);
  await t.call('click', drop('Bo'));
  expect(await t.eval('pressed')).toEqual([2, 1, 3]);
});

test('a missing target lists its nearest, an ambiguous one its candidates, and within narrows it', async () => {
  await t.open(table(3));
  expect(await t.fail('click', { target: 'button "Cancle"', timeoutMs: 0 })).toMatch(
    /^TARGET_NOT_FOUND: .*Nearest:\nbutton "Cancel" \[e\d+\]/,
  );
  const ambiguous = await t.fail('click', { target: 'button "Cancel"' });
  expect(ambiguous).toMatch(/^AMBIGUOUS_TARGET: 3 elements match/);
  expect(ambiguous).toMatch(/button "Cancel" \[e\d+\] in "2 Item 2x Cancel"/);
  expect(await t.eval('window.cancelled')).toBeUndefined();
  await t.call('click', { target: 'button "Cancel"', within: 'row "Item 3x"' });
  expect(await t.eval('cancelled')).toBe(3);
  expect(await t.fail('click', { target: 'td[' })).toMatch(/^INVALID_ARGUMENT: /);
  expect(await t.fail('click', { target: 'e99999999' })).toMatch(/^TARGET_NOT_FOUND: No reply has given/);
});

test('a shadow root that comes to a huge page later is searched too', async () => {
  await t.open(`<button>Export</button><div id="late"></div>${table(3000)}`);
  await t.call('click', { target: 'button "Export"' });
  await t.eval(
    `late.appendChild(document.createElement('p')).attachShadow({ mode: 'open' }).innerHTML = '<button>Export</button>'`,
  );
  expect(await t.fail('click', { target: 'button "Export"' })).toMatch(/^AMBIGUOUS_TARGET: 2 elements/);
});
