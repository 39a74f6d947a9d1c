import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { canvasOf, paint, type Still } from './gif.ts';

const FRAME_MS = 100;
const KEPT = 'The recording is kept: stop it again with a .gif path.';

async function* rawFrames(stills: Still[]): AsyncGenerator<Uint8Array> {
  for await (const { data, ms } of paint(stills)) {
    for (let shown = 0; shown < ms; shown += FRAME_MS) yield data;
  }
}

export async function writeVideo(stills: Still[], path: string, signal: AbortSignal): Promise<void> {
  const { width, height } = canvasOf(stills);
  const input = `-v error -y -f rawvideo -pix_fmt rgba -s ${width}x${height} -r ${1000 / FRAME_MS} -i -`.split(' ');
  const speed = /\.webm$/i.test(path) ? ['-deadline', 'realtime'] : [];
  const ffmpeg = spawn('ffmpeg', [...input, ...speed, '-pix_fmt', 'yuv420p', `file:${path}`], {
    signal,
    windowsHide: true,
  });
  await once(ffmpeg, 'spawn').catch((error: unknown) => {
    throw new TabwireError('UNSUPPORTED', `A video needs ffmpeg on the relay's PATH (${messageOf(error)}).`, KEPT);
  });
  const [[code], complaint] = await Promise.all([
    once(ffmpeg, 'close'),
    text(ffmpeg.stderr),
    // A broken pipe means that ffmpeg failed, and its own words say why.
    pipeline(rawFrames(stills), ffmpeg.stdin).catch(() => {}),
  ]);
  if (code !== 0) throw new TabwireError('STORAGE_FAILED', `ffmpeg failed: ${complaint.trim().slice(-300)}`, KEPT);
}
