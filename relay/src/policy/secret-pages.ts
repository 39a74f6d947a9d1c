// A secret and the agent's own code never meet in a page without the user's word, whichever comes first.
import type { Call } from '../calls/call.ts';
import type { Session } from '../sessions/session.ts';
import type { Tab } from '../tabs/tab.ts';
import { addressOf } from './origins.ts';
import { refuseMistypedSecret, secretNamesIn } from './secrets.ts';
import { isWeb, siteOf } from './sites.ts';
import { SECRET_SCRIPTS } from './store.ts';

const MAX_PAGES = 200;
/** Stands for every document of a tab, for code that outlives a reload. */
export const EVERY_DOCUMENT = '*';

const scripted = new WeakMap<Tab, string[]>();

/** Notes that the agent's code has run in a document of the tab, by its loader id. */
export function markScripted(tab: Tab, document = tab.mainFrame.loaderId): void {
  const known = scripted.get(tab) ?? [];
  if (!known.includes(document) && !known.includes(EVERY_DOCUMENT)) {
    scripted.set(tab, known.length < MAX_PAGES ? [...known, document] : [EVERY_DOCUMENT]);
  }
}

function addressesIn(tab: Tab): string[] {
  const frames = tab.frames().map(({ url }) => url);
  return [addressOf(tab), ...frames.filter((url) => isWeb(url) && tab.mayRead(url))];
}

/** The session's tabs that show the site, in any frame. They can reach into each other. */
function tabsOn(session: Session, url: string): Tab[] {
  return session.tabs.all().filter((tab) => addressesIn(tab).some((shown) => siteOf(shown) === siteOf(url)));
}

function isScripted(tab: Tab): boolean {
  return (scripted.get(tab) ?? []).some((id) => id === EVERY_DOCUMENT || id === tab.mainFrame.loaderId);
}

export async function fillSecrets(call: Call, value: string, url: string): Promise<string> {
  refuseMistypedSecret(value);
  const names = secretNamesIn(value);
  if (names.length === 0) return value;
  const { session, tab } = call;
  const { policy } = call.relay;
  const filled = await policy.secrets.fill(value, url, call.signal);
  if (tab && tabsOn(session, url).some(isScripted)) {
    const detail = `The agent has run code of its own on ${siteOf(url)}, which could read ${names.join(', ')}.`;
    await policy.requireSensitive(call, SECRET_SCRIPTS, detail);
  }
  for (const name of names) policy.decided(session.name, `secret ${name}`, 'filled', siteOf(url));
  const document = tab?.mainFrame.loaderId;
  if (document && !session.secretPages.includes(document)) {
    session.secretPages = [...session.secretPages, document].slice(-MAX_PAGES);
  }
  return filled;
}

/** A page may keep a secret for as long as it lives, and the site's pages in other tabs can reach into it. */
export function holdsSecret(session: Session, tab: Tab): boolean {
  const near = addressesIn(tab).flatMap((url) => tabsOn(session, url));
  return near.some(({ mainFrame }) => session.secretPages.includes(mainFrame.loaderId));
}
