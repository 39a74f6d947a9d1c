import { TabwireError } from '@tabwire/shared/errors';
import type { Point } from '@tabwire/shared/runtime/geometry';
import type { Page } from '../tabs/page.ts';
import { camera } from './capture.ts';

/**
 * Turns a pixel of the tab's latest screenshot into CSS pixels of the viewport, scrolling if the image showed more
 * than the viewport does. Without a screenshot of this document, a point is in CSS pixels already.
 */
export async function pointFromScreenshot(page: Page, point: Point): Promise<Point> {
  const { lastScreenshot: shot, mainFrame } = page.tab;
  if (shot?.documentId !== mainFrame.documentId) return point;
  const { scale, origin, width, height } = shot;
  if (point.x < 0 || point.y < 0 || point.x >= width || point.y >= height) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `The point ${point.x},${point.y} is outside the latest screenshot, which is ${width}×${height}.`,
      'Take a screenshot that shows it, or give a target.',
    );
  }
  const [x, y] = [point.x / scale, point.y / scale];
  return origin ? camera(page, 'reveal', { x: origin.x + x, y: origin.y + y }) : { x, y };
}
