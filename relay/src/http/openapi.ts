import type { OperationInfo, Schema } from '@tabwire/shared/catalogue/describe';
import { ERRORS } from '@tabwire/shared/errors';
import { VERSION } from '@tabwire/shared/version';
import { CALLER_HEADERS, HOST } from './protocol.ts';

const text = { type: 'string' };
const record = { type: 'object', additionalProperties: true };
const object = (properties: object, required = Object.keys(properties)) => ({ type: 'object', properties, required });
const reference = (path: string) => ({ $ref: `#/components/${path}` });
const json = (description: string, schema: object) => ({ description, content: { 'application/json': { schema } } });
const header = (name: string, description: string) => ({ name, in: 'header', description, schema: text });

const components = {
  securitySchemes: { token: { type: 'http', scheme: 'bearer', description: "The file `token` in Tabwire's home." } },
  parameters: {
    session: { name: 'session', in: 'path', required: true, description: 'Made on first use.', schema: text },
    project: header(CALLER_HEADERS.project, "A new session's project folder: absolute, percent-encoded."),
    browser: header(CALLER_HEADERS.browser, "A new session's browser, as for --browser."),
    client: header(CALLER_HEADERS.client, 'The name that the user sees for this program.'),
  },
  schemas: {
    Success: object(
      {
        ok: { const: true },
        text,
        data: record,
        images: { type: 'array', items: object({ mimeType: text, data: { ...text, contentEncoding: 'base64' } }) },
      },
      ['ok', 'text', 'data'],
    ),
    Failure: object(
      {
        ok: { const: false },
        error: object({ code: { ...text, enum: Object.keys(ERRORS) }, message: text, next: text }),
        data: record,
      },
      ['ok', 'error'],
    ),
  },
  responses: {
    Success: json('The operation succeeded.', reference('schemas/Success')),
    Failure: json('The status follows from the error code.', reference('schemas/Failure')),
  },
};

function standard({ advanced: _advanced, properties, items, ...rest }: Schema): Schema {
  return {
    ...rest,
    ...(items && { items: standard(items) }),
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([name, schema]) => [name, standard(schema)])),
    }),
  };
}

function post({ name, group, summary, details, effect, input, examples }: OperationInfo) {
  const schema = { ...standard(input), additionalProperties: false };
  return {
    operationId: name,
    tags: [group],
    summary,
    description: details,
    'x-effect': effect,
    parameters: Object.keys(components.parameters).map((parameter) => reference(`parameters/${parameter}`)),
    requestBody: {
      required: Boolean(input.required),
      content: { 'application/json': { schema, example: examples?.[0] } },
    },
    responses: { 200: reference('responses/Success'), default: reference('responses/Failure') },
  };
}

function get(operationId: string, summary: string, schema: object) {
  return { operationId, summary, responses: { 200: json(summary, schema), default: reference('responses/Failure') } };
}

export function openApiDocument(operations: OperationInfo[], port: number): object {
  const health = object({ ok: { const: true }, name: text, version: text });
  const list = object({ ok: { const: true }, operations: { type: 'array', items: record } });
  return {
    openapi: '3.1.0',
    info: { title: 'Tabwire', version: VERSION, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: `http://${HOST}:${port}` }],
    security: [{ token: [] }],
    paths: {
      '/health': { get: { ...get('getHealth', 'Whether the relay is up.', health), security: [] } },
      '/v1/operations': { get: get('listOperations', 'Every operation, with its arguments.', list) },
      ...Object.fromEntries(
        operations.map((operation) => [`/v1/sessions/{session}/${operation.name}`, { post: post(operation) }]),
      ),
    },
    components,
  };
}
