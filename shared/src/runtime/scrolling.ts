import { area, centre, intersect, type Point, viewport } from './geometry.ts';
import { element, keyOf, type NodeKey } from './nodes.ts';
import { nextFrame } from './rendering.ts';
import { allElements, closest } from './tree.ts';
import { isVisible } from './visibility.ts';
import { findWalls } from './walls.ts';

export type Direction = 'down' | 'up' | 'left' | 'right' | 'top' | 'bottom';

export interface Scrolled {
  /** The panel that scrolled; absent for the page itself. */
  panel?: NodeKey;
  distance: number;
  /** How far it can still go in that direction. */
  remaining: number;
  /** Nothing scrolls natively here, but a wheel at this point may be handled by a script. */
  wheelAt?: Point;
}

const page = () => document.scrollingElement ?? document.documentElement;

function range(el: Element, sideways: boolean): number {
  return sideways ? el.scrollWidth - el.clientWidth : el.scrollHeight - el.clientHeight;
}

function canScroll(el: Element, sideways: boolean): boolean {
  if (range(el, sideways) <= 1) return false;
  const overflow = (at: Element) => getComputedStyle(at)[sideways ? 'overflowX' : 'overflowY'];
  if (el === page()) return ![el, document.body ?? el].some((at) => /hidden|clip/.test(overflow(at)));
  return el !== document.documentElement && /auto|scroll/.test(overflow(el));
}

function largestScroller(roots: Element[], sideways: boolean): Element | undefined {
  const shown = (el: Element) => area(intersect(el.getBoundingClientRect(), viewport()));
  const all = roots
    .flatMap((root) => [root, ...allElements(root)])
    .filter((el) => el !== page() && canScroll(el, sideways) && isVisible(el));
  return all.sort((a, b) => shown(b) - shown(a))[0];
}

/** The scroller that a person would move: the target's, a dialog's, the page, or else the largest panel. */
function scrollerFor(target: Element | undefined, sideways: boolean): Element | undefined {
  if (target) {
    if (canScroll(target, sideways)) return target;
    return largestScroller([target], sideways) ?? closest(target, (el) => canScroll(el, sideways));
  }
  const walls = findWalls();
  if (walls.length) return largestScroller(walls, sideways);
  // An app's shell often overflows by a few pixels while the real content scrolls in a panel.
  if (canScroll(page(), sideways) && range(page(), sideways) > 100) return page();
  return largestScroller([document.documentElement], sideways) ?? (canScroll(page(), sideways) ? page() : undefined);
}

export async function scroll(key: NodeKey | null, direction: Direction, amount: number | null): Promise<Scrolled> {
  const sideways = direction === 'left' || direction === 'right';
  const target = key === null ? undefined : element(key);
  const scroller = scrollerFor(target, sideways);
  if (!scroller)
    return {
      distance: 0,
      remaining: 0,
      wheelAt: centre(intersect(target?.getBoundingClientRect() ?? viewport(), viewport())),
    };
  const position = () => (sideways ? scroller.scrollLeft : scroller.scrollTop);
  const forward = direction === 'down' || direction === 'right' || direction === 'bottom';
  const screen =
    Math.min(sideways ? scroller.clientWidth : scroller.clientHeight, sideways ? innerWidth : innerHeight) * 0.9;
  const step =
    (direction === 'top' || direction === 'bottom' ? range(scroller, false) : (amount ?? screen)) * (forward ? 1 : -1);
  if (scroller !== page()) scroller.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const from = position();
  scroller.scrollBy({ [sideways ? 'left' : 'top']: step, behavior: 'instant' });
  const distance = Math.round(Math.abs(position() - from));
  await nextFrame();
  return {
    panel: scroller === page() ? undefined : keyOf(scroller),
    distance,
    remaining: remainingScroll(keyOf(scroller), direction),
  };
}

export function remainingScroll(key: NodeKey | null, direction: Direction): number {
  const scroller = key === null ? page() : element(key);
  const sideways = direction === 'left' || direction === 'right';
  const style = getComputedStyle(scroller);
  // Reversed scrollers start at their far end and count down from zero.
  const reversed = sideways ? style.direction === 'rtl' : style.flexDirection === 'column-reverse';
  const passed = (sideways ? scroller.scrollLeft : scroller.scrollTop) + (reversed ? range(scroller, sideways) : 0);
  return Math.max(0, Math.round(/down|right|bottom/.test(direction) ? range(scroller, sideways) - passed : passed));
}

export async function scrollIntoView(key: NodeKey): Promise<void> {
  element(key).scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  await nextFrame();
}
