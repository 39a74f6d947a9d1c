import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const MODULES = fileURLToPath(new URL('../node_modules', import.meta.url));
const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.pdf': 'application/pdf',
  '.txt': 'text/plain; charset=utf-8',
};

export interface SeenRequest {
  method: string;
  /** With its query. */
  url: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

/** Content, typed by the path's ending or else as HTML; or a function that answers for itself. */
export type Route = string | Buffer | ((request: SeenRequest, response: ServerResponse) => unknown);

/** The web that the tests see: one loopback server, which the test browser also reaches as `*.test` and `*.example`. */
export class Site {
  readonly requests: SeenRequest[] = [];
  readonly server = createServer((request, response) => {
    // A browser that hangs up mid-request has no use for an answer.
    this.#answer(request, response).catch((error) => response.destroy(error));
  });
  readonly #routes = new Map<string, Route>();
  #pages = 0;

  static async start(): Promise<Site> {
    const site = new Site();
    await once(site.server.listen(0, '127.0.0.1'), 'listening');
    return site;
  }

  get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  get origin(): string {
    return this.url('');
  }

  /** Another site in Chrome's eyes, so that its frames get a process of their own. */
  get crossOrigin(): string {
    return this.url('', 'localhost');
  }

  url(path: string, host = '127.0.0.1'): string {
    return `http://${host}:${this.port}${path}`;
  }

  /** Serves `route` at `path` under every host name, and returns its address at `host`. */
  route(path: string, route: Route, host?: string): string {
    this.#routes.set(path, route);
    return this.url(path, host);
  }

  /** Serves `html` at a new path, and returns its address. */
  page(html: string, host?: string): string {
    return this.route(`/page-${++this.#pages}`, html, host);
  }

  seen(path: string): SeenRequest[] {
    return this.requests.filter((request) => request.path === path);
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  async #answer(incoming: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { method = 'GET', url = '/', headers } = incoming;
    const path = new URL(url, this.origin).pathname;
    const request = { method, url, path, headers, body: (await buffer(incoming)).toString() };
    this.requests.push(request);
    const route = this.#routes.get(path) ?? (await this.#packageFile(path));
    const type = TYPES[extname(path)];
    response.setHeader('Content-Type', type ?? 'text/html; charset=utf-8');
    if (route === undefined) return response.writeHead(404).end('Not found');
    if (typeof route === 'function') return route(request, response);
    const lacksDoctype = !type && typeof route === 'string' && !/^\s*<!doctype/i.test(route);
    return response.end(lacksDoctype ? `<!doctype html>${route}` : route);
  }

  async #packageFile(path: string): Promise<Buffer | undefined> {
    const [, file] = /^\/node_modules\/(.+)/.exec(path) ?? [];
    // A missing file is a 404.
    return file ? readFile(join(MODULES, file)).catch(() => undefined) : undefined;
  }
}
