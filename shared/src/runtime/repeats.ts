// Keeps the same words from being said twice, as a name and again as text.
import { clip } from '../notation.ts';
import { MAX_NAME_LENGTH } from './describe.ts';
import type { Draft } from './line-writer.ts';

export function letters(text: string): string {
  return text.replace(/[\s\p{P}]/gu, '').toLowerCase();
}

/** The lines that do more than repeat a name. */
export function beyond(name: string, lines: Draft[]): Draft[] {
  const said = letters(clip(name, MAX_NAME_LENGTH));
  return lines.filter((line) => line.words === undefined || !said.includes(letters(line.words)));
}

export function wordsOf(lines: Draft[]): string {
  return lines.flatMap(({ words }) => words ?? []).join(' ');
}

/** A clickable goes by its words, unless they are many or its own name has them and more: "1" in "December 1". */
export function clickableName(own: string, words: string): string {
  return words.length > MAX_NAME_LENGTH || (own && letters(own).includes(letters(words))) ? own : words;
}
