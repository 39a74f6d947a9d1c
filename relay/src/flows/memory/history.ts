// What a project's sessions have done: addresses and elements, never what was typed.
import type { Args } from '@tabwire/shared/catalogue/index';
import { bare, clip, defang, plural } from '@tabwire/shared/notation';
import { z } from 'zod';
import type { Call, Result } from '../../calls/call.ts';
import { fitLines } from '../../debugging/budget.ts';
import type { Session } from '../../sessions/session.ts';
import { ACTIONS, targetsIn, wordsFor } from '../files/flow.ts';
import type { Entry } from '../recording/trace.ts';
import { forgetIntents } from './intents.ts';
import { Journal, timeWords } from './journal.ts';
import { ranked } from './ranking.ts';
import { givenSite, siteKey } from './sites.ts';

const MAX_FOUND = 500;

const deed = z.object({ at: z.number(), session: z.string(), did: z.string(), url: z.string(), title: z.string() });

const journalOf = (session: Session) => new Journal(session, 'history', deed);

export function logDeed({ session, relay, tab }: Call, { op, args, url: before }: Entry): void {
  const arrives = op === 'navigate' || op === 'qa' || args.action === 'open';
  const targets = ACTIONS.has(op) ? targetsIn(op, args).map(wordsFor).join(', ') : '';
  if (!arrives && !targets && op !== 'flow_run') return;
  const now = tab ?? session.tabs.current;
  // A query is often what was typed into a form.
  const url = relay.policy.scrub(arrives || op === 'flow_run' ? (now?.url ?? before) : before).replace(/\?.*/s, '');
  const title = arrives ? relay.policy.scrub(clip(now?.title ?? '', 100)) : '';
  const did = arrives ? 'navigate' : `${op} ${targets || args.name}`;
  journalOf(session).add({ at: Date.now(), session: session.name, did: clip(did, 300), url: clip(url, 300), title });
}

export async function history({ session, relay }: Call, args: Args<'history'>): Promise<Result> {
  const site = givenSite(args.site);
  const isMeant = ({ url }: { url: string }) => !site || siteKey(url) === site;
  if (args.action === 'forget') {
    const actions = journalOf(session).keep((entry) => !isMeant(entry));
    const intents = site ? forgetIntents(relay, site) : 0;
    const text = `Forgot ${plural(actions, 'action')}${site ? ` and ${plural(intents, 'intent')} on ${site}` : ''}.`;
    return { text, data: { actions, intents } };
  }
  const all = journalOf(session)
    .read()
    .filter((entry) => isMeant(entry) && relay.policy.judge(session, entry.url) !== 'deny')
    .reverse();
  const found = ranked(all, args.query, ({ did, url, title }) => `${did} ${url} ${title}`).slice(0, MAX_FOUND);
  const lines = found.map(({ at, session: name, did, url, title }) =>
    [timeWords(at), name, defang(did), title && bare(title), bare(url)].filter(Boolean).join(' · '),
  );
  const none = all.length ? `None of ${plural(all.length, 'action')} matches.` : 'No history yet.';
  return {
    text: lines.length ? await fitLines(lines, args.maxTokens, 'give query or site') : none,
    data: { actions: found },
  };
}
