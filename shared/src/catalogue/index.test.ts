import { expect, test } from 'vitest';
import { parseArguments } from './arguments.ts';
import { describeOperation } from './describe.ts';
import { findOperation, OPERATIONS } from './index.ts';

const inputs = OPERATIONS.map(describeOperation).flatMap(({ name, input }) =>
  Object.entries(input.properties ?? {}).map(([key, schema]) => ({ key, schema, label: `${name}.${key}` })),
);
const breaking = (rule: (input: (typeof inputs)[number]) => boolean) =>
  inputs.filter((input) => !rule(input)).map(({ label }) => label);

test('every operation has a name of its own, and examples that are valid', () => {
  expect(new Set(OPERATIONS.map(({ name }) => name)).size).toBe(OPERATIONS.length);
  for (const operation of OPERATIONS) {
    expect(operation.name).toMatch(/^[a-z]+(_[a-z]+)?$/);
    expect(operation.examples?.length, operation.name).toBeGreaterThan(0);
    for (const example of operation.examples ?? []) expect(parseArguments(operation, example)).toMatchObject(example);
  }
});

test('arguments are in camel case, and times carry their unit', () => {
  expect(breaking(({ key }) => /^[a-z][a-zA-Z\d]*$/.test(key))).toEqual([]);
  expect(breaking(({ key }) => !/timeout|delay|duration|interval/i.test(key) || key.endsWith('Ms'))).toEqual([]);
});

test('the common arguments are of one kind everywhere', () => {
  const kinds = {
    string: /^(target|within|query|cursor|url|path|name|code|site)$/,
    integer: /^(tab|id|maxTokens|\w+Ms)$/,
  };
  for (const [kind, keys] of Object.entries(kinds)) {
    expect(breaking(({ key, schema }) => !keys.test(key) || schema.type === kind)).toEqual([]);
  }
});

test('no argument takes a name that a step or the command line needs', () => {
  expect(breaking(({ key }) => !/^(op|args|help|session|browser|project|chrome|port|home)$/.test(key))).toEqual([]);
});

test.each([
  ['browser_clik', 'click'],
  ['browser_take_screenshot', 'screenshot'],
  ['browser_select_option', 'fill'],
  ['type', 'press'],
  ['back', 'navigate'],
])('the unknown %s points at %s', (name, meant) => {
  expect(() => findOperation(name)).toThrow(
    expect.objectContaining({ next: expect.stringContaining(`mean ${meant}?`) }),
  );
});
