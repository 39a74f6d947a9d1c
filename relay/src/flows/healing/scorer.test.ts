import type { Evidence } from '@tabwire/shared/evidence';
import { expect, test } from 'vitest';
import { relocate } from './scorer.ts';

const button = (name: string, rest: Partial<Evidence> = {}): Evidence => ({
  role: 'button',
  name,
  tag: 'button',
  id: 'main-action',
  box: [100, 100, 80, 30],
  ...rest,
});
const winnerOf = (old: Evidence, ...now: Evidence[]) =>
  relocate(
    old,
    now.map((evidence) => ({ evidence })),
  ).winner?.candidate.evidence;

test.each([
  ['Log in', 'Sign in'],
  ['Save', 'Save changes'],
  ['Add to cart', 'Add to basket'],
  ['Inbox (3)', 'Inbox (12)'],
])('%s is found again as %s', (old, now) => expect(winnerOf(button(old), button(now))?.name).toBe(now));

test.each([
  ['Save', 'Delete'],
  ['Save', 'Save as'],
  ['Save', "Don't save"],
  ['Sign in', 'Sign out'],
  ['Sign in', 'Sign up'],
  ['Subscribe', 'Unsubscribe'],
  ['Cancel', 'Cancel order'],
  ['Pay $10', 'Pay $100'],
  ['Reply', 'Reply all'],
  ['Euros to dollars', 'Dollars to euros'],
])('%s is not %s, with the same id and place', (old, now) =>
  expect(winnerOf(button(old), button(now))).toBeUndefined(),
);

test('a field whose label has gained a qualifier is the same only to the same form name', () => {
  const field = (name: string, code: string) => button(name, { role: 'textbox', tag: 'input', id: code, field: code });
  expect(winnerOf(field('Email', 'email'), field('Manager email', 'manager_email'))).toBeUndefined();
  expect(winnerOf(field('Email', 'email'), field('Work email', 'email'))).toBeDefined();
});

test("another row's button is not taken", () => {
  expect(winnerOf(button('Edit', { record: 'Lamp' }), button('Edit', { record: 'Desk' }))).toBeUndefined();
});

test('a button that has gained an aria-label is known by the words that it shows', () => {
  const now = button('Apply credentials', { shows: 'Authorize' });
  expect(winnerOf(button('Authorize'), now)).toBe(now);
});

test('an icon that has become a bin is not taken', () => {
  expect(winnerOf(button('', { classes: 'btn fa-pen' }), button('', { classes: 'btn fa-trash' }))).toBeUndefined();
});

test('an icon is known by an id that has gained a prefix, and not by its place alone', () => {
  const [out, zoom] = [button('', { id: 'app-view-zoom-out' }), button('', { id: 'app-view-zoom-in' })];
  expect(winnerOf(button('', { id: 'btn-zoom-in' }), out, zoom)).toBe(zoom);
  expect(winnerOf(button('', { id: 'btn-zoom-in' }), out)).toBeUndefined();
  expect(winnerOf(button('', { id: 'view-zoom-in' }), button('', { id: 'view-zoom-out' }))).toBeUndefined();
});
