import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAttributes, parseCookieFile } from './cookie-file.ts';

test('a cookie reads the same from cookies.txt, a storage state and a cookie editor', () => {
  const word = fc.stringMatching(/^[\w=%-]{1,20}$/);
  const cookie = fc.record({
    name: word,
    value: word,
    domain: fc.constantFrom('shop.test', '.shop.test'),
    path: fc.constantFrom('/', '/cart'),
    httpOnly: fc.boolean(),
    secure: fc.boolean(),
    expires: fc.option(fc.integer({ min: 1 }), { nil: undefined }),
  });
  const agree = fc.property(cookie, fc.constantFrom('\n', '\r\n', ' \n'), (wanted, end) => {
    const { name, value, domain, path, httpOnly, secure, expires } = wanted;
    const columns = [domain, domain.startsWith('.'), path, secure, expires ?? 0, name, value];
    const files = [
      `# Netscape HTTP Cookie File${end}${end}${httpOnly ? '#HttpOnly_' : ''}${columns.join('\t')}${end}`,
      JSON.stringify({ cookies: [{ ...wanted, expires: expires ?? -1 }], origins: [] }),
      JSON.stringify([{ ...wanted, expires: undefined, expirationDate: expires, sameSite: 'unspecified' }]),
    ];
    for (const file of files) expect(parseCookieFile(file, 'jar')).toEqual([wanted]);
  });
  fc.assert(agree, { seed: 1 });
});

test('a file that is something else is refused without quoting it', () => {
  expect(() => parseCookieFile('# cookies\nsid=secret', 'jar')).toThrow(/^Line 2 of jar is not a cookie\.$/);
  expect(() => parseCookieFile('{"cookies": [secret', 'jar')).toThrow(/^jar is not valid JSON\.$/);
  expect(() => parseCookieFile('{"version": 2, "cookies": []}', 'jar')).toThrow('newer Tabwire');
});

test('attributes are read as in Set-Cookie', () => {
  expect(parseAttributes(' path=/a ; Max-Age=60; HTTPONLY; SameSite=lax;', 1000)).toEqual({
    path: '/a',
    expires: 61,
    httpOnly: true,
    sameSite: 'Lax',
  });
  for (const wrong of ['Max-Age=soon', 'SameSite=Maybe', 'Colour=red']) {
    expect(() => parseAttributes(wrong)).toThrow('is not a cookie attribute');
  }
});
