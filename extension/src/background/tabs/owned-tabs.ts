import type { LinkTab } from '@tabwire/shared/link/protocol';
import { detach } from '../gate/debugger.ts';
import { tellRelay } from '../link/relay.ts';
import { closeQuietly } from './closing.ts';
import { afterDrag, joinGroup, leaveGroup, windowFor } from './groups.ts';
import { findTab, inTurn, type Owned, ownedGroups, ownedTabs, saveOwnership, tabGone, tabsOf } from './ownership.ts';
import { placeOf, putBack } from './places.ts';

const BLANK = 'about:blank';

function describe({ id, url, pendingUrl, title = '' }: chrome.tabs.Tab, { session, lent, replaces }: Owned): LinkTab {
  return { id: String(id), session, lent, replaces, title, url: url || pendingUrl || BLANK };
}

export function isWebPage({ url = '', incognito }: chrome.tabs.Tab): boolean {
  return /^https?:/.test(url) && !incognito;
}

function keepLoaded(tabId: number, keep: boolean): void {
  // The tab may have closed meanwhile.
  chrome.tabs.update(tabId, { autoDiscardable: !keep }).catch(() => {});
}

export async function claim(tabId: number, owned: Owned): Promise<LinkTab> {
  const tab = await findTab(tabId);
  if (!tab) throw tabGone();
  ownedTabs.set(tabId, owned);
  keepLoaded(tabId, true);
  await saveOwnership();
  return describe(tab, owned);
}

/** Ends the ownership. With a `reason` it was not the relay's doing, so the relay is told. */
export async function disown(tabId: number, reason?: 'closed' | 'takenBack'): Promise<void> {
  if (!ownedTabs.delete(tabId)) return;
  if (reason) tellRelay('tabRemoved', { tab: String(tabId), reason });
  keepLoaded(tabId, false);
  await Promise.all([detach(tabId), saveOwnership()]);
}

async function handOver(tabId: number, reason?: 'takenBack'): Promise<void> {
  const owned = ownedTabs.get(tabId);
  await disown(tabId, reason);
  if (owned?.grouped) await leaveGroup(tabId);
  if (owned?.place) await putBack(tabId, owned.place);
}

async function closeOrReturn(tabId: number): Promise<void> {
  const owned = ownedTabs.get(tabId);
  if (!owned) return;
  if (owned.lent) return handOver(tabId);
  // Closing the last tab of a group would leave the group saved in the bookmarks bar.
  await leaveGroup(tabId);
  await closeQuietly(tabId);
  await disown(tabId);
}

async function createTab(windowId: number | undefined): Promise<chrome.tabs.Tab | undefined> {
  if (windowId !== undefined) return afterDrag(() => chrome.tabs.create({ windowId, url: BLANK, active: false }));
  return (await chrome.windows.create({ url: BLANK, focused: false }))?.tabs?.[0];
}

export function openTab(session: string): Promise<LinkTab> {
  return inTurn(async () => {
    const tab = await createTab(await windowFor(session));
    if (tab?.id === undefined) throw tabGone();
    await joinGroup(tab.id, session, tab.windowId);
    return claim(tab.id, { session, lent: false, grouped: true });
  });
}

export async function clearTab(tabId: number): Promise<string> {
  const tab = ownedTabs.has(tabId) ? await findTab(tabId) : undefined;
  if (!tab) throw tabGone();
  const cleared = new Promise<void>((resolve) => {
    const check = (id: number, change: object) => {
      if (id !== tabId || !('url' in change || 'isWindowClosing' in change)) return;
      chrome.tabs.onUpdated.removeListener(check);
      chrome.tabs.onRemoved.removeListener(check);
      resolve();
    };
    chrome.tabs.onUpdated.addListener(check);
    chrome.tabs.onRemoved.addListener(check);
  });
  await chrome.tabs.update(tabId, { url: BLANK });
  // Only a change of address tells of the new page.
  if (tab.url !== BLANK) await cleared;
  return tab.url || BLANK;
}

export async function searchIn(tabId: number, text: string): Promise<void> {
  if (!ownedTabs.has(tabId)) throw tabGone();
  await chrome.search.query({ tabId, text });
}

/** One session's tabs, or those of all. */
export function listTabs(session?: string): Promise<LinkTab[]> {
  return inTurn(async () => {
    const tabs = new Map((await chrome.tabs.query({})).map((tab) => [tab.id, tab]));
    return [...ownedTabs].flatMap(([tabId, owned]) => {
      const tab = tabs.get(tabId);
      return tab && (session === undefined || owned.session === session) ? describe(tab, owned) : [];
    });
  });
}

export function closeTab(tabId: number): Promise<void> {
  return inTurn(() => closeOrReturn(tabId));
}

export function releaseTab(tabId: number): Promise<void> {
  return inTurn(() => handOver(tabId));
}

export function endSession(session: string): Promise<void> {
  return inTurn(async () => {
    await Promise.all(tabsOf(session).map(closeOrReturn));
    for (const [groupId, owner] of ownedGroups) if (owner === session) ownedGroups.delete(groupId);
    await saveOwnership();
  });
}

/** The user gives one of their own tabs to a session. It stays in its window, and is never closed. */
export function lend(tabId: number, session: string): Promise<void> {
  return inTurn(async () => {
    const tab = await findTab(tabId);
    if (!tab || !isWebPage(tab)) throw new Error('Only a web page outside incognito can be lent.');
    if (ownedTabs.get(tabId)?.session === session) return;
    const earlier = ownedTabs.get(tabId)?.place;
    await disown(tabId, 'takenBack');
    const grouped = !tab.pinned && (await chrome.windows.get(tab.windowId)).type === 'normal';
    const place = grouped ? (earlier ?? (await placeOf(tab))) : undefined;
    if (grouped) await joinGroup(tabId, session, tab.windowId);
    tellRelay('tabAdded', { tab: await claim(tabId, { session, lent: true, grouped, place }) });
  });
}

export function takeBack(tabId: number): Promise<void> {
  return inTurn(() => handOver(tabId, 'takenBack'));
}
