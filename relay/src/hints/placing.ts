// Turns what the user pointed at into refs of the session that receives the hint.
import { messageOf } from '@tabwire/shared/errors';
import type { ExtensionBrowser } from '../browsers/extension-browser.ts';
import type { Call } from '../calls/call.ts';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import { answerOf, readableFrames } from '../targets/frames.ts';
import { describe } from '../targets/locate.ts';
import { rememberRefs } from './following.ts';
import type { Placement } from './hint-text.ts';
import type { Hint } from './inbox.ts';

/** Whether the session can hold this browser's tabs. One that has no browser yet takes this one. */
export async function joinBrowser(session: Session, browser: ExtensionBrowser): Promise<boolean> {
  if (session.browserId !== undefined && session.browserId !== browser.id) return false;
  await session.connect(new AbortController().signal, browser.name);
  return true;
}

/** Takes up the tab that the user offered with the hint, if the offer still stands. */
export async function borrowTab(
  relay: Relay,
  session: Session,
  hint: Pick<Hint, 'key' | 'browser' | 'lend'>,
): Promise<void> {
  const browser = relay.browsers.links.all().find(({ id, connected }) => id === hint.browser && connected);
  if (!browser || !(hint.lend || session.browserId) || !(await joinBrowser(session, browser))) return;
  if (hint.lend) await browser.request('lendForHint', { key: hint.key, session: session.name });
}

export function tabOf(session: Session, hint: Hint): Tab | undefined {
  return session.tabs.all().find(({ id, browser }) => id === hint.tab && browser.id === hint.browser);
}

async function refsIn(page: Page, hint: Hint): Promise<Placement['refs']> {
  const refs: Placement['refs'] = {};
  for (const frame of readableFrames(page)) {
    const keys = await answerOf(frame, page.run(frame, 'claimPicks', hint.key));
    for (const [id, key] of Object.entries(keys ?? {})) refs[id] = (await describe(page, frame, key)).ref;
  }
  return refs;
}

export async function place(call: Call, hint: Hint): Promise<Placement> {
  const elements = hint.picks.filter(({ selectors }) => selectors.length > 0);
  try {
    await borrowTab(call.relay, call.session, hint);
    const tab = tabOf(call.session, hint)?.number;
    if (!tab) return { refs: {}, caveat: 'That tab is not yours: to act on the page, open its address.' };
    const refs = elements.length ? await call.onPage(tab, (page) => refsIn(page, hint)) : {};
    rememberRefs(call.session, Object.values(refs));
    const whole = elements.every(({ id }) => refs[id]);
    const caveat = 'An element without a ref has changed since, or is in a frame that you may not read.';
    return { tab, refs, caveat: whole ? undefined : caveat };
  } catch (error) {
    // The user's words get through whatever has become of the tab.
    return {
      tab: tabOf(call.session, hint)?.number,
      refs: {},
      caveat: `No refs (hints with id ${hint.id} tries again): ${messageOf(error)}`,
    };
  }
}
