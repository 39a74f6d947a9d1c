import { extname } from 'node:path';
import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import type { Box } from '@tabwire/shared/runtime/geometry';
import type { Handlers, Result } from '../calls/call.ts';
import { coversNote, underCovers } from '../policy/covers.ts';
import { boxOf, visibleControls } from '../seeing/boxes.ts';
import { cutToTokens } from '../seeing/tokens.ts';
import { writeAtomic } from '../stores/files.ts';
import type { Page } from '../tabs/page.ts';
import { locate } from '../targets/locate.ts';
import { camera, capture, type Encoding, type Format, fitsIn, type View, viewOf } from './capture.ts';

/** Models refuse larger images, and the refusal ends the conversation. */
const INLINE_PX = 2000;
const INLINE_BASE64_BYTES = 4_000_000;
const FILE_PX: Record<Format, number> = { png: 60_000, jpeg: 60_000, webp: 16_000 };
const FILE_AREA_PX = 100e6;
const LEGEND_TOKENS = 1500;
const ENDINGS: Record<string, Format> = { '.png': 'png', '.jpg': 'jpeg', '.jpeg': 'jpeg', '.webp': 'webp' };

function encodingOf({ path, format: asked, quality = 80 }: Args<'screenshot'>): Encoding {
  const implied = ENDINGS[extname(path ?? '').toLowerCase()];
  if (asked && implied && asked !== implied) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `The path's ending says ${implied}, and format says ${asked}.`,
      'Leave out format.',
    );
  }
  const format = asked ?? implied ?? 'png';
  return format === 'png' ? { format } : { format, quality };
}

function inDocument(box: Box, { viewport }: View): Box {
  return { ...box, x: box.x + viewport.x, y: box.y + viewport.y };
}

async function subject(page: Page, { target, within, fullPage }: Args<'screenshot'>) {
  if (target === undefined) {
    const view = await viewOf(page);
    return fullPage
      ? { view, region: view.content, name: 'the page' }
      : { view, region: view.viewport, name: 'the viewport' };
  }
  const located = await locate(page, { target, within });
  // Even inside the viewport, a scrolling panel may hide it.
  await page.run(located.frame, 'scrollIntoView', located.key);
  const [view, box] = await Promise.all([viewOf(page), boxOf(page, located)]);
  const { x, y, width, height } = inDocument(box, view);
  const [left, top] = [Math.floor(Math.max(x, view.content.x)), Math.floor(Math.max(y, view.content.y))];
  const region = { x: left, y: top, width: Math.ceil(x + width) - left, height: Math.ceil(y + height) - top };
  if (region.width > 0 && region.height > 0) return { view, region, name: located.label };
  throw new TabwireError('NOT_VISIBLE', `${located.label} has no size.`, 'Take a screenshot of what holds it.');
}

async function controlsIn(page: Page, view: View, region: Box) {
  const controls = await visibleControls(page, !fitsIn(region, view.viewport));
  return controls.flatMap(({ label, box }) => {
    const { x, y, width, height } = inDocument(box, view);
    const inside =
      x < region.x + region.width && x + width > region.x && y < region.y + region.height && y + height > region.y;
    const ref = /\[(e\d+)\]$/.exec(label)?.[1];
    return inside && ref ? { label, ref, box: { x: x - region.x, y: y - region.y, width, height } } : [];
  });
}

/** What to take, and at what scale. */
async function framing(page: Page, args: Args<'screenshot'>, { format }: Encoding) {
  const { view, region, name } = await subject(page, args);
  const controls = args.annotate ? await controlsIn(page, view, region) : [];
  const longest = Math.max(region.width, region.height);
  const limits = [FILE_PX[format] / longest, Math.sqrt(FILE_AREA_PX / (region.width * region.height))];
  return { view, region, name, controls, longest, fullScale: Math.min(args.scale ?? 1, ...limits) };
}

async function screenshot(page: Page, args: Args<'screenshot'>): Promise<Result> {
  const { call, tab } = page;
  const encoding = encodingOf(args);
  const path = args.path ? call.writablePath(args.path) : call.artifact(`screenshot.${encoding.format}`);
  const framed = framing(page, args, encoding);
  // Measuring can go on beside the covering. Looking for elements cannot, since it scrolls and a cover may hide them.
  if (args.target !== undefined || args.annotate) await framed;
  const taking = underCovers(page, async () => {
    const { view, region, fullScale } = await framed;
    return capture(page, view, region, fullScale, encoding);
  });
  const [{ view, region, name, controls, longest, fullScale }, tiles] = await Promise.all([framed, taking]);

  const render = async (scale: number, { format, quality }: Encoding) => {
    const [width = 1, height = 1] = [region.width, region.height].map((side) => Math.max(1, Math.round(side * scale)));
    const labels = controls.map(({ ref, box }) => ({
      text: ref,
      box: { x: box.x * scale, y: box.y * scale, width: box.width * scale, height: box.height * scale },
    }));
    const mimeType = `image/${format}`;
    const asCaptured = scale === fullScale && format === encoding.format && tiles.length === 1 && labels.length === 0;
    const data =
      (asCaptured && tiles[0]) || (await camera(page, 'compose', { tiles, width, height, labels, mimeType, quality }));
    return { data, mimeType, width, height, scale };
  };
  const full = await render(fullScale, encoding);
  writeAtomic(path, Buffer.from(full.data, 'base64'));
  let shown = args.path || longest * fullScale <= INLINE_PX ? full : await render(INLINE_PX / longest, encoding);
  if (!args.path && shown.data.length > INLINE_BASE64_BYTES)
    shown = await render(shown.scale, { format: 'jpeg', quality: 70 });

  const { width, height, scale, data, mimeType } = shown;
  const origin = region === view.viewport ? undefined : { x: region.x, y: region.y };
  tab.lastScreenshot = { documentId: tab.mainFrame.documentId, scale, width, height, origin };
  const lines = [
    `Screenshot of ${name}, ${full.width}×${full.height}, saved to ${path}`,
    coversNote(page),
    scale !== fullScale && `The image here is reduced to ${width}×${height}, and click takes its pixels.`,
    cutToTokens(controls.map(({ label }) => label).join('\n'), LEGEND_TOKENS),
  ];
  return {
    text: lines.filter(Boolean).join('\n'),
    data: { path, width: full.width, height: full.height, format: encoding.format },
    ...(!args.path && { images: [{ mimeType, data }] }),
  };
}

export const screenshotHandlers: Handlers = { screenshot };
