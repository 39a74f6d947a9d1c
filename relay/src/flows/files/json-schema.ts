import { type Schema, schemaOf } from '@tabwire/shared/catalogue/describe';
import { OPERATIONS } from '@tabwire/shared/catalogue/index';
import { headerSchema, inputSchema, stepOptionsSchema } from './flow.ts';

/** An editor types `5` and `no` where the reader sees text, and a variable can stand for any single value. */
function lenient({
  type,
  description,
  enum: choices,
  items,
  properties,
  required,
  additionalProperties,
}: Schema): object {
  const variable = { type: 'string', pattern: String.raw`\{\{.+\}\}` };
  if (choices) return { description, anyOf: [{ enum: choices }, variable] };
  if (type === 'string') return { description, type: ['string', 'number', 'boolean', 'null'] };
  if (type === 'boolean') return { description, anyOf: [{ enum: [true, false, 'yes', 'no'] }, variable] };
  if (type === 'array') return { description, type: ['array', 'string'], items: lenient(items ?? {}) };
  if (type !== 'object') return type ? { description, anyOf: [{ type }, variable] } : { description };
  const others = additionalProperties ? lenient(additionalProperties) : !properties;
  return { description, type, properties: propertiesOf({ properties }), required, additionalProperties: others };
}

function propertiesOf({ properties = {} }: Schema): Record<string, object> {
  return Object.fromEntries(Object.entries(properties).map(([name, schema]) => [name, lenient(schema)]));
}

/** The JSON Schema of a flow file, for editors. */
export function flowJsonSchema(): object {
  const operations = OPERATIONS.filter(({ name }) => name !== 'batch');
  const options = propertiesOf(schemaOf(stepOptionsSchema));
  const byOperation = operations.map(({ name, summary, input }) => ({
    if: { properties: { op: { const: name } } },
    // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
    then: {
      description: summary,
      propertyNames: { enum: ['op', ...Object.keys({ ...options, ...schemaOf(input).properties })] },
      properties: propertiesOf(schemaOf(input)),
      required: schemaOf(input).required,
    },
  }));
  const op = { enum: operations.map(({ name }) => name) };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Tabwire flow',
    type: 'object',
    required: ['steps'],
    additionalProperties: false,
    properties: {
      ...propertiesOf(schemaOf(headerSchema)),
      inputs: {
        description: 'Each is a name and its default, or a name alone if it must be given',
        type: ['object', 'array'],
        additionalProperties: { anyOf: [lenient({ type: 'string' }), lenient(schemaOf(inputSchema))] },
      },
      steps: {
        type: 'array',
        minItems: 1,
        items: { type: 'object', required: ['op'], properties: { op, ...options }, allOf: byOperation },
      },
      evidence: { description: 'Written by Tabwire, for healing', type: 'object' },
    },
  };
}
