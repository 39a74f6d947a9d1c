// Chrome does not say which tab a download came from, so only those that an owned tab led to are reported.
import { tellRelay } from '../link/relay.ts';

const REMEMBERED = 100;
/** Chrome shortens a long data address. */
const COMPARED_CHARS = 1000;

interface Expected {
  url: string;
  tabId: number;
  /** Of a new tab that has shown no page yet. Its download may begin, and close it, before a debugger can hear. */
  opener?: number;
}

let expected: Expected[] = [];

function forgetGuess(tabId: number): void {
  expected = expected.filter((entry) => entry.tabId !== tabId || entry.opener === undefined);
}

export function expectDownload(entry: Expected): void {
  forgetGuess(entry.tabId);
  if (expected.push(entry) > REMEMBERED) expected.shift();
}

async function report(id: number): Promise<void> {
  const [item] = await chrome.downloads.search({ id });
  if (!item) return;
  const addresses = [item.finalUrl, item.url].map((url) => url.slice(0, COMPARED_CHARS));
  const entry = expected.find(({ url }) => addresses.includes(url.slice(0, COMPARED_CHARS)));
  if (!entry) return;
  const { url, opener } = entry;
  if (opener !== undefined) {
    entry.opener = undefined;
    const params = { guid: `download-${id}`, url, suggestedFilename: item.filename.split(/[\\/]/).at(-1) };
    tellRelay('cdp', { tab: String(opener), method: 'Page.downloadWillBegin', params });
  }
  if (item.state === 'in_progress') return;
  expected = expected.filter((other) => other !== entry);
  if (item.state === 'complete') tellRelay('downloaded', { url, path: item.filename, bytes: item.fileSize });
  else tellRelay('downloaded', { url, error: `it was interrupted (${item.error})` });
}

export function watchDownloads(): void {
  chrome.downloads.onChanged.addListener(({ id, state, filename }) => {
    if ((state || filename) && expected.length > 0) void report(id);
  });
  chrome.webNavigation.onCommitted.addListener(({ tabId, url }) => url !== 'about:blank' && forgetGuess(tabId));
}
