// Grey boxes over what a picture must not show. They are animations, so the page's markup stays as it is.
import { keyOf, liveNode, type NodeKey } from './nodes.ts';
import { isSecret } from './states.ts';
import { allElements } from './tree.ts';

const GREY = 'rgb(128, 128, 128)';
const GREYED = { filter: 'contrast(0)', backgroundColor: GREY };
/** The covers go by themselves if the call that put them up never comes back. */
const LASTS_MS = 60_000;

let covered: Element[] = [];
let animations: Animation[] = [];

function isCovered(el: Element): boolean {
  const { filter, backgroundColor, opacity } = getComputedStyle(el);
  return !el.isConnected || opacity === '0' || (filter === GREYED.filter && backgroundColor === GREY);
}

function hold(el: Element, style: Keyframe): void {
  animations.push(el.animate([style, style], LASTS_MS));
}

/** Each element's own text, or its value. */
export function textsByElement(): [NodeKey, string][] {
  return allElements().flatMap((el): [NodeKey, string][] => {
    const isField = el instanceof HTMLInputElement || el instanceof HTMLTextAreaElement;
    const own = isField ? el.value : [...el.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('');
    const isDrawn = own.trim() && !el.matches('script, style, input[type=password]');
    return isDrawn ? [[keyOf(el), own]] : [];
  });
}

/** Takes the covers off, and says whether they had held. */
export function uncover(): boolean {
  const held = covered.every(isCovered);
  for (const animation of animations) animation.cancel();
  [covered, animations] = [[], []];
  return held;
}

/** Covers these elements, and any secret field that shows its value. Says whether there were any. */
export function cover(keys: NodeKey[]): boolean {
  uncover();
  const isRevealed = (el: Element) =>
    el instanceof HTMLInputElement && el.value !== '' && el.type !== 'password' && isSecret(el);
  const named = keys.map(liveNode).filter((node) => node instanceof Element);
  covered = [...named, ...allElements().filter(isRevealed)].filter((el) => el.getClientRects().length > 0);
  for (const el of covered) hold(el, GREYED);
  // An important declaration wins over an animation.
  for (const el of covered) if (!isCovered(el)) hold(el, { opacity: 0 });
  return covered.length > 0;
}
