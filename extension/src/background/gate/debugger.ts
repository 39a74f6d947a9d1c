// The gate: every command from the relay and every event for it passes here.
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { isShown, ruleOn } from '@tabwire/shared/link/cdp-rules';
import { tellRelay } from '../link/relay.ts';
import { revive } from '../tabs/discarded.ts';
import { expectDownload } from '../tabs/downloads.ts';
import { keepBehindDialog } from '../tabs/focus.ts';
import { findTab, ownedTabs, tabGone, tabsOf } from '../tabs/ownership.ts';
import { type Addressed, isExtensionUrl, Reach } from './extension-worlds.ts';
import { isForeignFrameError, removeArrivingFrames, removeForeignFrames } from './foreign-frames.ts';

const CDP_VERSION = '1.3';
/** How long a page may use a click or a key to open a popup. */
const ACTIVATION_MS = 5000;
const MAX_REMOVALS = 3;
const DRIVES = /^Input\.|^Runtime\.evaluate$/;

const attached = new Map<number, { reach: Reach; drivenAt: number }>();
/** Tabs that Chrome has taken the debugger off since it was last attached. */
const thrownOff = new Set<number>();
/** The relay should know why the debugger left before it hears of any command that this failed. */
let detachTold = Promise.resolve();

export function wasJustDriven(tabId: number): boolean {
  return Date.now() - (attached.get(tabId)?.drivenAt ?? 0) < ACTIVATION_MS;
}

function refusal(what: string, reason: string): TabwireError {
  return new TabwireError(
    'PERMISSION_DENIED',
    `The extension refuses ${what}: ${reason}.`,
    "Keep to the session's own tabs and the sites that they show, or use --browser launch.",
  );
}

function keptOut(reason: string): TabwireError {
  return new TabwireError(
    'UNSUPPORTED',
    `Chrome does not let Tabwire into this tab, as with its own pages and its security warnings: ${reason}`,
    'navigate back or elsewhere, or leave the page to the user, with ask.',
  );
}

/** Chrome reports a command's failure as JSON. */
function plainMessage(error: unknown): string {
  const text = messageOf(error);
  if (!text.startsWith('{')) return text;
  const { message, data }: { message: string; data?: string } = JSON.parse(text);
  return data ? `${message}: ${data}` : message;
}

export async function detach(tabId: number): Promise<void> {
  attached.delete(tabId);
  // An attachment outlives the worker that made it, so there may be one that the map does not know, or none.
  await chrome.debugger.detach({ tabId }).catch(() => {});
}

/**
 * Detaches from a tab that stays its session's. A later attachment could neither see nor answer an open dialog, which
 * would block the tab for good, so that is dismissed unless the user has it in front of them.
 */
export async function suspend(tabId: number): Promise<void> {
  if (!ownedTabs.has(tabId)) return;
  attached.delete(tabId);
  if (!(await findTab(tabId))?.active) await post(tabId, undefined, 'Page.handleJavaScriptDialog', { accept: false });
  await detach(tabId);
}

export async function suspendAll(): Promise<void> {
  await Promise.all([...ownedTabs.keys()].map(suspend));
}

/** While another extension's frame is there Chrome refuses to detach too, so an old attachment can be in the way. */
async function attachPastFrames(tabId: number): Promise<void> {
  for (let removals = 0; ; removals++) {
    try {
      return await chrome.debugger.attach({ tabId }, CDP_VERSION);
    } catch (error) {
      const message = messageOf(error);
      const isForeign = isForeignFrameError(message);
      if (removals === MAX_REMOVALS || !(isForeign || message.includes('already attached'))) throw error;
      if (isForeign) await removeForeignFrames(tabId);
      await detach(tabId);
    }
  }
}

export async function attach(tabId: number): Promise<void> {
  const tab = ownedTabs.has(tabId) ? await findTab(tabId) : undefined;
  if (!tab) throw tabGone();
  await suspend(tabId);
  if (tab.discarded) await revive(tabId, tab.windowId);
  if (isExtensionUrl(tab.url)) throw refusal('this tab', "it shows an extension's page");
  if (thrownOff.delete(tabId)) await removeArrivingFrames(tabId);
  try {
    await attachPastFrames(tabId);
  } catch (error) {
    if (!(await findTab(tabId))) throw tabGone();
    throw keptOut(messageOf(error));
  }
  attached.set(tabId, { reach: new Reach(), drivenAt: 0 });
  if (ownedTabs.has(tabId)) return;
  await detach(tabId);
  throw tabGone();
}

async function requireShown(method: string, sites: string[], session: string): Promise<void> {
  const frames = await Promise.all(tabsOf(session).map((tabId) => chrome.webNavigation.getAllFrames({ tabId })));
  const shown = frames.flatMap((inTab) => inTab ?? []).map(({ url }) => url);
  const foreign = sites.find((site) => !isShown(site, shown));
  if (foreign !== undefined) throw refusal(method, `no tab of this session shows ${foreign}`);
}

/** Reaches Chrome without a pause unless the command names a site, so input keeps its order. */
export async function send(tabId: number, method: string, params: object = {}, child?: string): Promise<unknown> {
  const owned = ownedTabs.get(tabId);
  if (!owned) throw tabGone();
  const ruling = ruleOn(method, { ...params });
  if (ruling.refused !== undefined) throw refusal(method, ruling.refused);
  if (ruling.sites.length > 0) await requireShown(method, ruling.sites, owned.session);
  const attachment = attached.get(tabId);
  if (!attachment) {
    await detachTold;
    throw new Error('Debugger is not attached to the tab.');
  }
  attachment.reach.require(params, child);
  // The gate itself needs the Page domain, to see which frames go to an extension's page.
  if (method === 'Page.disable') return {};
  if (method === 'Target.setAutoAttach') void post(tabId, child, 'Page.enable');
  if (DRIVES.test(method)) attachment.drivenAt = Date.now();
  try {
    const result = await chrome.debugger.sendCommand({ tabId, sessionId: child }, method, { ...params });
    if (method === 'Page.createIsolatedWorld' && result) attachment.reach.open(result, child);
    return result ?? {};
  } catch (error) {
    const message = plainMessage(error);
    if (/detached|not attached|no tab/i.test(message) && !(await findTab(tabId))) throw tabGone();
    // A frame that was already on its way when the debugger attached leaves it in place, and useless.
    if (isForeignFrameError(message) && attached.get(tabId) === attachment) detachTold = onDetach(tabId, 'lost');
    await detachTold;
    throw message.startsWith('Cannot attach to this target') ? keptOut(message) : new Error(message);
  }
}

/** For the gate's own commands, whose target may be gone already. */
async function post(tabId: number, child: string | undefined, method: string, params = {}): Promise<void> {
  await chrome.debugger.sendCommand({ tabId, sessionId: child || undefined }, method, params).catch(() => {});
}

/** Lets an extension's frame run, and leaves it. */
function shun(tabId: number, sessionId: string, parent?: string): void {
  void post(tabId, sessionId, 'Runtime.runIfWaitingForDebugger');
  void post(tabId, parent, 'Target.detachFromTarget', { sessionId });
}

function onEvent({ tabId = -1, sessionId: child }: chrome.debugger.DebuggerSession, method: string, params = {}): void {
  const reach = attached.get(tabId)?.reach;
  if (!reach) return;
  const tab = String(tabId);
  const event: Addressed & { type?: string } = params;
  const lost = reach.follow(method, event);
  if (lost) {
    const { sessionId, parent } = lost;
    shun(tabId, sessionId, parent);
    tellRelay('cdp', { tab, child: parent || undefined, method: 'Target.detachedFromTarget', params: { sessionId } });
  }
  if (reach.admit(method, event, child)) {
    if (event.targetInfo?.type === 'iframe' && event.sessionId) void post(tabId, event.sessionId, 'Page.enable');
    if (method === 'Page.downloadWillBegin' && event.url) expectDownload({ url: event.url, tabId });
    if (method === 'Page.javascriptDialogOpening' && event.type === 'beforeunload') keepBehindDialog(tabId);
    tellRelay('cdp', { tab, child, method, params });
  } else if (method === 'Target.attachedToTarget' && event.sessionId) {
    shun(tabId, event.sessionId, child);
  }
}

async function onDetach(tabId: number, reason: 'user' | 'lost'): Promise<void> {
  if (!attached.delete(tabId)) return;
  if (reason === 'lost') {
    // Chrome gives the same reason for a tab that closed and for one that another extension's frame entered.
    if (!(await findTab(tabId))) return;
    thrownOff.add(tabId);
  }
  tellRelay('detached', { tab: String(tabId), reason });
}

export function watchDebugger(): void {
  chrome.debugger.onEvent.addListener(onEvent);
  chrome.debugger.onDetach.addListener(({ tabId = -1 }, reason) => {
    detachTold = onDetach(tabId, reason === 'canceled_by_user' ? 'user' : 'lost');
  });
  chrome.webNavigation.onCommitted.addListener(({ tabId, frameId, url }) => {
    if (frameId !== 0 || !isExtensionUrl(url) || !attached.has(tabId)) return;
    detachTold = onDetach(tabId, 'lost');
    void detach(tabId);
  });
}
