// Scrolls through a list that draws or loads its rows as they come into view, and puts it back where it was.
import type { NodeKey } from '@tabwire/shared/runtime/nodes';
import { Watch } from '../actions/watch.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { gather, type Sighting, type Stop, safeStep } from './gathering.ts';

const SCROLL_MS = 45_000;
/** With rows less far apart than this, the list is moved a screen at a time. */
const LEAST_STEP_PX = 100;

export interface List<Row> {
  frame: Frame;
  /** The list, or one of its rows. */
  key: NodeKey | null;
  rows(): Promise<Row[]>;
}

export async function scrollThrough<Row extends Sighting>(
  page: Page,
  { frame, key, rows }: List<Row>,
  { limit = Infinity, timeoutMs = SCROLL_MS }: { limit?: number; timeoutMs?: number },
): Promise<{ rows: Row[]; timedOut: boolean }> {
  const until = Math.min(Date.now() + timeoutMs, page.call.deadline - 3000);
  const watch = new Watch(page);
  try {
    await watch.include(frame);
    const { panel = null, distance: began } = await page.run(frame, 'scroll', key, 'top', null);
    const edge = panel === null ? 0 : Math.max(0, (await page.run(frame, 'boxOf', panel)).y);
    const stops: Stop<Row>[] = [];
    let [offset, seen, isAtEnd, isEnough] = [0, 0, false, false];
    do {
      await watch.settle();
      const found = await rows();
      stops.push({ offset, rows: found });
      seen += found.length;
      isEnough = seen >= limit && gather(stops).length >= limit;
      page.call.progress(`Scrolled ${offset} px`);
      const step = safeStep(found, edge);
      const { distance } = await page.run(frame, 'scroll', panel, 'down', step < LEAST_STEP_PX ? null : step);
      offset += distance;
      isAtEnd = distance === 0;
    } while (!isAtEnd && !isEnough && Date.now() < until);
    await page.run(frame, 'scroll', panel, offset > began ? 'up' : 'down', Math.abs(offset - began));
    return { rows: gather(stops), timedOut: !isAtEnd && !isEnough };
  } finally {
    watch.end();
  }
}
