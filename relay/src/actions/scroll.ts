import type { Args } from '@tabwire/shared/catalogue/index';
import type { Direction, Scrolled } from '@tabwire/shared/runtime/scrolling';
import type { Handlers } from '../calls/call.ts';
import { boxOf } from '../seeing/boxes.ts';
import { takeSnapshot } from '../seeing/snapshot.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, isFrameShown, mayRead } from '../targets/frames.ts';
import { describe, type Located } from '../targets/locate.ts';
import { type Action, act, unlessLeaving } from './act.ts';
import { aim } from './aim.ts';
import { actionTarget } from './target.ts';
import { watchOf } from './watch.ts';

const WHEEL_PX = 500;
const SIGNS: Record<Direction, [number, number]> = {
  down: [0, 1],
  bottom: [0, 1],
  up: [0, -1],
  top: [0, -1],
  left: [-1, 0],
  right: [1, 0],
};

/** The iframe that a target is; or, with no target, the largest one. */
async function innerFrame(page: Page, frame: Frame, target?: Located): Promise<Frame | undefined> {
  const measure = async (child: Frame) => {
    const key = await page.ownerKey(child);
    if (!mayRead(page, child) || (target && key !== target.key) || !(await isFrameShown(page, child))) return [];
    const { width, height } = await boxOf(page, { frame, key });
    return [{ child, area: width * height }];
  };
  const all = await Promise.all(frame.children.map((child) => answerOf(child, measure(child))));
  return all.flatMap((each) => each ?? []).sort((a, b) => b.area - a.area)[0]?.child;
}

async function scrollIn(
  page: Page,
  frame: Frame,
  target: Located | undefined,
  direction: Direction,
  amount?: number,
): Promise<[Scrolled, Frame]> {
  await watchOf(page)?.expectScroll(frame);
  const own = target?.role === 'iframe' ? await innerFrame(page, frame, target) : undefined;
  const scrolled = own ? undefined : await page.run(frame, 'scroll', target?.key ?? null, direction, amount ?? null);
  const inner = own ?? (scrolled?.wheelAt && !target ? await innerFrame(page, frame) : undefined);
  if (!inner) return [scrolled as Scrolled, frame];
  return scrollIn(page, inner, undefined, direction, amount);
}

async function scroll(
  page: Page,
  action: Action,
  args: Args<'scroll'>,
  data: Record<string, unknown>,
): Promise<string> {
  const target = args.target === undefined ? undefined : await actionTarget(page, { ...args, target: args.target });
  if (target && !args.direction && args.amount === undefined) {
    await watchOf(page)?.expectScroll(target.frame);
    await page.run(target.frame, 'scrollIntoView', target.key);
    return `Scrolled to ${target.label}`;
  }
  const { direction = 'down', amount } = args;
  const [{ panel, distance, wheelAt }, frame] = await scrollIn(
    page,
    target?.frame ?? page.tab.mainFrame,
    target,
    direction,
    amount,
  );
  if (wheelAt) {
    const point = target ? await aim(page, target, { timeoutMs: args.timeoutMs, enabled: false }) : wheelAt;
    const [deltaX, deltaY] = SIGNS[direction].map((sign) => sign * (amount ?? WHEEL_PX));
    await unlessLeaving(page, page.send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...point, deltaX, deltaY }));
    return `Nothing here has a scroll bar, so the mouse wheel was turned ${direction}.`;
  }
  // A feed may add to itself as its end comes into view.
  await action.settle();
  const remaining = await page.run(frame, 'remainingScroll', panel ?? null, direction);
  Object.assign(data, { distance, remaining, atEnd: remaining === 0 });
  const what = panel ? `panel [${(await describe(page, frame, panel)).ref}]` : frame.parent ? 'the iframe' : 'the page';
  const way = direction === 'top' ? 'up' : direction === 'bottom' ? 'down' : direction;
  if (!distance) return `Did not scroll: ${what} can go no further ${way}.`;
  return `Scrolled ${what} ${way} ${distance} px; ${remaining ? `${remaining} px remain` : 'that is the end'}.`;
}

export const scrollHandlers: Handlers = {
  async scroll(page, args) {
    const data: Record<string, unknown> = {};
    const view = async () => (data.distance === 0 ? '' : (await takeSnapshot(page, { viewportOnly: true })).text);
    return { ...(await act(page, (action) => scroll(page, action, args, data), view)), data };
  },
};
