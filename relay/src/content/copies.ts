// Gets the copy of a page from all of its frames.
import { bare } from '@tabwire/shared/notation';
import type { Copy, PageCopy } from '@tabwire/shared/runtime/content/copy';
import type { NodeKey } from '@tabwire/shared/runtime/nodes';
import { childrenByOwner } from '../seeing/entries.ts';
import { LOADING_NOTE } from '../seeing/notes.ts';
import { openClosedRoots } from '../seeing/probe.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, mayRead } from '../targets/frames.ts';
import { isUnreadable, pdfText, shownPdf, showsPdf } from './pdf.ts';
import { descendants, isFrame } from './tree.ts';

interface Copied extends Omit<PageCopy, 'root'> {
  root: Copy;
  /** The sites of frames that could not be read. */
  unread: string[];
}

/** Secrets go before anything is escaped or cut, after which they could no longer be recognised. */
export function parseScrubbed<T>({ call }: Page, json: string): T {
  return JSON.parse(json, (_, value) => (typeof value === 'string' ? call.relay.policy.scrub(value) : value));
}

async function copyOfPdf(page: Page, frame: Frame): Promise<Pick<Copied, 'root' | 'unread'> | undefined> {
  try {
    const { text } = await pdfText(page.call, await shownPdf(page, frame));
    const lines: Copy = {
      tag: 'p',
      attributes: {},
      children: [text.replace(/^## /gm, '')],
      flow: 'block',
      preformatted: true,
    };
    return { root: { ...lines, children: [lines] }, unread: [] };
  } catch (error) {
    // The frame is named as unread, and the page around it is still read.
    if (!isUnreadable(error)) throw error;
    return undefined;
  }
}

/** What a person can see of an element, or of a whole frame. Each iframe holds its document's content. */
export async function copyOf(page: Page, frame: Frame, key?: NodeKey, allAttributes = false): Promise<Copied> {
  await openClosedRoots(page, frame);
  const copied = parseScrubbed<PageCopy>(page, await page.run(frame, 'copyPage', key ?? null, allAttributes));
  const { root = { tag: 'div', attributes: {}, children: [] } } = copied;
  const iframes = frame.children.length ? descendants(root, isFrame) : [];
  const children = iframes.length ? await childrenByOwner(page, frame) : undefined;
  const unread = await Promise.all(
    iframes.map(async (iframe) => {
      const child = children?.get(iframe.key);
      if (!child) return [];
      const copying = () =>
        showsPdf(child) ? copyOfPdf(page, child) : answerOf(child, copyOf(page, child, undefined, allAttributes));
      const inner = mayRead(page, child) && (await copying());
      if (!inner) return [child.url.split('/', 3).join('/')];
      Object.assign(iframe, { flow: 'block', children: inner.root.children });
      return inner.unread;
    }),
  );
  return { ...copied, root, unread: [...new Set(unread.flat())] };
}

export function notesOn({ loading, covered, undrawn, unread }: Copied): string[] {
  return [
    covered && '(A modal layer lies over the page: snapshot shows it.)',
    loading && LOADING_NOTE,
    undrawn && '(A code editor draws only the lines near its view: scroll it for any others.)',
    unread.length > 0 &&
      `(Frames not read, since they are unreadable or their site is not allowed: ${unread.map(bare).join(', ')})`,
  ].filter((note) => typeof note === 'string');
}
