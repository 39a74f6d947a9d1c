import { matching } from '../../seeing/query.ts';

/** `/api/` is a path. Only what no path would hold makes a pattern between slashes a regular expression. */
function isRegex(pattern: string): boolean {
  return /^\/.+\/i?$/s.test(pattern) && /[\\^$|()[\]{}+]|\.\*/.test(pattern);
}

function holdsInOrder(url: string, parts: string[]): boolean {
  let from = 0;
  return parts.every((part) => {
    const at = url.indexOf(part, from);
    from = at + part.length;
    return at >= 0;
  });
}

/** Chrome reports addresses with spaces and non-ASCII letters escaped. */
const partsOf = (pattern: string) =>
  pattern
    .toWellFormed()
    .replace(/[^!-~]+/g, encodeURI)
    .split('*');

/** The positions of the addresses that hold the pattern, in which `*` stands for anything, or match its `/regex/`. */
export function matchingUrls(urls: string[], pattern: string): number[] {
  if (isRegex(pattern)) return matching(urls, pattern);
  const parts = partsOf(pattern);
  return urls.flatMap((url, index) => (holdsInOrder(url, parts) ? index : []));
}

/** The pattern as the Fetch domain takes it, so that Chrome pauses few requests that do not match. */
export function fetchPattern(pattern: string): string {
  if (isRegex(pattern)) return '*';
  return `*${partsOf(pattern).join('*').replace(/[\\?]/g, '\\$&')}*`;
}
