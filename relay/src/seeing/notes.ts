import type { Hooks } from '../calls/call.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { isFrameShown } from '../targets/frames.ts';
import { isChallenge } from './challenges.ts';
import type { PageWalk } from './entries.ts';

export const BLOCKED_NOTE = '(A modal layer blocks the rest of the page until it is closed.)';
export const LOADING_NOTE = '(The page is still loading: use wait, or look again.)';
const CAPTCHA_NOTE = '(A CAPTCHA is on the page. If it is in your way, leave it to the user: call ask.)';

/** What an agent should know about a page besides its lines. */
export function notesOn({ blocked, loading }: PageWalk): string[] {
  return [blocked && BLOCKED_NOTE, loading && LOADING_NOTE].filter((note): note is string => Boolean(note));
}

/** The challenge documents that the agent has been told of. */
const told = new WeakMap<Frame, string>();

async function showsAny(page: Page, frames: Frame[]): Promise<boolean> {
  const shown = await Promise.all(frames.map((frame) => isFrameShown(page, frame)));
  for (const frame of frames.filter((_, at) => shown[at])) told.set(frame, frame.documentId);
  return shown.includes(true);
}

export const noteHooks: Hooks = {
  /** A CAPTCHA is named with the first reply that meets it, whatever the operation, and with every snapshot. */
  async after(call, reply) {
    const { name } = call.operation;
    const tab = call.tab ?? (name === 'batch' || name === 'flow_run' ? call.session.tabs.current : undefined);
    if (!tab || tab.dialog || call.parent || call.signal.aborted) return undefined;
    if (!call.relay.policy.mayRead(call.session, tab.url) || (!reply.ok && reply.error.code === 'PAGE_UNRESPONSIVE')) {
      return undefined;
    }
    const isNews = (frame: Frame) => name === 'snapshot' || told.get(frame) !== frame.documentId;
    const frames = tab.frames().filter((frame) => frame.parent && isChallenge(frame.url) && isNews(frame));
    if (frames.length === 0) return undefined;
    // A tab that cannot be looked at now says so itself, in the next call.
    const shown = await call.onPage(tab.number, (page) => showsAny(page, frames)).catch(() => false);
    return shown ? CAPTCHA_NOTE : undefined;
  },
};
