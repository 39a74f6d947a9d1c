import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawnFrom, gather, type Sighting } from './gathering.ts';

const VIEW = 400;
const rowAt = (text: string, y: number, height = 20): Sighting => ({ text, box: { x: 0, y, width: 100, height } });

test('any virtual list comes whole and in order, however many of its rows are equal', () => {
  const row = fc.record({ text: fc.constantFrom('a', 'b'), height: fc.integer({ min: 15, max: 60 }) });
  const property = fc.property(
    fc.array(row, { minLength: 1, maxLength: 150, size: 'max' }),
    fc.nat(200),
    (rows, overscan) => {
      let total = 0;
      const laid = rows.map(({ text, height }) => {
        total += height;
        return rowAt(text, total - height, height);
      });
      const stops = [];
      for (let offset = 0, before = -1; offset > before; ) {
        const drawn = laid
          .map(({ text, box }) => rowAt(text, box.y - offset, box.height))
          .filter(({ box }) => box.y + box.height > -overscan && box.y < VIEW + overscan);
        stops.push({ offset, rows: drawn });
        [before, offset] = [offset, Math.min(offset + drawnFrom(drawn, 0).step, Math.max(0, total - VIEW))];
      }
      expect(gather(stops).map(({ text }) => text)).toEqual(rows.map(({ text }) => text));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a pinned total comes once, at the end, and a placeholder gives way to its row', () => {
  const stops = [
    { offset: 0, rows: [rowAt('1', 0), rowAt('2', 20), rowAt('Loading', 40), rowAt('Total', 50)] },
    { offset: 20, rows: [rowAt('2', 0), rowAt('3', 20), rowAt('4', 40), rowAt('Total', 50)] },
  ];
  expect(gather(stops).map(({ text }) => text)).toEqual(['1', '2', '3', '4', 'Total']);
});

test('rows that move once the list has measured them are not taken for new ones', () => {
  const stops = [
    { offset: 0, rows: [rowAt('1', 0), rowAt('2', 20), rowAt('3', 40)] },
    { offset: 20, rows: [rowAt('2', 35), rowAt('3', 55), rowAt('4', 75)] },
  ];
  expect(gather(stops).map(({ text }) => text)).toEqual(['1', '2', '3', '4']);
});
