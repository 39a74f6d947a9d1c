// Where elements are, in CSS pixels of the main frame's viewport.
import type { Box } from '@tabwire/shared/runtime/geometry';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, isFrameShown, readableFrames } from '../targets/frames.ts';
import { type Located, named, sourceOf } from '../targets/naming.ts';

async function outOfFrames(page: Page, frame: Frame, boxes: Box[]): Promise<Box[]> {
  if (!frame.parent || !boxes.length) return boxes;
  const outer = await page.run(frame.parent, 'boxesOutOfFrame', await page.ownerKey(frame), boxes);
  return outOfFrames(page, frame.parent, outer);
}

export async function boxOf(page: Page, { frame, key }: Pick<Located, 'frame' | 'key'>): Promise<Box> {
  const box = await page.run(frame, 'boxOf', key);
  return (await outOfFrames(page, frame, [box]))[0] ?? box;
}

/** The controls that a screenshot shows. */
export async function visibleControls(page: Page, wholePage = false): Promise<(Located & { box: Box })[]> {
  const inFrame = async (frame: Frame) => {
    if (!(await isFrameShown(page, frame))) return [];
    const controls = await page.run(frame, 'shownControls', wholePage && !frame.parent);
    const source = sourceOf(frame);
    const boxes = await outOfFrames(
      page,
      frame,
      controls.map(({ box }) => box),
    );
    return controls.map((control, index) => ({ ...named(page, source, control), box: boxes[index] ?? control.box }));
  };
  const all = await Promise.all(readableFrames(page).map((frame) => answerOf(frame, inFrame(frame))));
  return all.flatMap((controls) => controls ?? []);
}
