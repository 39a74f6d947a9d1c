import { parseArguments } from '@tabwire/shared/catalogue/arguments';
import { type Schema, schemaOf } from '@tabwire/shared/catalogue/describe';
import { findOperation } from '@tabwire/shared/catalogue/index';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { type Evidence, evidenceSchema } from '@tabwire/shared/evidence';
import { LIMITS } from '@tabwire/shared/limits';
import { nearestWord } from '@tabwire/shared/nearest';
import { parseTarget } from '@tabwire/shared/target';
import type { z } from 'zod';
import {
  FLOW_VERSION,
  type Flow,
  headerSchema,
  type Input,
  inputSchema,
  isRecord,
  parseOrigin,
  type Step,
  stepOptionsSchema,
  targetsIn,
  variableName,
} from './flow.ts';
import { type Path, Source } from './source.ts';
import { variablesIn } from './variables.ts';

const FLAGS: Record<string, boolean> = { true: true, yes: true, on: true, false: false, no: false, off: false };

/** Gives a flag that was typed as yes or no its value, and drops an option that was left empty. */
function withFlags(values: Record<string, unknown>, schema: Schema): Record<string, unknown> {
  const entries = Object.entries(values).flatMap(([key, value]) => {
    const type = schema.properties?.[key]?.type;
    if (type && type !== 'string' && (value === '' || value === null)) return [];
    const word = type === 'boolean' && typeof value === 'string' ? value.toLowerCase() : '';
    return [[key, Object.hasOwn(FLAGS, word) ? FLAGS[word] : value]];
  });
  return Object.fromEntries(entries);
}

function checked<T>(source: Source, path: Path, schema: z.ZodType<T>, value: unknown, others: string[] = []): T {
  const result = schema.safeParse(isRecord(value) ? withFlags(value, schemaOf(schema)) : value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  if (issue?.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    const meant = nearestWord(key, [...Object.keys(schemaOf(schema).properties ?? {}), ...others]);
    throw source.mistake(
      [...path, key],
      `unknown key ${JSON.stringify(key)}${meant ? ` (did you mean "${meant}"?)` : ''}`,
    );
  }
  const where = [...path, ...(issue?.path ?? [])];
  throw source.mistake(where, `${String(where.at(-1))}: ${issue?.message.replace(/^Invalid input: /, '')}`);
}

function readInputs(source: Source, raw: unknown): Record<string, Input> {
  const isNames = Array.isArray(raw) && raw.every((name) => typeof name === 'string');
  const inputs = isNames ? Object.fromEntries(raw.map((name) => [name, ''])) : raw || {};
  if (!isRecord(inputs)) throw source.mistake(['inputs'], 'inputs are lines of "name: default value"');
  const entries = Object.entries(inputs).map(([name, value]) => {
    const path = ['inputs', checked(source, ['inputs', name], variableName, name)];
    if (typeof value !== 'string') return [name, checked(source, path, inputSchema, value ?? {})];
    const isQuoted = /['"]/.test(source.text.split('\n')[source.lineOf(path) - 1] ?? '');
    return [name, isNames || (!value && !isQuoted) ? {} : { default: value }];
  });
  return Object.fromEntries(entries);
}

/** A variable in place of a number, a flag or a choice can only be checked once it has a value. */
function hasLateArgument(args: Record<string, unknown>, schema: Schema): boolean {
  return Object.entries(args).some(([key, value]) => {
    const property = schema.properties?.[key];
    return (
      typeof value === 'string' &&
      property &&
      (property.type !== 'string' || property.enum) &&
      variablesIn(value).length
    );
  });
}

function readStep(source: Source, raw: unknown, index: number): Step {
  const path = ['steps', index];
  if (!isRecord(raw) || typeof raw.op !== 'string') {
    throw source.mistake(path, `step ${index + 1} has no op; a step starts as in "- op: click"`);
  }
  const { op, optional: _optional, as: _as, session: _session, ...rest } = raw;
  const options = checked(source, path, stepOptionsSchema, raw);
  try {
    const operation = findOperation(op);
    if (operation.name === 'batch') throw source.mistake(path, 'a flow is a batch already; list these steps in it');
    const schema = schemaOf(operation.input);
    const typed = withFlags(rest, schema);
    const args = hasLateArgument(typed, schema) ? typed : parseArguments(operation, typed);
    for (const { path: at, target, within } of targetsIn(operation.name, args)) {
      const ref = [target, within].find((each) => each && parseTarget(each).kind === 'ref');
      if (ref)
        throw source.mistake(
          [...path, ...at],
          `${ref} is a ref, which lasts for one page; name the element, as in button "Save"`,
        );
    }
    return { op: operation.name, args, ...options, line: source.lineOf(path) };
  } catch (error) {
    // The catalogue's own words, given a line.
    if (!hasCode(error, 'INVALID_ARGUMENT', 'UNKNOWN_OPERATION')) throw error;
    const [, key = 'op'] = /^\w+: (?:unknown argument ")?(\w+)/.exec(error.message) ?? [];
    const option = error.message.includes('unknown argument') && !error.message.includes('did you mean');
    const meant = option && nearestWord(key, Object.keys(stepOptionsSchema.shape));
    throw source.mistake([...path, key], `${error.message} ${meant ? `Did you mean "${meant}"?` : error.next}`);
  }
}

function readEvidence(source: Source, raw: unknown): Map<string, Evidence> {
  if (raw && !isRecord(raw)) throw source.mistake(['evidence'], 'evidence is written by Tabwire; remove it');
  return new Map(
    Object.entries(raw || {}).map(([key, value]) => [key, checked(source, ['evidence', key], evidenceSchema, value)]),
  );
}

/** Reads a flow, or says on which line of `file` the mistake is. */
export function readFlow(text: string, file: string): Flow {
  const source = new Source(text, file);
  const { data } = source;
  if (!isRecord(data)) throw source.mistake([], 'a flow has "steps:" and then a list of steps');
  const { version, inputs, steps, evidence, tags, $schema: _schema, ...rest } = data;
  if (Number(version) > FLOW_VERSION) {
    throw new TabwireError(
      'VERSION_MISMATCH',
      `${file} has format ${version}, and this Tabwire reads up to ${FLOW_VERSION}.`,
      'Update Tabwire.',
    );
  }
  if (version && Number(version) !== FLOW_VERSION) throw source.mistake(['version'], `version must be ${FLOW_VERSION}`);
  const tagList = typeof tags === 'string' ? tags.split(/[\s,]+/).filter(Boolean) : tags;
  const header = checked(source, [], headerSchema, { ...rest, tags: tagList }, ['steps', 'inputs']);
  const origin = header.origin ? parseOrigin(header.origin) : undefined;
  if (header.origin && (!origin || /[^/]\/[^/]/.test(header.origin))) {
    throw source.mistake(['origin'], 'an origin has no path, as in https://shop.example');
  }
  if (!Array.isArray(steps) || !steps.length)
    throw source.mistake(['steps'], 'a flow needs "steps:" and at least one step');
  if (steps.length > LIMITS.batchSteps)
    throw source.mistake(['steps'], `a flow has at most ${LIMITS.batchSteps} steps`);
  return {
    ...header,
    origin,
    inputs: readInputs(source, inputs),
    steps: steps.map((step, index) => readStep(source, step, index)),
    evidence: readEvidence(source, evidence),
  };
}
