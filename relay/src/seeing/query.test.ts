import { expect, test } from 'vitest';
import { matching } from './query.ts';

const TEXTS = ['Desk lamp', 'Lamp for a desk', 'Read the', 'terms', 'of sale'];

test.each([
  ['DESK LAMP', [0]],
  ['lamp desk', [0, 1]],
  ['the terms of', [2, 3]],
  ['/^lamp/i', [1]],
  ['chair', []],
])('%s finds %j', (query, positions) => {
  expect(matching(TEXTS, query)).toEqual(positions);
});

test('a broken or endless pattern is refused', () => {
  expect(() => matching(TEXTS, '/(/')).toThrow(/Invalid regular expression/);
  expect(() => matching([`${'a'.repeat(60)}!`], '/^(a+)+$/')).toThrow(/too long/);
});
