// Joining a group moves a lent tab along the strip, so it is put back when it is returned.
import { afterDrag } from './groups.ts';
import { findTab, ownedGroups, type Place } from './ownership.ts';

const NO_GROUP = chrome.tabGroups.TAB_GROUP_ID_NONE;

export async function placeOf({ windowId, index, groupId }: chrome.tabs.Tab): Promise<Place> {
  const before = (await chrome.tabs.query({ windowId })).slice(0, index).flatMap(({ id }) => id ?? []);
  return { windowId, before, groupId: ownedGroups.has(groupId) ? NO_GROUP : groupId };
}

/** Puts the tab after the nearest of its old neighbours, and in the user's own group if it came from one. */
export async function putBack(tabId: number, { windowId, before, groupId }: Place): Promise<void> {
  if ((await findTab(tabId))?.windowId !== windowId) return;
  const others = (await chrome.tabs.query({ windowId })).filter(({ id }) => id !== tabId);
  const positions = before.map((id) => others.findIndex((tab) => tab.id === id));
  let index = (positions.findLast((at) => at >= 0) ?? -1) + 1;
  const splitsGroup = (left?: number, right?: number) => left === right && left !== NO_GROUP && left !== groupId;
  while (others[index] && splitsGroup(others[index - 1]?.groupId, others[index]?.groupId)) index++;
  const hasGroup = groupId !== NO_GROUP && others.some((tab) => tab.groupId === groupId);
  // A tab that closes meanwhile has no place.
  await afterDrag(async () => {
    await chrome.tabs.move(tabId, { index });
    if (hasGroup) await chrome.tabs.group({ tabIds: tabId, groupId });
  }).catch(() => {});
}
