import { TabwireError } from '@tabwire/shared/errors';
import { plural, quote } from '@tabwire/shared/notation';
import type { Call, Handlers, Result } from '../calls/call.ts';
import type { Session } from './session.ts';

function idleWords(ms: number): string {
  const minutes = Math.floor(ms / 60_000);
  if (minutes < 1) return '';
  return minutes < 120 ? `idle ${minutes} min` : `idle ${Math.floor(minutes / 60)} h`;
}

/** Sessions are blind to each other's tabs, so only their number shows. */
function describe(session: Session, current: Session) {
  const { name, state, project, client, usedAt } = session;
  const tabs = session.tabs.all().length;
  return {
    name,
    current: session === current,
    state,
    browser: session.browserInfo?.name,
    tabs,
    project,
    client,
    usedAt,
  };
}

function list({ relay, session: current }: Call): Result {
  const sessions = relay.sessions.all().map((session) => describe(session, current));
  const lines = sessions.map((session) =>
    [
      `${quote(session.name)}${session.current ? ' (this one)' : ''}`,
      session.state !== 'running' && session.state,
      session.browser ?? 'no browser yet',
      plural(session.tabs, 'tab'),
      session.project,
      session.client,
      idleWords(Date.now() - session.usedAt),
    ]
      .filter(Boolean)
      .join(' · '),
  );
  return { text: lines.join('\n'), data: { sessions } };
}

async function end(call: Call, name: string): Promise<Result> {
  const session = call.relay.sessions.get(name);
  if (!session) throw new TabwireError('NOT_FOUND', `There is no session ${quote(name)}.`, 'sessions lists them.');
  // Ending it and starting afresh would undo the user's pause or stop.
  const refusal = session.refusal();
  if (refusal) throw refusal;
  const tabs = session.tabs.all().length;
  await call.relay.sessions.end(session, call);
  const isAway = session.browserInfo?.kind === 'extension' && !session.boundBrowser?.connected;
  const fate = isAway ? 'will be closed when the browser is back' : 'closed or returned';
  return { text: `Ended ${quote(name)}${tabs ? `: ${plural(tabs, 'tab')} ${fate}` : ''}.`, data: { ended: name } };
}

export const sessionHandlers: Handlers = {
  sessions: async (call, { action, name }) => (action === 'end' ? end(call, name ?? call.session.name) : list(call)),
};
