import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import type { Tabwire } from './tabwire.ts';

/** Takes a screenshot, and gives the red, green and blue of one of its pixels. */
export async function colourAt(t: Tabwire, x: number, y: number): Promise<number[]> {
  const { path } = await t.data<{ path: string }>('screenshot');
  const { width, data } = PNG.sync.read(readFileSync(path));
  const at = (y * width + x) * 4;
  return [...data.subarray(at, at + 3)];
}
