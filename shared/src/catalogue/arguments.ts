import type { z } from 'zod';
import { TabwireError } from '../errors.ts';
import { nearestWord } from '../nearest.ts';
import { type Schema, schemaOf } from './describe.ts';
import type { Operation } from './operation.ts';

/** Names that other browser tools use, so that the error can point at ours. */
const ELSEWHERE: Record<string, string[]> = {
  ref: ['target'],
  uid: ['target'],
  selector: ['target'],
  element: ['target'],
  expression: ['code'],
  function: ['code'],
  script: ['code'],
  text: ['value', 'query'],
  value: ['text'],
  filename: ['path'],
  timeout: ['timeoutMs'],
  time: ['durationMs'],
  ms: ['durationMs'],
  index: ['tab'],
  pageId: ['tab'],
};

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Left as text, so that validation names the argument and the kind it wants.
    return text;
  }
}

function coerceObject(value: Record<string, unknown>, schema: Schema): Record<string, unknown> {
  const kept = Object.entries(value).filter(([key, item]) => {
    if (!schema.properties?.[key]) return true;
    // An empty `value` clears a field; any other empty option is one that the client did not use.
    return item !== null && item !== undefined && (item !== '' || key === 'value' || schema.required?.includes(key));
  });
  return Object.fromEntries(
    kept.map(([key, item]) => [key, coerce(item, schema.properties?.[key] ?? schema.additionalProperties ?? {})]),
  );
}

/** Accepts what clients and shells send in place of the declared type, where the meaning is plain. */
function coerce(value: unknown, schema: Schema): unknown {
  const text = typeof value === 'string' ? value.trim() : undefined;
  switch (schema.type) {
    case 'string':
      if (typeof value === 'number' || typeof value === 'boolean') return String(value);
      return schema.enum?.find((choice) => choice.toLowerCase() === text?.toLowerCase()) ?? value;
    case 'number':
    case 'integer':
      return text && /^-?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : value;
    case 'boolean':
      return text && /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : value;
    case 'array': {
      const parsed = text && /^[[{]/.test(text) ? fromJson(text) : value;
      const list = Array.isArray(parsed) ? parsed : schema.items?.enum && text ? text.split(/\s*[,+]\s*/) : [parsed];
      return list.map((item) => coerce(item, schema.items ?? {}));
    }
    case 'object': {
      const parsed = text ? fromJson(text) : value;
      return isRecord(parsed) ? coerceObject(parsed, schema) : parsed;
    }
    default:
      return value;
  }
}

function explain(issue: z.core.$ZodIssue, schema: Schema): string {
  const where = issue.path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1);
  if (issue.code === 'unrecognized_keys') {
    const owner = issue.path.reduce<Schema | undefined>(
      (at, key) => at?.items ?? at?.properties?.[String(key)],
      schema,
    );
    const known = Object.keys(owner?.properties ?? {});
    const unknown = issue.keys.map((key) => {
      const alias = Object.hasOwn(ELSEWHERE, key) ? ELSEWHERE[key]?.find((name) => known.includes(name)) : undefined;
      const meant = alias ?? nearestWord(key, known);
      return `unknown argument ${JSON.stringify(key)}${where && ` in ${where}`}${meant ? ` (did you mean "${meant}"?)` : ''}`;
    });
    return unknown.join('; ');
  }
  if (issue.code === 'invalid_type' && issue.message.endsWith('undefined')) return `${where} is required`;
  if (issue.code === 'invalid_type' && issue.expected === 'boolean') return `${where} is true or false`;
  return `${where || 'the arguments'}: ${issue.message.replace(/^Invalid (input|option): /, '')}`;
}

/** Validates a call's arguments. This is the one edge: past it, the types hold. */
export function parseArguments(operation: Operation, raw: unknown): Record<string, unknown> {
  const schema = schemaOf(operation.input);
  const required = [...(schema.required ?? []), ...(operation.keepsEmpty ?? [])];
  const result = operation.input.safeParse(coerce(raw ?? {}, { ...schema, required }));
  const problem = result.success
    ? operation.check?.(result.data)
    : result.error.issues.map((issue) => explain(issue, schema)).join('; ');
  if (result.success && !problem) return result.data;
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `${operation.name}: ${problem}.`,
    `${operation.name} takes ${Object.keys(schema.properties ?? {}).join(', ')}.`,
  );
}
