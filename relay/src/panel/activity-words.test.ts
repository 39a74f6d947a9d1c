import { expect, test } from 'vitest';
import { doingWords, doneWords } from './activity-words.ts';

test.each([
  ['navigate', { url: 'https://ada:pw@shop.example/orders/?token=1' }, 'Going to shop.example/orders'],
  ['navigate', { back: true }, 'Going back'],
  ['fill', { target: 'label=Password', value: 'hunter2' }, 'Filling in "Password"'],
  ['press', { text: 'hunter2' }, 'Typing'],
  ['press', { key: 'Enter' }, 'Pressing Enter'],
  ['tabs', {}, 'Listing its tabs'],
  ['page_tools', {}, 'Using page tools'],
])('%s %j', (operation, args, words) => {
  expect(doingWords(operation, args)).toBe(words);
});

test('a finished action is in the past tense', () => {
  expect(doneWords('click', { target: 'button "Save"' })).toBe('Clicked button "Save"');
});
