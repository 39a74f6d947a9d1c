import { setImmediate } from 'node:timers/promises';
import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { PNG } from 'pngjs';

export interface Still {
  png: Buffer;
  at: number;
  /** A click to mark, in fractions of the image. */
  click?: { x: number; y: number };
}

interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

const SHORTEST_MS = 40;
const CLICK_MS = 400;
const LONGEST_MS = 1500;
const RING = { inner: 10, outer: 14, colour: [230, 40, 40, 255] };

/** How long a still is shown: as long as it lasted, with the agent's thinking time cut short. */
export function shownMs(still: Still, next: Still | undefined): number {
  const lasted = next ? next.at - still.at : LONGEST_MS;
  return Math.min(Math.max(lasted, still.click ? CLICK_MS : SHORTEST_MS), LONGEST_MS);
}

function drawRing({ width, height, data }: Pixels, centreX: number, centreY: number): void {
  for (let y = Math.max(centreY - RING.outer, 0); y <= Math.min(centreY + RING.outer, height - 1); y++) {
    for (let x = Math.max(centreX - RING.outer, 0); x <= Math.min(centreX + RING.outer, width - 1); x++) {
      const distance = Math.hypot(x - centreX, y - centreY);
      if (distance >= RING.inner && distance <= RING.outer) data.set(RING.colour, (y * width + x) * 4);
    }
  }
}

/** Decodes stills one at a time onto a canvas that holds the largest, since the viewport can change on the way. */
export async function* paint(stills: Still[]): AsyncGenerator<Pixels & { ms: number }> {
  const { width, height } = canvasOf(stills);
  for (const [index, still] of stills.entries()) {
    const image = PNG.sync.read(still.png);
    const canvas = { width, height, data: new Uint8Array(width * height * 4).fill(255) };
    for (let y = 0; y < image.height; y++) {
      canvas.data.set(image.data.subarray(y * image.width * 4, (y + 1) * image.width * 4), y * width * 4);
    }
    if (still.click)
      drawRing(canvas, Math.round(still.click.x * image.width), Math.round(still.click.y * image.height));
    yield { ...canvas, ms: shownMs(still, stills[index + 1]) };
    // The relay serves other agents meanwhile.
    await setImmediate();
  }
}

/** Even sides, which video codecs need. A PNG's size is at bytes 16 and 20. */
export function canvasOf(stills: Still[]): { width: number; height: number } {
  const side = (offset: number) => 2 * Math.ceil(Math.max(...stills.map(({ png }) => png.readUInt32BE(offset))) / 2);
  return { width: side(16), height: side(20) };
}

export async function encodeGif(stills: Still[]): Promise<Uint8Array> {
  const gif = GIFEncoder();
  for await (const { width, height, data, ms } of paint(stills)) {
    const palette = quantize(data, 256);
    gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay: ms });
  }
  gif.finish();
  return gif.bytes();
}
