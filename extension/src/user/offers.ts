// A tab that goes along with a hint. The user's offer is kept here, so the relay can claim that tab and no other.
import type { SentHint } from '@tabwire/shared/link/hint';

interface Offer {
  tabId: number;
  origin: string;
}

const offerKey = (hintKey: string) => `offer:${hintKey}`;
const originOf = (url = '') => (URL.canParse(url) ? new URL(url).origin : '');

/** The offer ends with this run of Chrome, as the tab's id does. */
export function offerTab({ key, tab, url }: SentHint): Promise<void> {
  return chrome.storage.session.set({ [offerKey(key)]: { tabId: Number(tab), origin: originOf(url) } satisfies Offer });
}

/** Spends the offer. It has lapsed if the tab has closed or moved on to another site. */
export async function takeOffer(hintKey: string): Promise<number | undefined> {
  const key = offerKey(hintKey);
  const offer = (await chrome.storage.session.get<Record<string, Offer | undefined>>(key))[key];
  await chrome.storage.session.remove(key);
  const tab = offer && (await chrome.tabs.query({})).find(({ id }) => id === offer.tabId);
  return tab && originOf(tab.url) === offer.origin ? tab.id : undefined;
}
