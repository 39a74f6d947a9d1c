import { readFile } from 'node:fs/promises';
import type { Image } from '@tabwire/shared/reply';
import type { Call, Result } from '../calls/call.ts';
import { PANEL_CLIENT } from '../panel/panel.ts';
import { hintText } from './hint-text.ts';
import type { Hint } from './inbox.ts';
import { place } from './placing.ts';

/** A reply carries so many hints, and the rest come with the next. */
const HINTS_A_REPLY = 5;

/** Hints that one call is delivering, so that a parallel call does not. */
const underWay = new WeakSet<Hint>();

/** A hint is for its session. Once that has ended, it is for any session of the same project. */
export function isFor({ relay, session }: Call, hint: Hint): boolean {
  if (session.client === PANEL_CLIENT) return false;
  if (hint.session === undefined || hint.session === session.name) return true;
  return hint.project === session.project && !relay.sessions.get(hint.session);
}

/** The new hints for the caller, apart from those that a waiting `pick` is about to take. */
export function queuedFor(call: Call): Hint[] {
  const { inbox, questions } = call.relay.panel;
  const isAwaited = ({ key }: Hint) =>
    questions.of(call.session.name).some(({ outcome, waiters }) => waiters > 0 && outcome?.hint === key);
  return inbox.hints.filter(
    (hint) => hint.state === 'queued' && isFor(call, hint) && !underWay.has(hint) && !isAwaited(hint),
  );
}

export async function picturesOf(hints: Hint[]): Promise<Image[]> {
  const paths = hints.flatMap(({ picks }) => picks.flatMap(({ picture }) => picture ?? []));
  const files = await Promise.allSettled(paths.map((path) => readFile(path, 'base64')));
  return files.flatMap((file) => (file.status === 'fulfilled' ? { mimeType: 'image/jpeg', data: file.value } : []));
}

/** Tells the caller of the hints. They count as delivered unless the caller has gone meanwhile. */
export async function deliver(call: Call, all: Hint[]): Promise<Result & { hints: Hint[] }> {
  const { relay, session } = call;
  const hints = all.slice(0, HINTS_A_REPLY);
  const lines: string[] = [];
  const described: object[] = [];
  for (const hint of hints) underWay.add(hint);
  try {
    for (const hint of hints) {
      const placement = await place(call, hint);
      const { id, at, text, url, title } = hint;
      const picks = hint.picks.map(({ id: pick, ...rest }) => ({ ...rest, ref: placement.refs[pick] }));
      lines.push(hintText(hint, placement));
      described.push({ id, at, text, url, title, tab: placement.tab, picks });
    }
    call.signal.throwIfAborted();
    for (const { id, state } of hints) {
      if (state !== 'queued') continue;
      relay.panel.inbox.change(id, { state: 'delivered', session: session.name, project: session.project });
    }
  } finally {
    for (const hint of hints) underWay.delete(hint);
  }
  const toAnswer = hints.filter(({ request, state }) => !request && state !== 'answered');
  if (toAnswer.length)
    lines.push(`When done, tell the user: hints with id ${toAnswer.map(({ id }) => id).join(' or ')} and answer.`);
  if (all.length > hints.length) lines.push(`… ${all.length - hints.length} more: call hints.`);
  return { text: lines.join('\n'), data: { hints: described }, hints };
}
