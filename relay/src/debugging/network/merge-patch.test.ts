import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergePatch } from './merge-patch.ts';

test('objects merge, null deletes, and lists are replaced', () => {
  const merged = mergePatch(
    { user: { plan: 'pro', name: 'Ada' }, tags: [1, 2], ad: 1 },
    { user: { plan: 'free' }, tags: [3], ad: null },
  );
  expect(merged).toEqual({ user: { plan: 'free', name: 'Ada' }, tags: [3] });
});

test('a patch applied twice changes nothing more', () => {
  const twice = fc.property(fc.jsonValue(), fc.jsonValue(), (target, patch) => {
    const once = mergePatch(target, patch);
    expect(mergePatch(once, patch)).toEqual(once);
  });
  fc.assert(twice, { seed: 1 });
});
