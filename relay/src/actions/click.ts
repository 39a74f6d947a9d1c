import { setTimeout as delay } from 'node:timers/promises';
import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { LANDED_BINDING, type Verdict } from '@tabwire/shared/runtime/guard';
import type { Handlers } from '../calls/call.ts';
import { modifierMask } from '../keyboard/chords.ts';
import { admitClick } from '../policy/pasting.ts';
import { expectFocus } from '../seeing/changes.ts';
import { type Context, type Frame, WORLD_NAME } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import type { Located } from '../targets/locate.ts';
import { act, unlessLeaving } from './act.ts';
import { type Aimed, aim, framesAround } from './aim.ts';
import { moveMouse, type Press, pressMouse } from './mouse.ts';
import { elementAtPoint, viewportPoint } from './points.ts';
import { READY_TIMEOUT_MS, withTarget } from './target.ts';
import { watchOf } from './watch.ts';

const MAX_PRESSES = 5;
const WORD_WAIT_MS = 1000;

interface Click extends Press {
  timeoutMs?: number;
  /** No other input follows in this action. */
  last?: boolean;
}

const bound = new WeakSet<Context>();

function bindLanded({ tab }: Page, { contexts, child }: Frame): void {
  if (!contexts.isolated || bound.has(contexts.isolated)) return;
  bound.add(contexts.isolated);
  tab.post('Runtime.addBinding', { name: LANDED_BINDING, executionContextName: WORLD_NAME }, child);
}

/** Presses, and returns the verdict of the element's frame and of each frame around it. */
async function pressGuarded(page: Page, { frame }: Located, point: Aimed, press: Click): Promise<Verdict[]> {
  const { tab } = page;
  const heard = new AbortController();
  const unsubscribe = tab.onCdp('Runtime.bindingCalled', ({ name }) => name === LANDED_BINDING && heard.abort());
  // A date picker may take its text a frame after it is left, which a person's press gives it before the form is sent.
  const hold = () => page.run(frame, 'nextFrame').then(() => page.run(frame, 'nextFrame'));
  const pressing = async () => {
    await pressMouse(page, point, press, point.leavesField && hold);
    const verdicts = Promise.all(framesAround(frame).map((each) => page.run(each, 'disarm')));
    if (press.last) watchOf(page)?.askEarly();
    return verdicts;
  };
  try {
    const verdicts = await unlessLeaving(page, pressing());
    if (verdicts?.some((verdict) => verdict !== 'unseen')) return verdicts;
    // The page can no longer be asked, and its word may be just behind the browser's. An abort is that word.
    await delay(WORD_WAIT_MS, undefined, { signal: heard.signal }).catch(() => {});
    if (heard.signal.aborted) return ['landed'];
    const obstacle = tab.obstacle();
    if (obstacle) throw obstacle;
    return ['unseen'];
  } finally {
    unsubscribe();
  }
}

/** Clicks the element and nothing else: a press that comes down on another is swallowed, and then made again. */
export async function clickElement(page: Page, located: Located, options: Click = {}): Promise<void> {
  const until = Date.now() + (options.timeoutMs ?? READY_TIMEOUT_MS);
  for (let presses = 1; ; presses++) {
    bindLanded(page, located.frame);
    const point = await aim(page, located, { timeoutMs: Math.max(0, until - Date.now()), guard: true });
    page.call.acted(`the click on ${located.label}`);
    const verdicts = await pressGuarded(page, located, point, options);
    if (verdicts[0] === 'landed') return;
    if (verdicts.every((verdict) => verdict === 'unseen')) {
      throw new TabwireError(
        'INPUT_LOST',
        `${located.label} did not receive the click.`,
        'Take a snapshot to see whether anything happened before you click again.',
      );
    }
    if (presses === MAX_PRESSES) {
      throw new TabwireError(
        'UNSTABLE',
        `${located.label} moved or was covered each time that the mouse came down. Nothing was clicked.`,
        'Focus it and use the keyboard: press with target and key Enter.',
      );
    }
  }
}

function verbOf({ button, count }: Args<'click'>): string {
  const kind = [count === 2 && 'double', count === 3 && 'triple', button !== 'left' && button]
    .filter(Boolean)
    .join('-');
  return kind ? `${kind[0]?.toUpperCase()}${kind.slice(1)}-clicked` : 'Clicked';
}

async function placeOf(page: Page, { x = 0, y = 0, fraction }: Args<'hover'>) {
  const point = await viewportPoint(page, { x, y }, fraction);
  const located = await elementAtPoint(page, point);
  if (located) expectFocus(page, located);
  return { point, role: located?.role, words: `at ${x},${y}${located ? `, on ${located.label}` : ''}` };
}

export const pointerHandlers: Handlers = {
  click: (page, args) =>
    act(page, async () => {
      const { target } = args;
      const press = {
        button: args.button,
        count: args.count,
        modifiers: modifierMask(args.modifiers, page.tab.browser.platform),
      };
      if (target !== undefined) {
        return withTarget(page, { ...args, target }, async (located, timeoutMs) => {
          await admitClick(page, args.button, located.role);
          await clickElement(page, located, { ...press, timeoutMs, last: true });
          return `${verbOf(args)} ${located.label}`;
        });
      }
      const { point, words, role } = await placeOf(page, args);
      await admitClick(page, args.button, role);
      page.call.acted(`the click ${words}`);
      await unlessLeaving(page, pressMouse(page, point, press));
      return `${verbOf(args)} ${words}`;
    }),

  hover: (page, args) =>
    act(page, async () => {
      const { target } = args;
      const { point, words } = await (target === undefined
        ? placeOf(page, args)
        : withTarget(page, { ...args, target }, async (located, timeoutMs) => ({
            point: await aim(page, located, { timeoutMs, enabled: false }),
            words: `over ${located.label}`,
          })));
      await unlessLeaving(page, moveMouse(page, point));
      return `Hovering ${words}`;
    }),
};
