import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bare, clip, fence, quote } from './notation.ts';

const SEEDED = { seed: 11, numRuns: 1000 };
const PIECES = [
  '"',
  '\\',
  '\n',
  '\r',
  '\u2028',
  '\u200b',
  '[',
  'e1',
  ']',
  '<',
  '/',
  'page-text>',
  'user-hint>',
  '|',
  'a',
  '😀',
];
const hostile = fc.array(fc.constantFrom(...PIECES), { size: 'medium' }).map((pieces) => pieces.join(''));

test('quoted text stays on one line, inside its quotes, and holds no ref', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(quote(text)).toMatch(/^"(?:[^"\\\n\r\u2028]|\\.)*"$/);
      expect(quote(text)).not.toMatch(/\[e\d+\]|<\/?user-hint/);
    }),
    SEEDED,
  );
});

test('bare text cannot end a cell or a line, and fenced text cannot end its fence', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(bare(text).replace(/^".*"$/, '')).not.toMatch(/["|\n[]/);
      expect(fence(text).match(/<\/page-text/g)).toHaveLength(1);
    }),
    SEEDED,
  );
});

test('a cut never splits a surrogate pair', () => {
  fc.assert(
    fc.property(hostile, fc.integer({ min: 1, max: 20 }), (text, length) => {
      expect(clip(text, length).isWellFormed()).toBe(true);
      expect(clip(text, length).length).toBeLessThanOrEqual(length);
    }),
    SEEDED,
  );
});
