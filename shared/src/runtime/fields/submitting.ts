// How a field's form is submitted, and whether it was.
import { element, keyOf, type NodeKey } from '../nodes.ts';
import { isEditingHost } from '../roles.ts';
import { isDisabled, isSecret } from '../states.ts';
import { allElements, closest } from '../tree.ts';
import { isVisible } from '../visibility.ts';
import { commitField, focusElement } from './entry.ts';
import { readField, readingOf } from './values.ts';

/** `script` is for a form that has no button, and that Enter does not submit. */
export type SubmitPlan = { by: 'enter' } | { by: 'button'; button: NodeKey } | { by: 'script' } | { by: 'nothing' };

export interface SubmitOutcome {
  /** The form sent its `submit` event. */
  sent: boolean;
  /** The field's value at that moment, or else now. */
  held?: string;
  invalid: { key: NodeKey; message: string }[];
}

const SUBMITS = 'button:not([type=button],[type=reset]),[type=submit],input[type=image]';
const BLOCKS_ENTER =
  'input:not([type=checkbox],[type=radio],[type=hidden],[type=button],[type=reset],[type=file],[type=range],[type=color])';

let watch: { form: HTMLFormElement; stop: AbortController; events: Event[]; held?: string } | undefined;

function formOf(el: Element): HTMLFormElement | undefined {
  const form = ('form' in el && el.form) || closest(el, (at) => at.localName === 'form');
  return form instanceof HTMLFormElement ? form : undefined;
}

/** Starts watching the field's form. Enter means something else in a field that is not `plain` text. */
export function planSubmit(key: NodeKey, plain: boolean): SubmitPlan {
  const el = element(key);
  const form = formOf(el);
  watch?.stop.abort();
  watch = form && { form, stop: new AbortController(), events: [] };
  // Search boxes, chat composers and a grid's editors without a form listen for Enter themselves.
  if (!watch || !form)
    return (plain || isEditingHost(el) || el.closest('[role=gridcell]')) && focusElement(key)
      ? { by: 'enter' }
      : { by: 'nothing' };
  const watched = watch;
  const note = (event: Event) => {
    watched.events.push(event);
    if (event.type === 'submit') watched.held = readingOf(el).value;
  };
  for (const type of ['submit', 'invalid']) {
    form.getRootNode().addEventListener(type, note, { capture: true, signal: watched.stop.signal });
  }
  const parts = allElements(form.getRootNode() as Document | ShadowRoot).filter(
    (at) => at.matches(`${SUBMITS},input`) && formOf(at) === form,
  );
  const buttons = parts.filter((at) => at.matches(SUBMITS));
  const [button] = buttons;
  const implicit = button ? !isDisabled(button) : parts.filter((at) => at.matches(BLOCKS_ENTER)).length === 1;
  if (plain && implicit && el.matches(BLOCKS_ENTER) && focusElement(key)) return { by: 'enter' };
  commitField(key);
  return button && isVisible(button) ? { by: 'button', button: keyOf(button) } : { by: 'script' };
}

export function requestSubmit(): void {
  // Taken from the prototype, since a field's name can hide a form's methods.
  if (watch) HTMLFormElement.prototype.requestSubmit.call(watch.form);
}

/** Null once the form's document has been replaced. */
export function submitOutcome(key: NodeKey): SubmitOutcome | null {
  if (!watch) return null;
  const { events, stop, held = readField(key)?.value } = watch;
  stop.abort();
  watch = undefined;
  const invalid = new Map<Element, string>();
  for (const { type, target } of events) {
    if (type !== 'invalid' || !(target instanceof Element) || !('validationMessage' in target)) continue;
    // Chrome's message may repeat the value.
    const mayTell = !isSecret(target) || Reflect.get(target, 'value') === '';
    invalid.set(target, mayTell ? String(target.validationMessage) : 'The value is not valid.');
  }
  return {
    held,
    sent: events.some((event) => event.type === 'submit'),
    invalid: [...invalid].map(([el, message]) => ({ key: keyOf(el), message })),
  };
}
