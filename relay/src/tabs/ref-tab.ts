import { TabwireError } from '@tabwire/shared/errors';
import { parseTarget } from '@tabwire/shared/target';
import type { Session } from '../sessions/session.ts';

function refsIn({ target, within, to, frame, fields }: Record<string, unknown>): number[] {
  const filled = Array.isArray(fields) ? fields.map((field) => field.target) : [];
  return [target, within, to, frame, ...filled].flatMap((given) => {
    const parsed = typeof given === 'string' && given.trim() ? parseTarget(given) : undefined;
    return parsed?.kind === 'ref' ? parsed.ref : [];
  });
}

/** The tab that a page operation names: by its number, or else by a ref, which belongs to one tab for good. */
export function namedTab({ refs, tabs }: Session, args: Record<string, unknown>): number | undefined {
  if (typeof args.tab === 'number') return args.tab;
  const [ref = 0] = refsIn(args);
  const number = refs.find(ref)?.home.tab;
  if (number === undefined || tabs.all().some((tab) => tab.number === number)) return number;
  throw new TabwireError('STALE_REF', `e${ref} was in tab ${number}, which has gone.`, 'Take a snapshot.');
}
