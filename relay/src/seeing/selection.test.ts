import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contextFinder, fromViewport } from './selection.ts';

const cost = ({ text }) => text.length;

test('what is chosen fits the budget, in order, with the viewport first', () => {
  const lines = fc.array(
    fc.record({ key: fc.nat(), depth: fc.nat(3), text: fc.string({ minLength: 1 }), near: fc.boolean() }),
  );
  fc.assert(
    fc.property(lines, fc.nat(60), (all, budget) => {
      const positions = fromViewport(all, budget, cost);
      const chosen = positions.map((at) => all[at]);
      expect(positions).toEqual([...new Set(positions)].sort((a, b) => a - b));
      if (chosen.length > 1) expect(chosen.reduce((sum, line) => sum + cost(line), 0)).toBeLessThanOrEqual(budget);
      if (chosen.some(({ near }) => !near))
        expect(chosen.filter(({ near }) => near)).toEqual(all.filter(({ near }) => near));
    }),
    { seed: 5, numRuns: 500 },
  );
});

test("a row comes with its table's head and what it is under", () => {
  const lines = ['main', ' row: No', ' row: 1', ' row: 2', ' row: 3'].map((text, key) => ({
    key,
    depth: text.startsWith(' ') ? 1 : 0,
    text: text.trim(),
  }));
  expect(contextFinder(lines)(3).sort()).toEqual([0, 1, 3]);
});
