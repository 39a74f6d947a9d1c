// Watches the user do a task, in a world that the page cannot reach. A password's value never leaves it.
import type { Remembered } from '@tabwire/shared/evidence';
import { shownRole } from '@tabwire/shared/runtime/describe';
import { isField } from '@tabwire/shared/runtime/flows/evidence';
import { rememberElement } from '@tabwire/shared/runtime/flows/lasting-target';
import { isControlRole, isEditingHost, roleOf } from '@tabwire/shared/runtime/roles';
import { isSecret } from '@tabwire/shared/runtime/states';
import { closest, contains } from '@tabwire/shared/runtime/tree';
import { isVisible } from '@tabwire/shared/runtime/visibility';

export interface Gesture {
  op: 'click' | 'fill' | 'press' | 'drag' | 'upload';
  /** What it was done to, and for a drag where it ended. */
  elements: Remembered[];
  args: Record<string, unknown>;
  url: string;
}

const STOP = Symbol.for('tabwire stop recording');
const DRAG_PX = 20;
const MODIFIERS = { altKey: 'Alt', ctrlKey: 'Mod', metaKey: 'Mod', shiftKey: 'Shift' } as const;
const MOVING_KEYS = /^(Arrow|Home$|End$|Page|Delete$|Backspace$)/;

const isTyped = (el: Element) =>
  el.matches(
    'textarea,input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio],[type=file])',
  ) || isEditingHost(el);

function controlAt(el: Element): Element {
  const control = closest(el, (at) => isControlRole(roleOf(at)) || isField(at) || at.localName === 'label');
  return control ?? closest(el, (at) => shownRole(at) === 'clickable') ?? el;
}

/** A field whose change is recorded, so that the click which leads to it is not. */
function isFilled(el: Element): boolean {
  const field = el instanceof HTMLLabelElement ? el.control : el;
  return Boolean(field?.matches('select,option,input:is([type=checkbox],[type=radio],[type=file],[type=range])'));
}

function heldBy(el: Element): string {
  if (el instanceof HTMLSelectElement) {
    const labels = [...el.selectedOptions].map(({ label }) => label);
    return el.multiple ? JSON.stringify(labels) : (labels[0] ?? '');
  }
  if (el instanceof HTMLInputElement && /^(checkbox|radio)$/.test(el.type)) return String(el.checked);
  return el instanceof HTMLInputElement || el instanceof HTMLTextAreaElement ? el.value : (el as HTMLElement).innerText;
}

function modifiersOf(event: MouseEvent | KeyboardEvent): string[] {
  return [...new Set(Object.entries(MODIFIERS).flatMap(([key, name]) => (Reflect.get(event, key) ? name : [])))];
}

export default function recordUser(binding: string): void {
  Reflect.get(globalThis, STOP)?.abort();
  const controller = new AbortController();
  Reflect.set(globalThis, STOP, controller);
  const tell = (op: Gesture['op'], elements: Remembered[], args: Gesture['args'] = {}) =>
    Reflect.get(globalThis, binding)?.(JSON.stringify({ op, elements, args, url: location.href } satisfies Gesture));
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    handle: (event: WindowEventMap[Type], el: Element) => void,
  ) => {
    const listener = (event: WindowEventMap[Type]) => {
      const [el] = event.composedPath();
      if (event.isTrusted && el instanceof Element) handle(event, el);
    };
    addEventListener(type, listener, { capture: true, passive: true, signal: controller.signal });
  };

  // Named as the mouse comes down, before the page answers by changing it.
  let pressed: { el: Element; element: Remembered; x: number; y: number } | undefined;
  let typing: { el: Element; element: Remembered } | undefined;
  const release = (event: MouseEvent, el: Element) => {
    const press = pressed;
    pressed = undefined;
    if (!press) return;
    const [dx, dy] = [Math.round(event.clientX - press.x), Math.round(event.clientY - press.y)];
    if (
      Math.hypot(dx, dy) < DRAG_PX ||
      (press.el.matches('a,button,input') && contains(press.el, el) && event.type !== 'drop')
    ) {
      const modifiers = modifiersOf(event);
      const button = ['left', 'middle', 'right'][event.button];
      const options = { ...(event.button && { button }), ...(modifiers.length && { modifiers }) };
      tell('click', [press.element], { ...options, ...(event.detail > 1 && { count: Math.min(event.detail, 3) }) });
    } else if (event.type === 'drop') tell('drag', [press.element, rememberElement(controlAt(el))]);
    // Selecting text is no step.
    else if (!isTyped(press.el) && getSelection()?.isCollapsed !== false) tell('drag', [press.element], { dx, dy });
  };
  on('pointerdown', (event, target) => {
    const el = controlAt(target);
    const isPage = el === document.documentElement || el === document.body;
    pressed =
      isFilled(el) || isPage ? undefined : { el, element: rememberElement(el), x: event.clientX, y: event.clientY };
    typing = undefined;
  });
  on('mouseup', release);
  // A page that cancels pointerdown gets no mouse events.
  on('click', release);
  on('contextmenu', release);
  on('drop', release);

  on('keydown', (event, el) => {
    const { key } = event;
    const modifiers = modifiersOf(event);
    const isShortcut = modifiers.includes('Mod') && !modifiers.includes('Alt') && key.length === 1;
    const isText = isTyped(el);
    const counts = isText
      ? key === 'Escape' ||
        (key === 'Enter' && (el.localName === 'input' || modifiers.includes('Mod'))) ||
        (/^Arrow(Up|Down)$/.test(key) && roleOf(el) === 'combobox') ||
        (isShortcut && !/[acvxyz]/i.test(key))
      : /^(Enter|Escape)$/.test(key) || (!isFilled(el) && (key === ' ' || isShortcut || MOVING_KEYS.test(key)));
    if (!counts || event.isComposing) return;
    const elements = el === document.body ? [] : [typing?.el === el ? typing.element : rememberElement(el)];
    tell('press', elements, { key: [...modifiers, key === ' ' ? 'Space' : key].join('+') });
  });
  on('input', (_, el) => {
    if (el instanceof HTMLInputElement && el.type === 'file') return tell('upload', [rememberElement(el)]);
    // A box that is styled away is worked by its label.
    const label = el instanceof HTMLInputElement && !isVisible(el) ? el.labels?.[0] : undefined;
    if (label) return tell('click', [rememberElement(label)]);
    if (typing?.el !== el) typing = { el, element: rememberElement(el) };
    const secret = isSecret(el);
    tell('fill', [{ ...typing.element, secret }], { value: secret ? '' : heldBy(el) });
  });
}
