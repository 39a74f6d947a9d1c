import { messageOf } from '@tabwire/shared/errors';
import { ownedGroups } from './ownership.ts';

const COLOURS = ['blue', 'green', 'purple', 'orange', 'cyan', 'pink', 'yellow', 'red'] as const;
const DRAG_POLL_MS = 100;

/** Chrome refuses to edit the tab strip while the user drags a tab, and has no event for the drop. */
export async function afterDrag<T>(edit: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await edit();
    } catch (error) {
      if (!messageOf(error).includes('cannot be edited right now')) throw error;
      await new Promise((resolve) => setTimeout(resolve, DRAG_POLL_MS));
    }
  }
}

export async function groupsOf(session: string): Promise<chrome.tabGroups.TabGroup[]> {
  return (await chrome.tabGroups.query({})).filter(({ id }) => ownedGroups.get(id) === session);
}

async function leastUsedColour(): Promise<(typeof COLOURS)[number]> {
  const used = (await chrome.tabGroups.query({})).map(({ color }) => color);
  const uses = (colour: string) => used.filter((other) => other === colour).length;
  return COLOURS.reduce((best, colour) => (uses(colour) < uses(best) ? colour : best));
}

/** Puts the tab in the session's group in that window, which is made if there is none. */
export async function joinGroup(tabId: number, session: string, windowId: number): Promise<void> {
  const groups = await groupsOf(session);
  const here = groups.find((group) => group.windowId === windowId);
  if (here) {
    await afterDrag(() => chrome.tabs.group({ tabIds: tabId, groupId: here.id }));
    return;
  }
  const color = groups[0]?.color ?? (await leastUsedColour());
  const groupId = await afterDrag(() => chrome.tabs.group({ tabIds: tabId, createProperties: { windowId } }));
  ownedGroups.set(groupId, session);
  await afterDrag(() => chrome.tabGroups.update(groupId, { title: session, color }));
}

/** Does nothing to a tab that has closed meanwhile. */
export async function leaveGroup(tabId: number): Promise<void> {
  await afterDrag(() => chrome.tabs.ungroup(tabId)).catch(() => {});
}

/** Where the session's next tab goes: beside its others, else in the user's last window. */
export async function windowFor(session: string): Promise<number | undefined> {
  const [group] = await groupsOf(session);
  if (group) return group.windowId;
  const windows = await chrome.windows.getAll({ windowTypes: ['normal'] });
  const last = await chrome.windows.getLastFocused().catch(() => undefined);
  const usable = windows.filter(({ incognito }) => !incognito);
  return (usable.find(({ id }) => id === last?.id) ?? usable[0])?.id;
}
