import { clip, quote, squash } from '../notation.ts';
import { editorText } from './fields/editor-text.ts';
import { isEditingHost } from './roles.ts';
import { activeElement, closest } from './tree.ts';

export const MASK = '••••••';
const MAX_VALUE_LENGTH = 300;
const SECRET_AUTOCOMPLETE = /password|cc-number|cc-csc|one-time-code/;
const SECRET_NAME =
  /passw|passwd|passphrase|(^|[^a-z])(pwd|cvc|cvv|csc|pin)([^a-z]|$)|(card|cc).?(num|no\b)|credit.?card/i;
const VALUELESS = /^(button|submit|reset|image|checkbox|radio|hidden)$/;

const secrets = new WeakSet<Element>();
const keepsAria = new WeakSet<Element>();

/** Masks the field's value from now on, whatever its type becomes. */
export function markSecret(el: Element): void {
  secrets.add(el);
}

function isCardNumber(value: string): boolean {
  const digits = value.replace(/[ -]/g, '');
  if (!/^[2-6]\d{12,18}$/.test(digits)) return false;
  const sum = [...digits].reverse().reduce((total, char, index) => {
    const digit = Number(char) * (index % 2 ? 2 : 1);
    return total + (digit > 9 ? digit - 9 : digit);
  }, 0);
  return sum % 10 === 0;
}

export function isSecret(el: Element): boolean {
  if (secrets.has(el)) return true;
  if (!(el instanceof HTMLInputElement) || VALUELESS.test(el.type)) return false;
  const clues = [
    el.name,
    el.id,
    el.placeholder,
    el.ariaLabel,
    ...[...(el.labels ?? [])].map((label) => label.textContent),
  ];
  const secret =
    el.type === 'password' ||
    // Dropdowns ask for a new password only to keep autofill away.
    (el.role !== 'combobox' && SECRET_AUTOCOMPLETE.test(el.getAttribute('autocomplete') ?? '')) ||
    clues.some((clue) => clue && SECRET_NAME.test(clue)) ||
    getComputedStyle(el).getPropertyValue('-webkit-text-security') === 'disc';
  // Remembered, so that a "show password" switch does not unmask it.
  if (secret) secrets.add(el);
  return secret || isCardNumber(el.value);
}

function rawValue(el: Element): string | undefined {
  if (el instanceof HTMLInputElement) {
    if (el.type === 'file') return [...(el.files ?? [])].map((file) => file.name).join(', ');
    return VALUELESS.test(el.type) ? undefined : el.value;
  }
  if (el instanceof HTMLTextAreaElement) return el.value;
  if (el instanceof HTMLSelectElement) return [...el.selectedOptions].map((option) => option.label).join(', ');
  if (el instanceof HTMLProgressElement || el instanceof HTMLMeterElement) return `${el.value}/${el.max}`;
  const aria = el.ariaValueText ?? el.ariaValueNow;
  if (aria !== null) return aria;
  if (!(el instanceof HTMLElement)) return undefined;
  if (isEditingHost(el) || el.role === 'textbox') return editorText(el);
  return el.role === 'combobox' && !el.querySelector('input') ? squash(el.innerText) : undefined;
}

/** What the field holds, masked if it is a secret. Undefined for an element that holds no value. */
export function fieldValue(el: Element): string | undefined {
  const value = rawValue(el);
  // Asked even of an empty field, so that a password is known as one before it is shown.
  return isSecret(el) && value ? MASK : value;
}

export function isDisabled(el: Element): boolean {
  return el.matches(':disabled') || el.closest('[aria-disabled=true],button:disabled') !== null;
}

export function isInert(el: Element): boolean {
  return closest(el, (at) => at.hasAttribute('inert')) !== undefined;
}

/** A page that keeps `aria-checked` up to date on a native box draws from that state, and may let the box's own drift. */
export function markKeepsAria(el: Element): void {
  keepsAria.add(el);
}

export function isChecked(el: Element): boolean | 'mixed' | undefined {
  if (el instanceof HTMLInputElement && (el.type === 'checkbox' || el.type === 'radio')) {
    if (el.type === 'checkbox' && keepsAria.has(el) && /^(true|false)$/.test(el.ariaChecked ?? ''))
      return el.ariaChecked === 'true';
    return el.type === 'checkbox' && el.indeterminate ? 'mixed' : el.checked;
  }
  const aria = el.ariaChecked;
  return aria === null ? undefined : aria === 'mixed' ? aria : aria === 'true';
}

function expansion(el: Element): string | undefined {
  const details = el.localName === 'summary' && el.parentElement;
  const expanded = details instanceof HTMLDetailsElement ? String(details.open) : el.ariaExpanded;
  return expanded === 'true' ? 'expanded' : expanded === 'false' ? 'collapsed' : undefined;
}

function choices(select: HTMLSelectElement): string {
  const labels = [...select.options].filter((option) => !option.hidden).map((option) => clip(option.label, 40));
  return labels.length <= 8 ? `options=${labels.map(quote).join(',')}` : `options=${labels.length}`;
}

/** The words that follow an element's ref. */
export function statesOf(el: Element): string[] {
  const states: (string | false | undefined)[] = [];
  if (el instanceof HTMLInputElement && /^(date|time|datetime-local|month|week|color|file|password)$/.test(el.type)) {
    states.push(`type=${el.type}`);
  }
  if (!(el instanceof HTMLAnchorElement)) {
    const value = fieldValue(el);
    if (value) states.push(`value=${quote(clip(value, MAX_VALUE_LENGTH))}`);
    if (el instanceof HTMLSelectElement) states.push(choices(el));
    const checked = isChecked(el);
    states.push(
      checked === 'mixed' ? 'mixed' : checked && 'checked',
      el.ariaPressed === 'true' && 'pressed',
      (el.hasAttribute('readonly') || el.ariaReadOnly === 'true') && 'readonly',
      (el.hasAttribute('required') || el.ariaRequired === 'true') && 'required',
      el.ariaSort !== null && /^(a|de)scending$/.test(el.ariaSort) && `sorted=${el.ariaSort}`,
    );
    if (el.matches(':user-invalid') && 'validationMessage' in el)
      states.push(`invalid=${quote(String(el.validationMessage))}`);
    else states.push(el.ariaInvalid === 'true' && 'invalid');
  }
  states.push(
    expansion(el),
    el.ariaSelected === 'true' && 'selected',
    el.ariaCurrent !== null && el.ariaCurrent !== 'false' && 'current',
    isDisabled(el) && 'disabled',
    el.matches(':focus') && el === activeElement() && 'focused',
  );
  return states.filter((state): state is string => Boolean(state));
}
