import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import type { Page } from './page.ts';
import type { Tab } from './tab.ts';

const PING_AFTER_MS = 2000;
const PING_WAIT_MS = 8000;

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
    'navigate with reload stops the script. Or close the tab.',
  );
}

/** Waits for the page's answer. A slow one is fine for as long as the page still answers a ping. */
export function watchForHang<T>(page: Page, answer: Promise<T>, child?: string): Promise<T> {
  const { tab } = page;
  let timer: NodeJS.Timeout;
  let waiting = true;
  const watched = new Promise<T>((resolve, reject) => {
    const check = () => {
      timer = setTimeout(() => reject(unresponsive(tab, child)), PING_WAIT_MS);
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

/** Ends the script that keeps the page from answering, if one does. Returns whether it had to. */
export async function stopRunawayScript(page: Page, child?: string): Promise<boolean> {
  const { tab } = page;
  if (tab.obstacle() || tab.mainFrame.pendingUrl) return false;
  const answered = await page.within(PING_AFTER_MS, Promise.allSettled([ping(tab, child)]));
  if (!answered) tab.post('Runtime.terminateExecution', undefined, child);
  return !answered;
}
