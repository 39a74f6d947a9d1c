import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import { type CallToolResult, CallToolResultSchema } from '@modelcontextprotocol/sdk/types.js';

/** The one text block of a reply. */
export function textOf({ content: [first] }: CallToolResult): string {
  return first?.type === 'text' ? first.text : '';
}

/** A real MCP client. */
export class Agent {
  private constructor(readonly client: Client) {}

  static async connect(transport: Transport, name = 'test-agent'): Promise<Agent> {
    const client = new Client({ name, version: '1' });
    await client.connect(transport);
    return new Agent(client);
  }

  /** The whole result, images included, whether it failed or not. */
  async result(operation: string, args: object = {}, options?: Parameters<Client['callTool']>[2]) {
    const call = { name: `browser_${operation}`, arguments: { ...args } };
    const timeout = 110_000 + ('timeoutMs' in args ? Number(args.timeoutMs) || 0 : 0);
    return CallToolResultSchema.parse(await this.client.callTool(call, undefined, { timeout, ...options }));
  }

  /** The reply's text. Throws if the call failed. */
  async call(operation: string, args?: object): Promise<string> {
    const result = await this.result(operation, args);
    if (result.isError) throw new Error(`${operation} failed: ${textOf(result)}`);
    return textOf(result);
  }

  /** The error's text. Throws if the call succeeded. */
  async fail(operation: string, args?: object): Promise<string> {
    const result = await this.result(operation, args);
    if (!result.isError) throw new Error(`${operation} should have failed, but replied: ${textOf(result)}`);
    return textOf(result);
  }

  async close(): Promise<void> {
    const { transport } = this.client;
    if (transport instanceof StreamableHTTPClientTransport) await transport.terminateSession();
    await this.client.close();
  }
}
