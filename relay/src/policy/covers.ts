// A picture of a page shows no more than its text would: other sites' frames and secrets are covered while it is taken.
import { TabwireError } from '@tabwire/shared/errors';
import type { Frame } from '../tabs/frames.ts';
import { type Page, pageChanged } from '../tabs/page.ts';
import { answerOf, readableFrames } from '../targets/frames.ts';
import { foreignFrames } from './foreign-frames.ts';
import { siteOf } from './sites.ts';

const MAX_TRIES = 3;

/** The elements whose text shows a secret. The texts come here, since a secret must not go to the page. */
async function showingSecrets(page: Page, frame: Frame): Promise<number[]> {
  const { session, relay } = page.call;
  if (session.secretPages.length === 0) return [];
  const texts = await page.run(frame, 'textsByElement');
  return texts.flatMap(([key, text]) => (relay.policy.redact(text) === text ? [] : key));
}

/** Returns whether there was anything to cover. */
async function coverIn(page: Page, frame: Frame, foreign: Frame[]): Promise<boolean> {
  const own = foreign.filter(({ parent }) => parent === frame);
  const owners = await Promise.all(own.map((child) => answerOf(child, page.ownerKey(child))));
  const keys = [...owners.filter((key) => key !== undefined), ...(await showingSecrets(page, frame))];
  return page.run(frame, 'cover', keys);
}

async function pictureOnce<T>(page: Page, take: () => Promise<T>): Promise<{ picture: T } | undefined> {
  const foreign = foreignFrames(page).map(({ frame }) => frame);
  const frames = readableFrames(page);
  const covered = await Promise.all(frames.map((frame) => answerOf(frame, coverIn(page, frame, foreign))));
  // A frame that was slow to answer may have put its covers up since.
  const busy = frames.filter((_, index) => covered[index] !== false);
  const uncover = () => Promise.all(busy.map((frame) => answerOf(frame, page.run(frame, 'uncover'))));
  // An iframe draws in its own time.
  await Promise.all(frames.map((frame, index) => covered[index] && frame.parent && page.run(frame, 'nextFrame')));
  const picture = await take().catch(async (error: unknown) => {
    await uncover().catch(() => {});
    throw error;
  });
  if ((await uncover()).includes(false)) {
    throw new TabwireError(
      'PERMISSION_DENIED',
      "The page's styles keep Tabwire from covering a secret, or a frame of a site that is not allowed.",
      'Read it with snapshot instead.',
    );
  }
  return foreignFrames(page).every(({ frame }) => foreign.includes(frame)) ? { picture } : undefined;
}

/** Takes a picture of the page: again, if a frame that needed a cover came meanwhile. */
export async function underCovers<T>(page: Page, take: () => Promise<T>): Promise<T> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const taken = await pictureOnce(page, take);
    if (taken) return taken.picture;
  }
  throw pageChanged();
}

/** What a reply says about the grey boxes in a picture. */
export function coversNote(page: Page): string | false {
  const sites = [...new Set(foreignFrames(page).map(({ frame }) => siteOf(frame.url)))].slice(0, 5);
  return sites.length > 0 && `Greyed out, since the user has not allowed them: frames of ${sites.join(', ')}.`;
}
