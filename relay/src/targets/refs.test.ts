import { expect, test } from 'vitest';
import { Refs } from './refs.ts';

const home = (documentId) => ({ tab: 1, frameId: 'main', documentId });

test('an element keeps its ref, and no other gets it, also after a restart', () => {
  let reserved = 1;
  const reserve = (upTo) => {
    reserved = upTo;
  };
  const refs = new Refs(1, reserve);
  const given = [refs.give(home('a'), '1.0', ''), refs.give(home('a'), '1.1', ''), refs.give(home('b'), '1.0', '')];
  expect(given).toEqual([1, 2, 3]);
  expect(refs.give(home('a'), '1.0', '')).toBe(1);

  const restarted = new Refs(reserved, reserve);
  expect(restarted.give(home('a'), '1.0', '')).toBeGreaterThan(3);
  expect([restarted.find(1), restarted.wasGiven(1)]).toEqual([undefined, true]);
});

test('the refs of documents long left are forgotten', () => {
  const refs = new Refs(1, () => {});
  for (let page = 0; page < 1000; page++) refs.give(home(`${page}`), '1.0', '');
  expect([refs.find(1), refs.wasGiven(1), refs.find(1000)?.home]).toEqual([undefined, true, home('999')]);
});
