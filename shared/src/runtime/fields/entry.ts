// The page's side of entering a value: focus, the guard on where input lands, and the events that follow.

import { aim } from '../aiming.ts';
import { identityOf } from '../describe.ts';
import { guardSignal } from '../guard-life.ts';
import { elementOf, type Identity, keyIn } from '../identity.ts';
import { labelsOf } from '../names.ts';
import { element, keyOf, type NodeKey } from '../nodes.ts';
import { isEditingHost } from '../roles.ts';
import { activeElement, allElements, closest, contains, lineage } from '../tree.ts';
import { findWalls } from '../walls.ts';
import { type Field, inspectField, isTextControl } from './field.ts';
import { isReadOnly, type Reading, readingOf } from './values.ts';

/** A guard that a failed call left behind must not stop the user's own typing. */
const GUARD_LIMIT_MS = 5000;

const CLICKED = /^(toggle|radios|listbox|combobox)$/;

let lastEntered: WeakRef<Element> | undefined;
let guard: { stop: AbortController; strayed: boolean; seen: Set<string> } | undefined;

function startGuard() {
  guard?.stop.abort();
  guard = { stop: new AbortController(), strayed: false, seen: new Set() };
  const signal = guardSignal(guard.stop, GUARD_LIMIT_MS);
  return { state: guard, options: { capture: true, signal } };
}

export function hasFocus(el: Element): boolean {
  const active = activeElement();
  return active !== undefined && contains(el, active);
}

/** Focuses the element, or the part of it that takes the focus. Says whether that worked. */
export function focusElement(key: NodeKey): boolean {
  const el = element(key);
  if (el !== document.body && hasFocus(el)) return true;
  const host = closest(el, isEditingHost);
  for (const candidate of [host ?? el, ...(host ? [] : allElements(el))]) {
    if (!(candidate instanceof HTMLElement || candidate instanceof SVGElement)) continue;
    candidate.focus({ preventScroll: true });
    if (!hasFocus(candidate)) continue;
    // Typing adds to what a field holds, as after a click past its end.
    if (isTextControl(candidate) || host) getSelection()?.modify('move', 'forward', 'documentboundary');
    return true;
  }
  return el instanceof HTMLLabelElement && el.control !== null && focusElement(keyOf(el.control));
}

/** Some calendars close only at a press elsewhere, and may lie over the place for a real one. */
function closePopups(at?: Element): void {
  at?.dispatchEvent(new MouseEvent('mousedown', { bubbles: true, composed: true }));
}

/**
 * Leaves the field that was filled last for this one, as Tab would. Pages check, close and enable things when a field
 * is left. Unless one `follows` the other in a call, that is done only if the focus has gone nowhere else since.
 */
export function leaveFor(key: NodeKey, follows: boolean): void {
  const [el, active, last] = [element(key), activeElement(), lastEntered?.deref()];
  const isFresh = last?.isConnected && last !== el && (active === last || active === document.body);
  const isWalledOff = findWalls().some((wall) => !contains(wall, el));
  if (!follows && (!isFresh || isWalledOff)) return;
  if (isFresh && !isWalledOff && isTextControl(el)) closePopups(el);
  if (!focusElement(key) && active instanceof HTMLElement) active.blur();
}

export function leaveField(key: NodeKey): void {
  const el = element(key);
  if (el instanceof HTMLElement) el.blur();
  // Its label is outside its calendar, but inside any dialog that holds both.
  closePopups(labelsOf(el)[0]);
}

export type Began = Reading | 'readonly' | 'unfocused';

/** Focuses the field and selects its text. Until `endEntry`, text bound for any other element is cancelled. */
export function beginEntry(key: NodeKey): Began {
  const el = element(key);
  if (el instanceof HTMLElement) el.focus({ preventScroll: true });
  lastEntered = new WeakRef(el);
  // Checked after focusing, since some fields are read-only only until then, to put off autofill.
  if (isReadOnly(el)) return 'readonly';
  if (!hasFocus(el)) return 'unfocused';
  if (
    el instanceof HTMLInputElement ||
    (el instanceof HTMLTextAreaElement && !el.closest('.monaco-editor,.CodeMirror,.ace_editor'))
  )
    el.select();
  const { state, options } = startGuard();
  const cancelStray = (event: Event) => {
    if (hasFocus(el)) return;
    state.strayed = true;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('beforeinput', cancelStray, options);
  return readingOf(el);
}

/** Inspects a field. With `eager` it is also aimed at, and if it takes plain text its entry begins, all in one trip. */
export async function approachField(
  identity: Identity,
  { eager, follows }: { eager: boolean; follows: boolean },
): Promise<{ field: Field | null; reached?: boolean; began?: Began; stale?: true }> {
  const el = elementOf(identity);
  if (!el || identityOf(el) !== identity) return { field: null, stale: true };
  const key = keyIn(identity);
  const field = inspectField(key);
  const active = activeElement();
  // The field before may be about to open its calendar over this one, and is left before any click.
  if (follows && field && CLICKED.test(field.kind) && active && isTextControl(active) && active !== el) active.blur();
  const isItself = field?.key === key && (field.surface === key || field.kind === 'text');
  const reached = eager && isItself && (await aim(identity, { enabled: true, guard: false })).state === 'ready';
  const isPlain = field?.kind === 'text' && field.type !== 'number';
  return { field, reached, began: reached && isPlain ? beginEntry(key) : undefined };
}

/** Has Chrome send the `change` that it sends when a field is left, without the page seeing the focus move. */
function commit(el: HTMLElement): void {
  const done = new AbortController();
  const root = el.getRootNode();
  const hide = (event: Event) => {
    if ([...lineage(el)].includes(event.target as Element)) event.stopImmediatePropagation();
  };
  for (const type of ['blur', 'focusout', 'focus', 'focusin']) {
    for (const at of [window, root]) at.addEventListener(type, hide, { capture: true, signal: done.signal });
  }
  el.blur();
  if (document.activeElement === document.body) el.focus({ preventScroll: true });
  done.abort();
}

/** Ends the guard and reads the field. With `expected`, a field that holds it is also committed. */
export function endEntry(key: NodeKey, expected?: string): Reading & { strayed: boolean } {
  const el = element(key);
  guard?.stop.abort();
  const reading = { ...readingOf(el), strayed: guard?.strayed ?? false };
  if (reading.value === expected) commitField(key);
  return reading;
}

export function commitField(key: NodeKey): void {
  const el = element(key);
  if (isTextControl(el) && hasFocus(el)) commit(el);
}

function assign(el: Element, value: string | number[]): void {
  if (el instanceof HTMLInputElement && typeof value === 'string') el.value = value;
  if (!(el instanceof HTMLSelectElement) || typeof value === 'string') return;
  if (!el.multiple) el.selectedIndex = value[0] ?? -1;
  else for (const option of el.options) option.selected = value.includes(option.index);
}

export interface Staged {
  before: Reading;
  /** The key that makes Chrome send the events, if one can. */
  press?: 'ArrowUp' | 'ArrowDown';
}

/**
 * Pickers and selects take no typed text that works in every locale. So an arrow key, hidden from the page, makes
 * Chrome send its own `input` and `change`, and the value is put right before any of the page's listeners runs.
 */
export function stageValue(key: NodeKey, value: string | number[], keyless: boolean): Staged | 'readonly' {
  const el = element(key);
  if (el instanceof HTMLElement) el.focus({ preventScroll: true });
  if (isReadOnly(el)) return 'readonly';
  const { state, options } = startGuard();
  const before = readingOf(el);
  const takesNoKey =
    el.matches('[type=color],select[multiple],select[size]') || getComputedStyle(el).appearance === 'base-select';
  if (keyless || takesNoKey || value === '' || !hasFocus(el)) return { before };

  const hideKey = (event: Event) => {
    event.stopImmediatePropagation();
    if (!hasFocus(el)) event.preventDefault();
  };
  const correct = (event: Event) => {
    if (!hasFocus(el)) return;
    assign(el, value);
    state.seen.add(event.type);
  };
  for (const type of ['keydown', 'keyup']) addEventListener(type, hideKey, options);
  for (const at of [window, el.getRootNode()]) {
    for (const type of ['input', 'change']) at.addEventListener(type, correct, options);
  }
  if (el instanceof HTMLSelectElement)
    return { before, press: Number(value[0]) < el.selectedIndex ? 'ArrowUp' : 'ArrowDown' };
  const lower = el instanceof HTMLInputElement && el.type === 'range' && Number(value) < Number(el.value);
  if (el.matches(':not([type=range])')) assign(el, value);
  return { before, press: lower ? 'ArrowDown' : 'ArrowUp' };
}

/** Sends whichever of `input` and `change` Chrome did not. */
export function applyValue(key: NodeKey, value: string | number[]): void {
  const el = element(key);
  guard?.stop.abort();
  // From an isolated world this bypasses React's value tracker, so React sees a change.
  if (!guard?.seen.has('input')) assign(el, value);
  for (const type of ['input', 'change'].filter((name) => !guard?.seen.has(name))) {
    el.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}
