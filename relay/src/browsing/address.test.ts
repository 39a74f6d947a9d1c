import { expect, test } from 'vitest';
import { completeAddress } from './address.ts';

test.each([
  [' example.com/a b ', 'https://example.com/a%20b'],
  ['localhost:3000', 'http://localhost:3000/'],
  ['[::1]:8080/x', 'http://[::1]:8080/x'],
  ['example.com:8443', 'https://example.com:8443/'],
  ['HTTP://Example.com', 'http://example.com/'],
  ['../up?page=2', 'https://shop.example/up?page=2'],
  ['#total', 'https://shop.example/orders/7#total'],
])('%j is completed to %s', (given, whole) => {
  expect(completeAddress(given, 'https://shop.example/orders/7')).toBe(whole);
});

test.each([
  ['cheap lamps', /is not an address/],
  ['/orders', /is not an address/],
  ['javascript:alert(1)', /does not open javascript:/],
  ['chrome://settings', /does not open chrome:/],
])('%j is refused', (given, reason) => {
  expect(() => completeAddress(given)).toThrow(reason);
});
