import { expect, test } from 'vitest';
import { currentFrames } from './frame-listing.ts';

const frame = (id, url, loaderId = 'first') => ({ id, url, loaderId });
const answer = {
  frame: frame('top', 'https://a.test/'),
  childFrames: [{ frame: frame('mid', 'about:blank'), childFrames: [{ frame: frame('low', 'https://c.test/') }] }],
};
const urlsAfter = (since) => currentFrames(answer, new Map(Object.entries(since))).map(({ url }) => url);

test('an answer that nothing overtook is taken whole, parents first', () => {
  expect(urlsAfter({})).toEqual(['https://a.test/', 'about:blank', 'https://c.test/']);
});

test('a newer document replaces the listed one, and the frames in it', () => {
  expect(urlsAfter({ mid: { committed: frame('mid', 'https://b.test/', 'second') } })).toEqual([
    'https://a.test/',
    'https://b.test/',
  ]);
});

test('a frame that has gone stays gone, and one that moved within its document keeps its frames', () => {
  expect(urlsAfter({ top: { url: 'https://a.test/next' }, low: { gone: true } })).toEqual([
    'https://a.test/next',
    'about:blank',
  ]);
});
