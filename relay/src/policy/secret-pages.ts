import type { Call } from '../calls/call.ts';
import type { Session } from '../sessions/session.ts';
import type { Tab } from '../tabs/tab.ts';
import { secretNamesIn } from './secrets.ts';
import { siteOf } from './sites.ts';

const MAX_PAGES = 200;

export async function fillSecrets(call: Call, value: string, url: string): Promise<string> {
  const names = secretNamesIn(value);
  if (names.length === 0) return value;
  const { session, tab } = call;
  const { policy } = call.relay;
  const filled = await policy.secrets.fill(value, url, call.signal);
  for (const name of names) policy.decided(session.name, `secret ${name}`, 'filled', siteOf(url));
  const document = tab?.mainFrame.loaderId;
  if (document && !session.secretPages.includes(document)) {
    session.secretPages = [...session.secretPages, document].slice(-MAX_PAGES);
  }
  return filled;
}

/** A page may keep a secret for as long as it lives, and the site's pages in other tabs can reach into it. */
export function holdsSecret(session: Session, tab: Tab): boolean {
  return session.tabs
    .all()
    .some((other) => session.secretPages.includes(other.mainFrame.loaderId) && siteOf(other.url) === siteOf(tab.url));
}
