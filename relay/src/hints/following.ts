// A hint is often about another tab than the agent's current one, and its refs must work as they stand.
import { refIn } from '@tabwire/shared/target';
import type { Call } from '../calls/call.ts';
import type { Session } from '../sessions/session.ts';

const hinted = new WeakMap<Session, Set<number>>();

export function rememberRefs(session: Session, refs: string[]): void {
  hinted.set(session, new Set([...(hinted.get(session) ?? []), ...refs.flatMap((ref) => refIn(ref) ?? [])]));
}

/** A call that names no tab, and uses a ref from a hint, makes that ref's tab the current one and says so. */
export function followRef({ operation, args, session }: Call): void {
  const refs = hinted.get(session);
  if (!refs || !operation.page || args.tab !== undefined) return;
  const fields: { target?: string }[] = Array.isArray(args.fields) ? args.fields : [];
  const ref = [args.target, args.within, ...fields.map(({ target }) => target)]
    .map(refIn)
    .find((candidate) => candidate !== undefined && refs.has(candidate));
  const number = ref && session.refs.find(ref)?.home.tab;
  const tab = session.tabs.all().find((candidate) => candidate.number === number);
  if (!tab || tab === session.tabs.current) return;
  session.tabs.select(tab);
  session.notice(`e${ref} is in tab ${tab.number}, which is now the current tab.`);
}
