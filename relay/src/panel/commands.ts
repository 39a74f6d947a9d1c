// What the user can tell the relay from the side panel and the hint modal.
import { TabwireError } from '@tabwire/shared/errors';
import type { SentHint } from '@tabwire/shared/link/hint';
import type { PanelCommand, PanelOutcome } from '@tabwire/shared/link/panel';
import type { ExtensionBrowser } from '../browsers/extension-browser.ts';
import type { FlowPanel } from '../flows/panel-commands.ts';
import { borrowTab, joinBrowser } from '../hints/placing.ts';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';

function sessionNamed(relay: Relay, name: string): Session {
  const session = relay.sessions.get(name);
  if (session) return session;
  throw new TabwireError('NOT_FOUND', 'That session has ended.', 'Choose another.');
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

export async function obey(
  relay: Relay,
  flows: FlowPanel,
  browser: ExtensionBrowser,
  order: PanelCommand,
): Promise<PanelOutcome | void> {
  const { panel, policy, sessions } = relay;
  switch (order.command) {
    case 'approve':
      return panel.approve(order.id, order.approval);
    case 'reply':
      return panel.questions.settle(order.id, { text: order.text.trim(), declined: order.declined });
    case 'control': {
      const session = sessionNamed(relay, order.session);
      return order.action === 'end' ? sessions.end(session) : session[order.action]();
    }
    case 'stopAll':
      for (const session of sessions.all()) session.stop();
      return;
    case 'expectTab':
      if (await joinBrowser(sessionNamed(relay, order.session), browser)) return;
      throw new TabwireError('UNSUPPORTED', 'That session works in another browser.', 'Choose another.');
    case 'sendHint':
      return receiveHint(relay, browser, order.hint);
    case 'removeHint':
      return panel.inbox.remove(order.key);
    case 'setMode':
      return void policy.setMode(order.mode);
    case 'grant':
      return void policy.grant(order.grant);
    case 'revoke':
      return void policy.revoke(order.grant);
    default:
      return flows.handle(order, browser);
  }
}
