import { formatClock } from '../units.ts';
import type { TimelineEvent } from './store.ts';

const MOST_EFFECTS = 12;

/** An action with what it led to, or an event that no action explains. */
export interface Episode {
  head: TimelineEvent;
  effects: TimelineEvent[];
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
  return episodes.filter(({ head, effects }) => effects.length || wanted(head));
}

export function renderEpisode({ head, effects }: Episode, withSession: boolean, now = Date.now()): string {
  const day = (at: number) => new Date(at).toLocaleDateString('sv');
  const when = `${day(head.at) === day(now) ? '' : `${day(head.at)} `}${formatClock(head.at)}`;
  const where = [withSession && head.session, head.tab && `tab ${head.tab}`].filter(Boolean).join(' ');
  const line = ({ failed, kind, text }: TimelineEvent) =>
    `${failed ? '✗ ' : ''}${kind === 'user' ? 'the user ' : ''}${text}`;
  const counts = new Map<string, number>();
  for (const effect of effects) counts.set(line(effect), (counts.get(line(effect)) ?? 0) + 1);
  const lines = [...counts].map(([text, count]) => `${text}${count > 1 ? ` ×${count}` : ''}`);
  const kept = new Set(lines.toSorted((a, b) => Number(b[0] === '✗') - Number(a[0] === '✗')).slice(0, MOST_EFFECTS));
  return [
    `${when} ${where}: ${line(head)}`,
    ...lines.filter((text) => kept.has(text)).map((text) => `  → ${text}`),
    ...(lines.length > kept.size ? [`  → … ${lines.length - kept.size} more: narrow with query`] : []),
  ].join('\n');
}
