import { countTokens } from 'gpt-tokenizer';
import { expect, test } from 'vitest';
import { cutToTokens, estimateTokens } from './tokens.ts';

test.each([
  'link "Terms of sale" [e1042]\n',
  'row: 1042 | Desk lamp | 12.50 | button "Cancel" [e8]\n',
  '"The parcel left our warehouse on Tuesday, and should reach you within three days."\n',
  '"ご注文の商品は火曜日に発送されました。"\n',
  '"Посылка покинула склад во вторник."\n',
  '"9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08"\n',
])('a budget holds for %s', (line) => {
  const text = line.repeat(300);
  expect(estimateTokens(text)).toBeGreaterThanOrEqual(countTokens(text));
  expect(countTokens(cutToTokens(text, 200))).toBeLessThanOrEqual(200);
  expect(countTokens(cutToTokens(text, 200))).toBeGreaterThan(80);
});
