import { expect, test } from 'vitest';
import { isSameRecord } from './same-record.ts';

const button = (name, context = [], neighbours = []) => ({ role: 'button', name, keys: '', context, neighbours });

test.each([
  ['a counter in its label', button('Cart (1)'), button('Cart (2)')],
  ['a plural that follows the counter', button('1 like'), button('2 likes')],
  ['a time in its row', button('Open', ['Lamp', '2 min ago']), button('Open', ['Lamp', '3 min ago'])],
  ['a status beside an id', button('Delete', ['#1042', 'Open']), button('Delete', ['#1042', 'Paid'])],
  ['a count in its row', button('Add', ['Lamp', '1']), button('Add', ['Lamp', '2'])],
  ['other text beside it', { ...button('Go'), around: ['Before'] }, { ...button('Go'), around: ['After'] }],
  ['a twin that joins it', { ...button('Edit'), around: ['Lamp'] }, button('Edit', ['Lamp'], ['Edit\nDesk'])],
])('an element outlives %s', (_, seen, now) => {
  expect(isSameRecord(seen, now)).toBe(true);
});

test.each([
  ['another label', button('Follow'), button('Unfollow')],
  ['another row', button('Delete', ['Lamp']), button('Delete', ['Desk'])],
  ['another id', button('Delete', ['Order', '#1042']), button('Delete', ['Order', '#1043'])],
  ['a number in what it destroys', button('Delete 1 file'), button('Delete 300 files')],
  ['a number that tells it from its neighbours', button('Page 2', [], ['Page 3']), button('Page 3', [], ['Page 4'])],
  ['rows told apart by number', button('Go', ['Item 1'], ['Go\nItem 2']), button('Go', ['Item 2'], ['Go\nItem 3'])],
  ['a row that has emptied', button('Delete', ['Lamp']), button('Delete')],
  ['a list that has shrunk to another record', button('Edit', ['Lamp']), { ...button('Edit'), around: ['Desk'] }],
  ['another key', button('Edit'), { ...button('Edit'), keys: '7' }],
])('an element ends with %s', (_, seen, now) => {
  expect(isSameRecord(seen, now)).toBe(false);
});
