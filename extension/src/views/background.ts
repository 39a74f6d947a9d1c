import { useEffect, useState } from 'preact/hooks';
import { type ActionMessage, type ActionReply, type UserActions, VIEW_PORT, type View } from '../user/view.ts';

/** Asks the background to do something. Rejects with words meant for the user. */
export async function perform<Action extends keyof UserActions>(
  action: Action,
  ...args: Parameters<UserActions[Action]>
): Promise<Awaited<ReturnType<UserActions[Action]>>> {
  const reply = await chrome.runtime.sendMessage<ActionMessage, ActionReply | undefined>({ action, args });
  if (!reply || reply.error !== undefined) throw new Error(reply?.error ?? 'Tabwire did not answer. Try again.');
  return reply.value as Awaited<ReturnType<UserActions[Action]>>;
}

/** The live state. Undefined until the background has accepted this screen. */
export function useView(): View | undefined {
  const [view, setView] = useState<View>();
  useEffect(() => {
    let port: chrome.runtime.Port;
    const connect = () => {
      let accepted = false;
      port = chrome.runtime.connect({ name: VIEW_PORT });
      port.onMessage.addListener((next: View) => {
        accepted = true;
        setView(next);
      });
      // Chrome stops an idle service worker, and connecting starts it again.
      port.onDisconnect.addListener(() => accepted && connect());
    };
    connect();
    return () => port.disconnect();
  }, []);
  return view;
}
