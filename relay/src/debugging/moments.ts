import type { Tab } from '../tabs/tab.ts';
import { parseSince } from './since.ts';
import { lastActionOn } from './timeline/recorder.ts';

/** The moment that `since` names in a tab, where it may also be the page's load or the last action. */
export function sinceIn(tab: Tab, since: string | undefined): number {
  const load = tab.network.documentRequest(tab.mainFrame.loaderId)?.startedAt ?? 0;
  return parseSince(since, { load, action: lastActionOn(tab) });
}
