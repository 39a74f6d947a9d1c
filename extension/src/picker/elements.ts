import { LAYER_TAG } from '@tabwire/shared/runtime/handover';
import { isControlRole, roleOf } from '@tabwire/shared/runtime/roles';
import {
  activeElement,
  addClosedRoot,
  childrenOf,
  closest,
  elementAt,
  lineage,
  parentOf,
  shadowOf,
} from '@tabwire/shared/runtime/tree';
import type { Step } from './messages.ts';

/** Makes the element's closed shadow root, if it has one, part of the flat tree. Returns whether that is news. */
function openRoot(element: Element): boolean {
  if (shadowOf(element) || !(element instanceof HTMLElement) || element.localName === LAYER_TAG) return false;
  const root = chrome.dom.openOrClosedShadowRoot(element);
  if (root) addClosedRoot(root);
  return Boolean(root);
}

function innermost(find: () => Element | undefined): Element | undefined {
  let element = find();
  while (element && openRoot(element)) element = find();
  return element?.localName === LAYER_TAG ? undefined : element;
}

/** What a person means by pointing here: the button, rather than a stroke of its icon. */
export function pointedAt(x: number, y: number): Element | undefined {
  const hit = innermost(() => elementAt(x, y));
  return hit && (closest(hit, (element) => isControlRole(roleOf(element))) ?? hit);
}

export function focusedElement(): Element | undefined {
  const element = innermost(activeElement);
  return element === document.body ? undefined : element;
}

/** The page's uppermost modal dialog: everything outside it is inert, so the hint modal must sit inside. */
export function modalDialog(): Element | undefined {
  const starts = [innermost(() => elementAt(innerWidth / 2, innerHeight / 2)), focusedElement()];
  return starts.flatMap((start) => (start ? [...lineage(start)] : [])).find((element) => element.matches(':modal'));
}

function hasBox(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0;
}

function boxedChildren(parent: Element): Element[] {
  openRoot(parent);
  return childrenOf(parent).flatMap((child) => {
    if (!(child instanceof Element) || child.localName === LAYER_TAG) return [];
    return hasBox(child) ? [child] : boxedChildren(child);
  });
}

/** The element one step away. A step down goes back towards `trail`, where the user started, if it can. */
export function stepFrom(element: Element, step: Step, trail?: Element): Element | undefined {
  if (step === 'child') {
    const children = boxedChildren(element);
    return (trail && closest(trail, (ancestor) => children.includes(ancestor))) ?? children[0];
  }
  const above = parentOf(element);
  const parent = above && closest(above, hasBox);
  if (step === 'parent') return parent === document.documentElement ? undefined : parent;
  const siblings = parent ? boxedChildren(parent) : [];
  return siblings[siblings.indexOf(element) + (step === 'next' ? 1 : -1)];
}
