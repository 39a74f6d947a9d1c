import { parseArguments } from '@tabwire/shared/catalogue/arguments';
import { describeOperation } from '@tabwire/shared/catalogue/describe';
import { findOperation, OPERATIONS } from '@tabwire/shared/catalogue/index';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commandLine } from '../help/usage.ts';
import { parseCommandLine } from './parse.ts';

const parse = (name: string, words: string[]) =>
  parseCommandLine(describeOperation(findOperation(name)), words, () => 'from stdin\r\n');
const argsOf = (name: string, words: string[]) => parseArguments(findOperation(name), parse(name, words).args);

test('every example that help prints means what it says', () => {
  for (const operation of OPERATIONS) {
    for (const example of operation.examples ?? []) {
      expect(argsOf(operation.name, commandLine(describeOperation(operation), example))).toEqual(
        parseArguments(operation, example),
      );
    }
  }
});

test.each([
  ['tabs select 2', { action: 'select', tab: 2 }],
  ['tabs open example.com', { action: 'open', url: 'example.com' }],
  ['scroll down 300', { direction: 'down', amount: 300 }],
  ['scroll e12 bottom', { target: 'e12', direction: 'bottom' }],
  ['screenshot e1', { target: 'e1' }],
  ['screenshot shots/cart.png', { path: 'shots/cart.png' }],
  ['press e1 Enter', { target: 'e1', key: 'Enter' }],
  ['fill label=Code e2', { target: 'label=Code', value: 'e2' }],
  ['mock clear', { action: 'clear' }],
  ['upload e5 a.pdf b.pdf', { target: 'e5', paths: ['a.pdf', 'b.pdf'] }],
  ['fill --submit e3 -5', { target: 'e3', value: '-5', submit: true }],
  ['fill --target e3 - --no-submit', { target: 'e3', value: 'from stdin', submit: false }],
  ['fill e3 -- --help', { target: 'e3', value: '--help' }],
  ['snapshot --max-tokens=0', { maxTokens: 0 }],
  ['click --args {"target":"e1"} --modifiers Alt --modifiers Shift', { target: 'e1', modifiers: ['Alt', 'Shift'] }],
])('%s', (line, args) => {
  const [name = '', ...words] = line.split(' ');
  expect(argsOf(name, words)).toEqual(args);
});

test.each([
  ['fill e3 Desk lamp', 'Quote a value that has spaces'],
  ['fill e3 --value --submit', '--value needs a value'],
  ['fill - -', 'only one argument can be read from stdin'],
  ['click --target e1 --target e2', 'given more than once'],
  ['click --args [1]', 'must be a JSON object'],
  ['tabs slect', 'action: expected one of'],
])('%s is refused', (line, message) => {
  const [name = '', ...words] = line.split(' ');
  expect(() => argsOf(name, words)).toThrow(message);
});

test('settings are kept apart from arguments', () => {
  expect(parse('click', ['--session', 'a', 'e1', '--json'])).toEqual({
    args: { target: 'e1' },
    flags: { session: 'a' },
    json: true,
    help: false,
  });
});

test('--value=TEXT carries any text', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (value) => {
    expect(argsOf('fill', ['e1', `--value=${value}`])).toEqual({ target: 'e1', value });
  });
  fc.assert(property, { seed: 1 });
});
