import { matching } from '../seeing/query.ts';

/** The items whose text matches a `query` argument, or all of them without one. */
export function search<Item>(items: Item[], query: string | undefined, textOf: (item: Item) => string): Item[] {
  if (query === undefined) return items;
  const found = new Set(matching(items.map(textOf), query));
  return items.filter((_, index) => found.has(index));
}
