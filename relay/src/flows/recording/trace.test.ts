import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Trace } from './trace.ts';

const entryOf = (value) => ({ op: 'fill', args: { value }, evidence: [undefined], url: 'https://a.test/', tabs: [1] });

test('entries come back as they went in', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'binary', size: 'large' }), { size: 'medium' }), (values) => {
      const trace = new Trace();
      for (const value of values) trace.add(entryOf(value));
      expect(trace.entries).toEqual(values.map(entryOf));
    }),
    { seed: 9, numRuns: 20 },
  );
});

test('the oldest entries make way, and the rest keep their numbers', () => {
  const trace = new Trace();
  for (let number = 1; number <= 2100; number++) trace.add(entryOf(number));
  expect([trace.first, trace.last, trace.slice(101, 101), trace.latest]).toEqual([
    101,
    2100,
    [entryOf(101)],
    entryOf(2100),
  ]);
});
