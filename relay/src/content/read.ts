import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import type { Copy } from '@tabwire/shared/runtime/content/copy';
import type { Result } from '../calls/call.ts';
import type { Page } from '../tabs/page.ts';
import { locateScope } from '../targets/locate.ts';
import { copyOf, notesOn } from './copies.ts';
import { mainContent } from './main-content.ts';
import { contentAt, present, textContent } from './paging.ts';
import { isUnreadable, pdfText, shownPdf, showsPdf } from './pdf.ts';
import { htmlOf, plainText } from './text.ts';
import { descendants, isFrame } from './tree.ts';

/** `navigate` takes an address of the same site by its path, which costs far fewer tokens. */
function shortened(url: string, pageUrl: string): string | undefined {
  if (url.startsWith(`${pageUrl.replace(/#.*/, '')}#`)) return undefined;
  const origin = `${URL.parse(pageUrl)?.origin}/`;
  return url.startsWith(origin) && url[origin.length] !== '/' ? url.slice(origin.length - 1) : url;
}

async function write(page: Page, root: Copy, { format, urls, saveTo }: Args<'read'>): Promise<string> {
  if (format === 'text') return plainText(root);
  if (format === 'html') return htmlOf(root);
  const { markdownOf } = await import('./markdown.ts');
  return markdownOf(root, (url) => (urls === false ? undefined : saveTo ? url : shortened(url, page.tab.url)));
}

/** A heading stands for its section: what follows it, up to the next heading of its rank. */
function sectionOf(root: Copy, heading: Copy): Copy {
  const rank = ({ tag, attributes }: Copy) =>
    attributes.role === 'heading' ? Number(attributes['aria-level'] ?? 2) : Number(/^h([1-6])$/.exec(tag)?.[1]);
  let state: 'before' | 'inside' | 'after' = 'before';
  const keep = (piece: Copy | string): (Copy | string)[] => {
    if (typeof piece !== 'string' && state !== 'after') {
      if (piece === heading) state = 'inside';
      else if (state === 'inside' && rank(piece) <= rank(heading)) state = 'after';
    }
    if (typeof piece === 'string' || state === 'after') return state === 'inside' ? [piece] : [];
    const began = state === 'inside';
    const children = piece.children.flatMap(keep);
    return began || children.length ? [{ ...piece, children }] : [];
  };
  return { ...root, children: root.children.flatMap(keep) };
}

async function subject(page: Page, { target, within, query, format }: Args<'read'>) {
  const located = await locateScope(page, { target, within });
  const frame = located?.frame ?? page.tab.mainFrame;
  const isHeading = located?.role === 'heading';
  const copied = await copyOf(page, frame, isHeading ? undefined : located?.key, format === 'html');
  if (located || query !== undefined) {
    const keyed = isHeading ? descendants(copied.root, (copy) => copy.key === located.key || isFrame(copy)) : [];
    const heading = keyed.find((copy) => !isFrame(copy));
    return { root: heading ? sectionOf(copied.root, heading) : copied.root, notes: notesOn(copied) };
  }
  const { root, partial } = mainContent(copied.root);
  return { root, notes: [...(partial ? ['(Main content only: target "body" has all.)'] : []), ...notesOn(copied)] };
}

export async function read(page: Page, args: Args<'read'>): Promise<Result> {
  const { call } = page;
  const { cursor, query, maxTokens } = args;
  if (cursor !== undefined) return present(call, contentAt(call, 'read', cursor), maxTokens);
  if (showsPdf(page.tab.mainFrame)) {
    if ((args.target ?? args.within ?? 'body') !== 'body' || args.format === 'html') {
      throw new TabwireError(
        'UNSUPPORTED',
        'The tab shows a PDF, which has no elements.',
        'read it whole, or with query.',
      );
    }
    const { text, note } = await pdfText(call, await shownPdf(page, page.tab.mainFrame));
    return present(call, textContent('read', text, query, [note]), maxTokens);
  }
  const { root, notes } = await subject(page, args);
  return present(call, textContent('read', await write(page, root, args), query, notes), maxTokens);
}

/** A snapshot of a PDF is its text. One that cannot be read does not undo the call that led to it. */
export async function lookAtPdf(page: Page, args: Args<'read'>): Promise<Result> {
  try {
    return await read(page, args);
  } catch (error) {
    if (!isUnreadable(error)) throw error;
    return { text: `${error.message} ${error.next}` };
  }
}
