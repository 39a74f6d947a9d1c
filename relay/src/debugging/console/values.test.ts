import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatArguments, parseStack } from './values.ts';

const logged = (...values: (string | number)[]) =>
  formatArguments(values.map((value) => ({ type: typeof value === 'string' ? 'string' : 'number', value })));

test('format specifiers are filled as the console fills them', () => {
  expect(logged('%c%s has %d items', 'color: red', 'cart', 3, 'more')).toBe('cart has 3 items more');
  expect(logged('100%% of %s')).toBe('100%% of %s');
  expect(logged(1, '%s', 2)).toBe('1 %s 2');
});

test('a frame of evaluated code is the place of its eval', () => {
  const stack = 'Error\n    at eval (eval at total (http://shop.test/cart.js:11:20), <anonymous>:1:35)';
  expect(parseStack(stack)).toMatchObject([{ functionName: 'total', url: 'http://shop.test/cart.js', lineNumber: 10 }]);
});

test('a frame is read back from stack text, with or without a name', () => {
  const place = fc.integer({ min: 1, max: 1e6 });
  const name = fc.constantFrom('', 'total', 'Cart.total', 'new Cart', 'HTMLButtonElement.<anonymous>');
  const url = fc.webUrl({ withQueryParameters: true });
  const readBack = fc.property(name, url, place, place, (functionName, url, line, column) => {
    const at = `${url}:${line}:${column}`;
    expect(parseStack(`Error: at 1:2\n    at ${functionName ? `${functionName} (${at})` : at}`)).toEqual([
      { functionName, url, scriptId: '', lineNumber: line - 1, columnNumber: column - 1 },
    ]);
  });
  fc.assert(readBack, { seed: 1 });
});
