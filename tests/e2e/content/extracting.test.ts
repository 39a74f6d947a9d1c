import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useTabwire } from '../../harness/index.ts';

interface Extracted {
  content: string;
  columns: string[];
  rows: Record<string, string | null>[];
  cursor?: string;
}

const t = useTabwire();
const extract = (args?: object) => t.data<Extracted>('extract', args);
const say = (args?: object) => t.call('batch', { steps: [{ op: 'extract', ...args }] });
const refuse = (args?: object) => t.fail('batch', { steps: [{ op: 'extract', ...args }] });

describe('a table', () => {
  test('with further pages says so, until the last', async () => {
    await t.open(
      '<table><tr><th>Item<tr><td>Lamp</table><button aria-label="Go to next page" onclick="disabled = true">›</button>',
    );
    expect(await say()).toMatch(/More may follow: the page has button "Go to next page" \[e\d+\]/);
    await t.call('click', { target: 'button' });
    expect(await say()).not.toContain('More may follow');
  });

  test('with spanning cells comes as CSV, JSON or Markdown, less what is hidden', async () => {
    await t.open(`<table>
      <thead><tr><th rowspan="2">Item<th colspan="2">Price<tr><th>Net<th>Gross<th hidden>Cost</thead>
      <tr><td rowspan="2">Lamp, "Arc"<td>-10<td>12<span style="opacity: 0">9</span><td hidden>4
      <tr><td colspan="2"><div>On</div><div>request</div>
      <tr hidden><td>Gone<td>1<td>1
      <tr><td>=1+1<td><input value="@SUM(A1)"><td><input type="password" value="hunter2">
    </table>`);
    const csv = `Item,Price / Net,Price / Gross
"Lamp, ""Arc""",-10,12
"Lamp, ""Arc""",On request,On request
'=1+1,'@SUM(A1),••••••`;
    expect(await say()).toContain(`3 rows\n<page-text>\n${csv}\n</page-text>`);
    expect(JSON.parse((await extract({ format: 'json', query: '1+1' })).content)).toEqual([
      { Item: '=1+1', 'Price / Net': '@SUM(A1)', 'Price / Gross': '••••••' },
    ]);
    expect((await extract({ format: 'markdown', limit: 1 })).content).toBe(
      '| Item | Price / Net | Price / Gross |\n| --- | --- | --- |\n| Lamp, "Arc" | -10 | 12 |',
    );
    await say({ saveTo: 'prices.csv' });
    expect(readFileSync(join(t.project, 'prices.csv'), 'utf8')).toBe(`${csv}\n`);
  });

  test('among several is chosen by a ref from the error, or by words in it', async () => {
    const framed = t.site.page('<table><tr><th>City<tr><td>Oslo</table>', 'localhost');
    await t.open(`<p>Intro</p><table><tr><th>Name<tr><td>Ada</table><iframe src="${framed}"></iframe>`);
    const [, target] = /^AMBIGUOUS_TARGET: .*\[(e\d+)\], 1 row: "City"/s.exec(await refuse()) ?? [];
    expect((await extract({ target })).rows).toEqual([{ City: 'Oslo' }]);
    expect((await extract({ target: 'text=Ada' })).rows).toEqual([{ Name: 'Ada' }]);
    expect(await refuse({ target: 'text=Intro' })).toMatch(/^TARGET_NOT_FOUND: .*no visible table/);
  });

  test('of 2,000 rows is given a budget at a time, and each part has its head', async () => {
    await t.open(`<table><tr><th>Number${Array.from({ length: 2000 }, (_, at) => `<tr><td>${at}`).join('')}</table>`);
    const numbers: string[] = [];
    let cursor: string | undefined;
    do {
      const page = await extract({ cursor });
      const [head, ...lines] = page.content.split('\n');
      expect([head, lines.length < 1000]).toEqual(['Number', true]);
      numbers.push(...lines);
      cursor = page.cursor;
    } while (cursor);
    expect(numbers).toEqual(Array.from({ length: 2000 }, (_, at) => String(at)));
    expect((await extract({ target: 'tr:has(td)', fields: { n: 'td' } })).rows.map(({ n }) => n)).toEqual(numbers);
  });

  test('that AG Grid draws a screen at a time, with a pinned column, is scrolled through', async () => {
    await t.open(`<div id="grid" style="height: 600px"></div>
      <script src="/node_modules/ag-grid-community/dist/ag-grid-community.min.js"></script>
      <script>agGrid.createGrid(grid, {
        columnDefs: [{ field: 'name' }, { field: 'id', pinned: 'left' }],
        rowData: Array.from({ length: 200 }, (_, id) => ({ id, name: 'Item ' + id })),
      })</script>`);
    await t.call('wait', { text: 'Item 0' });
    expect(await say()).toContain('The grid has 200 rows: scroll: true');
    expect((await extract({ scroll: true })).rows).toEqual(
      Array.from({ length: 200 }, (_, id) => ({ Id: String(id), Name: `Item ${id}` })),
    );
  });
});

test('links come once each, with whole addresses', async () => {
  await t.open(`<nav><a href="/a">First</a> <a href="/a">First</a> <a href="/h" hidden>Hidden</a>
    <a href="javascript:void 0">Script</a></nav><main><a href="b"><img alt="Second" width="20" height="20"></a></main>`);
  const [first, second] = [
    { text: 'First', url: t.site.url('/a') },
    { text: 'Second', url: t.site.url('/b') },
  ];
  expect((await extract({ kind: 'links' })).rows).toEqual([first, second]);
  expect((await extract({ kind: 'links', target: 'main' })).rows).toEqual([second]);
});

describe('records', () => {
  test('take text and attributes by a map of fields, and a mistake in it is named', async () => {
    await t.open(`<div class="card" data-id="7"><h3>Arc</h3><a href="/arc">More</a><i>new</i><i>sale</i></div>
      <div class="card" data-id="8"><h3>Bow</h3><i hidden>old</i></div><div class="card" hidden><h3>Gone</h3></div>`);
    const fields = { id: '@data-id', name: 'h3', link: 'a@href', tags: 'i' };
    expect((await extract({ target: '.card', fields })).rows).toEqual([
      { id: '7', name: 'Arc', link: t.site.url('/arc'), tags: 'new, sale' },
      { id: '8', name: 'Bow', link: null, tags: null },
    ]);
    expect(await say({ target: '.card', fields: { price: '.price' } })).toContain('Nothing visible matches "price"');
    expect(await refuse({ target: '.card', fields: { name: 'h3[' } })).toMatch(/^INVALID_ARGUMENT: .*h3\[/);
    expect(await refuse({ target: '.cart', fields })).toMatch(/^TARGET_NOT_FOUND: /);
    expect(await refuse({ kind: 'records' })).toMatch(/^INVALID_ARGUMENT: .*need fields/);
  });

  test('of a virtual list that reuses its elements come once each, equal ones too, and the list is put back', async () => {
    await t.open(`<div id="list" style="height: 400px; overflow: auto"><div style="height: 6000px; position: relative"></div></div>
      <script>
        const rows = Array.from({ length: 22 }, () => list.firstChild.appendChild(document.createElement('p')));
        const draw = () => rows.forEach((row, at) => {
          const index = Math.min(Math.floor(list.scrollTop / 20), 278) + at;
          row.style = 'position: absolute; margin: 0; height: 20px; top: ' + index * 20 + 'px';
          row.textContent = 'Batch ' + Math.floor(index / 50);
        });
        list.onscroll = () => setTimeout(draw, 30);
        list.scrollTop = 1000;
        draw();
      </script>`);
    const args = { target: '#list p', fields: { name: '.' }, scroll: true };
    const all = Array.from({ length: 300 }, (_, at) => ({ name: `Batch ${Math.floor(at / 50)}` }));
    expect((await extract(args)).rows).toEqual(all);
    expect(await t.eval('list.scrollTop')).toBe(1000);
    expect((await extract({ ...args, limit: 60 })).rows).toEqual(all.slice(0, 60));
    expect(await say({ ...args, timeoutMs: 1 })).toContain('the time ran out');
  });

  test('of a feed that loads more at its end are followed to the last', async () => {
    t.site.route('/more', (_, response) => setTimeout(() => response.end(), 150));
    await t.open(`<ul id="feed"></ul><p id="end">End</p><script>
      const add = () => Array.from({ length: 30 }, () =>
        feed.insertAdjacentHTML('beforeend', '<li style="height: 50px">Post ' + feed.children.length));
      add();
      new IntersectionObserver(([{ isIntersecting }]) =>
        isIntersecting && feed.children.length < 120 && fetch('/more?' + feed.children.length).then(add)).observe(end);
      </script>`);
    expect((await extract({ target: 'li', fields: { post: '.' }, scroll: true })).rows).toEqual(
      Array.from({ length: 120 }, (_, at) => ({ post: `Post ${at}` })),
    );
  });
});
