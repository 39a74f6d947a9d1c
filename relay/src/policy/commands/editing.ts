import type { Command } from 'commander';
import { flagsOf } from '../../cli/context.ts';
import { loadBasics } from '../../settings/basics.ts';
import { AuditLog } from '../audit.ts';
import { PolicyStore } from '../store.ts';

/** The commands work on the files, so they need no relay, and the relay needs no route that changes the policy. */
export function editing(command: Command) {
  const { home } = loadBasics(flagsOf(command));
  const audit = new AuditLog(home);
  const log = (what: string, outcome: string) => {
    audit.add({ kind: 'decision', what, outcome, detail: 'from the command line' });
    return audit.flush();
  };
  return { home, store: new PolicyStore(home), log };
}
