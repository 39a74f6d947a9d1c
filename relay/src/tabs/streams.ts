import type { Frame } from './frames.ts';
import type { Page } from './page.ts';

const CHUNK_BYTES = 1024 * 1024;

/** The browser answers these itself, so a slow stream is not taken for a page that hangs. */
export async function* readStream(page: Page, handle: string, frame?: Frame): AsyncGenerator<Buffer> {
  const { tab } = page;
  try {
    for (let done = false; !done; ) {
      const reading = tab.send('IO.read', { handle, size: CHUNK_BYTES }, frame?.child);
      const { data, base64Encoded, eof } = await page.race(reading);
      yield Buffer.from(data, base64Encoded ? 'base64' : 'utf8');
      done = eof;
    }
  } finally {
    tab.post('IO.close', { handle }, frame?.child);
  }
}
