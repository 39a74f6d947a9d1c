import { expect, test } from 'vitest';
import { isDateOrTime, isOtherMoment, textsFor } from './dates.ts';

test('dates and times are told from versions, addresses and phone numbers', () => {
  const dates = ['2026-03-04', '4.3.2026', '03/04/26', '2026-03-04 14:30', '14:30:00', '2:30 pm'];
  const others = ['1.2.30', '10.0.0.1', '555-123-4567', '2026-03-04 report', '12', ''];
  expect([...dates, ...others].filter(isDateOrTime)).toEqual(dates);
});

test('a date in another order or with a time is the same day', () => {
  for (const held of ['04/03/2026', '3/4/26', '2026-03-04 12:00', 'March 4, 2026'])
    expect(isOtherMoment('2026-03-04', held)).toBe(false);
  expect(isOtherMoment('2026-03-04', '20/06/2026')).toBe(true);
  expect(['2:30 PM', '14:30:00', '14:56:48'].map((held) => isOtherMoment('14:30', held))).toEqual([false, false, true]);
});

test.each([
  ['03/04/2026', '04/03/2026', true],
  ['2026-03-04', '2026-04-03', true],
  ['3/4/26', '03/04/2026', false],
  ['31/03/2026', '03/31/2026', false],
  ['03/04/2026', '04.03.2026', false],
  ['14:30', '2:30 AM', true],
  ['2:30 pm', '02:30', true],
  ['00:05', '12:05 AM', false],
  ['12:05', '12:05 pm', false],
  ['2026-03-04 14:30', '2026-03-04 14:00', true],
  ['2026-03-04T14:30', '03/04/2026 02:30 PM', false],
])('a picker that makes of %s %s has changed it: %s', (given, held, changed) => {
  expect(isOtherMoment(given, held)).toBe(changed);
});

test('an ISO value is split into exactly the parts that a field has', () => {
  expect(textsFor('2026-03-04', ['year', 'month', 'day'])).toEqual(['2026', '03', '04']);
  expect(textsFor('00:05', ['hour', 'minute', 'half'])).toEqual(['12', '05', 'AM']);
  expect(textsFor('14:30', ['hour', 'minute', 'second'])).toEqual(['14', '30', '00']);
  for (const value of ['2026-03', '2026-03-04T10:00', '2026-13-04', '2026-02-30', '03/04/2026', ''])
    expect(textsFor(value, ['year', 'month', 'day'])).toBeUndefined();
});
