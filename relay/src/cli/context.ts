// What a command in `commands.ts` has to work with.
import type { Command } from 'commander';
import { RelayClient } from '../client/relay-client.ts';
import { type Flags, loadBasics } from '../settings/basics.ts';
import { printReply } from './output.ts';

export function flagsOf(command: Command): Flags {
  const { home, port, session, browser, chrome, project } = command.optsWithGlobals<Flags>();
  return { home, port, session, browser, chrome, project };
}

export function clientOf(command: Command): RelayClient {
  return new RelayClient(loadBasics(flagsOf(command)), 'cli');
}

export function wantsJson(command: Command): boolean {
  return Boolean(command.optsWithGlobals().json);
}

export function print(command: Command, { text, data = {} }: { text: string; data?: Record<string, unknown> }): void {
  printReply({ ok: true, text, data }, wantsJson(command));
}
