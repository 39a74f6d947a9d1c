// What the page did after the last reply heads the next one, whichever operation that is.
import { lateChanges } from '../seeing/changes.ts';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import type { Call } from './call.ts';

/** A busy page does not hold up a reply that did not need it. Its changes come with the one after. */
const PATIENCE_MS = 1000;
/** These show the page anew. */
const SUPERSEDING = new Set(['navigate', 'search', 'snapshot']);
/** These compare the page themselves. */
const COMPARING = new Set(['click', 'fill', 'press', 'scroll', 'hover', 'drag', 'upload', 'dialog', 'wait']);

const early = new WeakMap<Page, Promise<void>>();
const visited = new WeakMap<Call, Set<Tab>>();

async function noteLateChanges(page: Page): Promise<void> {
  const { tab, call } = page;
  if (SUPERSEDING.has(call.operation.name) || tab.mainFrame.pendingUrl || !tab.attached) return;
  const noting = lateChanges(page).then((late) => late && tab.news(late));
  // A page that cannot be compared now is no reason to fail the call.
  await page.within(PATIENCE_MS, noting).catch(() => {});
}

/** Keeps what came before a batch or flow out of the difference that its steps made. */
export async function beforeHandler(page: Page): Promise<void> {
  if (!page.call.quiet && page.call.operation.name === 'screenshot') {
    // It changes nothing, so the page is compared while the picture is taken.
    page.askTitle();
    early.set(page, noteLateChanges(page));
  }
  let root = page.call;
  while (root.quiet && root.parent) root = root.parent;
  const tabs = visited.get(root) ?? new Set<Tab>();
  if (root === page.call || tabs.has(page.tab)) return;
  visited.set(root, tabs.add(page.tab));
  await noteLateChanges(page);
}

export async function afterHandler(page: Page): Promise<void> {
  if (!page.call.quiet && !COMPARING.has(page.call.operation.name)) await (early.get(page) ?? noteLateChanges(page));
}
