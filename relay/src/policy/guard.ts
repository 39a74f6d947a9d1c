// Stops a tab on its way to a site that is not allowed, before the request leaves with the user's cookies.
import { asTabwireError, TabwireError } from '@tabwire/shared/errors';
import { clip, quote } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import type { Session } from '../sessions/session.ts';
import type { Decision, Rule } from '../tabs/interceptor.ts';
import type { Tab } from '../tabs/tab.ts';
import { watchOrigin } from './origins.ts';
import { markScripted } from './secret-pages.ts';
import { isWeb, requestGlob, siteOf } from './sites.ts';

const held = new WeakMap<Tab, Promise<unknown>>();

/** Settles when the tab's navigation that waits for the user has gone on or been stopped. */
export function heldNavigation(tab: Tab): Promise<unknown> | undefined {
  return held.get(tab);
}

function patternsFor(session: Session): Protocol.Fetch.RequestPattern[] {
  // With `file:` allowed, a page could load any file on the disk.
  const watched = session.relay.policy
    .rules(session, 'site')
    .filter(({ allow, subject }) => !allow || subject === 'file:');
  const requests = watched.map(({ subject }) => ({ urlPattern: requestGlob(subject) }));
  const guarded = watched.length > 0 || session.browserInfo?.kind === 'extension';
  return guarded ? [{ urlPattern: '*', resourceType: 'Document' }, ...requests] : [];
}

function callsOn(session: Session, tab: Tab) {
  return [...session.calls].filter(({ holding }) => holding === tab);
}

async function judgeNavigation(session: Session, tab: Tab, url: string): Promise<Decision | undefined> {
  try {
    // A call that is cancelled takes its navigation with it.
    const [call] = callsOn(session, tab);
    await session.relay.policy.requireSite({ session, progress: call?.progress, signal: call?.signal }, url);
    return undefined;
  } catch (thrown) {
    const { code, message, next } = asTabwireError(thrown);
    const error = new TabwireError(
      code,
      `${message} The tab was stopped on its way to ${quote(clip(url, 200))}.`,
      next,
    );
    session.relay.policy.decided(session.name, `site ${siteOf(url)}`, 'blocked');
    const waiting = callsOn(session, tab);
    for (const call of waiting) call.abort(error);
    if (waiting.length === 0) tab.news(error.message);
    // Of all reasons, only this one leaves the present page in place.
    return { fail: 'Aborted' };
  }
}

function decide(session: Session, tab: Tab, paused: Protocol.Fetch.RequestPausedEvent): ReturnType<Rule['decide']> {
  const { policy } = session.relay;
  const { url } = paused.request;
  if (policy.mayRead(session, url)) return undefined;
  // The user may be browsing in the tab. Where they end up stays unread until they allow it.
  const shared = tab.lent || session.state !== 'running';
  if (paused.resourceType === 'Document' && paused.frameId === tab.mainFrame.id) {
    if (shared && callsOn(session, tab).length === 0) return undefined;
    const decision = judgeNavigation(session, tab, url).finally(() => held.get(tab) === decision && held.delete(tab));
    held.set(tab, decision);
    return decision;
  }
  if (shared && !policy.mayRead(session, tab.url)) return undefined;
  // A page needs its parts from other sites, so only a denial stops those.
  const forbidden = url.startsWith('file:') || (isWeb(url) && policy.judge(session, url) === 'deny');
  return forbidden ? { fail: 'BlockedByClient' } : undefined;
}

export function guardTab(session: Session, tab: Tab): void {
  const { policy } = session.relay;
  tab.mayRead = (url) => policy.mayRead(session, url);
  watchOrigin(tab);
  tab.on('rewritten', ({ resourceType, frameId, networkId }) => {
    const isPage = resourceType === 'Document' && frameId === tab.mainFrame.id;
    if (resourceType === 'Document' || resourceType === 'Script') markScripted(tab, isPage ? networkId : undefined);
  });

  const rule: Rule = { patterns: [], first: true, decide: (paused) => decide(session, tab, paused) };
  const refresh = () => {
    const patterns = patternsFor(session);
    if (JSON.stringify(patterns) === JSON.stringify(rule.patterns)) return;
    rule.patterns = patterns;
    // A tab that has just lost its debugger gets the rule with the next attachment.
    (patterns.length > 0 ? tab.interceptor.add(rule) : tab.interceptor.remove(rule)).catch(() => {});
  };
  refresh();
  policy.on('changed', refresh);
  tab.onRelease(() => policy.off('changed', refresh));
}
