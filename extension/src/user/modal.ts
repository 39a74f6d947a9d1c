// Opens the hint modal, and keeps it the user's alone.
import { TabwireError } from '@tabwire/shared/errors';
import type { ModalMessage } from '../picker/messages.ts';
import { focusPage } from './page-focus.ts';
import { HINT_PAGE, parseModalUrl, ticketKey } from './view.ts';

/** The commands by which an agent could type into the modal, see it, or take the page from under it. */
const REACHES_MODAL = /^Input\.|^Page\.(captureScreenshot|captureSnapshot|printToPDF|navigate|reload)/;

const openModals = new Map<chrome.runtime.Port, number>();
const finished = new WeakSet<chrome.runtime.Port>();

function isModalOpen(tabId: number): boolean {
  return [...openModals].some(([port, tab]) => tab === tabId && !finished.has(port));
}

export function guardModal(tabId: number, method: string): void {
  if (!isModalOpen(tabId) || !REACHES_MODAL.test(method)) return;
  throw new TabwireError('PAUSED', 'The user is writing a hint in this tab.', 'Wait for it with hints and timeoutMs.');
}

/** Holds the agent off the modal's tab for as long as its port is open. */
export function trackModal(port: chrome.runtime.Port, tabId: number): void {
  openModals.set(port, tabId);
  port.onDisconnect.addListener(() => openModals.delete(port));
}

/** Lets the agent back in, to act on the hint as soon as it has it. If that fails, the user goes on writing. */
export async function whileSending(tabId: number, send: () => Promise<void>): Promise<void> {
  const ports = [...openModals].flatMap(([port, tab]) => (tab === tabId ? [port] : []));
  for (const port of ports) finished.add(port);
  try {
    await send();
  } catch (error) {
    for (const port of ports) finished.delete(port);
    throw error;
  }
}

async function ticketOf(tabId: number): Promise<string | undefined> {
  const key = ticketKey(tabId);
  return (await chrome.storage.session.get<Record<string, string | undefined>>(key))[key];
}

/** The tab of a modal that the user opened. Any page can embed the modal's address, but none has its ticket. */
export async function modalTabOf({ url, tab, frameId }: chrome.runtime.MessageSender): Promise<number | undefined> {
  if (!url?.startsWith(chrome.runtime.getURL(HINT_PAGE))) return undefined;
  const { tabId, ticket, standalone } = parseModalUrl(url);
  const inPlace = standalone ? frameId === 0 : tab?.id === tabId;
  return inPlace && ticket === (await ticketOf(tabId)) ? tabId : undefined;
}

export async function openModal(tabId: number): Promise<void> {
  const ticket = (await ticketOf(tabId)) ?? crypto.randomUUID();
  await chrome.storage.session.set({ [ticketKey(tabId)]: ticket });
  const url = `${chrome.runtime.getURL(HINT_PAGE)}#tab=${tabId}&ticket=${ticket}`;
  try {
    await chrome.scripting.executeScript({ target: { tabId }, files: ['picker.js'], injectImmediately: true });
  } catch {
    // Chrome protects this page, so the modal gets a window of its own and says why.
    return openWindow(tabId, `${url}&standalone`);
  }
  await focusPage(tabId);
  await chrome.tabs.sendMessage<ModalMessage>(tabId, { type: 'openModal', url }, { frameId: 0 });
}

async function openWindow(tabId: number, url: string): Promise<void> {
  const [open] = await chrome.runtime.getContexts({ documentUrls: [url] });
  if (open) {
    await chrome.windows.update(open.windowId, { focused: true });
    return;
  }
  const size = { width: 400, height: 300 };
  const {
    left = 0,
    top = 0,
    width = 0,
    height = 0,
  } = await chrome.windows.get((await chrome.tabs.get(tabId)).windowId);
  const corner = {
    left: left + Math.max(0, width - size.width - 24),
    top: top + Math.max(0, height - size.height - 24),
  };
  await chrome.windows.create({ url, type: 'popup', ...size, ...corner });
}
