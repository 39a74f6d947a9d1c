import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holdsPhrase } from './phrase.ts';

test.each([
  ['Order #1042, paid', '1042'],
  ['1010 101', '101'],
  ['Ann Lee (admin)', 'Ann Lee'],
  ['Saved.', 'Saved'],
  ['red,green', 'green'],
  ['注文を削除する', '削除'],
  ['注文1042を', '1042'],
])('%s holds %s', (text, phrase) => expect(holdsPhrase(text, phrase)).toBe(true));

test.each([
  ['1010', '101'],
  ['1,010', '010'],
  ['10.50', '10'],
  ['Ann Leeson', 'Ann Lee'],
  ['Ann Lee-Smith', 'Ann Lee'],
  ['jo.ann@shop.example', 'ann@shop.example'],
  ['Undelete', 'delete'],
  ['Renée', 'Ren'],
  ['anything', ''],
])('%s does not hold %s', (text, phrase) => expect(holdsPhrase(text, phrase)).toBe(false));

test('any phrase is found between spaces', () => {
  const text = fc.string({ unit: 'grapheme' });
  fc.assert(
    fc.property(text, text.filter(Boolean), text, (a, phrase, b) => holdsPhrase(`${a} ${phrase} ${b}`, phrase)),
    { seed: 1 },
  );
});
