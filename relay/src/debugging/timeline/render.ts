import { formatClock } from '../units.ts';
import type { TimelineEvent } from './store.ts';

const MOST_EFFECTS = 12;

/** An action with what it led to, or an event that no action explains. */
export interface Episode {
  head: TimelineEvent;
  effects: TimelineEvent[];
  /** How often the same happened again before the next action, as a poll does. */
  repeats?: number;
}

/** Groups the wanted events under their actions. An action is shown whenever one of its effects is wanted. */
export function episodesOf(events: TimelineEvent[], wanted: (event: TimelineEvent) => boolean): Episode[] {
  const ordered = events.toSorted((a, b) => a.at - b.at);
  const byId = new Map<string, Episode>();
  for (const head of ordered) if (head.id) byId.set(head.id, { head, effects: [] });
  const episodes: Episode[] = [];
  for (const event of ordered) {
    const cause = byId.get(event.cause ?? '');
    if (!cause) episodes.push(byId.get(event.id ?? '') ?? { head: event, effects: [] });
    else if (wanted(event)) cause.effects.push(event);
  }
  return foldRepeats(episodes.filter(({ head, effects }) => effects.length || wanted(head)));
}

function foldRepeats(episodes: Episode[]): Episode[] {
  const sinceAction = new Map<string, Episode>();
  return episodes.filter((episode) => {
    const { id, session, tab, text } = episode.head;
    const key = JSON.stringify([session, tab, text]);
    const first = sinceAction.get(key);
    if (id) sinceAction.clear();
    else if (first) first.repeats = (first.repeats ?? 0) + 1;
    else sinceAction.set(key, episode);
    return id || !first;
  });
}

function lineOf({ failed, kind, text }: TimelineEvent): string {
  return `${failed ? '✗ ' : ''}${kind === 'user' ? 'the user ' : ''}${text}`;
}

function pointerTo({ failed, kind, entry }: TimelineEvent): string {
  return failed && entry ? ` (${kind === 'request' ? 'network' : 'console'} ${entry})` : '';
}

/** Repeats are folded, and failures get in before anything else. */
function effectLines(effects: TimelineEvent[]): string[] {
  const folded = new Map<string, { event: TimelineEvent; count: number }>();
  for (const event of effects) folded.set(lineOf(event), { event, count: (folded.get(lineOf(event))?.count ?? 0) + 1 });
  const all = [...folded.values()];
  const kept = all.toSorted((a, b) => Number(!a.event.failed) - Number(!b.event.failed)).slice(0, MOST_EFFECTS);
  return [
    ...all
      .filter((it) => kept.includes(it))
      .map(({ event, count }) => `  ${lineOf(event)}${count > 1 ? ` ×${count}` : ''}${pointerTo(event)}`),
    ...(all.length > kept.length ? [`  … ${all.length - kept.length} more: narrow with query`] : []),
  ];
}

export function renderEpisode({ head, effects, repeats }: Episode, withSession: boolean, now = Date.now()): string {
  const day = (at: number) => new Date(at).toLocaleDateString('sv');
  const when = `${day(head.at) === day(now) ? '' : `${day(head.at)} `}${formatClock(head.at)}`;
  const where = [when, withSession && head.session, head.tab && `tab ${head.tab}`].filter(Boolean).join(' ');
  return [
    `${where}: ${lineOf(head)}${repeats ? ` ×${repeats + 1}` : ''}${pointerTo(head)}`,
    ...effectLines(effects),
  ].join('\n');
}
