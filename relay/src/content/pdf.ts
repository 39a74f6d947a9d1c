// PDFs: the text of one, the file behind a tab that shows one, and printing a page.
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import type { Args } from '@tabwire/shared/catalogue/index';
import { hasCode, messageOf, TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import { CdpError } from '../browsers/browser.ts';
import type { Call, Result } from '../calls/call.ts';
import { joinLines } from '../calls/render.ts';
import { readInput } from '../debugging/files.ts';
import { coversNote, underCovers } from '../policy/covers.ts';
import { writeAtomic } from '../stores/files.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { readStream } from '../tabs/streams.ts';
import { request } from './request.ts';

const PAPER_INCHES = { a3: [11.69, 16.54], a4: [8.27, 11.69], a5: [5.83, 8.27], letter: [8.5, 11], legal: [8.5, 14] };

export function showsPdf({ mimeType }: Frame): boolean {
  return mimeType === 'application/pdf';
}

export function isPdf(bytes: Buffer): boolean {
  return bytes.subarray(0, 1024).includes('%PDF-');
}

export function isUnreadable(error: unknown): error is TabwireError {
  return hasCode(error, 'UNSUPPORTED', 'REQUEST_FAILED', 'LIMIT_EXCEEDED');
}

/** Chrome's viewer gives nothing away, so the file is asked for again. */
export async function shownPdf({ call }: Page, { url }: Frame): Promise<Buffer> {
  if (url.startsWith('file:')) return readInput(call, fileURLToPath(url));
  const response = await request(call, { url, method: 'GET', headers: {} }, { cached: true }).catch(
    (error: unknown) => {
      // A blob goes with the page that made it.
      if (!hasCode(error, 'UNSUPPORTED')) throw error;
    },
  );
  if (response && isPdf(response.body)) return response.body;
  throw new TabwireError('REQUEST_FAILED', 'The site does not send this PDF a second time.', 'See it with screenshot.');
}

export async function pdfText(call: Call, bytes: Buffer): Promise<{ text: string; note: string }> {
  const { getDocumentProxy } = await import('unpdf');
  const document = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, isEvalSupported: false }).catch(
    (error: unknown) => {
      const locked = error instanceof Error && error.name === 'PasswordException';
      const message = locked ? 'The PDF needs a password.' : `The PDF cannot be read: ${messageOf(error)}`;
      throw new TabwireError('UNSUPPORTED', message, 'fetch with path saves the file as it is.');
    },
  );
  const pages: string[] = [];
  try {
    for (let number = 1; number <= document.numPages; number++) {
      call.signal.throwIfAborted();
      const { items } = await (await document.getPage(number)).getTextContent();
      pages.push(items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join(''));
    }
  } finally {
    await document.loadingTask.destroy();
  }
  const blank = pages.filter((text) => !text.trim()).length;
  const scans = blank ? `, ${blank} without text, as a scan is: see those with screenshot` : '';
  const text = pages.map((words, at) => (pages.length > 1 ? `## Page ${at + 1}\n\n` : '') + words.trim()).join('\n\n');
  return { text: call.relay.policy.scrub(text), note: `(A PDF of ${plural(pages.length, 'page')}${scans}.)` };
}

async function print(page: Page, { paper, landscape, background = true, pages }: Args<'pdf'>): Promise<Buffer> {
  const [paperWidth, paperHeight] = PAPER_INCHES[paper ?? 'a4'];
  try {
    const { stream = '' } = await page.send('Page.printToPDF', {
      ...{ paperWidth, paperHeight, landscape },
      printBackground: background,
      pageRanges: pages,
      preferCSSPageSize: !paper && landscape === undefined,
      transferMode: 'ReturnAsStream',
    });
    return await buffer(readStream(page, stream));
  } catch (error) {
    if (!(error instanceof CdpError)) throw error;
    if (/page range/i.test(error.message)) {
      throw new TabwireError('INVALID_ARGUMENT', `pdf: ${error.message}.`, 'Give pages that exist, as in 1-3,5.');
    }
    throw new TabwireError('UNSUPPORTED', `Chrome did not print the page: ${error.message}`, 'Take a screenshot.');
  }
}

export async function pdf(page: Page, args: Args<'pdf'>): Promise<Result> {
  const { call, tab } = page;
  const path = args.path ? call.writablePath(args.path) : call.artifact('page.pdf');
  const isFile = showsPdf(tab.mainFrame);
  const bytes = isFile ? await shownPdf(page, tab.mainFrame) : await underCovers(page, () => print(page, args));
  writeAtomic(path, bytes);
  return {
    text: joinLines(
      `${isFile ? 'Saved the whole PDF' : 'Printed the page'} to ${path} (${plural(bytes.length, 'byte')})`,
      !isFile && coversNote(page),
    ),
    data: { path, bytes: bytes.length },
  };
}
