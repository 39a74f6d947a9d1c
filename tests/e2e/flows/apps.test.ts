import { expect, onTestFinished, test } from 'vitest';
import type { App, Release } from '../../apps/app.ts';
import { startNodeRed } from '../../apps/node-red.ts';
import { startSwaggerUi } from '../../apps/swagger-ui.ts';
import { flowFiles } from '../../harness/flows.ts';
import { useTabwire } from '../../harness/index.ts';
import { addShop } from '../../harness/shop.ts';

const t = useTabwire();
const files = flowFiles(t);
const RUNS = Number(process.env.FLOW_RUNS ?? 10);
const PATIENCE = { timeoutMs: 200_000 };
/** Two real apps start, and each is worked through, beside whatever else the machine is testing. */
const LONG = { timeout: 300_000 };

async function bothReleases<Started extends App>(start: (release: Release) => Promise<Started>) {
  const apps = await Promise.all([start('old'), start('new')]);
  onTestFinished(async () => void (await Promise.all(apps.map((app) => app.close()))));
  return apps;
}

/** Acts as an agent does, by the ref on a line of the snapshot, so that every target is Tabwire's own choice. */
async function act(op: string, line: RegExp, args: object = {}): Promise<void> {
  const refs = async () =>
    /\[(e\d+)\][^[]*$/.exec(line.exec(await t.call('snapshot', { maxTokens: 0 }))?.[0] ?? '')?.[1];
  await expect.poll(refs, { message: String(line) }).toBeDefined();
  await t.call(op, { target: await refs(), ...args });
}

test('a flow recorded on Swagger UI 3.17.6 replays on 5.35.0', LONG, async () => {
  const [old, fresh] = await bothReleases(startSwaggerUi);
  await t.call('navigate', { url: old.url });
  await act('click', /button "Authorize".*/);
  await act('fill', /textbox.*Value:.*/, { value: 'key-1' });
  await act('click', /button "Authorize".*/);
  await act('click', /button "Close".*/);
  await act('click', /clickable.*(?=\n.*GET.*\n.*\n.*List pets)|clickable.*List pets.*?\]/);
  await act('click', /button "Try it out".*/);
  await act('fill', /status.*combobox.*/, { value: 'sold' });
  await act('fill', /textbox "limit".*/, { value: '25' });
  await act('click', /button "Execute".*/);
  await t.call('expect', { text: 'Biscuit', ...PATIENCE });
  await t.call('flow_save', { name: 'list-pets', inputs: { limit: '25' } });
  await t.call('flow_run', { name: 'list-pets', origin: fresh.url, inputs: { limit: '7' }, ...PATIENCE });
  expect(fresh.requests).toEqual([{ method: 'GET', path: '/api/pets?status=sold&limit=7', body: '', key: 'key-1' }]);
});

test('a flow recorded on Node-RED 0.20.8 replays on 4.1.18', LONG, async () => {
  const [old, fresh] = await bothReleases(startNodeRed);
  const from = (await t.data<{ steps: unknown[] }>('flows', { action: 'trace' })).steps.length + 1;
  await t.call('navigate', { url: old.url });
  await t.call('wait', { text: 'Flow 1', ...PATIENCE });
  await act('click', /link .*fa-plus.*/);
  await act('click', /link .*btn-zoom-in.*/);
  await act('fill', /textbox "filter nodes".*/, { value: 'comment' });
  await act('drag', /clickable "comment".*/, { dx: 350, dy: 100 });
  await t.call('press', { key: 'Enter' });
  await act('fill', /textbox "Name".*/, { value: 'First note' });
  await act('click', /button "Done".*/);
  await act('click', /link "Deploy".*/);
  await t.call('expect', { text: 'Successfully deployed', ...PATIENCE });
  await act('click', /link .*btn-sidemenu.*/);
  await act('click', /link "Search flows.*/);
  await t.call('flow_save', { name: 'add-note', from, inputs: { note: 'First note' } });
  await t.call('flow_run', { name: 'add-note', origin: fresh.url, inputs: { note: 'Replayed' }, ...PATIENCE });
  const nodes = await fresh.deployed();
  const tab = nodes.find(({ label }) => label === 'Flow 2');
  expect(nodes).toContainEqual(expect.objectContaining({ type: 'comment', name: 'Replayed', z: tab?.id }));
});

test(`a ten-step flow passes ${RUNS} runs of ${RUNS}`, { timeout: 60_000 + RUNS * 10_000 }, async () => {
  const shop = addShop(t.site);
  files.steps('order', [
    { op: 'navigate', url: '/shop/sign-in' },
    { op: 'expect', text: 'Signed in as Ada' },
    { op: 'fill', target: 'label=Item', value: '{{item}}' },
    { op: 'press', target: 'label=Item', key: 'End' },
    { op: 'press', text: ' lamp' },
    { op: 'fill', target: 'label=Delivery', value: 'Express' },
    { op: 'click', target: 'checkbox "Gift wrap"' },
    { op: 'click', target: 'button "Place order"' },
    { op: 'expect', text: '/Order \\d+ placed/' },
    { op: 'read', target: 'status', as: 'receipt' },
  ]);
  const agent = await t.agent();
  for (let run = 0; run < RUNS; run++) {
    const reply = await agent.call('flow_run', { name: 'order', inputs: { item: `No. ${run}` }, strict: true });
    expect(reply).toContain(`receipt = "Order ${1042 + run} placed"`);
    expect(shop.orders.slice(run)).toEqual([{ item: `No. ${run} lamp`, delivery: 'Express', gift: 'on' }]);
  }
});
