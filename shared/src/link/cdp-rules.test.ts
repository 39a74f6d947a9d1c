import { expect, test } from 'vitest';
import { isShown, ruleOn } from './cdp-rules.ts';

test.each([
  ['Network.getAllCookies', {}],
  ['Storage.getCookies', {}],
  ['Storage.clearCookies', {}],
  ['Target.attachToTarget', { targetId: 'other' }],
  ['Target.getTargetInfo', { targetId: 'other' }],
  ['Target.createTarget', { url: 'about:blank' }],
  ['Page.bringToFront', {}],
  ['Page.navigate', { url: 'chrome-extension://abc/src/panel/index.html' }],
  ['Page.navigate', { url: 'blob:chrome-extension://abc/1' }],
  ['DomainOfTheFuture.enable', {}],
])('%s %j is refused', (method, params) => {
  expect(ruleOn(method, params).refused).toBeDefined();
});

test.each([
  ['Input.insertText', { text: 'a' }, []],
  ['Network.getCookies', { urls: ['https://a.test/'] }, ['https://a.test/']],
  ['Network.setCookies', { cookies: [{ url: 'https://a.test/', domain: 'b.test' }] }, ['https://a.test/', 'b.test']],
  [
    'Network.loadNetworkResource',
    { url: 'https://a.test/', options: { includeCredentials: true } },
    ['https://a.test/'],
  ],
  ['Storage.clearDataForOrigin', { origin: 'https://a.test' }, ['https://a.test']],
  ['DOMStorage.clear', { storageId: { storageKey: 'https://a.test/' } }, ['https://a.test/']],
])('%s %j needs the sites %j', (method, params, sites) => {
  expect(ruleOn(method, params)).toEqual({ sites });
});

test.each([
  ['https://app.shop.test:8443/x', true],
  ['.shop.test', true],
  ['https://shop.test/', false],
  ['hop.test', false],
  ['mail.shop.test', false],
  ['https://app.shop.test@bank.test/', false],
  ['', false],
])('whether app.shop.test shows %j: %s', (site, shown) => {
  expect(isShown(site, ['https://app.shop.test/', 'about:blank'])).toBe(shown);
});
