import { TabwireError } from '@tabwire/shared/errors';
import { defang, squash } from '@tabwire/shared/notation';
import type { Command } from 'commander';
import { flagsOf, print } from '../../cli/context.ts';
import { loadBasics } from '../../settings/basics.ts';
import { type AuditEntry, readAudit } from '../audit.ts';

interface Options {
  limit: string;
  decisions?: boolean;
  failed?: boolean;
}

function lineOf({ at, kind, session = '-', what, outcome, ms, detail, url }: AuditEntry): string {
  // Swedish writes local time as ISO 8601 does.
  const time = new Date(at).toLocaleString('sv-SE');
  const event = kind === 'decision' ? `${what}: ${outcome}` : `${kind === 'step' ? '· ' : ''}${what} ${outcome}`;
  const parts = [time, session, event, ms !== undefined && `${ms} ms`, detail, url];
  return parts.flatMap((part) => (part ? defang(squash(part)) : [])).join('  ');
}

async function show(query: string | undefined, { limit, decisions, failed }: Options, command: Command): Promise<void> {
  if (!/^\d+$/.test(limit)) {
    throw new TabwireError('INVALID_ARGUMENT', `--limit ${limit} is not a whole number.`, 'Give one, or 0 for all.');
  }
  const flags = flagsOf(command);
  const entries = (await readAudit(loadBasics(flags).home))
    .filter(({ session }) => !flags.session || session === flags.session)
    .filter(({ kind }) => !decisions || kind === 'decision')
    .filter(({ kind, outcome }) => !failed || (kind !== 'decision' && outcome !== 'ok'))
    .filter((entry) => !query || Object.values(entry).join(' ').toLowerCase().includes(query.toLowerCase()))
    .slice(-Number(limit));
  print(command, { text: entries.map(lineOf).join('\n') || 'No entries.', data: { entries } });
}

export function define(command: Command): void {
  command
    .argument('[query]', 'Only the entries that hold this text')
    .option('-n, --limit <count>', 'How many of the latest to show; 0 for all', '50')
    .option('--decisions', 'Only grants, prompts, blocks and other decisions')
    .option('--failed', 'Only the calls that failed')
    .action(show);
}
