// Extensions have no call that takes the keyboard to a page, and a hint typed into the address bar would be searched for.
import { FOCUS_QUESTION } from './view.ts';

function succeeds(work: Promise<unknown>): Promise<boolean> {
  return work.then(
    () => true,
    () => false,
  );
}

async function hasFocus(tabId: number): Promise<boolean> {
  const func = () => document.hasFocus();
  const [top] = await chrome.scripting.executeScript({ target: { tabId }, func, injectImmediately: true });
  return top?.result === true;
}

/** Only a side panel that has the keyboard answers, and with none open the question is refused. */
function isInPanel(): Promise<boolean> {
  return chrome.runtime.sendMessage(FOCUS_QUESTION).then(Boolean, () => false);
}

export async function focusPage(tabId: number): Promise<void> {
  const bringToFront = () => succeeds(chrome.debugger.sendCommand({ tabId }, 'Page.bringToFront'));
  // First, because a page that an agent's debugger is attached to always seems to have the focus.
  if (await bringToFront()) return;
  // Attaching shows Chrome's debugging bar for a few seconds, so it is done only when it must be.
  const [inPage, inPanel] = await Promise.all([hasFocus(tabId), isInPanel()]);
  if ((inPage && !inPanel) || !(await succeeds(chrome.debugger.attach({ tabId }, '1.3')))) return;
  await bringToFront();
  await chrome.debugger.detach({ tabId });
}
