import { nearestWord } from '../nearest.ts';

/** The next step after an unknown name, which may be a misspelling or another tool's word, such as `take_screenshot`. */
export function didYouMean(name: string, known: readonly { name: string; keywords?: string }[]): string {
  const words = name
    .toLowerCase()
    .replace(/^browser_/, '')
    .split(/[^a-z]+/);
  const found =
    known.find((entry) => words.includes(entry.name)) ??
    known.find(({ keywords }) => keywords?.split(' ').some((word) => words.includes(word)));
  const meant =
    found?.name ??
    nearestWord(
      words.join('_'),
      known.map((entry) => entry.name),
    );
  return meant ? `Did you mean ${meant}? ` : '';
}
