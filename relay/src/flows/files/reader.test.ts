import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../stores/text.ts';
import { type Flow, placesOf } from './flow.ts';
import { readFlow } from './reader.ts';
import { escapeVariables, fillVariables } from './variables.ts';
import { withHeals, writeFlow } from './writer.ts';

const CLEAN = `origin: https://shop.example
inputs:
  item: 'Café lamp'
steps:
  - op: fill
    target: label=Item
    value: '{{item}}'
    submit: true
`;
const read = (text: string) => readFlow(text, 'a.yaml');
const stepOf = (lines: string) => read(`steps:\n  - ${lines.replaceAll('\n', '\n    ')}\n`).steps[0];

describe('a file as people save it', () => {
  const windows = CLEAN.replaceAll('\n', '\r\n');
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['CRLF', Buffer.from(windows)],
    ['UTF-16', Buffer.from(`\ufeff${windows}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['no quotes, and yes for true', Buffer.from(CLEAN.replaceAll("'", '').replace('true', 'yes'))],
  ])('%s reads as the clean one does', (_, bytes) => {
    expect(read(decodeText(bytes, 'a.yaml'))).toEqual(read(CLEAN));
  });

  test('a code page is not guessed', () => {
    expect(() => decodeText(Buffer.from(CLEAN, 'latin1'), 'a.yaml')).toThrow('a.yaml, line 3: this is not valid UTF-8');
  });

  test.each(['007', '1.10', '1e3', '0x1F', '2024-01-02', '12:30', 'no', 'true', 'null', '~', ''])(
    'the value %j stays as it was typed',
    (value) => expect(stepOf(`op: fill\ntarget: label=A\nvalue: ${value}`)?.args.value).toBe(value),
  );
});

test.each([
  ['op: clik\ntarget: a', /line 2: .*Did you mean click/],
  ['op: click\ntargt: a', /line 3: .*did you mean "target"/],
  ['op: click\ntarget: e7', /line 3: e7 is a ref/],
  ['op: click\ntarget: #save', /line 3: .*comment/],
  ['op: expect\ntext: Total: 5', /line 3: a value holds ": "/],
  ['op: click\ntarget: a\noptional: maybe', /line 4: optional/],
  ['op: click\ntarget: a\nop: click', /line 4: this key is given twice/],
  ['target: a', /line 2: step 1 has no op/],
])('%j gets its line and cause', (step, message) => expect(() => stepOf(step)).toThrow(message));

test('any value is written and read back unchanged, and is never taken for a variable', () => {
  const parts = fc.constantFrom(
    '{{a}}',
    '{{',
    '}}',
    '\\',
    '#',
    ': ',
    '- ',
    "'",
    '"',
    '\n',
    ' ',
    'no',
    '07',
    'é',
    '\t',
    '*',
  );
  const texts = fc.oneof(
    fc.array(parts).map((all) => all.join('')),
    fc.string({ unit: 'grapheme' }),
  );
  const check = (value: string) => {
    const args = { target: 'label=A', value: escapeVariables(value) };
    const flow: Flow = { inputs: { b: { default: value } }, steps: [{ op: 'fill', args }], evidence: new Map() };
    const back = read(writeFlow(flow));
    expect(fillVariables(back.steps[0]?.args, new Map())?.value).toBe(value);
    expect(back.inputs).toEqual(flow.inputs);
  };
  fc.assert(fc.property(texts, check), { seed: 8, numRuns: 300 });
});

test('a value cannot end the quotes or the query that it stands in', () => {
  const args = { target: 'row "{{a}}"', url: '/find?q={{a}}', code: "f('{{a}}')" };
  expect(fillVariables(args, new Map([['a', `x"&'`]]))).toEqual({
    target: `row "x\\"&'"`,
    url: "/find?q=x%22%26'",
    code: `f('x\\"&\\'')`,
  });
});

test('a heal keeps comments and typed values, and passes over a target that was edited meanwhile', () => {
  const text = "# Top\nsteps:\n  # Why\n  - op: fill\n    target: '#a' # beside\n    value: 007\n";
  const now = { target: 'label=Code', evidence: { role: 'textbox', name: 'Code' } };
  const heals = placesOf(read(text).steps).map((place) => ({ place, now }));
  const healed = withHeals(text, 'a.yaml', heals).text;
  expect(healed).toContain(text.replace('#a', 'label=Code'));
  expect(read(healed).evidence.get('label=Code')).toEqual(now.evidence);
  expect(withHeals(text.replace('#a', '#b'), 'a.yaml', heals).written).toEqual([]);
});
