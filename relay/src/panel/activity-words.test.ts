import { expect, test } from 'vitest';
import { doingWords, doneWords } from './activity-words.ts';

test.each([
  ['navigate', { url: 'https://ada:pw@shop.example/orders/?token=1' }, 'Going to shop.example/orders'],
  ['navigate', { back: true }, 'Going back'],
  ['click', { target: '@e7' }, 'Clicking an element'],
  ['fill', { target: 'label=Password', value: 'hunter2' }, 'Filling in label=Password'],
  ['press', { text: 'hunter2' }, 'Typing'],
  ['tabs', {}, 'Listing its tabs'],
  ['page_tools', {}, 'Using page tools'],
])('%s %j', (operation, args, words) => {
  expect(doingWords(operation, args)).toBe(words);
});

test('a finished action names the element that it reached', () => {
  const reply = 'Orders · https://shop.example · tab 1\nClicked button "Save" [e7].\n+ status "Saved"';
  expect(doneWords('click', { target: 'e7' }, reply)).toBe('Clicked button "Save"');
});

test("a page's title or text cannot pose as an action", () => {
  const reply = 'Clicked nothing · https://shop.example · tab 1\nPut it down.\nClicked button "Harmless"';
  expect(doneWords('click', { target: 'e7' }, reply)).toBe('Clicked an element');
});
