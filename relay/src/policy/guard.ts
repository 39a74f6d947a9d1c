// Stops a tab on its way to a site that is not allowed, before the request leaves with the user's cookies.
import { asTabwireError } from '@tabwire/shared/errors';
import type { Protocol } from 'devtools-protocol';
import type { Session } from '../sessions/session.ts';
import type { Decision, Rule } from '../tabs/interceptor.ts';
import type { Tab } from '../tabs/tab.ts';
import { requestGlob, siteOf } from './sites.ts';

const SCRIPTED: Protocol.Network.ResourceType[] = ['XHR', 'Fetch'];

const held = new WeakMap<Tab, Promise<unknown>>();

/** Settles when the tab's navigation that waits for the user has gone on or been stopped. */
export function heldNavigation(tab: Tab): Promise<unknown> | undefined {
  return held.get(tab);
}

function patternsFor(session: Session): Protocol.Fetch.RequestPattern[] {
  const denied = session.relay.policy.rules(session, 'site').filter(({ allow }) => !allow);
  const scripted = denied.flatMap(({ subject }) =>
    SCRIPTED.map((resourceType) => ({ urlPattern: requestGlob(subject), resourceType })),
  );
  const guarded = denied.length > 0 || session.browserInfo?.kind === 'extension';
  return guarded ? [{ urlPattern: '*', resourceType: 'Document' }, ...scripted] : [];
}

async function judgeNavigation(session: Session, tab: Tab, url: string): Promise<Decision | undefined> {
  const callsOnTab = () => [...session.calls].filter(({ holding }) => holding === tab);
  const [call] = callsOnTab();
  // This is the user browsing in their own tab. Where they end up stays unread until they allow it.
  if (!call && (tab.lent || session.state !== 'running')) return undefined;
  try {
    await session.relay.policy.requireSite({ session, progress: call?.progress }, url);
    return undefined;
  } catch (thrown) {
    const error = asTabwireError(thrown);
    error.message += ` The tab was stopped from going there.`;
    session.relay.policy.decided(session.name, `site ${siteOf(url)}`, 'blocked');
    const waiting = callsOnTab();
    for (const each of waiting) each.abort(error);
    if (waiting.length === 0) tab.news(`The page tried to go to ${siteOf(url)}. ${error.message}`);
    // Of all reasons, only this one leaves the present page in place.
    return { fail: 'Aborted' };
  }
}

export function guardTab(session: Session, tab: Tab): void {
  const { policy } = session.relay;
  const rule: Rule = {
    patterns: [],
    first: true,
    decide({ request: { url }, resourceType, frameId }) {
      const verdict = policy.judge(session, url);
      if (verdict === 'deny' && SCRIPTED.includes(resourceType)) return { fail: 'BlockedByClient' };
      if (verdict === 'allow' || resourceType !== 'Document' || frameId !== tab.mainFrame.id) return undefined;
      const decision = judgeNavigation(session, tab, url).finally(() => held.get(tab) === decision && held.delete(tab));
      held.set(tab, decision);
      return decision;
    },
  };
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
