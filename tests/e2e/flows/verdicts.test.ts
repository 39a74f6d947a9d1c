// Runs whose every step goes through, and which must not pass all the same.
import { expect, test } from 'vitest';
import { flowFiles, witnessed } from '../../harness/flows.ts';
import { useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const files = flowFiles(t);
const click = (target: string, more = {}) => ({ op: 'click', target, timeoutMs: 400, ...more });
const asking = (question: string) => `<button onclick="confirm('${question}') && tell('done')">Reset</button>`;

test('a recorded yes is not given to another question', async () => {
  const page = witnessed(t, '/ask');
  await t.call('navigate', { url: page.serve(asking('Reset the password of Bob?')) });
  await t.call('click', { target: 'button' });
  await t.call('dialog', { accept: true });
  await t.call('flow_save', { name: 'reset' });
  await t.call('flow_run', { name: 'reset' });
  expect(page.take()).toEqual(['done', 'done']);

  for (const question of ['Delete the account of Bob?', 'Reset the password of Bob? His files will be lost.']) {
    page.serve(asking(question));
    expect(await t.fail('flow_run', { name: 'reset' })).toContain('does not say just "Reset the password of Bob?"');
    await t.call('dialog', { accept: false, message: '/bob/i' });
  }
  expect(page.take()).toEqual([]);
});

test('a run that is out of time says so, and how to give it more', async () => {
  files.steps('long', [
    { op: 'navigate', url: t.site.page('<p>Soon') },
    { op: 'wait', text: 'Never', timeoutMs: 50_000 },
  ]);
  expect(await t.fail('flow_run', { name: 'long', timeoutMs: 2000 })).toContain('used up its 2 s: a larger timeoutMs');
});

test('a flow that ends at an open question fails', async () => {
  files.steps('open', [{ op: 'navigate', url: t.site.page(asking('Sure?')) }, click('button')]);
  expect(await t.fail('flow_run', { name: 'open' })).toContain('ends before it is answered');
  await t.call('dialog', { accept: false });
});

test('a save that the server fails is a failure, unless the flow checks the outcome itself', async () => {
  t.site.route('/save', (_, response) => response.writeHead(500).end('Sorry'));
  const url = t.site.page('<form method=post action=/save><button>Save</button></form>');
  const steps = [{ op: 'navigate', url }, click('button')];
  files.steps('unchecked', steps);
  expect(await t.fail('flow_run', { name: 'unchecked' })).toMatch(/the server failed: POST \/save.*500/);
  files.steps('checked', [...steps, { op: 'expect', text: 'Sorry' }]);
  await t.call('flow_run', { name: 'checked' });
});

test('a hand-written input matches whole, and another partial match is told or, if strict, refused', async () => {
  const page = witnessed(t, '/rows');
  const open = { op: 'navigate', url: page.serve('<table><tr><td>Bob Ray Jr<td><button type=button>Delete</table>') };
  files.steps('input', [open, click('button "Delete"', { within: 'row "{{who}}"' })]);
  files.steps('literal', [open, click('button "Delete"', { within: 'row "Bob Ray"' })]);
  expect(await t.fail('flow_run', { name: 'input', inputs: { who: 'Bob Ray' } })).toContain('must match whole');
  expect(await t.fail('flow_run', { name: 'literal', strict: true })).toContain('must match whole');
  expect(page.take()).toEqual([]);
  expect(await t.call('flow_run', { name: 'literal' })).toMatch(/in part: .*Bob Ray Jr/);
});

test('a run is resumed on its own origin only, and says if the tab has moved', async () => {
  t.site.route('/form', '<button>Save</button>');
  files.steps('resumed', [{ op: 'navigate', url: '/form?id=1' }, click('button "Gone"'), click('button "Save"')]);
  await t.fail('flow_run', { name: 'resumed' });
  const origin = new URL(t.site.url('/', 'localhost')).origin;
  expect(await t.fail('flow_run', { name: 'resumed', from: 3, origin })).toContain('Nothing ran');
  await t.call('navigate', { url: '/form?id=2' });
  expect(await t.call('flow_run', { name: 'resumed', from: 3 })).toMatch(
    /went on at .*id=2, and had stopped at .*id=1/,
  );
});
