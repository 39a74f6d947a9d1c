// What the user sees in Chrome's tab strip, and does there.
import type { Chrome } from '../harness/chrome.ts';
import { until } from '../harness/processes.ts';

export interface StripTab {
  id: number;
  url: string;
  active: boolean;
  groupId: number;
  /** The title of its group. */
  group?: string;
  colour?: string;
}

export function tabStrip(chrome: Chrome): Promise<StripTab[]> {
  return chrome.inWorker(`Promise.all([chrome.tabs.query({}), chrome.tabGroups.query({})]).then(([tabs, groups]) =>
    tabs.map(({ id, url, active, groupId }) => {
      const group = groups.find((group) => group.id === groupId);
      return { id, url, active, groupId, group: group?.title, colour: group?.color };
    }))`);
}

export function tabAt(chrome: Chrome, url: string): Promise<StripTab> {
  return until(`a tab at ${url}`, async () => (await tabStrip(chrome)).find((tab) => tab.url === url));
}

/** Opens a tab of the user's own, and returns once it shows the address. */
export async function openUserTab(chrome: Chrome, url: string, more: object = {}): Promise<StripTab> {
  await chrome.inWorker(`chrome.tabs.create(${JSON.stringify({ url, active: false, ...more })})`);
  return tabAt(chrome, url);
}

export function isDebugged(chrome: Chrome, tabId: number): Promise<boolean> {
  return chrome.inWorker(
    `chrome.debugger.sendCommand({ tabId: ${tabId} }, 'Page.getNavigationHistory').then(() => true, () => false)`,
  );
}
