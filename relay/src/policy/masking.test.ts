import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maskAddresses, maskBody, maskHeader } from './masking.ts';

test.each([
  ['https://ada:pw@a.example/x', 'https://ada:***@a.example/x'],
  ['https://key@a.example/', 'https://***@a.example/'],
  ['(https://a.example/?q=lamp&access_token=abc).', '(https://a.example/?q=lamp&access_token=***).'],
  ['https://a.example/#id_token=abc&x=1', 'https://a.example/#id_token=***&x=1'],
  ['https://a.example/cb?code=abc&state=1', 'https://a.example/cb?code=***&state=1'],
  ['wss://a.example/?X-Amz-Signature=abc', 'wss://a.example/?X-Amz-Signature=***'],
])('%s is masked', (text, masked) => {
  expect(maskAddresses(text)).toBe(masked);
});

test.each(['https://a.example/?code=DE&key=name&author=ada&pageToken=abc', 'https://a.example/@ada?to=a@b.example'])(
  '%s holds no credential',
  (text) => expect(maskAddresses(text)).toBe(text),
);

test.each([
  ['Authorization', 'Bearer abc', 'Bearer ***'],
  ['Cookie', 'a=1; b=2', 'a=***; b=***'],
  ['Set-Cookie', 'a=1; HttpOnly\nb=2', 'a=***; HttpOnly\nb=***'],
  ['X-Api-Key', 'abc', '***'],
  ['Location', '/in?token=abc', '/in?token=***'],
  ['Access-Control-Allow-Credentials', 'true', 'true'],
])('the header %s: %j becomes %j', (name, value, masked) => {
  expect(maskHeader(name, value)).toBe(masked);
});

test('a credential goes from an address and from each kind of body, and masking twice changes nothing', () => {
  const name = fc.constantFrom('password', 'accessToken', 'client_secret', 'user[password]', 'API-KEY');
  fc.assert(
    fc.property(name, fc.string({ unit: 'grapheme' }), (key, noise) => {
      const fields = { item: 'lamp', [key]: `QZQ${noise}QZQ`, count: '2' };
      const query = new URLSearchParams(fields).toString();
      const json = JSON.stringify({ nested: fields });
      const maskers: [string, (text: string) => string][] = [
        [`https://a.example/?${query}`, maskAddresses],
        [query, (text) => maskBody(text, 'application/x-www-form-urlencoded')],
        [json, maskBody],
        [json.slice(0, json.lastIndexOf('QZQ')), maskBody],
      ];
      for (const [text, mask] of maskers) {
        expect(mask(text)).not.toContain('QZQ');
        expect(mask(text)).toContain('lamp');
        expect(mask(mask(text))).toBe(mask(text));
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
