// What every action shares: watch, act, settle, and reply with the difference.
import { hasCode } from '@tabwire/shared/errors';
import { awaitLoad } from '../browsing/loading.ts';
import type { Result } from '../calls/call.ts';
import { lateChanges, markReported, NOTHING_CHANGED, reportChanges } from '../seeing/changes.ts';
import type { Page } from '../tabs/page.ts';
import { readableFrames } from '../targets/frames.ts';
import type { Located } from '../targets/locate.ts';
import { catchChooser } from './chooser.ts';
import { Watch, watchOf } from './watch.ts';

const MAX_REDIRECTS = 5;

export interface Action {
  /** Waits for what the input so far has set off. `last` says that no more input follows. */
  settle(options?: { last: boolean }): Promise<void>;
  /** The action's own text tells this element's new state, so the difference need not. */
  reported(located: Located): void;
}

function hasLeft(page: Page, error: unknown): boolean {
  // A debugger that was thrown off also ends a wait as `PAGE_CHANGED`, but says nothing about the input.
  return hasCode(error, 'DIALOG_OPEN', 'TAB_CLOSED') || (hasCode(error, 'PAGE_CHANGED') && page.tab.attached);
}

/** Waits for input that has gone out. Undefined if the page first opens a dialog, starts to leave, or closes. */
export async function unlessLeaving<T>(page: Page, sending: Promise<T>): Promise<T | undefined> {
  const leaving = watchOf(page)?.leaving;
  try {
    return await (leaving ? Promise.race([sending, leaving]) : sending);
  } catch (error) {
    if (hasLeft(page, error)) return undefined;
    throw error;
  }
}

async function aftermath(page: Page, watch: Watch, report: () => Promise<string>): Promise<string[]> {
  const { tab, call } = page;
  let notes: string[] = [];
  for (let round = 0; ; round++) {
    try {
      if (round === 0) {
        const pending = await watch.finish();
        if (pending.length) notes.push(`Still going on: ${pending.join(', ')}. Use wait for the result.`);
      }
      if (watch.isLeaving || round > 0) notes = await awaitLoad(page);
      if (watch.isLeaving) await watch.awaitDownload();
      const isHeld = tab.mainFrame.pendingUrl !== undefined;
      return call.quiet || isHeld ? notes : [await report(), ...notes];
    } catch (error) {
      if (!hasLeft(page, error) || round === MAX_REDIRECTS) throw error;
      if (tab.gone) return [`Tab ${tab.number} then closed.`];
      if (tab.dialog) return [];
    }
  }
}

/** Runs input on a page. `perform` returns the words for what it did; `report` replaces the difference. */
export async function act(
  page: Page,
  perform: (action: Action) => Promise<string>,
  report?: () => Promise<string>,
): Promise<Result> {
  const { tab, call } = page;
  const watch = new Watch(page);
  const chooser = catchChooser(page);
  try {
    let late: string | undefined;
    let early: Promise<string | undefined> | undefined;
    const look = report ?? (() => reportChanges(page, watch.frames));
    const catchUp = async () => {
      if (!call.quiet) late = await lateChanges(page);
    };
    if (tab.dialog && call.operation.name === 'dialog') watch.resume(readableFrames(page));
    else watch.begin(catchUp());
    // A target is looked up meanwhile, and `actionTarget` then waits for the watch.
    if (call.args.target === undefined) await watch.include(tab.mainFrame);
    const did = await perform({
      async settle(options) {
        await (options?.last ? watch.finish() : watch.settle());
        // Begun now, it shares a round trip with the action's last questions. If it fails, it is made again.
        if (options?.last && !watch.isLeaving && !call.quiet) early ??= look().catch(() => undefined);
      },
      reported: (located) => markReported(page, located),
    }).catch(async (error: unknown) => {
      // The changes must still reach the agent.
      await Promise.allSettled([watch.include(tab.mainFrame)]);
      for (const changes of [late, await early]) if (changes && /^[+~↕-] /m.test(changes)) tab.news(changes);
      throw error;
    });
    const after = await aftermath(page, watch, async () => (watch.isLeaving ? undefined : await early) ?? look());
    const lines = watch.wentElsewhere ? after.filter((line) => line !== NOTHING_CHANGED) : after;
    return { text: [late, did, chooser.note(), ...lines].filter(Boolean).join('\n') };
  } finally {
    chooser.end();
    watch.end();
  }
}
