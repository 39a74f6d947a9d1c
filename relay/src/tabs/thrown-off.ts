import { TabwireError } from '@tabwire/shared/errors';
import type { Page } from './page.ts';

const MAX_RETURNS = 5;

/** Chrome detached the debugger from a page that is still there. */
export class ThrownOff extends TabwireError {
  constructor() {
    const message = "Chrome took the debugger off the tab, as it does when another extension's frame opens in it.";
    super('PAGE_CHANGED', message, 'Take a snapshot, which puts it back.');
  }
}

/** Attaches again and starts `work` over when the debugger is thrown off, for as long as `mayRepeat` allows. */
export async function despiteDetach<T>(page: Page, work: () => Promise<T>, mayRepeat = () => true): Promise<T> {
  for (let returns = 0; ; returns++) {
    try {
      if (returns > 0) await page.race(page.tab.attach());
      return await work();
    } catch (error) {
      if (!(error instanceof ThrownOff) || returns === MAX_RETURNS || page.call.signal.aborted || !mayRepeat())
        throw error;
    }
  }
}
