import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holdsWords, jsonList, matchOptions, optionList, parseSwitch } from './matching.ts';

const option = (label: string, ...aliases: string[]) => ({ label, aliases, disabled: false });
const labels = (options: ReturnType<typeof option>[], value: string) =>
  matchOptions(options, value).map(({ label }) => label);

test('a label comes before a value, and exact before loose', () => {
  const options = [option('1', '2'), option('2', '3'), option('Côte d’Ivoire', 'CI'), option('ci')];
  expect(labels(options, '2')).toEqual(['2']);
  expect(labels(options, '3')).toEqual(['2']);
  expect(labels(options, "cote  d'ivoire")).toEqual(['Côte d’Ivoire']);
  expect(labels(options, 'ci')).toEqual(['ci']);
});

test('part of a label names nothing', () => {
  expect(labels([option('Papua New Guinea')], 'Guinea')).toEqual([]);
  expect(holdsWords('Female', 'male')).toBe(false);
  expect(holdsWords('Sex: Male ×', 'male')).toBe(true);
});

test('a long list shows the likest options first', () => {
  const options = [...Array.from({ length: 50 }, (_, i) => option(`Item ${i}`)), option('United Kingdom')];
  expect(optionList(options, 'kingdom')).toMatch(/^"United Kingdom", .* and 31 more$/);
});

test('a JSON array gives back its items, and no other text is taken for one', () => {
  const roundTrip = fc.property(fc.array(fc.string()), (items) => {
    expect(jsonList(JSON.stringify(items))).toEqual(items);
  });
  fc.assert(roundTrip, { seed: 1 });
  for (const text of ['[draft] Notes', '[{}]', '1']) expect(jsonList(text)).toBeUndefined();
});

test('switches take the usual words', () => {
  expect(['TRUE', 'on', 'no', '', 'maybe'].map(parseSwitch)).toEqual([true, true, false, false, undefined]);
});
