import { TabwireError } from '@tabwire/shared/errors';
import { type ClipboardReply, type ClipboardRequest, OFFSCREEN_PAGE, OFFSCREEN_PORT } from '../offscreen/messages.ts';

/** Chrome stops a worker that has called no extension API for 30 s. */
const KEEP_AWAKE_MS = 20_000;

let page = Promise.withResolvers<chrome.runtime.Port>();
const waiting: ((reply?: ClipboardReply) => void)[] = [];

function openPage(): void {
  chrome.offscreen
    .createDocument({
      url: OFFSCREEN_PAGE,
      reasons: ['CLIPBOARD'],
      justification: 'Uses the clipboard when the user allows it, and restarts the link when its worker stops.',
    })
    // It is open already.
    .catch(() => {});
}

/** Keeps the worker running, so that it finds a relay that starts at any time, and has it restarted if stopped. */
export function stayAwake(): void {
  chrome.runtime.onConnect.addListener((port) => {
    if (port.name !== OFFSCREEN_PORT || port.sender?.url !== chrome.runtime.getURL(OFFSCREEN_PAGE)) return;
    page.resolve(port);
    port.onMessage.addListener((reply: ClipboardReply) => waiting.shift()?.(reply));
    port.onDisconnect.addListener(() => {
      page = Promise.withResolvers();
      for (const answer of waiting.splice(0)) answer();
      openPage();
    });
  });
  // These two start the worker with Chrome, and after a crash that took the page too.
  chrome.runtime.onStartup.addListener(openPage);
  chrome.alarms.onAlarm.addListener(openPage);
  void chrome.alarms.create('awake', { periodInMinutes: 0.5 });
  setInterval(() => chrome.runtime.getPlatformInfo(), KEEP_AWAKE_MS);
  openPage();
}

export async function exchangeClipboard(request: ClipboardRequest): Promise<string> {
  openPage();
  (await page.promise).postMessage(request);
  const reply = await new Promise<ClipboardReply | undefined>((resolve) => waiting.push(resolve));
  if (reply?.ok) return reply.text;
  throw new TabwireError('UNSUPPORTED', 'Chrome did not give access to the clipboard.', 'Try again, or use fill.');
}
