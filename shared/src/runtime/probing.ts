// Listeners and closed shadow roots can be seen only through the debugger. This decides where it should look.
import { addListening } from './clickable.ts';
import type { Box } from './geometry.ts';
import { LAYER_TAG } from './handover.ts';
import { addClosedRoot, allElements, shadowOf } from './tree.ts';

const SMALL_DOCUMENT = 4000;
const SMALL_SUBTREE = 400;
const MAX_ROOTS = 120;
const MAX_HOSTS = 300;
const MAY_HOST = /^(div|span|section|article|aside|main|nav|header|footer|p)$/;

const probed = new WeakSet<Element>();
let met: Element[] = [];
let hosts: Element[] = [];

export function startMeeting(): void {
  [met, hosts] = [[], []];
}

/** Notes an element that a walk has passed. */
export function meet(el: Element, rect: Box): void {
  if (probed.has(el)) return;
  met.push(el);
  const tag = el.localName;
  const mayHost =
    tag.includes('-') || (MAY_HOST.test(tag) && rect.height > 0 && rect.width > 0 && !rendersOwnContent(el));
  if (mayHost && tag !== LAYER_TAG && !shadowOf(el) && hosts.length < MAX_HOSTS) hosts.push(el);
}

/** False for a box that has a size although nothing of its own is shown, as a host of a closed root does. */
function rendersOwnContent(el: Element): boolean {
  const first = el.firstElementChild;
  return first ? first.checkVisibility() && !first.hasAttribute('slot') : Boolean(el.textContent?.trim());
}

export function hasUnprobed(): boolean {
  return met.length > 0;
}

/** Notes every element, for a search that has found nothing. Returns whether any is new. */
export function meetAll(): boolean {
  startMeeting();
  for (const el of allElements()) if (!probed.has(el)) meet(el, el.getBoundingClientRect());
  return hasUnprobed();
}

/** Elements that may hold a closed shadow root. */
export function possibleHosts(): Element[] {
  return hosts;
}

/** The subtrees whose listeners matter: the document, or on a large one only the parts that were walked. */
export function listenerRoots(): Node[] {
  const walked = new Set(met);
  met = [];
  // A custom element gets its root when it is defined, which may still be to come.
  for (const el of walked) if (!el.localName.includes('-') || el.matches(':defined')) probed.add(el);
  if (document.getElementsByTagName('*').length <= SMALL_DOCUMENT) return [document];
  const roots: Element[] = [];
  for (const el of walked) {
    if (roots.at(-1)?.contains(el)) continue;
    if (el.childElementCount < SMALL_SUBTREE && el.getElementsByTagName('*').length < SMALL_SUBTREE) roots.push(el);
    if (roots.length > MAX_ROOTS) return [document];
  }
  return roots;
}

/** Takes what the debugger found: closed roots, and nodes that listen for clicks. Returns whether a walk would differ. */
export function learn(...nodes: Node[]): boolean {
  let differs = false;
  for (const node of nodes) {
    if (node instanceof ShadowRoot) addClosedRoot(node);
    const evident = node instanceof Element && node.matches('html,body,a[href],button,input,select,textarea');
    differs = node instanceof ShadowRoot || (node instanceof Element && addListening(node) && !evident) || differs;
  }
  return differs;
}
