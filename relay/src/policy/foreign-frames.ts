import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, mayRead, readableFrames } from '../targets/frames.ts';

/** The outermost frames of sites that the user has not allowed, each with the frame that embeds it. */
export function foreignFrames(page: Page): { frame: Frame; parent: Frame }[] {
  return readableFrames(page).flatMap((parent) =>
    parent.children.flatMap((frame) => (mayRead(page, frame) ? [] : { frame, parent })),
  );
}

/** Keys go wherever the focus is, so that must be on an allowed site. */
export async function requireFocusAllowed(page: Page): Promise<void> {
  const check = async ({ frame, parent }: { frame: Frame; parent: Frame }) => {
    const asking = page.ownerKey(frame).then((key) => page.run(parent, 'factsOf', key));
    const focused = (await answerOf(frame, asking))?.states.includes('focused');
    if (focused) await page.call.relay.policy.requireSite(page.call, frame.url);
  };
  await Promise.all(foreignFrames(page).map(check));
}
