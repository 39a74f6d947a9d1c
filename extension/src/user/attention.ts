// What reaches the user while the side panel is closed: the toolbar badge and notifications.
import type { UserRequest } from '@tabwire/shared/link/panel';
import { plural } from '@tabwire/shared/notation';
import { sessionLabel } from '../views/words.ts';
import { headingOf } from './request-words.ts';
import type { View } from './view.ts';

const COLOURS = { calm: '#2457d6', idle: '#5c5c6c', urgent: '#b3261e', held: '#8a5200' };

function badgeOf({ link, relay }: View): [text: string, colour: string, meaning: string] {
  if (link.state === 'unpaired') return ['!', COLOURS.held, 'not paired'];
  if (link.state === 'refused') return ['!', COLOURS.urgent, 'cannot connect'];
  if (!relay) return ['off', COLOURS.idle, 'the relay is not running'];
  const { requests, recording } = relay;
  if (requests.length) return ['?', COLOURS.urgent, `${plural(requests.length, 'request')} for you`];
  if (recording) return ['rec', COLOURS.urgent, 'recording'];
  const here = relay.sessions.filter(({ tabs }) => tabs.length > 0);
  const running = here.filter(({ state }) => state === 'running').length;
  if (running) return [String(running), COLOURS.calm, `${plural(running, 'session')} at work`];
  return here.length ? ['II', COLOURS.held, 'paused or stopped'] : ['', COLOURS.calm, 'connected'];
}

let shownBadge = '';

export function showBadge(view: View): void {
  const [text, color, meaning] = badgeOf(view);
  if (meaning === shownBadge) return;
  shownBadge = meaning;
  void chrome.action.setBadgeText({ text });
  void chrome.action.setBadgeTextColor({ color: '#fff' });
  void chrome.action.setBadgeBackgroundColor({ color });
  void chrome.action.setTitle({ title: `Tabwire: ${meaning}` });
}

const notified = new Map<string, UserRequest>();

/** One notification for each request, which goes when the request does. */
export function notify({ relay }: View): void {
  const { requests = [], sessions = [] } = relay ?? {};
  for (const id of notified.keys()) {
    if (requests.some((request) => request.id === id)) continue;
    notified.delete(id);
    void chrome.notifications.clear(id);
  }
  for (const request of requests.filter(({ id }) => !notified.has(id))) {
    notified.set(request.id, request);
    void chrome.notifications.create(request.id, {
      type: 'basic',
      iconUrl: chrome.runtime.getURL(chrome.runtime.getManifest().icons?.[128] ?? ''),
      title: headingOf(request),
      message: 'message' in request ? request.message : request.detail,
      contextMessage: sessionLabel(request.session, sessions),
      requireInteraction: true,
    });
  }
}

export async function showTab(tabId: number): Promise<void> {
  const tab = await chrome.tabs.update(tabId, { active: true });
  if (tab) await chrome.windows.update(tab.windowId, { focused: true });
}

/** Callbacks, because Chrome opens the side panel only within the click, which an `await` would leave. */
export function followNotification(id: string): void {
  const request = notified.get(id);
  const open = (windowId?: number) => {
    if (windowId === undefined) return;
    void chrome.sidePanel.open({ windowId });
    void chrome.windows.update(windowId, { focused: true });
  };
  if (request && 'tab' in request && request.tab) {
    chrome.tabs.update(Number(request.tab), { active: true }, (tab) => open(tab?.windowId));
  } else chrome.windows.getLastFocused({ windowTypes: ['normal'] }, (window) => open(window.id));
}
