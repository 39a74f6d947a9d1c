import { expect, test } from 'vitest';
import { namesFile } from './source-map.ts';

test.each([
  ['src/cart.ts', 'http://localhost:5173/src/cart.ts?t=1', true],
  ['./cart.ts', 'webpack://shop/./src/cart.ts', true],
  ['/home/ada/shop/src/cart.ts', 'http://localhost:5173/src/cart.ts', true],
  ['C:\\shop\\src\\cart.ts', 'http://localhost:5173/src/cart.ts', true],
  ['art.ts', 'http://localhost:5173/src/cart.ts', false],
  ['lib/cart.ts', 'http://localhost:5173/src/cart.ts', false],
])('whether %s names %s', (typed, file, named) => {
  expect(namesFile(typed, file)).toBe(named);
});
