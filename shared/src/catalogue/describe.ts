import { z } from 'zod';
import type { Operation } from './operation.ts';

/** The plain subset of JSON Schema that every MCP client accepts, and our `advanced` mark. */
export interface Schema {
  type?: string;
  description?: string;
  enum?: string[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema;
  advanced?: boolean;
}

/** An operation as plain data: all that a face needs. */
export type OperationInfo = Omit<Operation, 'input' | 'effectOf' | 'check' | 'keepsEmpty'> & { input: Schema };

function plain({
  type,
  description,
  enum: choices,
  items,
  properties,
  required,
  additionalProperties,
  advanced,
}: Schema): Schema {
  const values = additionalProperties?.type && plain(additionalProperties);
  return {
    ...(type && { type }),
    ...(description && { description }),
    ...(choices && { enum: choices }),
    ...(items && { items: plain(items) }),
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, plain(value)])),
    }),
    ...(required?.length && { required }),
    ...(values && { additionalProperties: values }),
    ...(advanced && { advanced }),
  };
}

const schemas = new WeakMap<z.ZodType, Schema>();

export function schemaOf(input: z.ZodType): Schema {
  const schema = schemas.get(input) ?? plain(z.toJSONSchema(input, { io: 'input' }) as Schema);
  schemas.set(input, schema);
  return schema;
}

export function describeOperation({
  input,
  effectOf: _effectOf,
  check: _check,
  keepsEmpty: _keepsEmpty,
  ...rest
}: Operation): OperationInfo {
  return { ...rest, input: schemaOf(input) };
}
