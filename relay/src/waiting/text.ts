import { clip, squash } from '@tabwire/shared/notation';
import { holdsPhrase } from '@tabwire/shared/phrase';
import { matching } from '../seeing/query.ts';

const EXCERPT_LENGTH = 160;

const fold = (text: string) =>
  squash(text.normalize('NFKC').replace(/[\u00ad\u200b]/g, ''))
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"');

const isRegex = (wanted: string) => /^\/.+\/[gimsuy]*$/s.test(wanted);

/** Whether a text holds `/regex/`, or else the characters, in any case and spacing. */
export function holdsText(text: string, wanted: string): boolean {
  return isRegex(wanted) ? matching([text], wanted).length > 0 : fold(text).includes(fold(wanted));
}

/** Like `holdsText`, but never inside a word or a number: "Paid" is not said by "Unpaid". */
export function says(text: string, wanted: string): boolean {
  return isRegex(wanted) ? holdsText(text, wanted) : holdsPhrase(fold(text), fold(wanted));
}

/** Like `says`, but with nothing besides. */
export function saysOnly(text: string, wanted: string): boolean {
  return isRegex(wanted) ? holdsText(text, wanted) : fold(text) === fold(wanted);
}

/** The part of a text that shares the most words with what was wanted, or its start. */
export function closestPart(text: string, wanted: string): string {
  if (text.length <= EXCERPT_LENGTH) return text;
  const words = [...new Set(fold(wanted).match(/[\p{L}\p{N}]{2,}/gu))];
  const lower = text.toLowerCase();
  const parts = words
    .map((word) => lower.indexOf(word))
    .filter((at) => at >= 0)
    .map((at) => (at < 40 ? 0 : text.lastIndexOf(' ', at - 30) + 1 || at))
    .map((from) => ({ from, shared: words.filter((word) => lower.slice(from, from + EXCERPT_LENGTH).includes(word)) }));
  const from = parts.sort((a, b) => b.shared.length - a.shared.length)[0]?.from ?? 0;
  return `${from ? '…' : ''}${clip(text.slice(from), EXCERPT_LENGTH)}`;
}
