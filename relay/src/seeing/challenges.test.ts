import { expect, test } from 'vitest';
import { isChallenge } from './challenges.ts';

test.each([
  ['https://www.google.com/recaptcha/api2/anchor?k=1&size=normal', true],
  ['https://www.recaptcha.net/recaptcha/enterprise/bframe?k=1', true],
  ['https://newassets.hcaptcha.com/captcha/v1/ab/static/hcaptcha.html#frame=checkbox&id=1', true],
  ['https://challenges.cloudflare.com/cdn-cgi/challenge-platform/h/b/turnstile/if/ov2/light/normal/auto/', true],
  ['https://geo.captcha-delivery.com/captcha/?cid=1', true],
  ['https://www.google.com/recaptcha/api2/anchor?k=1&size=invisible', false],
  ['https://newassets.hcaptcha.com/captcha/v1/ab/static/hcaptcha.html#frame=checkbox-invisible', false],
  ['https://www.google.com/recaptcha/api2/aframe', false],
  ['https://docs.example/search?q=/recaptcha/api2/anchor', false],
])('%s', (url, expected) => {
  expect(isChallenge(url)).toBe(expected);
});
