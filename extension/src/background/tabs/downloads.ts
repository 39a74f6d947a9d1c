// Chrome does not say which tab a download came from, so only those that an owned tab announced are reported.
import { tellRelay } from '../link/relay.ts';

const REMEMBERED = 100;
/** Chrome shortens a long data address. */
const COMPARED_CHARS = 1000;

const expected: string[] = [];

export function expectDownload(url: string): void {
  if (expected.push(url) > REMEMBERED) expected.shift();
}

async function report(id: number): Promise<void> {
  const [item] = await chrome.downloads.search({ id });
  if (!item) return;
  const addresses = [item.finalUrl, item.url].map((url) => url.slice(0, COMPARED_CHARS));
  const index = expected.findIndex((url) => addresses.includes(url.slice(0, COMPARED_CHARS)));
  const [url] = index < 0 ? [] : expected.splice(index, 1);
  if (url === undefined) return;
  if (item.state === 'complete') tellRelay('downloaded', { url, path: item.filename, bytes: item.fileSize });
  else tellRelay('downloaded', { url, error: `it was interrupted (${item.error})` });
}

export function watchDownloads(): void {
  chrome.downloads.onChanged.addListener(({ id, state }) => {
    if (state && state.current !== 'in_progress' && expected.length > 0) void report(id);
  });
}
