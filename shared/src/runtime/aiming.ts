// Finds the point at which input will reach an element, or says why there is none.
import { withoutReporting } from './changes.ts';
import { describeElement, elementLine, identityOf } from './describe.ts';
import { isTextControl } from './fields/field.ts';
import {
  area,
  type Box,
  centre,
  intersect,
  outOfFrame,
  overlaps,
  type Point,
  type Region,
  viewport,
} from './geometry.ts';
import { arm } from './guard.ts';
import { hoverHostAbove } from './hover-reveal.ts';
import { elementOf, type Identity } from './identity.ts';
import { activity } from './mutations.ts';
import { labelsOf } from './names.ts';
import { element, keyOf, type NodeKey } from './nodes.ts';
import { animated, nextFrame } from './rendering.ts';
import { CONTROLS } from './roles.ts';
import { isDisabled } from './states.ts';
import { activeElement, closest, contains, elementAt, lineage } from './tree.ts';
import { isShown, isVisible, sightOf, standIn } from './visibility.ts';
import { findWalls } from './walls.ts';

const RECENT_MS = 100;
/** These act on the release, so a press that they move away from can be made again. */
const ACTS_ON_RELEASE = 'button,a,input';
const SPOTS = [
  [0.5, 0.5],
  [0.25, 0.5],
  [0.75, 0.5],
  [0.5, 0.2],
  [0.5, 0.8],
  [0.05, 0.1],
  [0.95, 0.9],
  [0.95, 0.1],
  [0.05, 0.9],
] as const;

export type Aim =
  /** `leavesField`: the press will take the focus from a field that holds text. */
  | { state: 'ready'; point: Point; scrolled: boolean; leavesField?: boolean }
  | { state: 'stale' | 'hidden' | 'disabled' | 'moving' }
  /** Hovering `host` will show it. */
  | { state: 'veiled'; host: Identity }
  /** `cover` describes what is in the way, and `exits` the controls in it. */
  | { state: 'covered'; cover: string; exits: string[] };

const lineOf = (el: Element) => elementLine(el, describeElement(el));

function covered(target: Element, hit: Element | undefined): Aim {
  if (!hit) return { state: 'hidden' };
  const walls = findWalls().filter((wall) => !contains(wall, target));
  const apart = [...lineage(hit)].filter((el) => !contains(el, target));
  const layer = apart.findLast((el) => getComputedStyle(el).position !== 'static') ?? apart[0] ?? hit;
  const dialogOf = (el: Element) => el.querySelector('dialog[open],[role=dialog],[role=alertdialog]') ?? el;
  const cover = dialogOf(walls.find((wall) => wall.querySelector(CONTROLS)) ?? layer);
  const exits =
    apart.length || walls.length
      ? [...cover.querySelectorAll('button,[role=button],input[type=button]')].filter(isVisible)
      : [];
  return { state: 'covered', cover: lineOf(cover), exits: exits.slice(0, 5).map(lineOf) };
}

/** A dropdown may draw its choice over its own input, and opens at a click on either. */
function isOwnChoice(el: Element, hit: Element): boolean {
  if (
    !el.matches('[role=combobox],:has(> [role=combobox])') ||
    !hit.textContent?.trim() ||
    closest(hit, (at) => at.matches(CONTROLS))
  )
    return false;
  const box = [...lineage(el)].slice(1, 3).find((at) => at.contains(hit));
  return box !== undefined && box.getBoundingClientRect().height < 2 * el.getBoundingClientRect().height;
}

function reaches(el: Element, surface: Element, hit: Element | undefined): boolean {
  if (!hit) return false;
  if (contains(el, hit) || contains(surface, hit) || isOwnChoice(el, hit)) return true;
  if (labelsOf(el).some((label) => contains(label, hit))) return true;
  // Text and icons often let clicks through to the control or shape that they adorn.
  const passesOn = !el.matches(CONTROLS) && getComputedStyle(el).pointerEvents === 'none';
  return (
    passesOn &&
    hit !== document.body &&
    (contains(hit, el) || (el instanceof SVGElement && el.parentElement?.contains(hit) === true))
  );
}

function areasOf(el: Element): Region[] {
  const rects = [...el.getClientRects()].filter((rect) => area(rect) > 0);
  if (rects.length) return rects;
  const range = new Range();
  range.selectNodeContents(el);
  return [...range.getClientRects()].filter((rect) => area(rect) > 0);
}

function isOnlyControl(wrapper: Element, control: Element): boolean {
  if (!wrapper.textContent?.trim()) return true;
  return wrapper.localName !== 'label' && [...wrapper.querySelectorAll(CONTROLS)].every((each) => each === control);
}

/** A point that hits the element itself, rather than a control nested in it if that can be had. */
function probe(el: Element, surface: Element): { point?: Point; hit?: Element } {
  const view = intersect(sightOf(surface)?.own.view ?? viewport(), viewport());
  let fallback: Point | undefined;
  let firstHit: Element | undefined;
  for (const region of areasOf(surface)
    .map((rect) => intersect(rect, view))
    .filter((rect) => area(rect) > 0)
    .slice(0, 4)) {
    for (const [across, down] of SPOTS) {
      const point = {
        x: region.left + (region.right - region.left) * across,
        y: region.top + (region.bottom - region.top) * down,
      };
      const hit = elementAt(point.x, point.y);
      firstHit ??= hit;
      if (!hit || !reaches(el, surface, hit)) continue;
      const control = closest(hit, (at) => at.matches(CONTROLS));
      if (!control || contains(control, el)) return { point };
      // The only control in a wrapper is what the wrapper stands for; one of several, or a label's link, is not.
      if (surface === el && (control.textContent?.trim() === el.textContent?.trim() || isOnlyControl(el, control)))
        fallback ??= point;
    }
  }
  return { point: fallback, hit: firstHit };
}

async function isMoving(el: Element): Promise<boolean> {
  const around = [...lineage(el)];
  const animations = around.flatMap((at) => at.getAnimations());
  if (animations.some((animation) => animated(animation, false))) return true;
  const recently = performance.now() - RECENT_MS;
  const loops = animations.some((animation) => animation.effect?.getComputedTiming().endTime === Infinity);
  if (
    !loops &&
    activity.scrolledAt < recently &&
    !around.some((at) => (activity.restyledAt.get(at) ?? -Infinity) > recently)
  )
    return false;
  const before = centre(el.getBoundingClientRect());
  await nextFrame();
  const after = centre(el.getBoundingClientRect());
  return Math.hypot(after.x - before.x, after.y - before.y) >= 0.5;
}

export interface AimOptions {
  enabled: boolean;
  /** Watch the press that follows. */
  guard: boolean;
}

export async function aim(identity: Identity, options: AimOptions): Promise<Aim> {
  const el = elementOf(identity);
  if (!el) return { state: 'stale' };
  const moving = await isMoving(el);
  if (!el.isConnected || identityOf(el) !== identity) return { state: 'stale' };
  if (!isVisible(el)) {
    const host = hoverHostAbove(el);
    return host ? { state: 'veiled', host: identityOf(host) } : { state: 'hidden' };
  }
  if (options.enabled && isDisabled(el)) return { state: 'disabled' };
  if (moving) return { state: 'moving' };
  const sight = sightOf(el);
  const surface = sight && isShown(sight) ? el : (standIn(el) ?? el);
  let found = probe(el, surface);
  let scrolled = false;
  for (const block of ['center', 'end', 'start'] as const) {
    // Scrolling gets an element out from under a bar, but not from under a wall.
    if (
      found.point ||
      (found.hit &&
        area(found.hit.getBoundingClientRect()) > 0.8 * innerWidth * innerHeight &&
        !contains(found.hit, el))
    )
      break;
    withoutReporting(() => surface.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' }));
    scrolled = true;
    // Scroll handlers run in the next frame, and a virtual list may then give this node to another record.
    await nextFrame();
    if (!el.isConnected || identityOf(el) !== identity) return { state: 'stale' };
    found = probe(el, surface);
  }
  if (!found.point) return covered(el, found.hit);
  if (options.guard) {
    const lands = (event: MouseEvent) => reaches(el, surface, elementAt(event.clientX, event.clientY));
    const hasLeft = ({ clientX: x, clientY: y }: MouseEvent) =>
      isVisible(el) &&
      !areasOf(surface).some(
        (rect) => x >= rect.left - 1 && x <= rect.right + 1 && y >= rect.top - 1 && y <= rect.bottom + 1,
      );
    arm({
      accepts: (event) => lands(event) && identityOf(el) === identity,
      slipped: (event) => el.matches(ACTS_ON_RELEASE) && hasLeft(event),
    });
  }
  const active = activeElement();
  const leavesField =
    active && active !== el && isTextControl(active) && active.value !== '' && el.matches(ACTS_ON_RELEASE);
  return { state: 'ready', point: found.point, scrolled, leavesField };
}

/** Carries a point out of an iframe, checking that nothing in this document lies over it. */
export async function aimThrough(owner: NodeKey, inner: Point, guard: boolean): Promise<Aim> {
  const frame = element(owner);
  if (!isVisible(frame)) return { state: 'hidden' };
  if (await isMoving(frame)) return { state: 'moving' };
  let point = outOfFrame(frame, inner);
  const scrolled = elementAt(point.x, point.y) !== frame;
  if (scrolled) {
    withoutReporting(() => {
      frame.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
      scrollBy({ top: outOfFrame(frame, inner).y - innerHeight / 2, behavior: 'instant' });
    });
    point = outOfFrame(frame, inner);
  }
  const hit = elementAt(point.x, point.y);
  if (hit !== frame) return covered(frame, hit);
  if (guard) arm({ accepts: () => false });
  return { state: 'ready', point, scrolled };
}

export function boxOf(key: NodeKey): Box {
  const el = element(key);
  const { x, y, width, height } = (
    area(el.getBoundingClientRect()) > 1 ? el : (standIn(el) ?? el)
  ).getBoundingClientRect();
  return { x, y, width, height };
}

export function boxesOutOfFrame(owner: NodeKey, boxes: Box[]): Box[] {
  return boxes.map(({ x, y, width, height }) => {
    const from = outOfFrame(element(owner), { x, y });
    const to = outOfFrame(element(owner), { x: x + width, y: y + height });
    return { ...from, width: to.x - from.x, height: to.y - from.y };
  });
}

/** What a click at this point of the viewport reaches: the control there, if there is one. */
export function keyAt(point: Point): NodeKey | undefined {
  const hit =
    overlaps(viewport(), { left: point.x - 2, top: point.y - 2, right: point.x + 2, bottom: point.y + 2 }) &&
    elementAt(point.x, point.y);
  return hit ? keyOf(closest(hit, (el) => el.matches(CONTROLS)) ?? hit) : undefined;
}
