const words = (list: string) => new Set(list.split(' '));

/** Roles that take a value. */
export const FIELD_ROLES = words('textbox searchbox combobox spinbutton slider listbox');
/** Roles that are acted on and whose name is their content. */
export const BUTTON_ROLES = words(
  'button link checkbox radio switch tab menuitem menuitemcheckbox menuitemradio option treeitem gridcell',
);
/** Roles that get a line of their own, with their content indented below it. */
export const CONTAINER_ROLES = words(
  'main navigation banner contentinfo complementary search form region dialog alertdialog alert menu menubar tablist tree grid treegrid radiogroup group table',
);
const OTHER_ROLES = words(
  'heading img row cell columnheader rowheader rowgroup list listitem article progressbar meter status log tooltip tabpanel toolbar separator figure application document feed note timer paragraph',
);

const TAG_ROLES: Record<string, string> = {
  article: 'article',
  aside: 'complementary',
  button: 'button',
  canvas: 'canvas',
  details: 'group',
  dialog: 'dialog',
  fieldset: 'group',
  form: 'form',
  frame: 'iframe',
  h1: 'heading',
  h2: 'heading',
  h3: 'heading',
  h4: 'heading',
  h5: 'heading',
  h6: 'heading',
  iframe: 'iframe',
  img: 'img',
  li: 'listitem',
  main: 'main',
  meter: 'meter',
  nav: 'navigation',
  ol: 'list',
  option: 'option',
  output: 'status',
  progress: 'progressbar',
  search: 'search',
  section: 'region',
  summary: 'button',
  table: 'table',
  td: 'cell',
  textarea: 'textbox',
  th: 'columnheader',
  tr: 'row',
  ul: 'list',
  video: 'video',
  audio: 'audio',
};

const INPUT_ROLES: Record<string, string> = {
  button: 'button',
  checkbox: 'checkbox',
  file: 'button',
  hidden: '',
  image: 'button',
  number: 'spinbutton',
  radio: 'radio',
  range: 'slider',
  reset: 'button',
  search: 'searchbox',
  submit: 'button',
};

export function isEditingHost(el: Element): boolean {
  if (!(el instanceof HTMLElement)) return false;
  if ('editContext' in el && el.editContext) return true;
  return el.hasAttribute('contenteditable') && el.isContentEditable && !el.parentElement?.isContentEditable;
}

function nativeRole(el: Element): string {
  const tag = el.localName;
  if (tag === 'input' && el instanceof HTMLInputElement)
    return INPUT_ROLES[el.type] ?? (el.list ? 'combobox' : 'textbox');
  if (tag === 'select' && el instanceof HTMLSelectElement) return el.multiple || el.size > 1 ? 'listbox' : 'combobox';
  if (tag === 'a' || tag === 'area') return el.hasAttribute('href') || el.hasAttribute('xlink:href') ? 'link' : '';
  if (tag === 'header' || tag === 'footer') {
    if (el.parentElement?.closest('article,aside,main,nav,section')) return '';
    return tag === 'header' ? 'banner' : 'contentinfo';
  }
  if (el.hasAttribute('contenteditable') && isEditingHost(el)) return 'textbox';
  return Object.hasOwn(TAG_ROLES, tag) ? (TAG_ROLES[tag] ?? '') : '';
}

export function isControlRole(role: string): boolean {
  return BUTTON_ROLES.has(role) || FIELD_ROLES.has(role);
}

export function isRole(word: string): boolean {
  return isControlRole(word) || CONTAINER_ROLES.has(word) || OTHER_ROLES.has(word);
}

/** The ARIA role, or an empty string for an element that has none worth showing. */
export function roleOf(el: Element): string {
  const declared = el.getAttribute('role');
  if (!declared) return nativeRole(el);
  for (const role of declared.toLowerCase().split(/\s+/)) {
    if (role === 'image') return 'img';
    if (isRole(role)) return role;
    // ARIA ignores these on anything that can take the focus.
    if ((role === 'presentation' || role === 'none') && !isControlRole(nativeRole(el))) return '';
  }
  return nativeRole(el);
}

/** Matches every element that may have this role, or this tag, as a quick test before `roleOf`. */
export function mayHaveRole(role: string): string {
  const tags = Object.keys(TAG_ROLES).filter((tag) => TAG_ROLES[tag] === role);
  const varying = isControlRole(role) ? 'a,area,input,select,[contenteditable]' : 'header,footer';
  return [...tags, CSS.escape(role), varying, '[role]'].join();
}

/** Matches every element that may be a control, as a quick test before `roleOf`. */
export const CONTROLS = `a[href],button,input,select,textarea,summary,[contenteditable],${[...BUTTON_ROLES, ...FIELD_ROLES].map((role) => `[role=${role}]`).join()}`;
