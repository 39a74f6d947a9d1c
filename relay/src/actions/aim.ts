import { setTimeout as delay } from 'node:timers/promises';
import { TabwireError } from '@tabwire/shared/errors';
import type { Aim } from '@tabwire/shared/runtime/aiming';
import type { Point } from '@tabwire/shared/runtime/geometry';
import { keyIn } from '@tabwire/shared/runtime/identity';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { mayRead } from '../targets/frames.ts';
import { describe, type Located, locateRef } from '../targets/locate.ts';
import { sourceOf, withRefs } from '../targets/naming.ts';
import { moveMouse } from './mouse.ts';
import { elementAtPoint } from './points.ts';
import { READY_TIMEOUT_MS } from './target.ts';

const POLL_MS = 30;

export interface AimOptions {
  timeoutMs?: number;
  /** Whether it must be enabled; the default. */
  enabled?: boolean;
  /** Have the frames check the press that follows. */
  guard?: boolean;
}

export interface Aimed extends Point {
  /** A press there takes the focus from a field that holds text. */
  leavesField?: true;
}

/** The frame, and each one around it. */
export function framesAround(frame: Frame): Frame[] {
  return frame.parent ? [frame, ...framesAround(frame.parent)] : [frame];
}

async function aimOnce(
  page: Page,
  located: Located,
  options: { enabled: boolean; guard: boolean },
): Promise<[Aim, Frame]> {
  let { frame } = located;
  const isSameDocument = () => located.frame.documentId === located.documentId;
  let found: Aim = isSameDocument() ? await page.run(frame, 'aim', located.identity, options) : { state: 'stale' };
  let scrolled = false;
  while (found.state === 'ready' && frame.parent) {
    scrolled ||= found.scrolled;
    const outer: Aim = await page.run(
      frame.parent,
      'aimThrough',
      await page.ownerKey(frame),
      found.point,
      options.guard,
    );
    found = outer.state === 'ready' ? { ...outer, leavesField: found.leavesField } : outer;
    frame = frame.parent;
  }
  // The browser routes input to an iframe by where it was last drawn.
  if (found.state === 'ready' && frame !== located.frame && (scrolled || found.scrolled)) {
    await page.run(frame, 'nextFrame');
    await page.run(frame, 'nextFrame');
  }
  return [isSameDocument() ? found : { state: 'stale' }, frame];
}

function refusal(page: Page, { label }: Located, found: Aim, frame: Frame): TabwireError {
  if (found.state === 'covered') {
    const [cover, ...exits] = [found.cover, ...found.exits].map((line) => withRefs(page, sourceOf(frame), line));
    const next = exits.length
      ? `Deal with that first. It has ${exits.join(', ')}.`
      : 'Close it, or wait until it is gone.';
    return new TabwireError('COVERED', `${label} is covered by ${cover}. It got no input.`, next);
  }
  if (found.state === 'disabled') {
    return new TabwireError(
      'DISABLED',
      `${label} is disabled.`,
      'Do what the page needs first, or give a longer timeoutMs.',
    );
  }
  if (found.state === 'moving') {
    return new TabwireError('UNSTABLE', `${label} keeps moving.`, 'Give a longer timeoutMs, or use the keyboard.');
  }
  return new TabwireError(
    'NOT_VISIBLE',
    `${label} cannot be seen.`,
    'Open the menu, tab or section that holds it first.',
  );
}

/** The point at which input reaches the element, once it is visible, enabled, still and uncovered. */
export async function aim(page: Page, located: Located, options: AimOptions = {}): Promise<Aimed> {
  const { timeoutMs = READY_TIMEOUT_MS, enabled = true, guard = false } = options;
  const until = Date.now() + timeoutMs;
  for (let unveiled = false; ; ) {
    const [found, frame] = await aimOnce(page, located, { enabled, guard });
    if (found.state === 'ready') {
      // The element may be, or hold, the frame of a site that needs the user's word first.
      if (located.frame.tree().some((each) => !mayRead(page, each))) await elementAtPoint(page, found.point);
      return found.leavesField ? { ...found.point, leavesField: true } : found.point;
    }
    if (guard)
      await Promise.all(
        framesAround(located.frame)
          .slice(0, -1)
          .map((each) => each !== frame && page.run(each, 'disarm')),
      );
    // Looking the ref up again gives the error that says what became of it.
    if (found.state === 'stale') await locateRef(page, located.ref);
    if (found.state === 'veiled' && !unveiled) {
      unveiled = true;
      const host = await describe(page, frame, keyIn(found.host));
      await moveMouse(page, await aim(page, host, { timeoutMs, enabled: false }));
      continue;
    }
    if (Date.now() >= until) throw refusal(page, located, found, frame);
    await delay(POLL_MS);
    page.call.signal.throwIfAborted();
  }
}
