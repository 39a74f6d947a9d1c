// Real tasks in real apps, by nothing but replies and their refs.
import { expect, onTestFinished, test } from 'vitest';
import { startNodeRed } from '../../apps/node-red.ts';
import { startSwaggerUi } from '../../apps/swagger-ui.ts';
import { refOf, useTabwire } from '../../harness/index.ts';
import { measureAgreement } from '../../seeing/agreement.ts';

const t = useTabwire();
const click = (reply, element, more = {}) => t.call('click', { target: refOf(reply, element), ...more });
const refLike = (reply, pattern) => pattern.exec(reply)?.[1] ?? expect.fail(`No ${pattern} in:\n${reply}`);

async function open(url, text) {
  await t.call('tabs', { action: 'open', url });
  await t.call('wait', { text, timeoutMs: 50_000 });
  return t.call('snapshot');
}

test('Node-RED: two nodes are dragged in, wired, edited and deployed', async () => {
  const app = await startNodeRed();
  onTestFinished(app.close);
  const page = await open(app.url, 'Flow 1');
  const canvas = refOf(page, 'panel');
  const inject = await t.call('drag', { target: refOf(page, 'clickable "inject"'), to: canvas, dx: -150 });
  const debug = await t.call('drag', { target: refOf(page, 'clickable "debug"'), to: canvas, dx: 150 });
  await t.call('drag', {
    target: refLike(inject, /\[(e\d+)\] class="red-ui-flow-port/),
    to: refLike(debug, /\[(e\d+)\] class="red-ui-flow-port/),
  });
  const editor = await click(debug, 'clickable "debug 1"', { count: 2 });
  await t.call('fill', { target: refOf(editor, 'textbox "Name"'), value: 'Printer' });
  await click(editor, 'button "Done"');
  expect(await click(page, 'link "Deploy"')).toContain('Successfully deployed');
  expect(await measureAgreement(t, app.url)).toMatchObject({ differences: [], lostTexts: [] });
  const nodes = await app.deployed();
  const printer = nodes.find(({ type }) => type === 'debug');
  expect(printer?.name).toBe('Printer');
  expect(nodes.find(({ type }) => type === 'inject')?.wires).toEqual([[printer?.id]]);
});

test('Swagger UI: a request is tried out, and the snapshot agrees with Chrome', async () => {
  const app = await startSwaggerUi();
  onTestFinished(app.close);
  const opened = await click(await open(app.url, 'List pets'), 'button "GET /pets List pets"');
  const form = await click(opened, 'button "Try it out"');
  const fields = [
    { target: refOf(form, 'combobox'), value: 'sold' },
    { target: refOf(form, 'textbox "limit"'), value: '3' },
  ];
  await t.call('fill', { fields });
  expect(await click(form, 'button "Execute"')).toContain('Biscuit');
  expect(app.requests).toMatchObject([{ method: 'GET', path: '/api/pets?status=sold&limit=3' }]);

  const { differences, lostTexts } = await measureAgreement(t, app.url);
  expect(lostTexts).toEqual([]);
  // Chrome reads a <wbr> as a space, which no person sees.
  expect(differences.filter((label) => !label.includes('/pets /{petId}'))).toEqual([]);
});

test('AG Grid: it is sorted and filtered, and a far row is edited', async () => {
  const url = t.site.page(`<div id="grid" style="height: 400px"></div>
    <script src="/node_modules/ag-grid-community/dist/ag-grid-community.min.js"></script><script>
    rows = Array.from({ length: 5000 }, (_, index) => ({ id: index + 1, item: index % 2 ? 'Lamp' : 'Desk', note: 'none' }));
    api = agGrid.createGrid(grid, { rowData: rows, defaultColDef: { filter: true, editable: true },
      columnDefs: [{ field: 'id' }, { field: 'item' }, { field: 'note' }] })</script>`);
  const page = await open(url, 'Lamp');
  await click(page, 'columnheader "Id"');
  expect(await click(page, 'columnheader "Id"')).toMatch(/sorted=descending.*gridcell "5000"/s);
  const filter = await t.call('click', { target: refLike(page, /"Item".*?\[(e\d+)\] class="ag-icon-filter/) });
  await t.call('fill', { target: refOf(filter, 'textbox "Filter Value"'), value: 'Lamp' });
  await t.call('press', { key: 'Escape' });
  expect(await t.eval('api.getDisplayedRowCount()')).toBe(2500);

  const end = await t.call('scroll', { target: refOf(page, 'grid'), direction: 'bottom' });
  const editing = await t.call('click', {
    target: refLike(end, /gridcell "4" .*gridcell "none" \[(e\d+)\]/),
    count: 2,
  });
  await t.call('fill', { target: refLike(editing, /textbox "[^"]*" \[(e\d+)\]/), value: 'Checked', submit: true });
  expect(await t.eval('rows.filter(({ note }) => note !== "none")')).toEqual([
    { id: 4, item: 'Lamp', note: 'Checked' },
  ]);
});
