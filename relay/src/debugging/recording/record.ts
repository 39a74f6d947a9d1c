import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import type { Result } from '../../calls/call.ts';
import { writeAtomic } from '../../stores/files.ts';
import type { Page } from '../../tabs/page.ts';
import { outputPath } from '../files.ts';
import { perTab } from '../per-tab.ts';
import { formatMs } from '../units.ts';
import { Camera } from './camera.ts';
import { encodeGif, shownMs } from './gif.ts';
import { writeVideo } from './video.ts';

const stateOf = perTab((): { camera?: Camera } => ({}));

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
  const { relay, session } = call;
  const camera = new Camera(tab, () => relay.policy.mayRead(session, tab.url));
  state.camera = camera;
  await camera.catchUp(page);
  return { text: 'Recording. Act, then call record with stop.' };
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
    text: `Saved ${plural(stills.length, 'frame')}, ${formatMs(ms)}, to ${path}.${thinned}`,
    data: { path, frames: stills.length, durationMs: ms },
  };
}

export function record(page: Page, { action, path }: Args<'record'>): Promise<Result> {
  return action === 'start' ? start(page) : stop(page, path);
}
