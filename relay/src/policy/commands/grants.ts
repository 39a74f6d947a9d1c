import { TabwireError } from '@tabwire/shared/errors';
import type { GrantView } from '@tabwire/shared/link/panel';
import type { Command } from 'commander';
import { print } from '../../cli/context.ts';
import { SessionStore } from '../../sessions/store.ts';
import { type Grant, type PolicyStore, parseGrant, sensitiveSubjects, withoutGrant } from '../store.ts';
import { editing } from './editing.ts';

interface Options {
  sensitive?: boolean;
}

function allGrants(home: string, store: PolicyStore): GrantView[] {
  const sessions = new SessionStore(home).load();
  return [
    ...store.grants.get(),
    ...sessions.flatMap(({ name, grants }) => store.inForce(grants).map((grant) => ({ ...grant, session: name }))),
  ];
}

function lineOf({ kind, subject, allow, session }: GrantView): string {
  const scope = session === undefined ? 'always' : `in session ${JSON.stringify(session)}`;
  return `${allow ? 'allowed' : 'denied '}  ${kind === 'sensitive' ? '--sensitive ' : ''}${subject}  ${scope}`;
}

/** All are parsed before any is stored. */
function parseAll(subjects: string[], { sensitive }: Options, allow: boolean): Grant[] {
  return subjects
    .flatMap((list) => list.split(','))
    .filter((subject, index) => subject.trim() || index === 0)
    .map((subject) => {
      if (!sensitive && sensitiveSubjects().includes(subject)) {
        throw new TabwireError('INVALID_ARGUMENT', `${subject} is an operation, not a site.`, 'Add --sensitive.');
      }
      return parseGrant({ kind: sensitive ? 'sensitive' : 'site', subject, allow });
    });
}

async function decide(subjects: string[], options: Options, command: Command): Promise<void> {
  const { store, log } = editing(command);
  const grants = parseAll(subjects, options, command.name() === 'allow');
  for (const grant of grants) {
    store.grant(grant);
    await log(`${grant.kind} ${grant.subject}`, `${command.name()} always`);
  }
  print(command, { text: grants.map(lineOf).join('\n'), data: { grants } });
}

async function revoke(subjects: string[], options: Options, command: Command): Promise<void> {
  const { home, store, log } = editing(command);
  const grants = parseAll(subjects, options, false);
  const all = allGrants(home, store);
  const unknown = grants.find((grant) => withoutGrant(all, grant).length === all.length);
  if (unknown) {
    throw new TabwireError(
      'NOT_FOUND',
      `There is no grant for ${unknown.subject}. Nothing was revoked.`,
      'tabwire grants lists them. To take one site out of a wildcard, use tabwire deny.',
    );
  }
  for (const grant of grants) {
    store.revoke(grant);
    await log(`${grant.kind} ${grant.subject}`, 'revoke');
  }
  const revoked = grants.map(({ subject }) => subject);
  print(command, { text: `Revoked ${revoked.join(', ')}.`, data: { revoked } });
}

function list(_: unknown, command: Command): void {
  const { home, store } = editing(command);
  const grants = allGrants(home, store);
  const none = 'No grants. Loopback sites are allowed, and any other site asks once.';
  print(command, { text: grants.map(lineOf).join('\n') || none, data: { grants } });
}

/** Defines `allow`, `deny`, `revoke` and `grants`. */
export function define(command: Command): unknown {
  if (command.name() === 'grants') return command.action(list);
  return command
    .argument('<sites...>', "example.com, example.com:8443, '*.example.com', '*', or a scheme such as file:")
    .option('--sensitive', `Name operations in place of sites: ${sensitiveSubjects().join(', ')} or '*'`)
    .action(command.name() === 'revoke' ? revoke : decide);
}
