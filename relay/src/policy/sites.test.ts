import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeSite, parseSitePattern, type Rule, requestGlob, siteOf } from './sites.ts';

const SEED = { seed: 1, numRuns: 300 };
const allow = (typed: string): Rule => ({ subject: parseSitePattern(typed), allow: true });
const deny = (typed: string): Rule => ({ subject: parseSitePattern(typed), allow: false });

const label = fc.stringMatching(/^[a-v][a-z0-9]{0,5}$/);
const host = fc.array(label, { minLength: 2, maxLength: 4 }).map((labels) => labels.join('.'));
const smallHost = fc
  .array(fc.constantFrom('a', 'b'), { maxLength: 2 })
  .map((labels) => [...labels, 'example'].join('.'));
const rule = fc
  .tuple(
    fc.oneof(
      fc.constant('*'),
      smallHost,
      smallHost.map((name) => `*.${name}`),
    ),
    fc.boolean(),
  )
  .map(([typed, allowed]) => (allowed ? allow(typed) : deny(typed)));

test.each([
  [' WWW.Shop.Example. ', 'shop.example'],
  ['https://shop.example/', 'https://shop.example'],
  ['*.shop.example/*', '*.shop.example'],
  ['shop.example:08443', 'shop.example:8443'],
  ['bücher.example', 'xn--bcher-kva.example'],
  ['www.com', 'www.com'],
  ['[::1]:3000', '[::1]:3000'],
  ['file://', 'file:'],
])('%j is stored as %s', (typed, stored) => {
  expect(parseSitePattern(typed)).toBe(stored);
});

test.each([
  '',
  'shop.example/cart',
  'a b',
  'shop.*',
  'user@shop.example',
  'shop.example:99999',
  'https:',
  'javascript:',
])('%j is no site', (typed) => expect(() => parseSitePattern(typed)).toThrow('is not a site'));

test.each([
  ['http://localhost:5173/', 'allow'],
  ['http://app.localhost/', 'allow'],
  ['http://127.1/', 'allow'],
  ['http://[::1]/', 'allow'],
  ['about:blank', 'allow'],
  ['http://localhost.shop.example/', 'ask'],
  ['http://127.0.0.1.shop.example/', 'ask'],
  ['http://localhost@shop.example/', 'ask'],
  ['http://192.168.0.1/', 'ask'],
  ['blob:https://shop.example/1', 'ask'],
  ['file:///a', 'deny'],
  ['data:text/html,a', 'deny'],
  ['view-source:http://localhost/', 'deny'],
  ['chrome://settings', 'deny'],
  ['nonsense', 'deny'],
])('with no rule, %s is %s', (address, verdict) => {
  expect(judgeSite([], address)).toBe(verdict);
});

test('a port and a scheme narrow a rule, and * covers neither loopback nor other schemes', () => {
  expect(judgeSite([allow('shop.example:443')], 'https://shop.example/')).toBe('allow');
  expect(judgeSite([allow('shop.example:443')], 'https://shop.example:8443/')).toBe('ask');
  expect(judgeSite([allow('https://shop.example')], 'http://shop.example/')).toBe('ask');
  expect(judgeSite([allow('*')], 'file:///a')).toBe('deny');
  expect(judgeSite([deny('*')], 'http://localhost/')).toBe('allow');
  expect(judgeSite([deny('localhost:9000')], 'http://localhost:9000/')).toBe('deny');
});

test('a grant covers its site however that is written, and no lookalike', () => {
  fc.assert(
    fc.property(host, label, fc.boolean(), (name, other, wildcard) => {
      const rules = [allow(wildcard ? `*.${name}` : name)];
      const same = [name, name.toUpperCase(), `${name}.`, `www.${name}`, `${other}@${name}:8443`];
      for (const written of same) expect(judgeSite(rules, `https://${written}/a`)).toBe('allow');
      const lookalikes = [
        `x${name}`,
        `${name}.zz`,
        `${name}@zz.zz`,
        `zz.zz/${name}`,
        `zz.zz#@${name}`,
        `zz.zz\\@${name}`,
      ];
      for (const written of lookalikes) expect(judgeSite(rules, `https://${written}/`)).toBe('ask');
      expect(judgeSite(rules, `https://${other}.${name}/`)).toBe(wildcard ? 'allow' : 'ask');
    }),
    SEED,
  );
});

test('the order of rules does not matter, and a denial never allows more', () => {
  fc.assert(
    fc.property(fc.array(rule), rule, smallHost, (rules, { subject }, name) => {
      const address = `https://${name}/`;
      const verdict = judgeSite(rules, address);
      expect(judgeSite(rules.toReversed(), address)).toBe(verdict);
      expect([verdict, 'deny']).toContain(judgeSite([...rules, { subject, allow: false }], address));
      expect(judgeSite([...rules, deny(name)], address)).toBe('deny');
    }),
    SEED,
  );
});

test('the site that a prompt names, once granted, covers the address, and Chrome is asked to pause it', () => {
  fc.assert(
    fc.property(fc.webUrl({ withQueryParameters: true }).filter(URL.canParse), (address) => {
      const granted = allow(siteOf(address));
      expect(judgeSite([granted], address)).toBe('allow');
      expect(new URL(address).href).toContain(requestGlob(granted.subject).replaceAll('*', ''));
    }),
    SEED,
  );
});
