import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import type { Point } from '@tabwire/shared/runtime/geometry';
import type { Protocol } from 'devtools-protocol';
import type { Handlers } from '../calls/call.ts';
import { modifierMask } from '../keyboard/chords.ts';
import { boxOf } from '../seeing/boxes.ts';
import type { Page } from '../tabs/page.ts';
import type { Located } from '../targets/locate.ts';
import { act, unlessLeaving } from './act.ts';
import { aim, framesAround } from './aim.ts';
import { moveMouse } from './mouse.ts';
import { elementAtPoint, viewportPoint } from './points.ts';
import { actionTarget } from './target.ts';

const STEPS = 8;
/** Past the distance at which browsers and libraries take a press for a drag. */
const START_PX = 12;

/** A held button. Chrome hands an HTML drag over to the debugger, which must then carry it instead of the mouse. */
class Gesture {
  #data?: Protocol.Input.DragData;
  #entered = false;
  #held = false;
  readonly #unsubscribe: () => void;

  constructor(
    private readonly page: Page,
    public at: Point,
    private readonly modifiers: number,
  ) {
    this.#unsubscribe = page.tab.onCdp('Input.dragIntercepted', ({ data }) => {
      this.#data = data;
    });
  }

  async press(): Promise<void> {
    const { page, at, modifiers } = this;
    await page.send('Input.setInterceptDrags', { enabled: true });
    await moveMouse(page, at, { modifiers });
    this.#held = true;
    await page.send('Input.dispatchMouseEvent', {
      type: 'mousePressed',
      x: at.x,
      y: at.y,
      button: 'left',
      buttons: 1,
      clickCount: 1,
      force: 0.5,
      modifiers,
    });
  }

  async moveTo(to: Point, steps: number): Promise<void> {
    const { page, at: from, modifiers } = this;
    for (let step = 1; step <= steps; step++) {
      this.at = { x: from.x + ((to.x - from.x) * step) / steps, y: from.y + ((to.y - from.y) * step) / steps };
      if (!this.#data) await moveMouse(page, this.at, { button: 'left', buttons: 1, modifiers });
      if (this.#data && !this.#entered) await this.#drag('dragEnter');
      if (this.#data) await this.#drag('dragOver');
      // Libraries follow the pointer once a frame.
      await page.run(page.tab.mainFrame, 'nextFrame');
    }
  }

  async drop(): Promise<void> {
    this.#held = false;
    await (this.#data ? this.#drag('drop') : this.page.send('Input.dispatchMouseEvent', this.#release()));
  }

  /** Lets go whatever has happened, and so does not wait on the call. */
  end(): void {
    const { tab } = this.page;
    this.#unsubscribe();
    if (this.#held && this.#data) tab.post('Input.cancelDragging');
    if (this.#held) tab.post('Input.dispatchMouseEvent', this.#release());
    tab.post('Input.setInterceptDrags', { enabled: false });
  }

  #release(): Protocol.Input.DispatchMouseEventRequest {
    return { type: 'mouseReleased', ...this.at, button: 'left', buttons: 0, clickCount: 1, modifiers: this.modifiers };
  }

  #drag(type: 'dragEnter' | 'dragOver' | 'drop'): Promise<unknown> {
    this.#entered = true;
    const data = this.#data ?? { items: [], dragOperationsMask: 0 };
    return this.page.send('Input.dispatchDragEvent', { type, ...this.at, data, modifiers: this.modifiers });
  }
}

/** Where to drop on an element. It is aimed at with the button held only if it is out of view, as lists shift then. */
async function dropPoint(page: Page, target: Located): Promise<Point | undefined> {
  const { x, y, width, height } = await boxOf(page, target);
  const view = await page.run(page.tab.mainFrame, 'viewportSize');
  const middle = { x: x + width / 2, y: y + height / 2 };
  const inView = middle.x >= 0 && middle.y >= 0 && middle.x < view.width && middle.y < view.height;
  const hit = inView && (await elementAtPoint(page, middle));
  return hit && hit.frame === target.frame && (await page.run(hit.frame, 'holds', target.key, hit.key))
    ? middle
    : undefined;
}

async function drag(page: Page, args: Args<'drag'>): Promise<string> {
  const { x = 0, y = 0, dx = 0, dy = 0, toX, toY = 0, fraction, timeoutMs } = args;
  const source = args.target === undefined ? undefined : await actionTarget(page, { ...args, target: args.target });
  const target =
    args.to === undefined ? undefined : await actionTarget(page, { target: args.to, within: args.toWithin, timeoutMs });
  // Checked first, so that nothing is picked up that cannot be put down.
  const checked = target && (await aim(page, target, { timeoutMs, enabled: false }));
  const from = source
    ? await aim(page, source, { timeoutMs, guard: true })
    : await viewportPoint(page, { x, y }, fraction);
  const fixed = target
    ? await dropPoint(page, target)
    : toX === undefined
      ? from
      : await viewportPoint(page, { x: toX, y: toY }, fraction);
  const shifted = (point: Point) => ({ x: point.x + dx, y: point.y + dy });
  const gesture = new Gesture(page, from, modifierMask(args.modifiers, page.tab.browser.platform));
  const what = source?.label ?? `from ${x},${y}`;
  page.call.acted(`the drag of ${what}`);
  try {
    await gesture.press();
    const [verdict] = await Promise.all(
      (source ? framesAround(source.frame) : []).map((frame) => page.run(frame, 'disarm')),
    );
    if (source && verdict !== 'landed') {
      throw new TabwireError('INPUT_LOST', `The press did not reach ${what}. Nothing was dragged.`, 'Take a snapshot.');
    }
    const toward = shifted(fixed ?? checked ?? from);
    const share = Math.min(1, START_PX / (Math.hypot(toward.x - from.x, toward.y - from.y) || 1));
    await gesture.moveTo({ x: from.x + (toward.x - from.x) * share, y: from.y + (toward.y - from.y) * share }, 2);
    const to = shifted(fixed ?? (await aim(page, target as Located, { timeoutMs, enabled: false })));
    await gesture.moveTo(to, STEPS);
    // Sortable lists make room by an animation, and judge the place again only after it.
    await page.run(page.tab.mainFrame, 'rendered', 1000);
    await gesture.moveTo(to, 1);
    await unlessLeaving(page, gesture.drop());
  } finally {
    gesture.end();
  }
  const where = [
    target && `to ${target.label}`,
    toX !== undefined && `to ${toX},${toY}`,
    (dx || dy) && `by ${dx},${dy}`,
  ];
  return ['Dragged', what, ...where].filter(Boolean).join(' ');
}

export const dragHandlers: Handlers = { drag: (page, args) => act(page, () => drag(page, args)) };
