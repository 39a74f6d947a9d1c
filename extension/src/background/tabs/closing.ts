// `chrome.tabs.remove` lets a page ask "Leave site?", which brings its tab to the front and waits for the user.
import { afterDrag } from './groups.ts';
import { findTab } from './ownership.ts';

/** A page that the user is looking at may still ask them, and nothing else waits for their answer. */
const CLOSE_WAIT_MS = 3000;

/** False unless the debugger is on the tab. */
async function closeAsDebugger(tabId: number): Promise<boolean> {
  const target = (await chrome.debugger.getTargets()).find((target) => target.tabId === tabId);
  return chrome.debugger.sendCommand({ tabId }, 'Target.closeTarget', { targetId: target?.id }).then(
    () => true,
    () => false,
  );
}

/** A discarded page cannot ask. Chrome may give its tab a new id, and will not discard the one in front. */
async function discardAndRemove(tabId: number): Promise<void> {
  const discarded = await chrome.tabs.discard(tabId).catch(() => undefined);
  // The tab may have closed meanwhile.
  await afterDrag(() => chrome.tabs.remove(discarded?.id ?? tabId)).catch(() => {});
}

export async function closeQuietly(tabId: number): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  const onRemoved = (id: number) => id === tabId && resolve();
  chrome.tabs.onRemoved.addListener(onRemoved);
  setTimeout(resolve, CLOSE_WAIT_MS);
  if ((await findTab(tabId)) === undefined) resolve();
  else if (!(await closeAsDebugger(tabId))) void discardAndRemove(tabId).then(resolve);
  await promise;
  chrome.tabs.onRemoved.removeListener(onRemoved);
}
