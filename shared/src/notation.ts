// The rules that keep page text apart from Tabwire's own words, wherever it is printed.

// Controls, bidi overrides and tag characters can forge lines or carry text that no person sees.
const INVISIBLE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: removing them is the point
  /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u00ad\u200b\u2028-\u202e\u2066-\u2069\ufeff]|\udb40[\udc00-\udc7f]/g;
const REF_LOOKALIKE = /\[(e\d+)\]/g;
const FENCE_LOOKALIKE = /<(\/?\s*(?:page-text|user-hint|user-reply))/gi;
/** Printable ASCII without a quote, backslash, or opening bracket: most text, which needs no work. */
const HARMLESS = /^[ !#-;=-Z\]-~]*$/;

/** Makes page text harmless: nothing invisible, and nothing that reads as a ref or as one of our fences. */
export function defang(text: string): string {
  return text.replace(INVISIBLE, '').replace(REF_LOOKALIKE, '\\[$1\\]').replace(FENCE_LOOKALIKE, '&lt;$1');
}

/** Page text on one line, in double quotes. */
export function quote(text: string): string {
  if (HARMLESS.test(text)) return `"${text}"`;
  return `"${defang(text.replace(/[\\"]/g, '\\$&').replace(/\r?\n/g, '\\n'))}"`;
}

/** Page text of many lines, between fences that it cannot close. */
export function fence(text: string): string {
  return `<page-text>\n${defang(text)}\n</page-text>`;
}

/** Short page text, left bare unless it could be mistaken for notation. */
export function bare(text: string): string {
  return /["|[\]·\n<\\]/.test(text) ? quote(text) : defang(text);
}

export function squash(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Shortens text without splitting a surrogate pair. */
export function clip(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
