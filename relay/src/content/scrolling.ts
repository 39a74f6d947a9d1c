// Scrolls through a list that draws or loads its rows as they come into view, and puts it back where it was.
import type { NodeKey } from '@tabwire/shared/runtime/nodes';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { drawnFrom, gather, type Sighting, type Stop } from './gathering.ts';

const SCROLL_MS = 45_000;
/** How long a list gets to draw the rows that are missing from view, or to grow at its end. */
const DRAW_MS = 600;
const REQUEST_MS = 5000;
/** Padding and a scroll bar may lie under the last row in view. */
const SLACK_PX = 40;

export interface List<Row> {
  frame: Frame;
  /** The list, or one of its rows. */
  key: NodeKey | null;
  rows(): Promise<Row[]>;
}

/** Looks after each frame until `isDone`, or for `DRAW_MS` past the requests that the page has made since `since`. */
async function patiently<T>(
  page: Page,
  frame: Frame,
  since: number,
  look: () => Promise<T>,
  isDone: (seen: T) => boolean,
) {
  const loading = () =>
    page.tab.network.inFlight().some(({ type, startedAt }) => /^(XHR|Fetch)$/.test(type) && startedAt >= since);
  for (let until = Date.now() + DRAW_MS; ; ) {
    await page.run(frame, 'nextFrame');
    if (loading() && Date.now() < since + REQUEST_MS) {
      await page.until(() => !loading(), since + REQUEST_MS - Date.now());
      until = Date.now() + DRAW_MS;
      continue;
    }
    const isLast = Date.now() >= until;
    const seen = await look();
    if (isLast || isDone(seen)) return seen;
  }
}

export async function scrollThrough<Row extends Sighting>(
  page: Page,
  { frame, key, rows }: List<Row>,
  { limit = Infinity, timeoutMs = SCROLL_MS }: { limit?: number; timeoutMs?: number },
): Promise<{ rows: Row[]; timedOut: boolean }> {
  const until = Math.min(Date.now() + timeoutMs, page.call.deadline - REQUEST_MS - 2 * DRAW_MS);
  let since = Date.now();
  const { panel = null, distance: began } = await page.run(frame, 'scroll', key, 'top', null);
  const { height } = await page.run(frame, 'viewportSize');
  const box = panel === null ? { y: 0, height } : await page.run(frame, 'boxOf', panel);
  const [top, bottom] = [Math.max(0, box.y), Math.min(height, box.y + box.height)];
  const fillsView = (found: Row[]) => drawnFrom(found, top).bottom >= bottom - SLACK_PX;
  const remaining = () => page.run(frame, 'remainingScroll', panel, 'down');

  const stops: Stop<Row>[] = [];
  let [offset, seen, isOver] = [0, 0, false];
  do {
    // Rows from where the list was before may still fill the view at its top.
    const isSettled = offset > 0 || began === 0;
    const isAtEnd = (await remaining()) === 0 && (await patiently(page, frame, since, remaining, Boolean)) === 0;
    const found = await patiently(page, frame, since, rows, (drawn) => isAtEnd || (isSettled && fillsView(drawn)));
    stops.push({ offset, rows: found });
    seen += found.length;
    page.call.progress(`Scrolled ${offset} px`);
    if (isAtEnd || (seen >= limit && gather(stops).length >= limit)) isOver = true;
    else {
      since = Date.now();
      const step = Math.max(drawnFrom(found, top).step, (bottom - top) / 2);
      const { distance } = await page.run(frame, 'scroll', panel, 'down', step);
      offset += distance;
      isOver = distance === 0;
    }
  } while (!isOver && Date.now() < until);
  await page.run(frame, 'scroll', panel, offset > began ? 'up' : 'down', Math.abs(offset - began));
  return { rows: gather(stops), timedOut: !isOver };
}
