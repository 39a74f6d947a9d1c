import { TabwireError } from '@tabwire/shared/errors';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDirectChoice } from './choice.ts';

test('launch takes its options inline', () => {
  expect(parseDirectChoice('launch:profile=work, windowed,proxy=http://u:p@127.0.0.1:3128')).toEqual({
    kind: 'launched',
    profile: 'work',
    headless: false,
    proxy: 'http://u:p@127.0.0.1:3128',
  });
});

test('an address needs no scheme, and a name comes from the config file', () => {
  expect(parseDirectChoice('localhost:9222')).toEqual({ kind: 'remote', address: 'http://localhost:9222' });
  const hosted = { address: 'ws://127.0.0.1:1/cdp', headers: { 'X-Key': 'k' } };
  expect(parseDirectChoice('hosted', { hosted })).toEqual({ kind: 'remote', ...hosted });
  expect(parseDirectChoice('Work')).toBeUndefined();
});

test.each([
  ['launch:headles', 'did you mean headless?'],
  ['launch:profile=../x', 'expected letters'],
  ['launch:profile=a,throwaway', 'not both'],
  ['launch:proxy=socks5://u:p@127.0.0.1:1080', 'no credentials for a SOCKS proxy'],
])('%s is refused', (choice, problem) => {
  expect(() => parseDirectChoice(choice)).toThrow(problem);
});

test('any options parse, or fail with a message of ours', () => {
  const parses = fc.property(fc.string(), (options) => {
    try {
      expect(parseDirectChoice(`launch:${options}`)?.kind).toBe('launched');
    } catch (error) {
      expect(error).toBeInstanceOf(TabwireError);
    }
  });
  fc.assert(parses, { seed: 1 });
});
