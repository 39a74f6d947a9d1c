// Follows what the user does in the tab strip: dragging a tab into a group lends it, and out of one takes it back.
import { tellRelay } from '../link/relay.ts';
import { afterDrag, leaveGroup } from './groups.ts';
import { claim, disown, isWebPage } from './owned-tabs.ts';
import { findTab, inTurn, ownedGroups, ownedTabs, saveOwnership } from './ownership.ts';

/** New tabs that Chrome itself put in a session's group, as it does with one opened beside a tab of the group. */
const bornInGroup = new Set<number>();

async function review(tabId: number): Promise<void> {
  let tab = await findTab(tabId);
  if (tab && ownedGroups.has(tab.groupId) && !ownedTabs.has(tabId)) {
    // A tab that is being dragged joins each group that it passes. An empty edit waits for the drop.
    const { groupId } = tab;
    await afterDrag(() => chrome.tabGroups.update(groupId, {})).catch(() => {});
    tab = await findTab(tabId);
  }
  const unasked = bornInGroup.delete(tabId);
  if (!tab) return disown(tabId, 'closed');
  const owned = ownedTabs.get(tabId);
  const session = ownedGroups.get(tab.groupId);
  if (session === owned?.session || (owned && !owned.grouped && session === undefined)) return;
  await disown(tabId, 'takenBack');
  if (session === undefined) return;
  if (unasked || !isWebPage(tab)) return leaveGroup(tabId);
  tellRelay('tabAdded', { tab: await claim(tabId, { session, lent: true, grouped: true }) });
}

/** Chrome may give a discarded tab a new id. */
async function replace(addedId: number, removedId: number): Promise<void> {
  const owned = ownedTabs.get(removedId);
  if (!owned) return;
  await disown(removedId);
  tellRelay('tabAdded', { tab: await claim(addedId, { ...owned, replaces: String(removedId) }) });
}

async function forgetGroup(groupId: number): Promise<void> {
  if (!ownedGroups.has(groupId)) return;
  // A group that moves to another window is removed from the first and keeps its id.
  const lives = await afterDrag(() => chrome.tabGroups.update(groupId, {})).catch(() => undefined);
  if (!lives && ownedGroups.delete(groupId)) await saveOwnership();
}

export function watchTabStrip(): void {
  chrome.tabs.onCreated.addListener(({ id, groupId }) => {
    if (id === undefined || groupId === chrome.tabGroups.TAB_GROUP_ID_NONE) return;
    bornInGroup.add(id);
    void inTurn(() => review(id));
  });
  chrome.tabs.onUpdated.addListener((tabId, { groupId }) => {
    if (groupId !== undefined) void inTurn(() => review(tabId));
  });
  chrome.tabs.onRemoved.addListener((tabId) => void inTurn(() => disown(tabId, 'closed')));
  chrome.tabs.onReplaced.addListener((addedId, removedId) => void inTurn(() => replace(addedId, removedId)));
  chrome.tabGroups.onRemoved.addListener(({ id }) => void inTurn(() => forgetGroup(id)));
  // Whatever happened while no worker was listening.
  void inTurn(async () => {
    for (const tabId of [...ownedTabs.keys()]) await review(tabId);
  });
}
