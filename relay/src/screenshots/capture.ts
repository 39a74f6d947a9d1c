import type { Box } from '@tabwire/shared/runtime/geometry';
import type { Page } from '../tabs/page.ts';
import type functions from './camera.page.ts';
import source from './camera.page.ts?script';

/** With a GPU, Chrome repeats the content of a capture that is taller than a texture. */
const TILE_PX = 8192;

export type Format = 'png' | 'jpeg' | 'webp';
export interface Encoding {
  format: Format;
  quality?: number;
}

type Camera = typeof functions;

export function camera<Name extends keyof Camera>(page: Page, name: Name, ...args: Parameters<Camera[Name]>) {
  return page.script<Awaited<ReturnType<Camera[Name]>>>(
    page.tab.mainFrame,
    { source, world: 'isolated' },
    name,
    ...args,
  );
}

/** The page's measures, in CSS pixels from the corner of the document. */
export interface View {
  viewport: Box;
  content: Box;
  /** Device pixels for each CSS pixel, and the part of that which is the browser's zoom. */
  ratio: number;
  zoom: number;
  /** Below 1 where a phone shrinks a wide page to fit. */
  pinch: number;
}

export async function viewOf(page: Page): Promise<View> {
  const [{ width, height, ratio }, { cssVisualViewport: visual, cssContentSize: content }] = await Promise.all([
    camera(page, 'measure'),
    page.send('Page.getLayoutMetrics'),
  ]);
  const size = visual.scale === 1 ? { width, height } : { width: visual.clientWidth, height: visual.clientHeight };
  return {
    viewport: { x: visual.pageX, y: visual.pageY, ...size },
    content,
    ratio,
    zoom: visual.zoom ?? 1,
    pinch: visual.scale,
  };
}

export function fitsIn(inner: Box, outer: Box): boolean {
  const [right, bottom] = [outer.x + outer.width + 1, outer.y + outer.height + 1];
  return (
    inner.x >= outer.x - 1 &&
    inner.y >= outer.y - 1 &&
    inner.x + inner.width <= right &&
    inner.y + inner.height <= bottom
  );
}

/** Captures a region at `scale` image pixels for each CSS pixel, as base64 tiles from the top down. */
export async function capture(page: Page, view: View, region: Box, scale: number, encoding: Encoding) {
  const { ratio, zoom, viewport, pinch } = view;
  // Without a clip, Chrome copies what it has already drawn.
  if (region === viewport && scale === ratio && pinch === 1) {
    return [(await page.send('Page.captureScreenshot', { ...encoding, optimizeForSpeed: true })).data];
  }
  const tiles: string[] = [];
  const step = Math.floor(TILE_PX / Math.max(scale, 1));
  for (let top = 0; top < region.height; top += step) {
    const height = Math.min(step, region.height - top);
    // A clip is measured in CSS pixels times the zoom.
    const clip = { x: region.x * zoom, y: (region.y + top) * zoom, width: region.width * zoom, height: height * zoom };
    const request = {
      ...encoding,
      clip: { ...clip, scale: scale / ratio },
      captureBeyondViewport: !fitsIn(region, viewport),
    };
    tiles.push((await page.send('Page.captureScreenshot', request)).data);
  }
  return tiles;
}
