import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readFlow } from '../../../relay/src/flows/files/reader.ts';
import { ROOT } from '../../harness/index.ts';

const doc = (name: string) => readFileSync(join(ROOT, 'docs', name), 'utf8');
const isValid = new Ajv({ strict: false }).compile(JSON.parse(doc('flow.schema.json')));

test.each(['flows.md', 'testing.md'])('the example in %s is a flow to Tabwire and to an editor', (name) => {
  const [, yaml = ''] = /```yaml\n(.*?)```/s.exec(doc(name)) ?? [];
  expect(readFlow(yaml, name).steps.length).toBeGreaterThan(2);
  isValid(parse(yaml));
  expect(isValid.errors).toBeNull();
});

test.each([
  { op: 'clik' },
  { op: 'click', targt: 'a' },
  { op: 'click', target: 'a', button: 'top' },
  { op: 'compare' },
])('the schema rejects %j', (step) => expect(isValid({ steps: [step] })).toBe(false));
