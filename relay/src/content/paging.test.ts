import fc from 'fast-check';
import { expect, test } from 'vitest';
import { estimateTokens } from '../seeing/tokens.ts';
import { split } from './paging.ts';

test('any text is split within the budget, loses nothing, breaks no character and always moves on', () => {
  const line = fc
    .array(fc.constantFrom('word ', '😀', '日本', '…', 'x'.repeat(70)), { size: 'large' })
    .map((parts) => parts.join(''));
  const property = fc.property(fc.array(line, { minLength: 1 }), fc.integer({ min: 20, max: 300 }), (lines, budget) => {
    const [shown, rest] = split(lines, budget, true);
    expect([...shown, ...rest].join('')).toBe(lines.join(''));
    expect(rest.join('\n').length).toBeLessThan(Math.max(lines.join('\n').length, 1));
    expect(estimateTokens(shown.join('\n'))).toBeLessThanOrEqual(budget + 2);
    expect(shown.every((text) => text.isWellFormed())).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
