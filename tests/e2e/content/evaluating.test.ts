import { expect, test } from 'vitest';
import { refOf, useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const value = async (code: string, args?: object) => (await t.data('evaluate', { code, ...args })).value;

test('takes an expression, a function or statements, and awaits promises', async () => {
  await t.open('<script>const count = 2</script>');
  const forms = [
    'count + 1 // a remark',
    '() => count + 1',
    'async function () { return count + 1 }',
    'const one = await Promise.resolve(1); count + one;',
    'if (count) return 3; throw 0',
    'new Promise((resolve) => setTimeout(resolve, 1, 3))',
  ];
  for (const code of forms) expect(await value(code), code).toBe(3);
  expect(await t.call('evaluate', { code: '{ z: null, a: [null] }' })).toContain('{"z":null,"a":[null]}');
  expect(await t.fail('evaluate', { code: 'count +' })).toMatch(/^SCRIPT_ERROR: SyntaxError.*Nothing ran/);
  expect(await t.fail('evaluate', { code: 'Promise.reject(new RangeError("Too far"))' })).toMatch(
    /RangeError: Too far/,
  );
});

test('works in any frame, on an element, and under a strict policy', async () => {
  const framed = t.site.page('<button id="far">Far</button>', 'localhost');
  const url = t.site.route('/strict', (_, response) =>
    response
      .writeHead(200, { 'Content-Security-Policy': "script-src 'none'; require-trusted-types-for 'script'" })
      .end(`<iframe src="${framed}"></iframe>`),
  );
  const target = refOf(await t.call('navigate', { url }), 'button "Far"');
  expect(await value('location.href')).toBe(url);
  expect(await value('location.href', { frame: 'iframe' })).toBe(framed);
  expect(await value('(el) => el.id', { target })).toBe('far');
  expect(await t.call('evaluate', { code: 'element', target })).toContain(`[${target}] <button id="far">Far</button>`);
});

test('gives useful output for nodes, cycles, odd values and huge ones', async () => {
  await t.open('<p class="note">Hello</p>');
  const code = `const all = { nodes: document.querySelectorAll('p'), map: new Map([[1, new Set([2n])]]), at: new Date(0),
    none: NaN, run() {}, window, error: new TypeError('Bad') }; all.self = all; all`;
  expect(await value(code)).toEqual({
    nodes: ['<p class="note">Hello</p>'],
    map: [[1, ['2n']]],
    at: '1970-01-01T00:00:00.000Z',
    none: 'NaN',
    run: '[Function run]',
    window: '[Window]',
    error: 'TypeError: Bad',
    self: '[Circular]',
  });
  for (const huge of ['Array.from({ length: 1e6 }, (_, id) => ({ id }))', '"word ".repeat(1e6)']) {
    const text = await t.call('evaluate', { code: huge });
    expect(text.length).toBeLessThan(12_000);
    expect(text).toContain('more characters');
  }
});

test('the browser enforces the read-only form', async () => {
  await t.open('<title>Kept</title><p id="note">Hello</p>');
  const readOnly = true;
  expect(await value('[...document.querySelectorAll("p")].map((p) => ({ id: p.id, p }))', { readOnly })).toEqual([
    { id: 'note', p: '<p id="note">Hello</p>' },
  ]);
  expect(await value('document.body.getBoundingClientRect()', { readOnly })).toMatchObject({ x: 8 });
  expect(await value('element.textContent', { readOnly, target: 'p' })).toBe('Hello');
  const writes = [
    'document.title = "Changed"',
    'fetch("/sent")',
    '({ get sly() { document.title = "Changed" } })',
    '0 }}; document.title = "Changed"; {{',
  ];
  for (const code of writes)
    expect(await t.fail('evaluate', { code, readOnly }), code).toMatch(/^(READ_ONLY|SCRIPT_ERROR)/);
  expect(await t.eval('document.title')).toBe('Kept');
  expect(t.site.seen('/sent')).toEqual([]);
});

test('code that never ends fails in time, and the page goes on', async () => {
  await t.open('<p>Alive');
  expect(await t.fail('evaluate', { code: 'new Promise(() => {})', timeoutMs: 100 })).toMatch(
    /^TIMEOUT: .*did not settle/,
  );
  expect(await t.fail('evaluate', { code: 'for (;;);', timeoutMs: 100 })).toMatch(/^TIMEOUT: .*was stopped/);
  expect(await t.call('snapshot')).toContain('Alive');
});
