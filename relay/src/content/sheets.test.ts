import { expect, test } from 'vitest';
import { distinctNames, sheetOf } from './sheets.ts';

test.each([
  ['=cmd|calc', "'=cmd|calc"],
  ['+A1', "'+A1"],
  ['-2+3', "'-2+3"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['＝1', "'＝1"],
  ['a;=1', '"a;\'=1"'],
  ['-1200.50', '-1200.50'],
  ['+3%', '+3%'],
  ['two\nlines', '"two\nlines"'],
  ['', '""'],
])('%j is written to a CSV as %j', (value, cell) => {
  expect(sheetOf('csv', ['name'], [[value]]).lines).toEqual([cell]);
});

test('every column gets a name of its own', () => {
  expect(distinctNames(['Price', '', 'Price', 'Price 2'])).toEqual(['Price', 'column 2', 'Price 2', 'Price 2 2']);
});
