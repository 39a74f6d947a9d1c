// The background's half of everything that the user sees and operates.
import type { SentHint } from '@tabwire/shared/link/hint';
import type { PanelState } from '@tabwire/shared/link/panel';
import { followNotification, notify, showBadge, showTab } from './attention.ts';
import type { Host } from './host.ts';
import { openModal, whileSending } from './modal.ts';
import { offerTab, takeOffer } from './offers.ts';
import { Outbox } from './outbox.ts';
import { serveScreens } from './screens.ts';
import { draftKey, HINT_COMMAND, ticketKey, type UserActions, type View } from './view.ts';

function listenForGestures(): void {
  void chrome.sidePanel.setPanelBehavior({ openPanelOnActionClick: true });
  chrome.runtime.onInstalled.addListener(async () => {
    await chrome.contextMenus.removeAll();
    const contexts = ['page', 'frame', 'selection', 'link', 'editable', 'image', 'video', 'action'] as const;
    chrome.contextMenus.create({ id: HINT_COMMAND, title: 'Send a hint to your agent', contexts: [...contexts] });
  });
  const open = (tab?: chrome.tabs.Tab) => tab?.id !== undefined && tab.id >= 0 && void openModal(tab.id);
  chrome.contextMenus.onClicked.addListener((_, tab) => open(tab));
  chrome.commands.onCommand.addListener((name, tab) => name === HINT_COMMAND && open(tab));
  chrome.notifications.onClicked.addListener(followNotification);
  chrome.tabs.onRemoved.addListener((tabId) => void chrome.storage.session.remove([draftKey(tabId), ticketKey(tabId)]));
}

/** Must run as the worker starts, or Chrome will not wake it for these events. */
export function startUser(host: Host): void {
  let relay: PanelState | undefined;
  const outbox = new Outbox(refresh);
  const currentView = (): View => ({
    link: host.link(),
    relay,
    unsent: outbox.hints.map(({ key, at, text, url }) => ({ key, at, text, url })),
  });
  const flush = () => outbox.flush((hint) => host.command({ command: 'sendHint', hint }));

  async function sendHint(hint: SentHint): Promise<void> {
    if (hint.lend) await offerTab(hint);
    await outbox.add(hint);
    await flush().catch(async (refusal) => {
      // Without a link the hint waits here. One that the relay refused goes back to the user, as a draft.
      if (host.link().state !== 'connected') return;
      await outbox.discard(hint.key);
      throw refusal;
    });
  }

  const actions: UserActions = {
    relay: (command) => host.command(command),
    pair: (code) => host.pair(code),
    reconnect: () => host.reconnect(),
    rename: (profile) => host.rename(profile),
    takeBack: (tabId) => host.takeBack(tabId),
    discardHint: (key) => outbox.discard(key),
    showTab,
    openModal,
    sendHint: (hint) => whileSending(Number(hint.tab), () => sendHint(hint)),
    async lend(tabId, session) {
      await host.command({ command: 'expectTab', session });
      await host.lend(tabId, session);
    },
    async record(tabId, project) {
      const { session = '' } = await host.command({ command: 'openRecording', project });
      try {
        await host.lend(tabId, session);
        await host.command({ command: 'startRecording', tab: String(tabId) });
      } catch (error) {
        // Ends the session that was opened for it.
        await host.command({ command: 'cancelRecording' });
        throw error;
      }
    },
  };
  const updateScreens = serveScreens(actions, currentView);

  function refresh(): void {
    updateScreens();
    showBadge(currentView());
    notify(currentView());
  }

  host.serve({
    showPanel(state) {
      relay = state;
      refresh();
    },
    async lendForHint({ key, session }) {
      const tabId = await takeOffer(key);
      if (tabId !== undefined) await host.lend(tabId, session);
      return tabId !== undefined;
    },
  });
  host.onLinkChange(() => {
    // What cannot be sent now stays listed in the panel, and is tried again with the next link or hint.
    if (host.link().state === 'connected') flush().catch(console.warn);
    else relay = undefined;
    refresh();
  });
  listenForGestures();
}
