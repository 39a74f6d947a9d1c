import { showOnce } from './focus.ts';

const REVIVE_WAIT_MS = 3000;

/** Loads a discarded tab's page again. A server that is slow to answer is for the call to wait for. */
export async function revive(tabId: number, windowId: number): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  const onLoaded = (event: { tabId: number; frameId: number }) => event.tabId === tabId && !event.frameId && resolve();
  chrome.webNavigation.onDOMContentLoaded.addListener(onLoaded);
  setTimeout(resolve, REVIVE_WAIT_MS);
  // The tab may have closed meanwhile, which attaching will tell.
  await showOnce(tabId, windowId).catch(() => resolve());
  await promise;
  chrome.webNavigation.onDOMContentLoaded.removeListener(onLoaded);
}
