import { createHash } from 'node:crypto';
import { clip, quote } from '@tabwire/shared/notation';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapStrings, Redactor } from './redaction.ts';

const SEED = { seed: 1, numRuns: 100 };
const PLACEHOLDER = '{{secret:KEY}}';
/** Its letters are none that the text around it has. */
const secret = fc
  .string({ unit: fc.constantFrom(...'QXZ0189 "\\&<>%+/=*_[]$.(é😀'), minLength: 6, maxLength: 30 })
  .map((inner) => `Q${inner}Z`);
const around = fc.stringMatching(/^[a-f ,:]{0,12}$/);

function redactorOf(value: string): Redactor {
  const redactor = new Redactor();
  redactor.add('KEY', value);
  return redactor;
}

test('a secret is replaced in each way that it gets written, and the text around it stays', () => {
  const writers: ((value: string) => string)[] = [
    (value) => value,
    (value) => value.toLowerCase(),
    (value) => JSON.stringify(value).slice(1, -1),
    (value) => quote(value).slice(1, -1),
    (value) => quote(JSON.stringify(value).slice(1, -1)).slice(1, -1),
    (value) => new URLSearchParams({ a: value }).toString().slice(2),
    (value) => new URL(`http://a/?${value}`).search.slice(1),
    (value) => Buffer.from(value).toString('base64'),
    encodeURIComponent,
  ];
  fc.assert(
    fc.property(secret, around, around, (value, before, after) => {
      const redactor = redactorOf(value);
      for (const write of writers) {
        const redacted = redactor.redact(`${before} ${write(value)} ${after}`);
        expect(redacted).toBe(`${before} ${PLACEHOLDER} ${after}`);
        expect(redactor.redact(redacted)).toBe(redacted);
      }
    }),
    SEED,
  );
});

test('what is left of a secret that was cut short goes too', () => {
  fc.assert(
    fc.property(secret, fc.integer({ min: 6, max: 40 }), (rest, length) => {
      const value = `Q0Z1${rest}`;
      const redactor = redactorOf(value);
      expect(redactor.redact(clip(value, length))).toBe(PLACEHOLDER);
      expect(redactor.redact(quote(clip(value, length)))).toBe(`"${PLACEHOLDER}"`);
    }),
    SEED,
  );
});

test('a secret is found inside a longer base64 message, at any offset', () => {
  for (const user of ['a', 'ab', 'abc']) {
    const header = Buffer.from(`${user}:correct horse`).toString('base64');
    expect(redactorOf('correct horse').redact(header)).toContain(PLACEHOLDER);
  }
});

test('a secret is found as btoa and escape write it', () => {
  const value = 'Grün-pear-tree1';
  for (const text of [btoa(`ada:${value}`), 'Gr%FCn-pear-tree1'])
    expect(redactorOf(value).redact(text)).toContain(PLACEHOLDER);
});

test('a key of many lines becomes one placeholder', () => {
  const key = Array.from({ length: 50 }, (_, line) => createHash('sha384').update(`${line}`).digest('base64')).join(
    '\n',
  );
  expect(redactorOf(key).redact(`a ${quote(key)} b ${clip(key, 300)}`)).toBe(`a "${PLACEHOLDER}" b ${PLACEHOLDER}`);
});

test('the longer of two secrets wins, and a secret named like its placeholder does not grow', () => {
  const redactor = redactorOf('secret');
  redactor.add('LONG', 'secret-and-more');
  expect(redactor.redact(redactor.redact('secret-and-more, secret'))).toBe(`{{secret:LONG}}, ${PLACEHOLDER}`);
});

test('keys and nested values are changed', () => {
  expect(mapStrings({ a: [{ b: 'c' }, 1, null] }, (text) => text.toUpperCase())).toEqual({ A: [{ B: 'C' }, 1, null] });
});
