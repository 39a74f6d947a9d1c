import { clip, squash } from '@tabwire/shared/notation';
import { type Step, targetsIn, wordsFor } from './flow.ts';

const MAX_VALUE_LENGTH = 60;
const MAX_LENGTH = 240;
/** Said as part of a target, or of no interest to a reader. */
const UNSAID = new Set(['target', 'within', 'to', 'toWithin', 'fields', 'timeoutMs']);
/** Plain without their names. */
const BARE = new Set(['url', 'name', 'key', 'action', 'direction']);

/** A step on one line, as in `fill label=Item value="{{product}}"`. */
export function stepWords({ op, args, as, session }: Omit<Step, 'line'>): string {
  const places = targetsIn(op, args).map(wordsFor);
  const rest = Object.entries(args).flatMap(([key, value]) => {
    if (value === undefined || (UNSAID.has(key) && (places.length || key === 'timeoutMs'))) return [];
    if (BARE.has(key) && typeof value === 'string' && op !== 'expect' && op !== 'wait') return clip(value, 120);
    return value === true && key !== 'accept' ? key : `${key}=${clip(JSON.stringify(value), MAX_VALUE_LENGTH)}`;
  });
  const parts = [op, places.join(op === 'drag' ? ' to ' : ', '), ...rest, as && `as ${as}`, session && `in ${session}`];
  return clip(squash(parts.filter(Boolean).join(' ')), MAX_LENGTH);
}
