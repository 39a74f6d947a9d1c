import { randomUUID } from 'node:crypto';
import operations from 'tabwire:operations';
import { WebStandardStreamableHTTPServerTransport as Transport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js';
import { createMcpServer } from '@tabwire/mcp/server';
import { LIMITS } from '@tabwire/shared/limits';
import type { Relay } from '../relay.ts';
import { callerOf, type HttpContext } from './calls.ts';

// Many clients leave without saying so. Past this count, the one unheard from for longest must initialize again.
const MAX_CONNECTIONS = 500;

/** MCP over Streamable HTTP. The query takes `session`, `tools`, `browser` and `project`, like `tabwire mcp`. */
export class McpEndpoint {
  /** By MCP's own session id, the least recently used first. */
  readonly #connections = new Map<string, Transport>();

  constructor(private readonly call: Relay['call']) {}

  async answer(context: HttpContext): Promise<Response> {
    const id = context.req.header('Mcp-Session-Id');
    const transport = id ? this.#connections.get(id) : await this.#connect(context);
    if (!transport) {
      const error = { code: -32001, message: 'Session not found. Initialize again.' };
      return context.json({ jsonrpc: '2.0', id: null, error }, 404);
    }
    if (id) this.#keep(id, transport);
    return transport.handleRequest(context.req.raw);
  }

  async #connect(context: HttpContext): Promise<Transport> {
    const caller = callerOf(context);
    const { server, endOwnSession } = createMcpServer({
      operations,
      tools: context.req.query('tools'),
      session: context.req.query('session'),
      call: (request) => this.call({ ...caller, ...request }),
    });
    const transport: Transport = new Transport({
      sessionIdGenerator: randomUUID,
      maxRequestBodySize: LIMITS.messageBytes,
      onsessioninitialized: (id) => this.#keep(id, transport),
      onsessionclosed: async (id) => {
        this.#connections.delete(id);
        await endOwnSession();
      },
    });
    await server.connect(transport);
    return transport;
  }

  #keep(id: string, transport: Transport): void {
    this.#connections.delete(id);
    this.#connections.set(id, transport);
    const [oldest] = this.#connections;
    if (!oldest || this.#connections.size <= MAX_CONNECTIONS) return;
    this.#connections.delete(oldest[0]);
    void oldest[1].close();
  }
}
