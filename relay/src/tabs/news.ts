import { plural } from '@tabwire/shared/notation';

const SHOWN = 3;

/** The first few distinct lines, with repeats counted, and where to find the rest. */
export function firstFew(lines: string[], noun: string, operation: string): string[] {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  const distinct = [...counts].map(([line, count]) => (count > 1 ? `${line} (${count} times)` : line));
  if (distinct.length <= SHOWN) return distinct;
  return [...distinct.slice(0, SHOWN), `… ${plural(distinct.length - SHOWN, `more ${noun}`)}: see ${operation}`];
}
