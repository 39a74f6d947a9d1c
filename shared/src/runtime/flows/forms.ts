import type { Remembered } from '../../evidence.ts';
import { element, type NodeKey } from '../nodes.ts';
import { fieldValue, isChecked, isDisabled } from '../states.ts';
import { allElements } from '../tree.ts';
import { isVisible } from '../visibility.ts';
import { isField, spokenName } from './evidence.ts';
import { rememberElement } from './lasting-target.ts';

export interface DraftField extends Remembered {
  /** What it holds now, unless that is a secret. */
  value: string;
  required: boolean;
  choices?: string[];
}

export interface DraftForm {
  fields: DraftField[];
  submit?: Remembered;
  /** How many forms the page has. */
  forms: number;
}

const isRadio = (el: Element): el is HTMLInputElement => el instanceof HTMLInputElement && el.type === 'radio';

function fieldsIn(root: Element): Element[] {
  return allElements(root).filter(
    (el) => isField(el) && !el.matches('[type=file],[readonly]') && isVisible(el) && !isDisabled(el),
  );
}

function draftField(el: Element, all: Element[]): DraftField {
  const required = el.matches('[required],[aria-required=true]');
  if (isRadio(el)) {
    const group = all.filter(isRadio).filter(({ name }) => name === el.name);
    const chosen = group.find(({ checked }) => checked);
    const remembered = rememberElement(el);
    return { ...remembered, required, value: chosen ? spokenName(chosen) : '', choices: group.map(spokenName) };
  }
  const remembered = rememberElement(el);
  const value = remembered.secret ? '' : String(isChecked(el) ?? fieldValue(el) ?? '');
  const choices = el instanceof HTMLSelectElement ? [...el.options].map(({ label }) => label) : undefined;
  return { ...remembered, required, value, choices };
}

/** The given form, else the one with most fields, else the whole page's fields. */
export function draftForm(key?: NodeKey): DraftForm {
  const forms = allElements()
    .filter((el) => el.matches('form,[role=form]'))
    .map((form) => ({ form, count: fieldsIn(form).length }))
    .filter(({ count }) => count);
  const root =
    key === undefined ? (forms.toSorted((a, b) => b.count - a.count)[0]?.form ?? document.body) : element(key);
  const all = fieldsIn(root);
  const isFirst = (el: Element) => !isRadio(el) || all.find((other) => isRadio(other) && other.name === el.name) === el;
  const buttons = allElements(root).filter(
    (el) => el.matches('button:not([type=button],[type=reset]),input[type=submit]') && isVisible(el),
  );
  // Outside a form nothing says which of several buttons sends it.
  const [submit] = root.localName === 'form' || buttons.length === 1 ? buttons : [];
  return {
    fields: all.filter(isFirst).map((el) => draftField(el, all)),
    submit: submit && rememberElement(submit),
    forms: forms.length,
  };
}
