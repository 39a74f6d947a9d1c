import { runInNewContext } from 'node:vm';
import { messageOf, TabwireError } from '@tabwire/shared/errors';

const REGEX_TIMEOUT_MS = 2000;

const folded = (text: string) => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');

function matchingRegex(texts: string[], source: string, flags: string): number[] {
  try {
    const pattern = new RegExp(source, flags.replace(/[gy]/g, ''));
    const search = () => texts.flatMap((text, index) => (pattern.test(text) ? index : []));
    // Only a script can be given a time limit, and a pattern that backtracks would stall every session.
    return runInNewContext('search()', { search }, { timeout: REGEX_TIMEOUT_MS });
  } catch (error) {
    const cause = error instanceof SyntaxError ? messageOf(error) : 'The pattern takes too long to match';
    throw new TabwireError('INVALID_ARGUMENT', `${cause}.`, 'Correct the pattern, or search for plain text.');
  }
}

/** The positions of the texts that match `/regex/`, or else a phrase in any case, or else all of its words. */
export function matching(texts: string[], query: string, reading: 'together' | 'alone' = 'together'): number[] {
  const [, source, flags = ''] = /^\/(.+)\/([gimsuy]*)$/s.exec(query) ?? [];
  if (source) return matchingRegex(texts, source, flags);
  const haystacks = texts.map(folded);
  const phrase = folded(query).trim();
  const whole = haystacks.flatMap((text, index) => (text.includes(phrase) ? index : []));
  const words = phrase.split(' ');
  if (whole.length || words.length === 1) return whole;
  // A link in a sentence splits it over several texts.
  const holdsAll = (text: string) => words.every((word) => text.includes(word));
  const single = haystacks.flatMap((text, index) => (holdsAll(text) ? index : []));
  if (single.length || reading === 'alone') return single;
  const spans = (text: string, index: number) =>
    text.includes(words[0] ?? '') && holdsAll(haystacks.slice(index, index + 3).join(' '));
  return [...new Set(haystacks.flatMap((text, index) => (spans(text, index) ? [index, index + 1] : [])))];
}
