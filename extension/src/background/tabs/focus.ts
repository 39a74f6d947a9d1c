// Remembers what the user had in front, because Chrome brings a popup forward without asking.
import { afterDrag } from './groups.ts';

const REMEMBERED = 8;
const DIALOG_SHOWS_MS = 1000;

/** For each window, its active tabs, latest first. */
const activeTabs = new Map<number, number[]>();
let focusedWindows: number[] = [];

const withLatest = (latest: number, earlier: number[] = []) =>
  [latest, ...earlier.filter((id) => id !== latest)].slice(0, REMEMBERED);

export function watchFocus(): void {
  chrome.tabs.onActivated.addListener(({ tabId, windowId }) => {
    activeTabs.set(windowId, withLatest(tabId, activeTabs.get(windowId)));
  });
  chrome.windows.onFocusChanged.addListener((windowId) => {
    if (windowId !== chrome.windows.WINDOW_ID_NONE) focusedWindows = withLatest(windowId, focusedWindows);
  });
  chrome.windows.onRemoved.addListener((windowId) => activeTabs.delete(windowId));
  void chrome.tabs.query({ active: true }).then((tabs) => {
    for (const { id, windowId } of tabs)
      if (id !== undefined && !activeTabs.has(windowId)) activeTabs.set(windowId, [id]);
  });
  void chrome.windows.getAll().then((windows) => {
    for (const { id, focused } of windows) if (focused && id !== undefined) focusedWindows.push(id);
  });
}

/** The tab that was in front in the window before any of the intruders. */
export function tabBefore(windowId: number, intruders: ReadonlySet<number>): number | undefined {
  return activeTabs.get(windowId)?.find((tabId) => !intruders.has(tabId));
}

/** Undoes the intruders' coming forward. It leaves alone whatever the user has chosen since. */
export async function giveTabBack(windowId: number, intruders: ReadonlySet<number>): Promise<void> {
  const [active] = await chrome.tabs.query({ windowId, active: true });
  const before = tabBefore(windowId, intruders);
  if (active?.id === undefined || !intruders.has(active.id) || before === undefined) return;
  // The user's tab may have closed meanwhile.
  await afterDrag(() => chrome.tabs.update(before, { active: true })).catch(() => {});
}

/** Chrome gives a discarded tab no size and no frames until it has been in front, which also loads it. */
export async function showOnce(tabId: number, windowId: number): Promise<void> {
  await afterDrag(() => chrome.tabs.update(tabId, { active: true }));
  await giveTabBack(windowId, new Set([tabId]));
}

/** Chrome brings a tab forward for its "Leave site?" dialog, just after announcing that. */
export function keepBehindDialog(tabId: number): void {
  const onActivated = (activated: { tabId: number; windowId: number }) => {
    if (activated.tabId === tabId) void giveTabBack(activated.windowId, new Set([tabId]));
  };
  chrome.tabs.onActivated.addListener(onActivated);
  setTimeout(() => chrome.tabs.onActivated.removeListener(onActivated), DIALOG_SHOWS_MS);
}

export async function giveWindowBack(intruder: number): Promise<void> {
  const before = focusedWindows.find((windowId) => windowId !== intruder);
  // Either window may have closed meanwhile.
  const window = await chrome.windows.get(intruder).catch(() => undefined);
  if (window?.focused && before !== undefined) await chrome.windows.update(before, { focused: true }).catch(() => {});
}
