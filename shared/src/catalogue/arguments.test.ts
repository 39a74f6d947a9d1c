import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TabwireError } from '../errors.ts';
import { parseArguments } from './arguments.ts';
import { findOperation, OPERATIONS } from './index.ts';

const parse = (name: string, raw: unknown) => parseArguments(findOperation(name), raw);

test('text stands for a number, a flag, a list or an object where the meaning is plain', () => {
  expect(parse('click', { x: '10.5', y: '-2', count: '2', button: 'RIGHT', modifiers: 'shift+Alt' })).toEqual({
    x: 10.5,
    y: -2,
    count: 2,
    button: 'right',
    modifiers: ['Shift', 'Alt'],
  });
  expect(parse('fill', { fields: '[{"target":"e1","value":7}]', submit: 'False' })).toEqual({
    fields: [{ target: 'e1', value: '7' }],
    submit: false,
  });
});

test('a null or empty option is unused, but an empty value stays', () => {
  expect(parse('fill', { target: 'e1', value: '', within: '', tab: null })).toEqual({ target: 'e1', value: '' });
});

test.each([
  ['click', { selector: '#go' }, 'unknown argument "selector" (did you mean "target"?)'],
  ['fill', { fields: [{ target: 'e1', valeu: 'x' }] }, '"valeu" in fields[0] (did you mean "value"?)'],
  ['snapshot', { max_tokens: 5 }, 'did you mean "maxTokens"?'],
  ['evaluate', {}, 'code is required'],
  ['click', { target: 'e1', count: '1,000' }, 'count: expected number'],
  ['dialog', { accept: 'perhaps' }, 'accept is true or false'],
])('%s refuses %j', (name, raw, message) => {
  expect(() => parse(name, raw)).toThrow(message);
});

test('any JSON is either accepted or refused with a reason', () => {
  const calls = fc.constantFrom(...OPERATIONS).chain((operation) => {
    const keys = fc.constantFrom('constructor', '__proto__', ...Object.keys(operation.input.shape));
    return fc.tuple(
      fc.constant(operation),
      fc.oneof(fc.jsonValue(), fc.dictionary(keys, fc.jsonValue(), { maxKeys: 3 })),
    );
  });
  const property = fc.property(calls, ([operation, raw]) => {
    try {
      expect(parseArguments(operation, raw)).toBeTypeOf('object');
    } catch (error) {
      expect(error).toBeInstanceOf(TabwireError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
