import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TabwireError } from './errors.ts';
import { formatTarget, parseTarget, type Target } from './target.ts';

const SEEDED = { seed: 7, numRuns: 500 };

test.each(['e8', '@e8', '[e8]', 'ref=e8', ' [ref=e8] ', 'button "Pay" [e8] disabled'])('%s is a ref', (text) => {
  expect(parseTarget(text)).toEqual({ kind: 'ref', ref: 8 });
});

test.each([
  ['button "Say \\"hi\\""', { kind: 'role', role: 'button', name: 'Say "hi"' }],
  ['Link “Home”', { kind: 'role', role: 'link', name: 'Home' }],
  ['text= Add to cart ', { kind: 'text', value: 'Add to cart' }],
  ['label="A = B"', { kind: 'label', value: 'A = B' }],
  ['(//a)[2]', { kind: 'xpath', value: '(//a)[2]' }],
  ['input[name="e8"]', { kind: 'css', value: 'input[name="e8"]' }],
])('%s is read as meant', (text, target) => {
  expect(parseTarget(text)).toEqual(target);
});

test('what is formatted is read back', () => {
  const words = fc.string({ minLength: 1, unit: fc.constantFrom(...'a "\'“”\\\n[]e8=é') });
  const targets = fc.oneof(
    fc.record({ kind: fc.constant('role'), role: fc.constantFrom('button', 'row'), name: words }),
    fc.record({ kind: fc.constantFrom('text', 'label', 'placeholder', 'testid'), value: words }),
  );
  fc.assert(
    fc.property(targets, (target) => void expect(parseTarget(formatTarget(target as Target))).toEqual(target)),
    SEEDED,
  );
});

test('only an empty target is refused', () => {
  for (const text of ['', '  ', 'text=']) expect(() => parseTarget(text)).toThrow(TabwireError);
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => parseTarget(`x${text}`).kind !== undefined),
    SEEDED,
  );
});
