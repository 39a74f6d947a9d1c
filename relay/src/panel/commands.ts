// What the user can tell the relay from the side panel and the hint modal.
import { TabwireError } from '@tabwire/shared/errors';
import type { SentHint } from '@tabwire/shared/link/hint';
import type { PanelCommand, PanelOutcome } from '@tabwire/shared/link/panel';
import type { ExtensionBrowser } from '../browsers/extension-browser.ts';
import { borrowTab, joinBrowser } from '../hints/placing.ts';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';

function sessionNamed(relay: Relay, name: string): Session {
  const session = relay.sessions.get(name);
  if (session) return session;
  throw new TabwireError('NOT_FOUND', 'That session has ended.', 'Choose another.');
}

async function expectTab(session: Session, browser: ExtensionBrowser): Promise<void> {
  if (await joinBrowser(session, browser)) return;
  throw new TabwireError('UNSUPPORTED', 'That session works in another browser.', 'Choose another.');
}

async function receiveHint(relay: Relay, browser: ExtensionBrowser, sent: SentHint): Promise<void> {
  const { inbox, questions } = relay.panel;
  const session = sent.session === undefined ? undefined : relay.sessions.get(sent.session);
  const request = questions.open.find(({ id }) => id === sent.request)?.id;
  const from = { browser: browser.id, project: session?.project };
  // First, so that an agent who is waiting finds the tab there. The hint counts even if the tab cannot be lent.
  if (session) await borrowTab(relay, session, { ...sent, ...from }).catch(console.error);
  inbox.add({ ...sent, session: session?.name, request }, from);
  if (questions.open.some(({ id }) => id === request))
    questions.settle(`${request}`, { text: '', declined: false, hint: sent.key });
}

/** Only the commands about flows have an outcome. */
export async function obey(relay: Relay, browser: ExtensionBrowser, order: PanelCommand): Promise<PanelOutcome> {
  const { panel, policy, sessions } = relay;
  if (order.command === 'approve') panel.approve(order.id, order.approval);
  else if (order.command === 'reply') {
    panel.questions.settle(order.id, { text: order.text.trim(), declined: order.declined });
  } else if (order.command === 'control') {
    const session = sessionNamed(relay, order.session);
    await (order.action === 'end' ? sessions.end(session) : session[order.action]());
  } else if (order.command === 'stopAll') for (const session of sessions.all()) session.stop();
  else if (order.command === 'expectTab') await expectTab(sessionNamed(relay, order.session), browser);
  else if (order.command === 'sendHint') await receiveHint(relay, browser, order.hint);
  else if (order.command === 'removeHint') panel.inbox.remove(order.key);
  else if (order.command === 'setMode') policy.setMode(order.mode);
  else if (order.command === 'grant') policy.grant(order.grant);
  else if (order.command === 'revoke') policy.revoke(order.grant);
  else return (await panel.flows?.handle(order, browser)) ?? {};
  return {};
}
