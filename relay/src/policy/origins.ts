import type { Tab } from '../tabs/tab.ts';
import { isBlank, isWeb } from './sites.ts';

const origins = new WeakMap<Tab, string>();

export function watchOrigin(tab: Tab): void {
  tab.onCdp('Runtime.executionContextCreated', ({ context: { auxData, origin } }) => {
    if (auxData?.isDefault && auxData.frameId === tab.mainFrame.id) origins.set(tab, origin);
  });
}

/** The address that answers for a tab. A blank page has the origin, and so the cookies, of the page that opened it. */
export function addressOf(tab: Tab): string {
  const origin = origins.get(tab) ?? '';
  return isBlank(tab.url) && isWeb(origin) ? origin : tab.url;
}
