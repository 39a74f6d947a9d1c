import { plural } from '@tabwire/shared/notation';

const SHOWN = 3;
/** A broken page must not spend the reply's budget on saying so. */
const MAX_LENGTH = 240;

/** The first few distinct lines, with repeats counted, and where to find the rest. */
export function firstFew(lines: string[], noun: string, operation: string): string[] {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  const distinct = [...counts].map(([line, count]) => (count > 1 ? `${line} (${count} times)` : line));
  const shown = distinct.slice(0, SHOWN);
  while (shown.length > 1 && shown.join('').length > MAX_LENGTH) shown.pop();
  if (shown.length === distinct.length) return shown;
  return [...shown, `… ${plural(distinct.length - shown.length, `more ${noun}`)}: see ${operation}`];
}
