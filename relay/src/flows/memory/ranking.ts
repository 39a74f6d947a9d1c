import { matching } from '../../seeing/query.ts';
import { wordsOf } from '../healing/meaning.ts';

/** The items that match a `/regex/`, or else have at least half of the query's words, those with most first. */
export function ranked<Item>(items: Item[], query: string | undefined, textOf: (item: Item) => string): Item[] {
  if (!query?.trim()) return items;
  const texts = items.map(textOf);
  if (/^\/.+\/[a-z]*$/s.test(query)) return matching(texts, query).flatMap((index) => items[index] ?? []);
  const words = (text: string) => wordsOf(text.replace(/[_./-]/g, ' '));
  const wanted = [...new Set(words(query))];
  const scored = items.map((item, index) => {
    const text = texts[index] ?? '';
    if (text.toLowerCase().includes(query.trim().toLowerCase())) return { item, share: 2 };
    const own = words(text);
    return { item, share: wanted.filter((word) => own.some((each) => each.startsWith(word))).length / wanted.length };
  });
  return scored
    .filter(({ share }) => share >= 0.5)
    .sort((a, b) => b.share - a.share)
    .map(({ item }) => item);
}
