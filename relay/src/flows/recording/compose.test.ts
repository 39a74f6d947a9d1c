import { expect, test } from 'vitest';
import { stepWords } from '../files/words.ts';
import { compose } from './compose.ts';
import type { Entry } from './trace.ts';

const SHOP = 'https://shop.example';
const entry = (op: string, args: Entry['args'], rest: Partial<Entry> = {}): Entry => ({
  op,
  args,
  evidence: [],
  tab: 4,
  tabs: [3, 4],
  url: `${SHOP}/start`,
  ...rest,
});
const wordsOf = (entries: Entry[], inputs = {}, passwords = new Map<string, string>()) =>
  compose(entries, inputs, passwords).steps.map(stepWords);

test('a part of a trace starts at its page, and numbers its tabs for itself', () => {
  const entries = [
    entry('click', { target: 'a' }),
    entry('click', { target: 'b' }, { tab: 5, tabs: [3, 4, 5] }),
    entry('click', { target: 'i' }, { tab: 3, tabs: [3, 4, 5], url: 'https://mail.example/' }),
    entry('tabs', { action: 'select' }),
  ];
  expect(wordsOf(entries)).toEqual([
    'navigate /start',
    'click a',
    'click b tab=2',
    'tabs open https://mail.example/',
    'click i',
    'tabs select tab=1',
  ]);
});

test('an input replaces whole words and parts of an address, never the host', () => {
  const entries = [entry('navigate', { url: `${SHOP}/shop?q=shop` }), entry('expect', { text: 'shop, shopping' })];
  expect(wordsOf(entries, { word: 'shop' })).toEqual([
    'navigate /{{word}}?q={{word}}',
    'expect text="{{word}}, shopping"',
  ]);
});

test('a password that comes again is hidden, but stays a path', () => {
  const entries = [entry('navigate', { url: `${SHOP}/admin?p=admin` }), entry('dialog', { text: 'admin' })];
  expect(wordsOf(entries, {}, new Map([['admin', 'PW']]))).toEqual([
    'navigate /admin?p={{secret:PW}}',
    'dialog text="{{secret:PW}}"',
  ]);
});
