// What the agent has had a view of, in each tab. Differences are told only within that.
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';

const known = new WeakMap<Tab, { documentId: string; url: string; frames: WeakMap<Frame, string> }>();
const walked = new WeakSet<Frame>();

export function markKnown({ tab }: Page): void {
  const frames = new WeakMap(tab.frames().map((frame) => [frame, frame.url]));
  known.set(tab, { documentId: tab.mainFrame.documentId, url: tab.url, frames });
}

export function markWalked(frame: Frame): void {
  walked.add(frame);
}

export function knowsDocument({ tab }: Page): boolean {
  return known.get(tab)?.documentId === tab.mainFrame.documentId;
}

export function knowsAddress({ tab }: Page): boolean {
  return known.get(tab)?.url === tab.url;
}

/** False for an iframe that was there all along, beyond what any reply showed. */
export function isOfInterest({ tab }: Page, frame: Frame): boolean {
  return walked.has(frame) || known.get(tab)?.frames.get(frame) !== frame.url;
}
