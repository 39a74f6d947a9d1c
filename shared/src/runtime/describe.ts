import { clip, quote } from '../notation.ts';
import { isClickable } from './clickable.ts';
import { type Identity, identify } from './identity.ts';
import { placeholder, type WalkOptions } from './lines.ts';
import { clueFor, nameOf, testIdOf, tidy } from './names.ts';
import { element, type NodeKey } from './nodes.ts';
import { isControlRole, roleOf } from './roles.ts';
import { statesOf } from './states.ts';
import { childrenOf } from './tree.ts';
import { visibleText } from './visibility.ts';

export const MAX_NAME_LENGTH = 200;

/** An element as the relay knows it. */
export interface Described {
  identity: Identity;
  role: string;
  name: string;
}

/** Roles that a click listener says more about than the role does. */
const PLAIN_ROLES = new Set(['', 'img', 'listitem', 'cell', 'article', 'heading', 'paragraph', 'group', 'status']);

export function mayBeClickable(role: string): boolean {
  return PLAIN_ROLES.has(role);
}

function flatText(node: Node): string {
  if (node instanceof Text) return node.data;
  return node instanceof Element && node.matches('style,script')
    ? ''
    : childrenOf(node).slice(0, 20).map(flatText).join(' ');
}

/**
 * The one place that gives an element its identity, so that snapshots and actions agree on it.
 * Only a control is known by its name: anything else by its first words, and a container by nothing but itself.
 */
export function identityOf(el: Element, role = roleOf(el), name?: string): Identity {
  if (isControlRole(role)) return identify(el, role, name ?? nameOf(el, role));
  const small = role !== 'row' && mayBeClickable(role) && el.getElementsByTagName('*').length < 30;
  return identify(el, role, small ? clip(tidy(flatText(el)), 60) : '');
}

/** The role to print: `clickable` or the tag where ARIA has none. */
export function shownRole(el: Element, role = roleOf(el)): string {
  if (mayBeClickable(role) && isClickable(el, getComputedStyle(el), el.getBoundingClientRect())) return 'clickable';
  if (!role && el.scrollHeight > el.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(el).overflowY))
    return 'panel';
  return role || (/^[a-z]+$/.test(el.localName) ? el.localName : 'element');
}

export function describeElement(el: Element): Described {
  const role = roleOf(el);
  const name = nameOf(el, role);
  const small = !name && !isControlRole(role) && el.getElementsByTagName('*').length < 100;
  return {
    identity: identityOf(el, role, name),
    role: shownRole(el, role),
    name: clip(small ? visibleText(el) : name, 80),
  };
}

export function describeKey(key: NodeKey): Described {
  return describeElement(element(key));
}

/** `role "name" [ref] states`. */
export function elementLine(
  el: Element,
  { identity, role, name }: Described,
  options: Partial<WalkOptions> = {},
): string {
  const parts = [role];
  if (name) parts.push(quote(clip(name, MAX_NAME_LENGTH)));
  parts.push(placeholder(identity));
  const clue = name ? '' : clueFor(el, role);
  if (clue) parts.push(clue);
  parts.push(...statesOf(el));
  if (options.urls && el instanceof HTMLAnchorElement && !clue.startsWith('url=')) {
    parts.push(`url=${quote(clip(el.origin === location.origin ? el.href.slice(el.origin.length) : el.href, 300))}`);
  }
  const testId = options.testIds && !clue.startsWith('testid=') && testIdOf(el);
  if (testId) parts.push(`testid=${quote(testId)}`);
  if (options.boxes) {
    const { x, y, width, height } = el.getBoundingClientRect();
    parts.push(`box=${[x, y, width, height].map(Math.round).join()}`);
  }
  return parts.join(' ');
}
