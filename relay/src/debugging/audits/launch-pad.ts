// chrome.debugger starts to trace a new process just as its page arrives, and may miss the start of the load.
// From an empty page of the same site the load stays in a process that is being traced already.
import { randomBytes } from 'node:crypto';
import type { Rule } from '../../tabs/interceptor.ts';
import type { Page } from '../../tabs/page.ts';
import { hasMocks } from '../network/mock.ts';

const EMPTY_PAGE = {
  responseCode: 200,
  responseHeaders: [
    { name: 'Content-Type', value: 'text/html' },
    { name: 'Cache-Control', value: 'no-store' },
  ],
  body: Buffer.from('<!doctype html><link rel="icon" href="data:,">').toString('base64'),
};

export interface LaunchPad {
  url: string;
  /** Leaves requests to the site again, and to its service worker unless mocks keep them from it. */
  clear(): Promise<unknown>;
}

/** An address on the site that the tab answers itself. */
export async function launchPadFor(page: Page, site: string): Promise<LaunchPad> {
  const { interceptor } = page.tab;
  const url = `${new URL(site).origin}/${randomBytes(8).toString('hex')}`;
  const rule: Rule = {
    patterns: [{ urlPattern: url }],
    decide: ({ request }) => (request.url === url ? { fulfill: EMPTY_PAGE } : undefined),
  };
  const bypass = (bypass: boolean) => page.send('Network.setBypassServiceWorker', { bypass });
  await Promise.all([page.race(interceptor.add(rule)), bypass(true)]);
  return { url, clear: () => Promise.all([interceptor.remove(rule), bypass(hasMocks(page.call))]) };
}
