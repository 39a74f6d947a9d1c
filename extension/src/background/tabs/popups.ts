// A tab opened by an owned tab joins its session. `openerTabId` cannot tell: for a popup of a background tab
// Chrome names the user's active tab there.
import { wasJustDriven } from '../gate/debugger.ts';
import { tellRelay } from '../link/relay.ts';
import { expectDownload } from './downloads.ts';
import { giveTabBack, giveWindowBack, tabBefore } from './focus.ts';
import { joinGroup, windowFor } from './groups.ts';
import { claim } from './owned-tabs.ts';
import { findTab, inTurn, ownedTabs } from './ownership.ts';

/** Popups that have not been put behind yet. One click may open several. */
const arriving = new Set<number>();

/** Moves the popup into the session's group, out of a window of its own too. False where Chrome will not. */
async function tuckAway({ windowId }: chrome.tabs.Tab, tabId: number, session: string): Promise<boolean> {
  try {
    const home = (await windowFor(session)) ?? windowId;
    await joinGroup(tabId, session, home);
    // Chrome never draws a page that leaves its window before its first frame, until it has been in front once.
    if (home !== windowId) await chrome.tabs.update(tabId, { active: true });
    await giveTabBack(home, arriving);
    return true;
  } catch {
    await giveWindowBack(windowId);
    return false;
  }
}

async function adopt(tabId: number, opener: number): Promise<void> {
  const session = ownedTabs.get(opener)?.session;
  const [tab, source] = session === undefined ? [] : await Promise.all([findTab(tabId), findTab(opener)]);
  if (session === undefined || !tab || !source || ownedTabs.has(tabId)) return;
  // What the user opens from a tab that they are looking at is their own.
  if (tabBefore(source.windowId, arriving) === opener && !wasJustDriven(opener)) return;
  await giveTabBack(tab.windowId, arriving);
  const grouped = await tuckAway(tab, tabId, session);
  if (!(await findTab(tabId))) return;
  tellRelay('tabAdded', { tab: await claim(tabId, { session, lent: false, grouped }), opener: String(opener) });
}

export function watchPopups(): void {
  chrome.webNavigation.onCreatedNavigationTarget.addListener(({ tabId, sourceTabId, url }) => {
    if (ownedTabs.has(sourceTabId)) expectDownload({ url, tabId, opener: sourceTabId });
    arriving.add(tabId);
    void inTurn(() => adopt(tabId, sourceTabId)).finally(() => arriving.delete(tabId));
  });
}
