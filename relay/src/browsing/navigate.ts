import type { Args } from '@tabwire/shared/catalogue/index';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import type { Handlers, Result } from '../calls/call.ts';
import { takeSnapshot } from '../seeing/snapshot.ts';
import type { Page } from '../tabs/page.ts';
import { completeAddress } from './address.ts';
import { navigationFailed, statusWords } from './failures.ts';
import { awaitLoad, loadFailure } from './loading.ts';

const ANSWER_MS = 30_000;
const DOWNLOAD_MS = 10_000;
const MAX_LOOKS = 3;

interface Trip {
  url: string;
  /** Resolves to Chrome's error, where it gives one. */
  start(): Promise<{ errorText?: string; isDownload?: boolean } | undefined>;
}

async function throughHistory(page: Page, step: number): Promise<Trip> {
  const { tab } = page;
  const { entries, currentIndex } = await page.race(tab.send('Page.getNavigationHistory'), ['TAB_CRASHED']);
  const entry = entries[currentIndex + step];
  // Every tab begins blank.
  if (!entry || (entry === entries[0] && entry.url === 'about:blank')) {
    const message = `Tab ${tab.number} has no ${step < 0 ? 'earlier' : 'later'} page.`;
    throw new TabwireError('NAVIGATION_FAILED', message, 'navigate with url.');
  }
  const start = () => tab.send('Page.navigateToHistoryEntry', { entryId: entry.id }).then(() => undefined);
  return { url: entry.url, start };
}

async function plan(page: Page, { url: given, back, reload }: Args<'navigate'>): Promise<Trip> {
  const { tab } = page;
  if (reload && !page.deadEnd) return { url: tab.url, start: () => tab.send('Page.reload', {}).then(() => undefined) };
  if (given === undefined && !reload) return throughHistory(page, back ? (page.deadEnd ? -2 : -1) : 1);
  const url = completeAddress(given ?? page.deadEnd ?? '', page.deadEnd ?? tab.url);
  return { url, start: () => tab.send('Page.navigate', { url }) };
}

/** Starts the navigation, and waits until it has committed or come to nothing. Returns whether the tab moved. */
async function travel(page: Page, { url, start }: Trip, timeoutMs: number) {
  const { tab } = page;
  const frame = tab.mainFrame;
  const { loaderId } = frame;
  let [begun, stopped, movedWithin] = [false, false, false];
  const listening = [
    tab.onCdp('Page.frameStartedNavigating', ({ frameId }) => (begun ||= frameId === frame.id)),
    tab.onCdp('Page.frameStartedLoading', ({ frameId }) => (begun ||= frameId === frame.id)),
    tab.onCdp('Page.frameStoppedLoading', ({ frameId }) => (stopped ||= begun && frameId === frame.id)),
    tab.onCdp('Page.navigatedWithinDocument', ({ frameId }) => (movedWithin ||= frameId === frame.id)),
  ];
  const moved = () => frame.loaderId !== loaderId || (movedWithin && !frame.pendingUrl);
  const arrive = async () => {
    const { errorText, isDownload } = (await page.race(start(), ['TAB_CRASHED'])) ?? {};
    if (!errorText?.includes('ABORTED'))
      await page.until(() => moved() || (stopped && !frame.pendingUrl), timeoutMs, ['TAB_CRASHED']);
    return { errorText, isDownload, moved: moved() };
  };
  try {
    const arrival = await page.within(timeoutMs, arrive(), ['TAB_CRASHED']);
    if (arrival) return arrival;
    throw new TabwireError(
      'TIMEOUT',
      `${bare(clip(url, 200))} did not answer within ${timeoutMs} ms, so the navigation was stopped.`,
      'Try again, with a larger timeoutMs if the server is slow.',
    );
  } catch (error) {
    // Chrome would hold every later command for as long as the navigation is pending.
    if (hasCode(error, 'TIMEOUT', 'CANCELLED', 'STOPPED')) tab.post('Page.stopLoading');
    throw error;
  } finally {
    for (const stop of listening) stop();
  }
}

/** The page as it is once loaded. One that moves on while it is read is followed. */
export async function lookAtNewPage(page: Page, { maxTokens }: { maxTokens?: number } = {}): Promise<Result> {
  for (let looks = 1; ; looks++) {
    try {
      const notes = await awaitLoad(page);
      const failure = !page.tab.mainFrame.pendingUrl && loadFailure(page.tab);
      if (failure) throw failure;
      if (page.tab.mainFrame.pendingUrl || page.call.quiet) return { text: notes.join('\n') };
      const { text, data } = await takeSnapshot(page, { maxTokens });
      return { text: [...notes, text].join('\n'), data };
    } catch (error) {
      if (!hasCode(error, 'PAGE_CHANGED') || looks === MAX_LOOKS) throw error;
    }
  }
}

async function go(page: Page, trip: Trip, args: { maxTokens?: number; timeoutMs?: number }): Promise<Result> {
  const { tab } = page;
  const blocked = tab.dialog && tab.obstacle();
  if (blocked) throw blocked;
  const [startedAt, left] = [Date.now(), tab.mainFrame.loaderId];
  const download = () => tab.downloads.entries.find((entry) => entry.startedAt >= startedAt);
  const request = () =>
    tab.network.entries.findLast(
      ({ type, frameId, ...record }) =>
        type === 'Document' && frameId === tab.mainFrame.id && record.startedAt >= startedAt,
    );
  const facts = () => ({ url: tab.url, tab: tab.number, status: request()?.response?.status });
  try {
    const { errorText, isDownload, moved } = await travel(page, trip, args.timeoutMs ?? ANSWER_MS);
    if (!moved && (isDownload || download())) {
      await page.until(() => download()?.endedAt, DOWNLOAD_MS);
      return {
        text: 'That address is a download, so the tab stays where it was.',
        data: { ...facts(), download: download() },
      };
    }
    const { status } = facts();
    if (!moved && (status === 204 || status === 205)) {
      return { text: `The server answered ${statusWords(status)}, so the tab stays where it was.`, data: facts() };
    }
    const superseded = errorText?.includes('ABORTED') && (moved || tab.mainFrame.pendingUrl);
    if ((errorText || !moved) && !superseded) {
      throw navigationFailed(request()?.url ?? trip.url, errorText ?? 'net::ERR_ABORTED', request());
    }
    const { text, data } = await lookAtNewPage(page, args);
    return { text: text || `Opened ${bare(clip(tab.url, 200))}`, data: { ...data, ...facts() } };
  } catch (error) {
    // A dialog of the new page means that the navigation itself has worked.
    if (!hasCode(error, 'DIALOG_OPEN') || tab.mainFrame.loaderId === left) throw error;
    return { text: `${error.message} ${error.next}`, data: { ...facts(), dialog: tab.dialog?.type } };
  }
}

export const navigateHandlers: Handlers = {
  async navigate(page, args) {
    const trip = await plan(page, args);
    await page.call.relay.policy.requireSite(page.call, trip.url);
    return go(page, trip, args);
  },
  /** Only the browser knows the address, so the tab's guard asks for the site as the request leaves. */
  search(page, { query, maxTokens }) {
    const { tab } = page;
    const start = () => tab.browser.search(tab.id, query).then(() => undefined);
    return go(page, { url: 'The search engine', start }, { maxTokens });
  },
};
