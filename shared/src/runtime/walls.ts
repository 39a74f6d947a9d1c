// Modal dialogs and consent walls: layers that keep a person from the page behind them.
import { area, centre, intersect, viewport } from './geometry.ts';
import { contains, elementAt, lineage } from './tree.ts';
import { isVisible } from './visibility.ts';

const SAMPLES = [
  [0.5, 0.5],
  [0.03, 0.03],
  [0.97, 0.03],
  [0.03, 0.95],
  [0.95, 0.95],
  [0.5, 0.95],
] as const;

/** What is on top at a few points of the viewport. It finds fixed layers wherever they are in the document. */
export function topElements(): Element[] {
  return SAMPLES.flatMap(([x, y]) => elementAt(x * innerWidth, y * innerHeight) ?? []);
}

function fixedLayerOf(el: Element): Element | undefined {
  return [...lineage(el)].findLast((at) => at !== document.body && getComputedStyle(at).position === 'fixed');
}

function isOnTop(el: Element): boolean {
  const inView = intersect(el.getBoundingClientRect(), viewport());
  const hit = area(inView) > 0 && elementAt(centre(inView).x, centre(inView).y);
  return Boolean(hit && contains(el, hit));
}

/** A wall fills the viewport and has content under it; an app's fixed shell has none. */
function undeclaredWall(top: Element[]): Element[] {
  const layers = top.map(fixedLayerOf);
  if (!layers.every((layer) => layer !== undefined)) return [];
  const wall = layers.find(
    (layer) => area(intersect(layer.getBoundingClientRect(), viewport())) > 0.9 * innerWidth * innerHeight,
  );
  if (!wall) return [];
  const isBehind = (el: Element) =>
    el.textContent?.trim() && !layers.some((layer) => contains(layer, el) || contains(el, layer));
  const hidesContent = SAMPLES.some(([x, y]) =>
    document.elementsFromPoint(x * innerWidth, y * innerHeight).some(isBehind),
  );
  return hidesContent ? [...new Set(layers)] : [];
}

/** Menus and toasts that a dialog opens are often appended to the body, outside it. */
function floatingAbove(walls: Element[]): Element[] {
  const outside = [
    ...document.querySelectorAll(
      ':popover-open,body > :nth-last-child(-n+12),body > :nth-last-child(-n+12) > :nth-child(-n+4)',
    ),
  ];
  const floating = outside.filter(
    (el) =>
      !walls.some((wall) => contains(wall, el) || contains(el, wall)) &&
      /fixed|absolute/.test(getComputedStyle(el).position) &&
      isOnTop(el),
  );
  return floating.filter((el) => !floating.some((other) => other !== el && other.contains(el)));
}

/** The layers that block the rest of the page, or none. */
export function findWalls(top: Element[] = topElements()): Element[] {
  const isModal = (el: Element) => el.matches('dialog:modal,[aria-modal=true]');
  const declared = new Set([
    ...document.querySelectorAll('dialog:modal,[aria-modal=true]'),
    ...top.flatMap((el) => [...lineage(el)].filter(isModal)),
  ]);
  // Banners often claim to be modal while the page around them still takes clicks.
  const blocks = (el: Element) =>
    el.matches(':modal') || top.every((hit) => contains(el, hit) || fixedLayerOf(hit) || hit.matches('html,body'));
  const modals = [...declared].filter((el) => isVisible(el) && isOnTop(el) && blocks(el));
  const walls = modals.length
    ? modals.filter((el) => !modals.some((other) => other !== el && contains(other, el)))
    : undeclaredWall(top);
  return walls.length ? [...walls, ...floatingAbove(walls)] : [];
}
