import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeOperation, type Schema } from '../../shared/src/catalogue/describe.ts';
import { OPERATIONS } from '../../shared/src/catalogue/index.ts';
import { ERRORS } from '../../shared/src/errors.ts';
import { DIST } from './folders.ts';

function comment(text: string | undefined): string {
  return text ? `/** ${text.replaceAll('*/', '*\\/')} */\n` : '';
}

function union(values: string[]): string {
  return values.map((value) => JSON.stringify(value)).join(' | ');
}

function typeOf({ type, enum: choices, items, properties, required, additionalProperties }: Schema): string {
  if (choices) return union(choices);
  if (type === 'array') return `Array<${typeOf(items ?? {})}>`;
  if (type !== 'object') return type === 'integer' ? 'number' : (type ?? 'unknown');
  if (!properties) return `Record<string, ${typeOf(additionalProperties ?? {})}>`;
  if ('op' in properties) return 'Step';
  const members = Object.entries(properties).map(
    ([name, schema]) =>
      `${comment(schema.description)}${name}${required?.includes(name) ? '' : '?'}: ${typeOf(schema)};`,
  );
  return `{\n${members.join('\n')}\n}`;
}

/** Writes `dist/client.d.ts`, which needs no other package's types. */
export function writeClientTypes(): void {
  const operations = OPERATIONS.map(describeOperation);
  const methods = operations.map(
    ({ name, summary, input }) =>
      `${comment(summary)}${name}(args${input.required ? '' : '?'}: Arguments['${name}'], options?: CallOptions): Promise<Success>;`,
  );
  writeFileSync(
    join(DIST, 'client.d.ts'),
    `export type ErrorCode = ${union(Object.keys(ERRORS))};
export interface Success { ok: true; text: string; data: Record<string, unknown>; images?: { mimeType: string; data: string }[] }
export interface Failure { ok: false; error: { code: ErrorCode; message: string; next: string }; data?: Record<string, unknown> }
export type Reply = Success | Failure;
export declare class TabwireError extends Error { readonly code: ErrorCode; readonly next: string; readonly data?: Record<string, unknown> }
export interface CallOptions { signal?: AbortSignal; onProgress?(text: string): void }
export interface ClientOptions { session?: string; browser?: string; project?: string; chrome?: string; port?: number | string; home?: string; client?: string }
export interface Arguments {
${operations.map(({ name, input }) => `${name}: ${typeOf(input)};`).join('\n')}
}
export type Step = { [Name in keyof Arguments]: { op: Name } & Arguments[Name] }[keyof Arguments];
export interface Client {
${methods.join('\n')}
/** Returns a failure instead of throwing it. */
call<Name extends keyof Arguments>(operation: Name, args?: Arguments[Name], options?: CallOptions): Promise<Reply>;
}
export declare function createClient(options?: ClientOptions): Client;
`,
  );
}
