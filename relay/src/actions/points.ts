import { TabwireError } from '@tabwire/shared/errors';
import type { Point } from '@tabwire/shared/runtime/geometry';
import { pointFromScreenshot } from '../screenshots/points.ts';
import { boxOf } from '../seeing/boxes.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, mayRead } from '../targets/frames.ts';
import { describe, type Located } from '../targets/locate.ts';
import { watchOf } from './watch.ts';

/** A point of the last screenshot, or a fraction of the viewport, in the viewport's own pixels. */
export async function viewportPoint(page: Page, given: Point, fraction?: boolean): Promise<Point> {
  const { width, height } = await page.run(page.tab.mainFrame, 'viewportSize');
  const point = fraction
    ? { x: given.x * (width - 1), y: given.y * (height - 1) }
    : await pointFromScreenshot(page, given);
  if (point.x >= 0 && point.y >= 0 && point.x < width && point.y < height) return point;
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `The point ${given.x},${given.y} is outside the viewport.`,
    fraction ? 'Give fractions from 0 to 1.' : 'Take a screenshot, and read the point off it.',
  );
}

/** The element at a point of the viewport, inside iframes too. */
export async function elementAtPoint(
  page: Page,
  point: Point,
  frame: Frame = page.tab.mainFrame,
  inner = point,
): Promise<Located | undefined> {
  const key = await page.run(frame, 'keyAt', inner);
  if (key === undefined || key === null) return undefined;
  const owners = await Promise.all(frame.children.map((child) => answerOf(child, page.ownerKey(child))));
  const child = frame.children[owners.indexOf(key)];
  if (!child) {
    await watchOf(page)?.include(frame);
    return describe(page, frame, key);
  }
  if (!mayRead(page, child)) await page.call.relay.policy.requireSite(page.call, child.url);
  const { width, height } = await page.run(child, 'viewportSize');
  const box = await boxOf(page, { frame, key });
  return elementAtPoint(page, point, child, {
    x: ((point.x - box.x) * width) / box.width,
    y: ((point.y - box.y) * height) / box.height,
  });
}
