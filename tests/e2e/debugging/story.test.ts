import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { startViteShop, type ViteShop } from '../../apps/vite-shop.ts';
import { useTabwire } from '../../harness/index.ts';

const t = useTabwire();
let shop: ViteShop;

beforeAll(async () => {
  shop = await startViteShop();
});
afterAll(() => shop.close());
beforeEach(async () => {
  await t.call('navigate', { url: shop.url });
  await t.call('wait', { text: 'Add Chair', timeoutMs: 60_000 });
});

/** The source line that a reply points at with `file:line`. */
function lineAt(reply: string, pattern: RegExp): string | undefined {
  const [, file = '', line] = pattern.exec(reply) ?? [];
  return readFileSync(join(shop.root, file), 'utf8').split('\n')[Number(line) - 1];
}

const PLACE = String.raw`(src/\w+\.\w+):(\d+)`;

test('the replies lead to a failing request, the line of an exception and the rule that hides a button', async () => {
  await t.call('click', { target: 'button "Add Chair"' });

  expect(await t.call('click', { target: 'button "Apply coupon"' })).toContain('POST /api/coupon → 500');
  const failed = await t.call('network', { failed: true });
  expect(lineAt(failed, new RegExp(`→ 500 .*by /${PLACE}`))).toContain("fetch('/api/coupon'");
  const request = await t.call('network', { id: Number(/#(\d+) POST/.exec(failed)?.[1]) });
  expect(request).toContain('{"coupon":"SPRING"}');
  expect(request).toContain('The coupon table is locked');

  expect(await t.call('click', { target: 'button "Estimate shipping"' })).toContain("(reading 'grams')");
  const errors = await t.call('console', { level: 'error' });
  expect(lineAt(errors, new RegExp(`grams.*\\n +at .*?${PLACE}`))).toContain('item.parcel.grams');
  expect(errors).toContain('const grams = items.map');

  expect(await t.fail('click', { target: 'button "Check out"', timeoutMs: 0 })).toMatch(/^NOT_VISIBLE.*inspect/s);
  const hidden = await t.call('inspect', { target: 'button "Check out"' });
  expect(hidden).toContain('@media (min-width: 600px) › .cart .primary { display: none }');
  expect(lineAt(hidden, new RegExp(`display: none } \\(.*?${PLACE}`))).toContain('display: none');
  expect(hidden).toContain('display: inline-block [overridden by .cart .primary]');

  const timeline = await t.call('timeline', { failed: true });
  expect(timeline).toMatch(/click button "Apply coupon"\n {2}✗ POST \/api\/coupon → 500/);
  expect(timeline).toMatch(/click button "Estimate shipping"\n {2}✗ "Uncaught TypeError/);
});

test('a mock stands in for the broken server, and a phone shows the hidden button', async () => {
  await t.call('mock', { url: '/api/coupon', body: '{"discount":15}', times: 1 });
  expect(await t.call('click', { target: 'button "Apply coupon"' })).toContain('Total: -15');
  expect(await t.call('timeline')).toContain('POST /api/coupon → 200 (mocked)');
  expect(await t.call('emulate', { device: 'iphone' })).toContain('+ button "Check out"');
  expect(await t.call('emulate', { reset: true })).toContain('- button "Check out"');
});

test('inspect names the component, where it is written and where its handler is', async () => {
  const reply = await t.call('inspect', { target: 'button "Apply coupon"' });
  expect(lineAt(reply, new RegExp(`component: Cart in Shop .*?${PLACE}`))).toContain('onClick={applyCoupon}');
  expect(lineAt(reply, new RegExp(`onClick \\(React\\) at /${PLACE}`))).toContain('function applyCoupon');
});

test('a log point records values at a source line, across a reload and until it is cleared', async () => {
  const point = { file: 'src/prices.js', line: 3, code: '{ total, count: items.length }' };
  await t.call('logpoint', point);
  await t.call('logpoint', { file: 'cart.jsx', line: 8, code: 'missing.value' });
  await t.call('click', { target: 'button "Add Chair"' });
  await t.call('click', { target: 'button "Apply coupon"' });
  await t.call('navigate', { reload: true });
  await t.call('click', { target: 'button "Add Desk lamp"', timeoutMs: 60_000 });
  const values = await t.call('logpoint');
  expect(values).toContain('{total: 120, count: 1}');
  expect(values).toContain('{total: 40, count: 1}');
  expect(values).toContain('ReferenceError: missing is not defined');

  expect(await t.fail('logpoint', point)).toContain('Log point 1 is on that line');
  expect(await t.fail('logpoint', { ...point, file: 'nowhere.js' })).toMatch(/^NOT_FOUND/);
  expect(await t.fail('logpoint', { ...point, line: 400 })).toContain('has no code');
  expect(await t.fail('logpoint', { ...point, code: 'a b' })).toContain('not an expression');

  await t.call('logpoint', { action: 'clear' });
  expect(await t.call('click', { target: 'button "Add Chair"' })).toContain('160');
  expect(await t.call('console', { query: 'logpoint' })).not.toContain('total: 160');
});

test('a log point with a column is inside a one-line handler', async () => {
  await t.call('logpoint', { file: 'cart.jsx', line: 17, column: 44, code: '"pressed"' });
  await t.call('click', { target: 'button "Add Chair"' });
  expect(await t.call('logpoint')).toContain('0 values');
  await t.call('click', { target: 'button "Estimate shipping"' });
  expect(await t.call('logpoint')).toContain('1 value');
  await t.call('logpoint', { action: 'clear' });
});

test('a log point says so when its file has been edited', async () => {
  await t.call('logpoint', { file: 'cart.jsx', line: 8, code: 'discount' });
  const path = join(shop.root, 'src/cart.jsx');
  writeFileSync(path, `\n\n${readFileSync(path, 'utf8').replace('Total:', 'Sum:')}`);
  await t.call('wait', { text: 'Sum:', timeoutMs: 60_000 });
  expect(await t.call('logpoint')).toContain('The file has changed since');
});
