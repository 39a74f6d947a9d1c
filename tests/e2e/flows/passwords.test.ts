import { expect, test } from 'vitest';
import { flowFiles } from '../../harness/flows.ts';
import { useTabwire } from '../../harness/index.ts';

const t = useTabwire();

test('a password that the page repeats is not written as evidence, and one in a step is warned of', async () => {
  await t.open(`<label>Password <input type=password oninput="said.textContent = 'Bad: ' + value"></label>
    <p id=said></p><button>Retry</button><input aria-label=Note>`);
  await t.call('fill', { target: 'label=Password', value: 'plain-typed-99' });
  await t.call('click', { target: 'button "Retry"' });
  expect(await t.call('flow_save', { name: 'echo' })).not.toContain('But a step');
  expect(flowFiles(t).read('echo')).not.toContain('plain-typed-99');

  await t.call('fill', { target: 'label=Note', value: 'plain-typed-99' });
  expect(await t.call('flow_save', { name: 'note' })).toContain('a step holds the same text as PASSWORD');
});
