import { formatPairingCode } from '@tabwire/shared/link/pairing';
import type { Command } from 'commander';
import { flagsOf, print } from '../cli/context.ts';
import { reachRelay } from '../client/lifecycle.ts';
import { loadBasics } from '../settings/basics.ts';
import { pairingSecret } from '../settings/home.ts';

async function pair(_: unknown, command: Command): Promise<void> {
  const settings = loadBasics(flagsOf(command));
  (await reachRelay(settings)).close();
  const code = formatPairingCode({ port: settings.port, secret: pairingSecret(settings.home) });
  print(command, { text: `Paste this code into Tabwire's side panel, and keep it secret:\n${code}`, data: { code } });
}

export function define(command: Command): void {
  command.action(pair);
}
