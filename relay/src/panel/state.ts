import type { HintView, PanelState, SessionView, UserRequest } from '@tabwire/shared/link/panel';
import type { Browser } from '../browsers/browser.ts';
import { pickLabel } from '../hints/hint-text.ts';
import type { Hint } from '../hints/inbox.ts';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';
import { PANEL_CLIENT } from './panel.ts';

function isElsewhere(session: Session | undefined, browser: Browser): boolean {
  return session?.browserId !== undefined && session.browserId !== browser.id;
}

function sessionView(relay: Relay, session: Session, browser: Browser): SessionView {
  const { name, client, project, state } = session;
  const elsewhere = isElsewhere(session, browser);
  const tabs = elsewhere ? [] : session.tabs.all().map(({ id, title, url, lent }) => ({ id, title, url, lent }));
  const isAgent = client !== PANEL_CLIENT;
  return { name, client, project, state, elsewhere, isAgent, tabs, timeline: relay.panel.timelines.of(session) };
}

function hintView({ key, at, text, url, picks, session, state, answer }: Hint): HintView {
  return { key, at, text, url, picks: picks.map(pickLabel), session, state, answer };
}

/** A tab's id means nothing in another browser, or worse, means another tab. */
function requestView(relay: Relay, request: UserRequest, browser: Browser): UserRequest {
  if ('detail' in request) return request;
  return isElsewhere(relay.sessions.get(request.session), browser) ? { ...request, tab: undefined } : request;
}

/** What one Chrome profile's side panel shows. */
export function panelState(relay: Relay, browser: Browser): PanelState {
  const { panel, policy } = relay;
  const sessions = relay.sessions.all();
  const hints = panel.inbox.hints.filter((hint) => hint.browser === browser.id);
  return {
    sessions: sessions.map((session) => sessionView(relay, session, browser)),
    requests: panel.requests.map((request) => requestView(relay, request, browser)),
    hints: hints.map(hintView).reverse(),
    ...panel.flows?.view,
    mode: policy.mode,
    grants: policy.grants(),
    projects: [...new Set([...sessions.map(({ project }) => project), ...panel.projects.recent])],
  };
}
