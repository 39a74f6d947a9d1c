const REVIVE_WAIT_MS = 3000;

/** Loads a discarded tab's page again. A server that is slow to answer is for the call to wait for. */
export async function revive(tabId: number): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  const onLoaded = (event: { tabId: number; frameId: number }) => event.tabId === tabId && !event.frameId && resolve();
  chrome.webNavigation.onDOMContentLoaded.addListener(onLoaded);
  setTimeout(resolve, REVIVE_WAIT_MS);
  chrome.tabs.reload(tabId).catch(() => resolve());
  await promise;
  chrome.webNavigation.onDOMContentLoaded.removeListener(onLoaded);
}

/** A tab that Chrome discarded has no size until it is shown, so it borrows that of the tab in front. */
export async function borrowedSize({ width, windowId }: chrome.tabs.Tab): Promise<object | undefined> {
  const [front] = width ? [] : await chrome.tabs.query({ windowId, active: true });
  return front && { width: front.width, height: front.height, deviceScaleFactor: 0, mobile: false };
}
