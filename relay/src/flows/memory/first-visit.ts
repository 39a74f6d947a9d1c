import { plural, quote } from '@tabwire/shared/notation';
import type { Call } from '../../calls/call.ts';
import type { Session } from '../../sessions/session.ts';
import { storeOf } from '../files/store.ts';
import { isOnSite } from '../library.ts';
import { intentsOn } from './intents.ts';
import { notesFor } from './notes.ts';
import { siteKey } from './sites.ts';

const MAX_NAMED = 5;

const visited = new WeakMap<Session, Set<string>>();

function some(names: string[]): string {
  return `${names.slice(0, MAX_NAMED).join(', ')}${names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : ''}`;
}

/** One line on what is known of a site, the first time that a session comes to it. */
export function firstVisit({ session, relay, operation, tab = session.tabs.current }: Call): string | undefined {
  const site = tab && siteKey(tab.url);
  const seen = visited.get(session) ?? new Set<string>();
  if (!site || seen.has(site) || operation.name === 'flow_run' || !relay.policy.mayRead(session, tab.url))
    return undefined;
  const isFirstSite = !seen.size;
  visited.set(session, seen.add(site));
  const flows = storeOf(session)
    .list()
    .filter(({ flow }) => flow && isOnSite(flow, site))
    .map(({ name }) => name);
  const notes = notesFor(session).filter((note) => note.site === site || (isFirstSite && !note.site));
  const intents = intentsOn(relay, site).map(({ words }) => quote(words));
  const parts = [
    flows.length && `flows ${some(flows)} (flow_run)`,
    notes.length && `${plural(notes.length, 'note')} (notes)`,
    intents.length && `targets ${some(intents.reverse())}`,
  ].filter(Boolean);
  return parts.length ? `Known for ${site}: ${parts.join('; ')}.` : undefined;
}
