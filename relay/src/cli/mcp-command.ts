import operations from 'tabwire:operations';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { createMcpServer, type McpCall } from '@tabwire/mcp/server';
import { failure } from '@tabwire/shared/reply';
import type { Command } from 'commander';
import { findRelay } from '../client/lifecycle.ts';
import { clientOf } from './context.ts';

const LEAVE_LIMIT_MS = 1500;

async function serve({ tools }: { tools?: string }, command: Command): Promise<void> {
  const client = clientOf(command);
  const { session } = client.settings;
  const { server, endOwnSession } = createMcpServer({ operations, tools, session, call: (call) => client.call(call) });

  // No relay is started just to end a session.
  const callIfRunning = async (call: McpCall) => {
    const connection = await findRelay(client.settings);
    return connection ? client.callOn(connection, call) : failure('The relay is not running.');
  };
  let leaving = false;
  const leave = async () => {
    if (leaving) return;
    leaving = true;
    setTimeout(() => process.exit(0), LEAVE_LIMIT_MS);
    await server.close();
    await Promise.allSettled([endOwnSession(callIfRunning)]);
    process.exit(0);
  };
  process.stdin.once('end', leave);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, leave);
  await server.connect(new StdioServerTransport());
}

export function define(command: Command): void {
  const groups = [...new Set(operations.map(({ group }) => group))].join(', ');
  command.option('--tools <groups>', `The tools to list: all, or any of ${groups}; default core`).action(serve);
}
