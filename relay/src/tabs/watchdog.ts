import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import type { Page } from './page.ts';
import type { Tab } from './tab.ts';

const PING_AFTER_MS = 2000;
const PING_WAIT_MS = 8000;
const MAX_PATIENCE_MS = 120_000;

function ping(tab: Tab, child?: string): Promise<unknown> {
  return tab.send('Runtime.evaluate', { expression: '0' }, child);
}

function unresponsive(tab: Tab, child: string | undefined): TabwireError {
  const { pendingUrl } = tab.mainFrame;
  // Chrome holds every command for a page until its pending navigation has an answer.
  if (pendingUrl) {
    const message = `Tab ${tab.number} is still waiting for ${bare(clip(pendingUrl, 200))} to answer.`;
    return new TabwireError('TIMEOUT', message, 'wait with until: "load", or navigate elsewhere.');
  }
  return new TabwireError(
    'PAGE_UNRESPONSIVE',
    `${child ? 'A frame in tab' : 'Tab'} ${tab.number} does not answer: a script may be in an endless loop.`,
    'A huge page may only be busy: try a snapshot. If that fails too, navigate with reload, or close the tab.',
  );
}

/** An app may block its page for long as it starts, which is just what a `wait` is given its time for. */
function patienceOf({ call: { operation, args, startedAt } }: Page): number {
  const asked = operation.name === 'wait' ? Number(args.timeoutMs ?? 0) : 0;
  return Math.max(PING_WAIT_MS, Math.min(startedAt + asked - Date.now(), MAX_PATIENCE_MS));
}

/** Waits for the page's answer. A slow one is fine for as long as the page still answers a ping. */
export function watchForHang<T>(page: Page, answer: Promise<T>, child?: string): Promise<T> {
  const { tab } = page;
  let timer: NodeJS.Timeout;
  let waiting = true;
  const watched = new Promise<T>((resolve, reject) => {
    const check = () => {
      timer = setTimeout(() => reject(unresponsive(tab, child)), patienceOf(page));
      void Promise.allSettled([ping(tab, child)]).then(() => {
        clearTimeout(timer);
        if (waiting) timer = setTimeout(check, PING_AFTER_MS);
      });
    };
    timer = setTimeout(check, PING_AFTER_MS);
    answer.then(resolve, reject);
  });
  return page.race(watched).finally(() => {
    waiting = false;
    clearTimeout(timer);
  });
}

/**
 * Whether a script keeps the page from answering. It is stopped where the browser allows that, which Chrome does not
 * for an extension: the page is then `stuck`.
 */
export async function stopRunawayScript(page: Page, child?: string): Promise<'none' | 'stopped' | 'stuck'> {
  const { tab } = page;
  if (tab.obstacle() || tab.mainFrame.pendingUrl) return 'none';
  const pinged = Promise.allSettled([ping(tab, child)]);
  if (await page.within(PING_AFTER_MS, pinged)) return 'none';
  if (tab.browser.kind === 'extension') return 'stuck';
  tab.post('Runtime.terminateExecution', undefined, child);
  return (await page.within(PING_AFTER_MS, pinged)) ? 'stopped' : 'stuck';
}
