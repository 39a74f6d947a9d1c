import { hasCode } from '@tabwire/shared/errors';
import { CdpError } from '../browsers/browser.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';

const CHILD_PATIENCE_MS = 2000;

export function mayRead(page: Page, frame: Frame): boolean {
  const { relay, session } = page.call;
  return !frame.parent || (relay.policy.mayRead(session, frame.url) && mayRead(page, frame.parent));
}

export function readableFrames(page: Page): Frame[] {
  return page.tab.frames().filter((frame) => mayRead(page, frame));
}

/** What a frame answers. An iframe that hangs, or leaves meanwhile, answers nothing, so that the rest is still read. */
export async function answerOf<T>(frame: Frame, asking: Promise<T>): Promise<T | undefined> {
  if (!frame.parent) return asking;
  let timer: NodeJS.Timeout | undefined;
  const patience = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), CHILD_PATIENCE_MS);
  });
  try {
    return await Promise.race([asking, patience]);
  } catch (error) {
    if (error instanceof CdpError || hasCode(error, 'PAGE_CHANGED', 'PAGE_UNRESPONSIVE')) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

const sights = new WeakMap<Page, Map<Frame, Promise<boolean>>>();

/** Whether a person could see the frame: what is in a hidden iframe is hidden too. */
export function isFrameShown(page: Page, frame: Frame): Promise<boolean> {
  const { parent } = frame;
  if (!parent) return Promise.resolve(true);
  const known = sights.get(page) ?? new Map<Frame, Promise<boolean>>();
  sights.set(page, known);
  const look = async () =>
    (await isFrameShown(page, parent)) && page.run(parent, 'isKeyVisible', await page.ownerKey(frame));
  const shown = known.get(frame) ?? answerOf(frame, look()).then(Boolean);
  known.set(frame, shown);
  // Only a yes is kept, since a hidden frame may be about to appear.
  return shown.then((yes) => yes || !known.delete(frame));
}

/** The frames inside an element, and the frame that it is. */
export async function framesIn(page: Page, frame: Frame, key: number): Promise<Frame[]> {
  const inside = await Promise.all(
    frame.children.map(async (child) => {
      const holds = async () => page.run(frame, 'holds', key, await page.ownerKey(child));
      return mayRead(page, child) && (await answerOf(child, holds())) ? [child] : [];
    }),
  );
  const below = (each: Frame): Frame[] => (mayRead(page, each) ? [each, ...each.children.flatMap(below)] : []);
  return inside.flat().flatMap(below);
}
