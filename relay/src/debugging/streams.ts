import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';

const CHUNK_BYTES = 1024 * 1024;

export async function* readStream(page: Page, handle: string, frame?: Frame): AsyncGenerator<Buffer> {
  for (let done = false; !done; ) {
    const { data, base64Encoded, eof } = await page.send('IO.read', { handle, size: CHUNK_BYTES }, frame);
    yield Buffer.from(data, base64Encoded ? 'base64' : 'utf8');
    done = eof;
  }
  await page.send('IO.close', { handle }, frame);
}
