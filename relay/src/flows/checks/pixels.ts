import type { Box } from '@tabwire/shared/runtime/geometry';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

/** A magenta that a page is unlikely to use. As the reference holds it, a mask may change its size between runs. */
const MASK = 0xfe01fdff;

export function paintMasks({ data, width, height }: PNG, boxes: Box[]): void {
  for (const box of boxes) {
    const [right, bottom] = [
      Math.min(Math.ceil(box.x + box.width), width),
      Math.min(Math.ceil(box.y + box.height), height),
    ];
    for (let y = Math.max(Math.floor(box.y), 0); y < bottom; y++) {
      for (let x = Math.max(Math.floor(box.x), 0); x < right; x++) data.writeUInt32BE(MASK, (y * width + x) * 4);
    }
  }
}

/** How many pixels of two images of one size differ, leaving out what is masked in either. */
export function difference(reference: PNG, actual: PNG, tolerance: number): { pixels: number; image: PNG } {
  const { width, height } = reference;
  const [left, right] = [Buffer.from(reference.data), Buffer.from(actual.data)];
  for (let at = 0; at < left.length; at += 4) {
    if (left.readUInt32BE(at) !== MASK && right.readUInt32BE(at) !== MASK) continue;
    left.writeUInt32BE(MASK, at);
    right.writeUInt32BE(MASK, at);
  }
  const image = new PNG({ width, height });
  return { pixels: pixelmatch(left, right, image.data, width, height, { threshold: tolerance }), image };
}
