import { hasCode, type TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import { shortUrl } from '../debugging/units.ts';
import type { RequestRecord } from '../tabs/network-log.ts';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import { asksForAuthentication, navigationFailed, statusWords } from './failures.ts';

const COMMIT_MS = 10_000;
/** A navigation that the page asks for begins at once, unless something stops it. */
const BEGIN_MS = 1000;
const PARSE_MS = 3000;
/** Pictures and frames get this long after the document is parsed, since many apps start only on `load`. */
const LOAD_MS = 1000;
/** A request that is older than this is taken for a long poll. */
const REQUEST_MS = 2000;
const DATA_MS = 5000;
const MAX_REDIRECTS = 10;
const SHAPES_THE_PAGE = new Set(['XHR', 'Fetch', 'Script', 'Stylesheet']);

function fetching({ network, mainFrame }: Tab): RequestRecord[] {
  return network
    .inFlight()
    .filter(({ type, loaderId }) => SHAPES_THE_PAGE.has(type) && loaderId === mainFrame.loaderId);
}

/** An app fetches its code and data in rounds, and draws after each. */
async function awaitData(page: Page, isLeaving: () => boolean): Promise<void> {
  const { tab } = page;
  const until = Date.now() + DATA_MS;
  // The site's own code is never a long poll, and the page is not itself without it.
  const isOwnCode = ({ type, url }: RequestRecord) => type === 'Script' && shortUrl(url, tab.url) !== url;
  const awaitedUntil = (record: RequestRecord) => (isOwnCode(record) ? until : record.startedAt + REQUEST_MS);
  const young = () => fetching(tab).filter((record) => awaitedUntil(record) > Date.now());
  const seen = new Set<string>();
  while (!isLeaving() && Date.now() < until) {
    // Chrome holds the question for as long as a navigation that begins meanwhile is pending.
    await Promise.race([page.run(tab.mainFrame, 'nextFrame'), page.until(isLeaving, until - Date.now())]);
    // An address that is asked for again is being polled.
    const round = young().filter(({ url }) => !seen.has(url));
    if (round.length === 0) return;
    for (const { url } of round) seen.add(url);
    const limit = Math.min(until, Math.max(...round.map(awaitedUntil))) - Date.now();
    await page.until(() => isLeaving() || round.every(({ endedAt }) => endedAt), limit);
  }
}

async function awaitDocument(page: Page): Promise<void> {
  const frame = page.tab.mainFrame;
  const { loaderId } = frame;
  const isLeaving = () => frame.loaderId !== loaderId || frame.pendingUrl !== undefined;
  // The runtime goes in while the page loads. Should that fail, the first look tries again.
  if (!frame.failed) page.run(frame, 'viewportSize').catch(() => {});
  if (!(await page.until(() => isLeaving() || frame.stage !== 'committed', PARSE_MS))) return;
  await page.until(() => isLeaving() || frame.stage === 'loaded', LOAD_MS);
  if (!frame.failed) await awaitData(page, isLeaving);
}

/** Why the tab shows Chrome's error page or its sign-in prompt rather than the site, if it does. */
export function loadFailure({ mainFrame, network }: Tab): TabwireError | undefined {
  const request = network.documentRequest(mainFrame.loaderId);
  const failed = mainFrame.failed || asksForAuthentication(request?.response);
  return failed ? navigationFailed(mainFrame.url, undefined, request) : undefined;
}

function notesOn(tab: Tab): string[] {
  const { pendingUrl, loaderId } = tab.mainFrame;
  if (pendingUrl) return [`Still waiting for ${bare(clip(pendingUrl, 200))} to answer: wait with until: "load".`];
  const failure = loadFailure(tab);
  if (failure) return [`${failure.message} ${failure.next}`];
  const status = tab.network.documentRequest(loaderId)?.response?.status ?? 0;
  // Whatever holds the load event back, such as a slow picture, is named too.
  const own = tab.network.inFlight().filter((request) => request.loaderId === loaderId);
  const waiting = (tab.mainFrame.stage === 'loaded' ? fetching(tab) : own).map(({ url }) =>
    bare(clip(shortUrl(url, tab.url), 100)),
  );
  return [
    ...(status >= 400 ? [`The server answered ${statusWords(status)}.`] : []),
    ...(waiting.length > 0
      ? [`Still loading: ${waiting.slice(0, 3).join(', ')}${waiting.length > 3 ? ', …' : ''}`]
      : []),
  ];
}

/**
 * Waits until the document that is on its way, or has just come, is worth a look, following any redirects by script.
 * Returns what the reply should say about it. Nothing can be asked of the page while `mainFrame.pendingUrl` is set.
 */
export async function awaitLoad(page: Page, commitMs = COMMIT_MS): Promise<string[]> {
  const frame = page.tab.mainFrame;
  for (let documents = 0; documents < MAX_REDIRECTS; documents++) {
    await page.until(() => frame.pendingUrl || !frame.hasAskedToLeave, BEGIN_MS);
    frame.hasAskedToLeave = false;
    if (!(await page.until(() => !frame.pendingUrl, commitMs))) break;
    const { loaderId } = frame;
    try {
      await awaitDocument(page);
    } catch (error) {
      // The page moved on while it was being waited for, and the next one is waited for in its turn.
      if (!hasCode(error, 'PAGE_CHANGED')) throw error;
      continue;
    }
    if (frame.loaderId === loaderId && !frame.pendingUrl) break;
  }
  return notesOn(page.tab);
}
