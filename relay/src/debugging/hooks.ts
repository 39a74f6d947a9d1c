import type { Hooks } from '../calls/call.ts';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';
import type { Tab } from '../tabs/tab.ts';
import { wireOf } from './network/wire.ts';
import { recorderOf } from './timeline/recorder.ts';

async function watchLender(relay: Relay, session: Session, tab: Tab): Promise<void> {
  const { watchUser } = await import('./timeline/user.ts');
  watchUser(tab, (url, words) => recorderOf(relay).userDid(session, tab, url, words));
}

/** The little that must run before anyone asks: what has happened cannot be collected afterwards. */
export const debuggingHooks: Hooks = {
  start(relay) {
    const watch = (session: Session) =>
      session.tabs.on('added', (tab) => {
        wireOf(tab);
        recorderOf(relay).watch(session, tab);
        if (tab.lent) void watchLender(relay, session, tab);
      });
    relay.sessions.all().forEach(watch);
    relay.sessions.on('added', watch);
  },
  beforePage: ({ call, tab }) => recorderOf(call.relay).begin(call, tab),
  after: (call, reply) => recorderOf(call.relay).finish(call, reply),
  close: (relay) => recorderOf(relay).flush(),
};
