import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { type App, packageFolder, type Release } from './app.ts';

export interface SwaggerUi extends App {
  /** The calls that "Execute" made to the pet API. */
  requests: { method: string; path: string; body: string; key?: string }[];
}

const answers = { 200: { description: 'Done' } };
const petId = { name: 'petId', in: 'path', required: true, type: 'integer' };
const SPEC = {
  swagger: '2.0',
  info: { title: 'Pet shop', version: '1.0.0' },
  basePath: '/api',
  consumes: ['application/json'],
  produces: ['application/json'],
  securityDefinitions: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } },
  security: [{ key: [] }],
  paths: {
    '/pets': {
      get: {
        tags: ['pets'],
        summary: 'List pets',
        parameters: [
          { name: 'status', in: 'query', type: 'string', enum: ['available', 'sold'] },
          { name: 'limit', in: 'query', type: 'integer' },
        ],
        responses: answers,
      },
      post: {
        tags: ['pets'],
        summary: 'Add a pet',
        parameters: [{ name: 'body', in: 'body', required: true, schema: { $ref: '#/definitions/Pet' } }],
        responses: answers,
      },
    },
    '/pets/{petId}': {
      get: { tags: ['pets'], summary: 'Find a pet', parameters: [petId], responses: answers },
      delete: { tags: ['pets'], summary: 'Remove a pet', parameters: [petId], responses: answers },
    },
  },
  definitions: { Pet: { type: 'object', properties: { name: { type: 'string' } } } },
};

// Without `validatorUrl: null` it contacts an outside host.
const PAGE = `<!doctype html><meta charset="utf-8"><title>Swagger UI</title>
<link rel="stylesheet" href="/swagger-ui.css"><div id="app"></div><script src="/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ dom_id: '#app', spec: ${JSON.stringify(SPEC)}, validatorUrl: null })</script>`;

/** Serves Swagger UI 3.17.6 or 5.35.0 for a small pet API, which answers every call with `{"name": "Biscuit"}`. */
export async function startSwaggerUi(release: Release = 'new'): Promise<SwaggerUi> {
  const file = (name: string) => readFileSync(join(packageFolder(`swagger-ui-${release}`), name));
  const files = new Map<string, [string, string | Buffer]>([
    ['/', ['text/html', PAGE]],
    ['/swagger-ui.css', ['text/css', file('swagger-ui.css')]],
    ['/swagger-ui-bundle.js', ['text/javascript', file('swagger-ui-bundle.js')]],
  ]);
  const requests: SwaggerUi['requests'] = [];
  const server = createServer(async (request, response) => {
    const { method = '', url: path = '' } = request;
    if (path.startsWith('/api/')) {
      requests.push({ method, path, body: await text(request), key: request.headers['x-key']?.toString() });
      return response.writeHead(200, { 'content-type': 'application/json' }).end('{"name": "Biscuit"}');
    }
    const [type, body] = files.get(path) ?? [];
    return body ? response.writeHead(200, { 'content-type': type }).end(body) : response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
