import { expect, test } from 'vitest';
import { parseSince } from './since.ts';

const NOW = Date.parse('2026-03-01T12:00:00Z');

test.each([
  ['30s', NOW - 30_000],
  ['500ms', NOW - 500],
  [' 5 Minutes ago', NOW - 300_000],
  ['1.5h', NOW - 5_400_000],
  ['1d', NOW - 86_400_000],
  ['2026-03-01T11:00:00Z', NOW - 3_600_000],
  ['LOAD', 42],
])('%j names a moment', (since, moment) => {
  expect(parseSince(since, { load: 42 }, NOW)).toBe(moment);
});

test.each(['5', 'soon', '-5m', '2026-13-45', 'constructor'])('%j is refused, with the forms that work', (since) => {
  expect(() => parseSince(since, { load: 42 })).toThrow(
    expect.objectContaining({ code: 'INVALID_ARGUMENT', next: 'Give 30s, 5m, 2h, 1d, load or an ISO time.' }),
  );
});
