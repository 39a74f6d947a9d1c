// What kind of field a target is, and which element really takes its value.
import { element, keyOf, type NodeKey } from '../nodes.ts';
import { isEditingHost, roleOf } from '../roles.ts';
import { isSecret } from '../states.ts';
import { allElements, closest, contains, lineage } from '../tree.ts';
import { isVisible } from '../visibility.ts';
import { replacementOf } from './replacement.ts';
import { segmentsIn } from './segments.ts';
import { readingOf } from './values.ts';

export type FieldKind =
  | 'text'
  | 'picker'
  | 'editor'
  | 'code'
  | 'select'
  | 'combobox'
  | 'listbox'
  | 'toggle'
  | 'radios'
  | 'slider'
  | 'segments'
  | 'file';

export interface Field {
  kind: FieldKind;
  key: NodeKey;
  /** What a person sees of it. Editors and dropdowns often keep their real input out of sight. */
  surface: NodeKey;
  /** An input's type, or else the role. */
  type: string;
  /** Whether text can be typed into it. */
  typable: boolean;
  singleLine: boolean;
  secret: boolean;
  /** Its list is open, and may lie over it. */
  open: boolean;
  /** What a checkbox or switch holds. */
  state?: string;
}

/** These draw only the lines in view and indent what is typed, so they are filled and read in their own way. */
const CODE_EDITORS = '.monaco-editor,.cm-editor,.CodeMirror,.ace_editor';
const CODE_INPUTS = '.cm-content,.native-edit-context,textarea:not(.ime-text-area)';
const ROLE_KINDS: Record<string, FieldKind> = {
  checkbox: 'toggle',
  switch: 'toggle',
  radio: 'toggle',
  menuitemcheckbox: 'toggle',
  menuitemradio: 'toggle',
  radiogroup: 'radios',
  combobox: 'combobox',
  listbox: 'listbox',
  slider: 'slider',
  spinbutton: 'slider',
};

export function isTextControl(el: Element): el is HTMLInputElement | HTMLTextAreaElement {
  if (el instanceof HTMLTextAreaElement) return true;
  return el instanceof HTMLInputElement && /^(text|search|url|tel|email|password|number)$/.test(el.type);
}

/** A search box suggests, but takes any text. */
function isSearch(el: Element): boolean {
  // Some dropdowns call their input a search only to keep autofill away.
  if (el.matches('[type=search]:not([aria-haspopup=listbox])')) return true;
  return el.matches('textarea,[enterkeyhint=search],[name=q],[name*=query]');
}

function kindOf(el: Element): FieldKind | undefined {
  if (el.matches(CODE_INPUTS) && el.closest(CODE_EDITORS)) return 'code';
  if (el instanceof HTMLSelectElement) return 'select';
  if (isTextControl(el)) {
    const picks = el.role === 'combobox' || el.parentElement?.role === 'combobox' || el.ariaHasPopup === 'listbox';
    // A date picker calls itself a combobox too, but has a calendar and no options.
    return picks && !isSearch(el) && el.ariaHasPopup !== 'dialog' ? 'combobox' : 'text';
  }
  if (el instanceof HTMLInputElement) {
    if (el.type === 'file') return 'file';
    if (/^(date|time|datetime-local|month|week|range|color)$/.test(el.type)) return 'picker';
  }
  if (isEditingHost(el) || (el === document.body && document.designMode === 'on')) return 'editor';
  if (el.ariaHasPopup === 'listbox') return 'combobox';
  if (el.role === 'group' && segmentsIn(el).length) return 'segments';
  return ROLE_KINDS[roleOf(el)] ?? (el.ariaPressed === null ? undefined : 'toggle');
}

/** The one field inside a wrapper, such as a custom element or an editor's frame. */
function fieldInside(wrapper: Element): Element | undefined {
  const all = allElements(wrapper);
  const editors = all.filter((el) => el.matches(CODE_EDITORS) && !el.parentElement?.closest(CODE_EDITORS));
  const fields = all.filter((el) => kindOf(el) && isVisible(el) && !editors.some((editor) => editor.contains(el)));
  const outermost = [
    ...editors,
    ...fields.filter((el) => !fields.some((other) => other !== el && contains(other, el))),
  ];
  if (outermost.length === 1) return controlOf(outermost[0] as Element);
  return outermost.length > 1 && outermost.every((el) => roleOf(el) === 'radio') ? wrapper : undefined;
}

function controlOf(el: Element): Element | undefined {
  if (el instanceof HTMLLabelElement && el.control) return controlOf(el.control);
  if (el instanceof HTMLSelectElement) return replacementOf(el) ?? el;
  if (el.role === 'combobox' && !isTextControl(el))
    return allElements(el).find((at) => isTextControl(at) && isVisible(at)) ?? el;
  if (kindOf(el)) return el;
  const code = el.closest(CODE_EDITORS)?.querySelector(CODE_INPUTS);
  const label = el.closest('label')?.control;
  return code ?? closest(el, isEditingHost) ?? fieldInside(el) ?? (label ? controlOf(label) : undefined);
}

function surfaceOf(el: Element, kind: FieldKind): Element {
  if (kind === 'code' && !isEditingHost(el)) return el.closest(CODE_EDITORS) ?? el;
  if (kind !== 'combobox' || !isTextControl(el)) return el;
  const isRoomy = (at: Element) => {
    const { width, height, left } = at.getBoundingClientRect();
    return width > 24 && height > 8 && left > -width && getComputedStyle(at).opacity !== '0';
  };
  return [...lineage(el)].slice(0, 4).find(isRoomy) ?? el;
}

/** The field that a target stands for. Null when it is none. */
export function inspectField(key: NodeKey): Field | null {
  const el = controlOf(element(key));
  if (!el) return null;
  const inCombobox = isTextControl(el) && element(key).role === 'combobox' && el !== element(key);
  const kind = inCombobox ? 'combobox' : (kindOf(el) ?? 'radios');
  return {
    kind,
    key: keyOf(el),
    surface: keyOf(surfaceOf(el, kind)),
    type: el instanceof HTMLInputElement ? el.type : roleOf(el),
    typable: isTextControl(el) && !el.readOnly && el.ariaReadOnly !== 'true' && el.inputMode !== 'none',
    singleLine: el instanceof HTMLInputElement,
    secret: isSecret(el),
    open: kind === 'combobox' && el.ariaExpanded === 'true',
    state: kind === 'toggle' ? readingOf(el).value : undefined,
  };
}
