// The choices of selects, radio groups and ARIA lists.
import { squash } from '../../notation.ts';
import { nameOf, nearbyText } from '../names.ts';
import { element, keyOf, liveNode, type NodeKey } from '../nodes.ts';
import { roleOf } from '../roles.ts';
import { isChecked, isDisabled } from '../states.ts';
import { activeElement, allElements, closest, contains, lineage, referenced } from '../tree.ts';
import { isFormCopy, isVisible, visibleText, visibleTextNodes } from '../visibility.ts';
import { isTextControl } from './field.ts';

export interface Option {
  key: NodeKey;
  /** Its place in a native select. */
  index: number;
  label: string;
  /** Other texts that name it exactly: its value, and its first piece of text. */
  aliases: string[];
  disabled: boolean;
  selected: boolean;
}

export interface Choices {
  options: Option[];
  multiple: boolean;
}

const OPTION_ROLE = /^(option|menuitem|menuitemradio|menuitemcheckbox|treeitem)$/;

let alreadyShown = new WeakSet<Element>();

function isOption(el: Element): boolean {
  return OPTION_ROLE.test(el.getAttribute('role') ?? '');
}

/** Whether one of its classes ends in the word, as in `select-item-option`. */
function hasClass(el: Element, word: string): boolean {
  return [...el.classList].some((name) => name.toLowerCase().split(/[-_]/).at(-1) === word);
}

function describe(el: Element, index: number): Option {
  const native = el instanceof HTMLOptionElement;
  const label = native ? squash(el.label) : nameOf(el) || visibleText(el) || nearbyText(el);
  const value = native ? el.value : (el.getAttribute('value') ?? el.getAttribute('data-value'));
  const firstText = !native && squash([...visibleTextNodes(el)][0]?.data ?? '');
  return {
    key: keyOf(el),
    index,
    label,
    aliases: [value, firstText].filter((alias) => alias && alias !== label) as string[],
    disabled: isDisabled(el) || (!native && hasClass(el, 'disabled')),
    selected: native
      ? el.selected
      : isChecked(el) === true || el.ariaSelected === 'true' || (!el.role && hasClass(el, 'selected')),
  };
}

function radiosOf(el: Element): Element[] {
  const isRadio = (other: Element) => roleOf(other) === 'radio' && !isFormCopy(other);
  if (el instanceof HTMLInputElement && el.name) {
    const inputs = (el.getRootNode() as ParentNode).querySelectorAll('input');
    return [...inputs].filter((other) => other.type === 'radio' && other.name === el.name && other.form === el.form);
  }
  const group = isRadio(el) ? closest(el, (at) => at.matches('[role=radiogroup],fieldset')) : el;
  return group ? allElements(group).filter(isRadio) : [el];
}

/** Some lists give their options no role, or keep the roles for a copy that only screen readers get. */
function optionsWithoutRole(popup: Element, combobox: Element): Element[] {
  const floating = closest(popup, (at) => /absolute|fixed/.test(getComputedStyle(at).position));
  const parts = allElements(floating && !contains(floating, combobox) ? floating : popup);
  return parts.filter((el) => (el.localName === 'li' || hasClass(el, 'option')) && isVisible(el));
}

/** The options of a combobox's popup: the one it names, or else those that appeared since it was opened. */
function popupOptions(el: Element): Element[] {
  const owners = [el, closest(el, (at) => at !== el && at.role === 'combobox') ?? el];
  const popups = owners.flatMap((owner) => [...referenced(owner, 'aria-controls'), ...referenced(owner, 'aria-owns')]);
  const named = [...new Set(popups.flatMap((popup) => allElements(popup)))].filter(isOption);
  const candidates = named.length
    ? named
    : allElements().filter((other) => isOption(other) && !alreadyShown.has(other));
  const shown = candidates.filter(isVisible);
  return shown.length ? shown : [...new Set(popups.flatMap((popup) => optionsWithoutRole(popup, el)))];
}

/** The hidden select of several choices that a widget follows and stands for. */
function replacedMultiple(el: Element): HTMLSelectElement | undefined {
  const before = [...lineage(el)].slice(0, 5).map((at) => at.previousElementSibling);
  return before.filter((at) => at instanceof HTMLSelectElement).find((at) => at.multiple && at.clientWidth <= 1);
}

export function listOptions(key: NodeKey): Choices {
  const el = element(key);
  if (el instanceof HTMLSelectElement) {
    const options = [...el.options].filter((option) => !option.hidden || option.selected);
    return { options: options.map((option) => describe(option, option.index)), multiple: el.multiple };
  }
  const role = roleOf(el);
  const drops = role === 'combobox' || el.hasAttribute('aria-haspopup') || (role !== 'radio' && isTextControl(el));
  const options = role === 'listbox' ? allElements(el).filter(isOption) : drops ? popupOptions(el) : radiosOf(el);
  const replaced = drops && replacedMultiple(el);
  if (replaced) {
    // Such a widget seldom says that it takes several, and marks the option under the cursor as selected.
    const held = [...replaced.selectedOptions].map(({ label }) => squash(label));
    const told = options.map(describe).map((option) => ({ ...option, selected: held.includes(option.label) }));
    return { options: told, multiple: true };
  }
  const declared = options[0] !== undefined && closest(options[0], (at) => at.ariaMultiSelectable === 'true');
  const styled = drops && [...lineage(el)].slice(0, 7).some((at) => hasClass(at, 'multiple'));
  return { options: options.map(describe), multiple: Boolean(declared) || styled };
}

/** The widget around a combobox: as far out as holds no other field, since its choice is often shown beside its input. */
function widgetOf(el: Element): Element {
  const holdsOther = (at: Element) =>
    at.matches('form,body,label:has(select)') ||
    [...at.querySelectorAll('label,input,select,textarea,[role=combobox]')].some(
      (other) => !contains(other, el) && !contains(el, other) && other.ariaHidden !== 'true' && isVisible(other),
    );
  let widget = el;
  for (const at of [...lineage(el)].slice(1, 5)) {
    if (holdsOther(at)) break;
    widget = at;
  }
  return widget;
}

/** A choice that a dropdown of several holds. */
export interface Chip {
  label: string;
  /** The button that takes it away, if it has one. */
  remover?: NodeKey;
}

function isRemover(el: Element): boolean {
  const words = [el.ariaLabel, el.getAttribute('title'), el.getAttribute('class')].join(' ');
  return /remove|close|delete/i.test(words) && !/[\p{L}\p{N}]{2}/u.test(el.textContent ?? '') && isVisible(el);
}

/** The texts in the widget that have a remove button of their own, or else the choices of the select behind it. */
export function chipsOf(key: NodeKey): Chip[] {
  const el = element(key);
  const chips = new Map<Element, Chip>();
  for (const remover of allElements(widgetOf(el)).filter(isRemover)) {
    const chip = [...lineage(remover)].slice(1, 4).find((at) => /[\p{L}\p{N}]/u.test(visibleText(at)));
    if (!chip || contains(chip, el) || chips.has(chip)) continue;
    const texts = [...visibleTextNodes(chip)].filter((text) => !contains(remover, text));
    chips.set(chip, { label: squash(texts.map(({ data }) => data).join('')), remover: keyOf(remover) });
  }
  const behind = [...(replacedMultiple(el)?.selectedOptions ?? [])].map(({ label }) => ({ label: squash(label) }));
  return chips.size ? [...chips.values()] : behind;
}

export interface ComboboxState {
  open: boolean;
  /** The text in its input. */
  typed: string;
  /** The texts that it shows, apart from its options. */
  shown: string[];
}

export function comboboxState(key: NodeKey): ComboboxState | null {
  const el = liveNode(key);
  if (!(el instanceof Element)) return null;
  const expanded = closest(el, (at) => at.ariaExpanded !== null && (at === el || at.role === 'combobox'))?.ariaExpanded;
  // A closed dropdown may show its choice as an option.
  const texts = [...visibleTextNodes(widgetOf(el))].filter(
    (text) => !closest(text, (at) => (at.role === 'listbox' || isOption(at)) && expanded !== 'false'),
  );
  return {
    open: expanded ? expanded === 'true' : popupOptions(el).length > 0,
    typed: isTextControl(el) ? el.value : '',
    shown: [...texts.map((text) => squash(text.data)), isTextControl(el) ? '' : visibleText(el)].filter(Boolean),
  };
}

/** Notes the options that are in view before a combobox opens, since they belong to something else. */
export function beforeOpening(key: NodeKey): ComboboxState | null {
  const open = element(key).ariaExpanded === 'true';
  alreadyShown = new WeakSet(open ? [] : allElements().filter((el) => isOption(el) && isVisible(el)));
  return comboboxState(key);
}

/** The search box that an open dropdown has moved the focus to. */
export function popupSearchBox(key: NodeKey): NodeKey | undefined {
  const active = activeElement();
  return active && active !== element(key) && isTextControl(active) && !active.readOnly ? keyOf(active) : undefined;
}

/** Scrolls the list around an option by a screen, or to its start, for lists that draw only the options in view. */
export async function scrollOptions(option: NodeKey, to: 'start' | 'next'): Promise<boolean> {
  const isList = (at: Element) =>
    at.scrollHeight > at.clientHeight + 1 && /auto|scroll|hidden/.test(getComputedStyle(at).overflowY);
  const list = [...lineage(element(option))].slice(1, 5).find(isList);
  if (!list || list === document.body) return false;
  const from = list.scrollTop;
  list.scrollTo({ top: to === 'start' ? 0 : from + list.clientHeight * 0.9, behavior: 'instant' });
  if (list.scrollTop === from) return false;
  // One frame sends the scroll event, and the next has what it drew.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  return true;
}
