// The service worker. Chrome wakes it only for listeners that are added before the first await.
import { guardModal } from '../user/modal.ts';
import { startUser } from '../user/user.ts';
import { stayAwake } from './awake.ts';
import { attach, send, suspend, suspendAll, watchDebugger } from './gate/debugger.ts';
import { Link } from './link/link.ts';
import { askRelay } from './link/relay.ts';
import { watchDownloads } from './tabs/downloads.ts';
import { watchFocus } from './tabs/focus.ts';
import {
  clearTab,
  closeTab,
  endSession,
  lend,
  listTabs,
  openTab,
  releaseTab,
  searchIn,
  takeBack,
} from './tabs/owned-tabs.ts';
import { inTurn } from './tabs/ownership.ts';
import { watchPopups } from './tabs/popups.ts';
import { watchTabStrip } from './tabs/tab-strip.ts';

const link = new Link({
  open: ({ session }) => openTab(session),
  list: ({ session }) => listTabs(session),
  close: ({ tab }) => closeTab(Number(tab)),
  release: ({ tab }) => releaseTab(Number(tab)),
  endSession: ({ session }) => endSession(session),
  clear: ({ tab }) => clearTab(Number(tab)),
  search: ({ tab, words }) => searchIn(Number(tab), words),
  attach: ({ tab }) => inTurn(() => attach(Number(tab))),
  detach: ({ tab }) => inTurn(() => suspend(Number(tab))),
  send: ({ tab, method, params, child }) => {
    guardModal(Number(tab), method);
    return send(Number(tab), method, params, child);
  },
});

// With no relay to answer them, paused requests would hang the page.
link.onChange(() => link.status.state !== 'connected' && void inTurn(suspendAll));

// Local storage holds a typed pairing code, and is open to content scripts by default.
void chrome.storage.local.setAccessLevel({ accessLevel: 'TRUSTED_CONTEXTS' });
startUser({
  link: () => link.status,
  onLinkChange: (listener) => link.onChange(listener),
  serve: (handlers) => link.serve(handlers),
  command: (command) => askRelay('panelCommand', command),
  pair: (code) => link.pair(code),
  reconnect: async () => link.reconnect(),
  rename: (name) => link.rename(name),
  lend,
  takeBack,
});
stayAwake();
watchDebugger();
watchDownloads();
watchFocus();
watchPopups();
watchTabStrip();
void inTurn(suspendAll).then(() => link.run());
