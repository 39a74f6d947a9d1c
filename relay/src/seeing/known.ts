// Which document the agent last had a view of, in each tab. Differences are told only within that one.
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';

const known = new WeakMap<Tab, { documentId: string; url: string }>();

export function markKnown({ tab }: Page): void {
  known.set(tab, { documentId: tab.mainFrame.documentId, url: tab.url });
}

export function knowsDocument({ tab }: Page): boolean {
  return known.get(tab)?.documentId === tab.mainFrame.documentId;
}

export function knowsAddress({ tab }: Page): boolean {
  return known.get(tab)?.url === tab.url;
}
