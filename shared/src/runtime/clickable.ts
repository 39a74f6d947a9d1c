// Elements that take clicks without saying so in their markup.
import { area, type Region } from './geometry.ts';
import { CONTROLS } from './roles.ts';
import { parentOf } from './tree.ts';

const listening = new WeakSet<Node>();

/** Takes a node on which the debugger found a mouse listener. Returns whether that is news. */
export function addListening(node: Node): boolean {
  const isNew = !listening.has(node);
  listening.add(node);
  return isNew;
}

const HAND_CURSORS = /^(pointer|grab|move)$/;

export function isClickable(el: Element, style: CSSStyleDeclaration, rect: Region): boolean {
  const listens = listening.has(el) || el.hasAttribute('onclick') || el.getAttribute('draggable') === 'true';
  const { cursor } = style;
  if (!listens && !HAND_CURSORS.test(cursor)) return false;
  if (el === document.body || el === document.documentElement || (el instanceof HTMLLabelElement && el.control))
    return false;
  const parent = parentOf(el);
  const hand = HAND_CURSORS.test(cursor) && !(parent && getComputedStyle(parent).cursor === cursor);
  if (!hand && !listens) return false;
  if (style.pointerEvents === 'none' || area(rect) > 0.5 * innerWidth * innerHeight) return false;
  // A listener around other controls is nearly always there to delegate to them.
  return hand || el.localName === 'tr' || (el.childElementCount < 20 && !el.querySelector(CONTROLS));
}
