// Reading fields back, and judging a value before it is entered.
import { element, liveNode, type NodeKey } from '../nodes.ts';
import { isChecked, isSecret, markSecret } from '../states.ts';
import { editorText } from './editor-text.ts';

export interface Reading {
  /** Unmasked, for comparison only. */
  value: string;
  secret: boolean;
  /** The browser's own complaint about the value. */
  invalid?: string;
  /** The page marks the value as invalid. */
  flagged?: boolean;
  /** The value is as long as the field allows. */
  full?: boolean;
}

function heldBy(el: Element): string {
  const checked = isChecked(el) ?? el.ariaPressed;
  if (checked !== null) return String(checked);
  if (el instanceof HTMLSelectElement) return [...el.selectedOptions].map((option) => option.label).join(', ');
  if (el instanceof HTMLInputElement || el instanceof HTMLTextAreaElement) return el.value;
  return el.ariaValueNow ?? editorText(el);
}

export function readingOf(el: Element): Reading {
  const reading = { value: heldBy(el), secret: isSecret(el) };
  if (!(el instanceof HTMLInputElement || el instanceof HTMLTextAreaElement)) return reading;
  return {
    ...reading,
    invalid: (el.value && el.validationMessage) || undefined,
    flagged: el.value !== '' && el.ariaInvalid === 'true',
    full: el.maxLength >= 0 && el.value.length >= el.maxLength,
  };
}

/** Null for a field that has left the page. */
export function readField(key: NodeKey): Reading | null {
  const node = liveNode(key);
  return node instanceof Element ? readingOf(node) : null;
}

export function isReadOnly(el: Element): boolean {
  return el.hasAttribute('readonly') || el.ariaReadOnly === 'true' || el.getAttribute('contenteditable') === 'false';
}

export function markSecretField(key: NodeKey): void {
  markSecret(element(key));
}

export function rangeOf(key: NodeKey): { min?: string; max?: string } {
  const el = element(key);
  if (!(el instanceof HTMLInputElement)) return { min: el.ariaValueMin ?? '0', max: el.ariaValueMax ?? undefined };
  const [min, max] = el.type === 'range' ? ['0', '100'] : [];
  return { min: el.min || min, max: el.max || max };
}

/** The value as the input would hold it, or why it would not. Nothing in the page changes. */
export function tryValue(key: NodeKey, value: string): { value: string } | { problem: 'format' | 'range' } {
  const el = element(key);
  const probe = document.createElement('input');
  const type = el instanceof HTMLInputElement ? el.type : 'range';
  if (type === 'color') {
    if (!CSS.supports('color', value) || /^(inherit|initial|unset|revert|current|var)/i.test(value))
      return { problem: 'format' };
    probe.type = type;
    probe.value = value;
    return { value: probe.value };
  }
  // A range would clamp the value, and put its middle in place of nonsense.
  probe.type = type === 'range' ? 'number' : type;
  const { min = '', max = '' } = rangeOf(key);
  Object.assign(probe, { min, max, step: 'any', value });
  if (!probe.value && (value || type === 'range')) return { problem: 'format' };
  return probe.validity.rangeOverflow || probe.validity.rangeUnderflow ? { problem: 'range' } : { value: probe.value };
}
