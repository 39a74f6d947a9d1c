// Decides whether an element still stands for what the agent saw. Pure, so it is tested without a browser.

export interface Fingerprint {
  role: string;
  name: string;
  /** Attributes that say what the element leads to or belongs to: an address, a record's id. */
  keys: string;
  /** The texts of the row, card or dialog that the element acts on, in order. */
  context: string[];
  /** For an element in no list: the nearest texts, which would be its context if a twin came to stand beside it. */
  around?: string[];
  /** The same as `name` and `context` for the records on either side, to tell an id from a counter. */
  neighbours: string[];
}

export const DESTRUCTIVE =
  /\b(delete|remove|discard|destroy|erase|cancel|archive|revoke|ban|block|reject|approve|pay|refund|send|transfer|confirm|yes|ok)\b/i;
const TIME = /\b(\d+|an?) ?[a-z]+ ago\b|\bjust now\b|\b\d{1,2}:\d\d(:\d\d)?\b/gi;
const ID_NUMBER = /#\d+|\b[A-Z]+-\d+\b|^\d{3,}$/;

/** The text with its numbers blanked, and the plural that follows a number. */
function withoutNumbers(text: string): string {
  return text.replace(/\s*\(\d+\)/g, '').replace(/\d[\d.,]*(\s*[a-z]+?)s\b|\d[\d.,]*/gi, '#$1');
}

function timeless(texts: string[]): string[] {
  return texts.map((text) => text.replace(TIME, '').trim()).filter(Boolean);
}

function isSubset(small: string[], large: string[]): boolean {
  return small.every((text) => large.includes(text));
}

/** Whether only numbers tell this record from one beside it, which makes them its identity. */
function isNumbered({ name, context, neighbours }: Fingerprint): boolean {
  const own = withoutNumbers([name, ...context].join('\n'));
  return neighbours.some((other) => withoutNumbers(other) === own);
}

function sameName(seen: Fingerprint, now: Fingerprint): boolean {
  if (seen.name === now.name) return true;
  if (withoutNumbers(seen.name) !== withoutNumbers(now.name)) return false;
  if (DESTRUCTIVE.test(seen.name) || /#\d|[A-Z]-\d/.test(seen.name)) return false;
  return seen.context.length > 0 || !isNumbered(seen);
}

function sameContext(seen: Fingerprint, now: Fingerprint): boolean {
  if (seen.context.join('\n') === now.context.join('\n')) return true;
  // A list of twins that comes or goes around the element says nothing about it; a row that empties does.
  if (Boolean(seen.around) !== Boolean(now.around))
    return (seen.around ?? seen.context).join('\n') === (now.around ?? now.context).join('\n');
  const [before, after] = [timeless(seen.context), timeless(now.context)];
  if (!before.length || !after.length) return !before.length && !after.length && !isNumbered(seen);
  // A bare small number is a position or a count, so the lead is the first text that is more than that.
  const lead = (texts: string[]) => texts.find((text) => !/^\d{1,2}\.?$/.test(text)) ?? texts[0];
  if (isSubset(before, after) || isSubset(after, before))
    return lead(before) === lead(after) || isSubset(before, after);
  if (lead(before) !== lead(after)) return false;
  const ids = (texts: string[]) => texts.flatMap((text) => ID_NUMBER.exec(text) ?? []);
  if (ids(before)[0] !== ids(after)[0]) return false;
  if (ID_NUMBER.test(lead(before) ?? '')) return true;
  return !isNumbered(seen) && withoutNumbers(before.join('\n')) === withoutNumbers(after.join('\n'));
}

/** Errs towards "no": a stale ref costs one call, a wrong one costs the user a record. */
export function isSameRecord(seen: Fingerprint, now: Fingerprint): boolean {
  return seen.role === now.role && seen.keys === now.keys && sameName(seen, now) && sameContext(seen, now);
}
