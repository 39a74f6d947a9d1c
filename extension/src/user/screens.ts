// Serves the side panel and the hint modal, and nobody else: content scripts share this channel.
import { messageOf } from '@tabwire/shared/errors';
import { modalTabOf, trackModal } from './modal.ts';
import { type ActionMessage, type ActionReply, PANEL_PAGE, type UserActions, VIEW_PORT, type View } from './view.ts';

/** The panel's page counts only in the side panel, where no debugger of ours can be attached. */
function isSidePanel({ url, tab }: chrome.runtime.MessageSender): boolean {
  return !tab && url === chrome.runtime.getURL(PANEL_PAGE);
}

/** Returns the function that sends a new view to every open screen. */
export function serveScreens(actions: UserActions, currentView: () => View): () => void {
  const ports = new Set<chrome.runtime.Port>();

  chrome.runtime.onConnect.addListener(async (port) => {
    if (port.name !== VIEW_PORT || !port.sender) return;
    let open = true;
    port.onDisconnect.addListener(() => {
      open = false;
      ports.delete(port);
    });
    const modalTab = await modalTabOf(port.sender);
    if (!open) return;
    if (modalTab !== undefined) trackModal(port, modalTab);
    else if (!isSidePanel(port.sender)) return port.disconnect();
    ports.add(port);
    port.postMessage(currentView());
  });

  const perform = async ({ action, args }: ActionMessage, sender: chrome.runtime.MessageSender) => {
    const allowed = isSidePanel(sender) || (action === 'sendHint' && (await modalTabOf(sender)) !== undefined);
    if (!allowed) throw new Error('Open Tabwire from its toolbar icon to do that.');
    return Reflect.apply(actions[action], actions, args);
  };
  chrome.runtime.onMessage.addListener((message: ActionMessage, sender, respond: (reply: ActionReply) => void) => {
    if (!Object.hasOwn(actions, message.action)) return false;
    perform(message, sender).then(
      (value) => respond({ value }),
      (error) => respond({ error: messageOf(error) }),
    );
    return true;
  });

  return () => {
    for (const port of ports) port.postMessage(currentView());
  };
}
