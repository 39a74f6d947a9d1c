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
  { name: 'pair', summary: "Print the pairing code, for an extension that was not loaded from setup's folder", load: () => import('../setup/pair-command.ts') },
  { name: 'mcp', summary: 'Serve MCP on stdin and stdout', load: () => import('./mcp-command.ts') },
  { name: 'relay', summary: 'Start or stop the relay, or show its status', load: () => import('./relay-command.ts') },
  { name: 'test', summary: "Run the project's flows as tests, with JUnit and HTML reports", load: () => import('../flows/testing/test-command.ts') },
  { name: 'hook', summary: 'Tell Claude Code of a waiting hint; its hooks run this', load: () => import('../hints/hook-command.ts') },
  { name: 'allow', summary: 'Allow sites, or sensitive operations, for good', load: () => import('../policy/commands/grants.ts') },
  { name: 'deny', summary: 'Deny them for good', load: () => import('../policy/commands/grants.ts') },
  { name: 'revoke', summary: 'Take back a grant or a denial, so that Tabwire asks again', load: () => import('../policy/commands/grants.ts') },
  { name: 'grants', summary: 'List what is allowed and denied', load: () => import('../policy/commands/grants.ts') },
  { name: 'mode', summary: 'Show or set the mode: read-only, confirm or normal', load: () => import('../policy/commands/mode.ts') },
  { name: 'folders', summary: 'List, add or remove the folders that agents may use', load: () => import('../policy/commands/folders.ts') },
  { name: 'secrets', summary: 'List, set or remove the values behind {{secret:NAME}}', load: () => import('../policy/commands/secrets.ts') },
  { name: 'log', summary: 'Show the audit log of calls and decisions', load: () => import('../policy/commands/log.ts') },
];
