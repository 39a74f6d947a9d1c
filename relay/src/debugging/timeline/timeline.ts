import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import type { Call, Result } from '../../calls/call.ts';
import { fit } from '../budget.ts';
import { search } from '../search.ts';
import { parseSince } from '../since.ts';
import { recorderOf } from './recorder.ts';
import { episodesOf, renderEpisode } from './render.ts';

function siteTest(site: string | undefined): (origin: string) => boolean {
  if (site === undefined) return () => true;
  const wanted = URL.parse(site.includes('://') ? site : `http://${site.replace(/^\*\./, '')}`);
  if (!wanted)
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `site: ${JSON.stringify(site)} is not a host.`,
      'Give one such as shop.example.',
    );
  return (origin) => {
    const { hostname = '', port } = URL.parse(origin) ?? {};
    return `.${hostname}`.endsWith(`.${wanted.hostname}`) && (!wanted.port || wanted.port === port);
  };
}

export async function timeline({ relay, session }: Call, args: Args<'timeline'>): Promise<Result> {
  const { site, tab, failed, query } = args;
  const of = args.of ?? (site === undefined ? session.name : 'all');
  const [since, isOnSite] = [parseSince(args.since), siteTest(site)];
  const stored = recorderOf(relay).read();
  const asked = stored.filter((event) => (of === 'all' || event.session === of) && event.tab === (tab ?? event.tab));
  // Another session's past is open only as far as its sites are to this one.
  const events = asked.filter((event) => event.session === session.name || relay.policy.mayRead(session, event.origin));
  const isWanted = (event: (typeof stored)[number]) =>
    event.at >= since && isOnSite(event.origin) && (!failed || event.failed);
  const wanted = new Set(search(events.filter(isWanted), query, ({ text }) => text));
  const episodes = episodesOf(events, (event) => wanted.has(event));
  const shown = await fit(episodes.toReversed(), args.maxTokens, (episode) => renderEpisode(episode, of === 'all'));
  const withheld = asked.filter(isWanted).length - events.filter(isWanted).length;
  const others = [...new Set(stored.map((event) => event.session))].slice(-10);
  const lines = [
    !episodes.length &&
      `Nothing matches.${asked.length || !others.length ? '' : ` There are timelines of ${others.join(', ')}.`}`,
    episodes.length > shown.size &&
      `… ${episodes.length - shown.size} earlier: narrow with failed, query or since, or raise maxTokens`,
    ...[...shown.values()].reverse(),
    withheld > 0 && `Left out: ${plural(withheld, 'event')} of other sessions, on sites that this one is not allowed.`,
  ];
  const data = [...shown.keys()].reverse().map(({ head, effects }) => ({ ...head, effects }));
  return { text: lines.filter(Boolean).join('\n'), data: { events: data } };
}
