import type { Command } from 'commander';

export interface CommandEntry {
  name: string;
  summary: string;
  /** `define` adds the command's arguments, options, subcommands and action. */
  load(): Promise<{ define(command: Command): unknown }>;
}

/** The commands that are not operations. Each one's code is loaded only when it is run. */
// biome-ignore format: one command a line
export const COMMANDS: CommandEntry[] = [
  { name: 'setup', summary: 'Prepare the extension for your Chrome, and show how to connect an agent', load: () => import('../setup/setup-command.ts') },
  { name: 'doctor', summary: 'Test each link from here to the browser, and name the broken one', load: () => import('../setup/doctor-command.ts') },
  { name: 'mcp', summary: 'Serve MCP on stdin and stdout', load: () => import('./mcp-command.ts') },
  { name: 'relay', summary: 'Start or stop the relay, or show its status', load: () => import('./relay-command.ts') },
  { name: 'hook', summary: 'Tell Claude Code of a waiting hint; its hooks run this', load: () => import('../hints/hook-command.ts') },
];
