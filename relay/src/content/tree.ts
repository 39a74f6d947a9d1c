// Plain questions about a copy of a page.
import { squash } from '@tabwire/shared/notation';
import type { Copy } from '@tabwire/shared/runtime/content/copy';

const ROLES = new Map(
  Object.entries({
    main: 'main',
    article: 'article',
    nav: 'navigation',
    aside: 'complementary',
    search: 'search',
    table: 'table',
    tr: 'row',
    td: 'cell',
    th: 'columnheader',
    ul: 'list',
    li: 'listitem',
  }),
);

export function roleOf({ tag, attributes }: Copy): string {
  return attributes.role?.trim().split(/\s+/)[0] || (ROLES.get(tag) ?? '');
}

export function isFrame({ tag }: Copy): boolean {
  return /^(i?frame|embed|object)$/.test(tag);
}

/** The outermost parts that pass the test, the copy itself included. */
export function descendants(copy: Copy, test: (copy: Copy) => unknown, found: Copy[] = []): Copy[] {
  if (test(copy)) found.push(copy);
  else for (const child of copy.children) if (typeof child !== 'string') descendants(child, test, found);
  return found;
}

function words(piece: Copy | string, withPictures: boolean): string {
  if (typeof piece === 'string') return piece;
  if (piece.tag === 'img') return withPictures ? ` ${piece.attributes.alt ?? ''} ` : '';
  const text = piece.children.map((child) => words(child, withPictures)).join('');
  return piece.flow || piece.tag === 'br' ? ` ${text} ` : text;
}

/** The text on one line. Pictures speak only where nothing else does. */
export function lineOf(piece: Copy | string): string {
  return squash(words(piece, false)) || squash(words(piece, true));
}

/** Where a link leads, unless it only runs a script. */
export function addressOf({ tag, attributes: { href } }: Copy): string | undefined {
  return tag === 'a' && href && !/^(javascript|data):/i.test(href) ? href : undefined;
}
