import { expect, test } from 'vitest';
import { fetchPattern, matchingUrls } from './url-pattern.ts';

const URLS = ['http://a.test/api/orders?page=2', 'http://a.test/rapid.png', 'http://a.test/caf%C3%A9/menu'];

test.each([
  ['/api/', [0]],
  ['/api/*?page=', [0]],
  ['**/*.png', [1]],
  ['/\\.png$|menu/', [1, 2]],
  ['/café/', [2]],
  ['orders*api', []],
])('%s', (pattern, found) => {
  expect(matchingUrls(URLS, pattern)).toEqual(found);
});

test('a question mark is no wildcard for Chrome either', () => {
  expect(fetchPattern('/orders?page=*')).toBe('*/orders\\?page=**');
});
