import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import { PNG } from 'pngjs';
import type { Result } from '../../calls/call.ts';
import { reachablePath } from '../../policy/paths.ts';
import { boxOf } from '../../seeing/boxes.ts';
import { storageFailed, writeAtomic } from '../../stores/files.ts';
import type { Page } from '../../tabs/page.ts';
import { locateAll } from '../../targets/locate.ts';
import { pause } from '../../waiting/polling.ts';
import { checkName, PROJECT_FILE_MODE } from '../files/store.ts';
import { difference, paintMasks } from './pixels.ts';
import source from './still.page.ts?script';

/** A page may be in the middle of a transition, so a difference is looked at again for this long. */
const SETTLE_MS = 1500;
const RETRY_MS = 150;
const DEFAULT_TOLERANCE = 0.1;
const ACCEPT = 'compare with accept: true, or tabwire test --accept';

const holdStill = (page: Page, still: boolean) =>
  page.script<{ x: number; y: number }>(page.tab.mainFrame, { source, world: 'isolated' }, still);

function readImage(path: string): PNG {
  try {
    return PNG.sync.read(readFileSync(path));
  } catch (error) {
    throw storageFailed('read the image', path, error);
  }
}

async function shoot(page: Page, { target, within, fullPage, masks = [] }: Args<'compare'>): Promise<PNG> {
  const { call, tab } = page;
  const path = call.artifact('compare.png');
  const agentsOwn = tab.lastScreenshot;
  await call.step('screenshot', { target, within, fullPage, path, tab: tab.number }, { quiet: true });
  const { origin, scale = 1 } = tab.lastScreenshot ?? {};
  // The x and y of click must still mean the image that the agent saw.
  tab.lastScreenshot = agentsOwn;
  const image = readImage(path);
  rmSync(path);
  const viewport = await holdStill(page, true);
  const [dx, dy] = origin ? [viewport.x - origin.x, viewport.y - origin.y] : [0, 0];
  const masked = (await Promise.all(masks.map((mask) => locateAll(page, { target: mask })))).flat();
  const boxes = await Promise.all(masked.map((located) => boxOf(page, located)));
  const inImage = boxes.map(({ x, y, width, height }) => ({
    x: (x + dx) * scale,
    y: (y + dy) * scale,
    width: width * scale,
    height: height * scale,
  }));
  paintMasks(image, inImage);
  return image;
}

function judge(reference: PNG, actual: PNG, { threshold = 0, tolerance = DEFAULT_TOLERANCE }: Args<'compare'>) {
  const size = ({ width, height }: PNG) => `${width}×${height}`;
  if (size(reference) !== size(actual)) {
    return {
      matches: false,
      words: `it is ${size(actual)}, and the reference ${size(reference)} (emulate sets the viewport)`,
    };
  }
  const { pixels, image } = difference(reference, actual, tolerance);
  const share = pixels / (actual.width * actual.height);
  const percent = (part: number) => `${Number((part * 100).toPrecision(2))}%`;
  const words = `${plural(pixels, 'pixel')} differ (${percent(share)}; ${percent(threshold)} may)`;
  return { matches: share <= threshold, words, pixels, image };
}

/** Takes screenshots until one is good, or the page has had its time to settle. */
async function shootUntil(page: Page, args: Args<'compare'>, isGood: (image: PNG, before?: PNG) => boolean) {
  await holdStill(page, true);
  try {
    const until = Date.now() + SETTLE_MS;
    for (let before: PNG | undefined; ; await pause(page, RETRY_MS)) {
      const image = await shoot(page, args);
      if (isGood(image, before) || (before && Date.now() > until)) return image;
      before = image;
    }
  } finally {
    // A page that has gone needs no caret.
    await holdStill(page, false).catch(() => {});
  }
}

export async function compare(page: Page, args: Args<'compare'>): Promise<Result> {
  const { call } = page;
  const name = checkName(args.name.replace(/\.png$/i, ''));
  const file = join('.tabwire', 'references', `${name}.png`);
  const path = reachablePath(call.relay.policy.reach(call.session), file);
  if (args.accept) {
    const image = await shootUntil(page, args, (now, before) => Boolean(before && judge(before, now, args).matches));
    writeAtomic(path, PNG.sync.write(image), PROJECT_FILE_MODE);
    return { text: `Saved the reference ${file}, ${image.width}×${image.height}.`, data: { reference: path } };
  }
  const keep = (kind: string, image: PNG) => {
    const kept = call.artifact(`${name}-${kind}.png`);
    writeAtomic(kept, PNG.sync.write(image));
    return kept;
  };
  if (!existsSync(path)) {
    const actual = keep('actual', await shootUntil(page, args, () => true));
    const message = `There is no reference ${file}, so nothing was compared. The page now: ${actual}`;
    throw new TabwireError('NOT_FOUND', message, `If it looks right, ${ACCEPT}.`, { images: { actual } });
  }
  const reference = readImage(path);
  const actual = await shootUntil(page, args, (image) => judge(reference, image, args).matches);
  const { matches, words, pixels, image } = judge(reference, actual, args);
  if (matches) return { text: `${name} matches its reference: ${words}.`, data: { pixels } };
  const images = {
    reference: path,
    actual: keep('actual', actual),
    ...(image && { difference: keep('difference', image) }),
  };
  throw new TabwireError(
    'EXPECTATION_FAILED',
    `${name} does not match its reference: ${words}.\n${Object.entries(images)
      .map((entry) => entry.join(': '))
      .join('\n')}`,
    `If the change is meant, ${ACCEPT}.`,
    { pixels, images },
  );
}
