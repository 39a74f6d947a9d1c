import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffLines } from './diff.ts';

const line = (key, text, kind?) => ({ key, depth: 0, text, kind });
const signs = (before, after) => diffLines(before, after).map(({ sign, line }) => `${sign} ${line.text}`);
const pages = fc.uniqueArray(
  fc
    .tuple(fc.nat(12), fc.constantFrom('a', 'b', 'c', 'd'), fc.constantFrom('text', undefined))
    .map((parts) => line(...parts)),
  { selector: ({ key }) => key },
);

test('lines are added, changed, moved and removed', () => {
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((text, key) => line(key, text));
  expect(signs([a, b, c], [a, line(1, 'B'), d])).toEqual(['~ B', '+ d', '- c']);
  expect(signs([a, b, c, d], [b, c, d, a])).toEqual(['↕ a']);
});

test('a re-render with the same words, and the focus, are no change', () => {
  expect(signs([line(1, 'a'), line(2, 'button [e1]')], [line(3, 'a'), line(2, 'button [e1] focused')])).toEqual([]);
  expect(signs([line(1, 'row: tab [e1] | Stay')], [line(1, 'row: tab [e1] | Stay focused')])).toHaveLength(1);
});

test('an announcement is news each time it is made', () => {
  const [first, second] = [line(1, '"Saved"', 'text'), line(2, '"Saved"', 'text')];
  expect(diffLines([first], [second], () => true)).toEqual([{ sign: '+', line: second }]);
  expect(diffLines([first], [first], () => true)).toEqual([]);
});

test('of lines that move together, the first says where to', () => {
  const [a, b, c, d, e] = ['a', 'b', 'c', 'd', 'e'].map((text, key) => line(key, text));
  expect(diffLines([a, b, c, d, e], [c, d, e, a, b]).map(({ after }) => after)).toEqual([e, undefined]);
});

test('text that replaces text is one change', () => {
  expect(signs([line(1, '"Saving"', 'text')], [line(2, '"Saved"', 'text')])).toEqual(['~ "Saved"']);
});

test('the changes turn the old lines into the new, and a page does not differ from itself', () => {
  fc.assert(
    fc.property(pages, pages, (before, after) => {
      const texts = before.map(({ text }) => text);
      for (const { sign, line, was } of diffLines(before, after)) {
        const gone = sign === '-' ? line : was;
        if (gone) texts.splice(texts.indexOf(gone.text), 1);
        if (sign === '+' || sign === '~') texts.push(line.text);
      }
      expect(texts.sort()).toEqual(after.map(({ text }) => text).sort());
      expect(diffLines(after, after)).toEqual([]);
    }),
    { seed: 3, numRuns: 1000 },
  );
});
