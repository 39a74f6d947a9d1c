import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import type { Result } from '../../calls/call.ts';
import { holdsSecret } from '../../policy/secret-pages.ts';
import { siteOf } from '../../policy/sites.ts';
import type { Session } from '../../sessions/session.ts';
import { writeAtomic } from '../../stores/files.ts';
import type { Page } from '../../tabs/page.ts';
import type { Tab } from '../../tabs/tab.ts';
import { outputPath } from '../files.ts';
import { perTab } from '../per-tab.ts';
import { formatMs } from '../units.ts';
import { Camera } from './camera.ts';
import { encodeGif, shownMs } from './gif.ts';
import { writeVideo } from './video.ts';

const stateOf = perTab((): { camera?: Camera } => ({}));

/** A screenshot covers these for a moment. A film cannot, so it pauses. */
function forbiddenIn(session: Session, tab: Tab): string | undefined {
  const foreign = tab.frames().find(({ url }) => !tab.mayRead(url));
  if (foreign) return `${siteOf(foreign.url)}, which the user has not allowed`;
  return holdsSecret(session, tab) ? 'a page that a secret was typed into' : undefined;
}

function leftOutNote({ leftOut }: Camera): string {
  return leftOut.size ? ` Nothing is recorded while the tab shows ${[...leftOut].slice(0, 5).join(', or ')}.` : '';
}

async function start(page: Page): Promise<Result> {
  const { tab, call } = page;
  const state = stateOf(tab);
  if (state.camera) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      'This tab has a recording that is not saved yet.',
      'Call record with stop.',
    );
  }
  const camera = new Camera(tab, () => forbiddenIn(call.session, tab));
  state.camera = camera;
  await camera.catchUp(page);
  return { text: `Recording. Act, then call record with stop.${leftOutNote(camera)}` };
}

async function stop(page: Page, typedPath?: string): Promise<Result> {
  const state = stateOf(page.tab);
  const { camera } = state;
  if (!camera) throw new TabwireError('NOT_FOUND', 'This tab is not being recorded.', 'Call record with start first.');
  const path = outputPath(page.call, typedPath, 'recording.gif');
  await camera.catchUp(page);
  camera.stop();
  const { stills } = camera;
  if (!stills.length) {
    state.camera = undefined;
    if (camera.leftOut.size) {
      const message = `The recording is empty.${leftOutNote(camera)}`;
      throw new TabwireError('PERMISSION_DENIED', message, 'screenshot works there, with such parts greyed out.');
    }
    throw new TabwireError(
      'UNSUPPORTED',
      'Chrome drew nothing of this tab.',
      'Ask the user to restore its window, and record again.',
    );
  }
  if (/\.gif$/i.test(path)) writeAtomic(path, await encodeGif(stills));
  else await writeVideo(stills, path, page.call.signal);
  state.camera = undefined;
  const ms = stills.reduce((sum, still, index) => sum + shownMs(still, stills[index + 1]), 0);
  const thinned = camera.thinned ? ' It ran long, so some frames were dropped.' : '';
  return {
    text: `Saved ${plural(stills.length, 'frame')}, ${formatMs(ms)}, to ${path}.${thinned}${leftOutNote(camera)}`,
    data: { path, frames: stills.length, durationMs: ms },
  };
}

export function record(page: Page, { action, path }: Args<'record'>): Promise<Result> {
  return action === 'start' ? start(page) : stop(page, path);
}
