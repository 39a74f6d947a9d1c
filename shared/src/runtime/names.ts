// Accessible names, computed as Chrome does. Written by hand because it has to follow closed shadow roots,
// keep secret values out, and run for thousands of elements in a few milliseconds.
import { clip, quote, squash } from '../notation.ts';
import { BUTTON_ROLES, FIELD_ROLES, roleOf } from './roles.ts';
import { fieldValue } from './states.ts';
import { childrenOf, parentOf, referenced } from './tree.ts';

const NAMED_BY_CONTENT = new Set([...BUTTON_ROLES, 'heading', 'cell', 'columnheader', 'rowheader', 'tooltip', 'row']);
const NO_TEXT = new Set(['script', 'style', 'noscript', 'template', 'desc', 'title']);
/** Icon fonts draw with private-use characters, which mean nothing as text. */
const ICON_GLYPHS = /[\ue000-\uf8ff]/g;
const CAPTIONS: Record<string, string> = { fieldset: 'legend', table: 'caption', figure: 'figcaption', svg: 'title' };
const TEST_ID_ATTRIBUTES = ['data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa'];

interface Trail {
  root: Element;
  /** Inside an `aria-labelledby` target, where further references are not followed. */
  referenced?: boolean;
  /** The reference points at something hidden, whose text then counts. */
  hidden?: boolean;
}

function generated(el: Element, pseudo: string): string {
  const style = getComputedStyle(el, pseudo);
  const { content } = style;
  const display = content.includes('"') ? style.display : 'none';
  if (display === 'none') return '';
  const shown =
    content
      .replace(/url\("[^"]*"\)/g, '')
      .split(/"\s+\/\s+(?=")/)
      .pop() ?? '';
  const text = [...shown.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map((match) => match[1]).join('');
  const plain = text.replace(/\\([\da-f]{1,6}) ?|\\(.)/gi, (_, hex: string, char: string) => (hex ? ' ' : char));
  return display === 'inline' ? plain : ` ${plain} `;
}

function contentOf(el: Element, trail: Trail): string {
  let text = generated(el, '::before');
  for (const child of childrenOf(el)) {
    if (child instanceof Text) text += child.data;
    else if (child instanceof Element && child !== trail.root) text += partOf(child, trail);
  }
  return text + generated(el, '::after');
}

/** What a descendant adds to a name. */
function partOf(el: Element, trail: Trail): string {
  if (NO_TEXT.has(el.localName)) return '';
  if (el.localName === 'br') return ' ';
  const { display, visibility } = getComputedStyle(el);
  // A control that appears on hover has the same name before and after.
  const veiled = visibility !== 'visible' && getComputedStyle(trail.root).visibility === 'visible';
  if (!trail.hidden && (display === 'none' || veiled || el.ariaHidden === 'true')) return '';
  if (FIELD_ROLES.has(roleOf(el))) return ` ${fieldValue(el) ?? ''} `;
  const own = authoredName(el, trail);
  if (own) return ` ${own} `;
  const text = contentOf(el, trail);
  if (!text.trim() && el.hasAttribute('title') && roleOf(el)) return ` ${el.getAttribute('title')} `;
  return display === 'inline' || display === 'contents' ? text : ` ${text} `;
}

function inputName(input: HTMLInputElement): string {
  if (input.type === 'image') return input.alt || input.value || input.title || 'Submit';
  if (input.type === 'button') return input.value;
  if (input.type === 'submit') return input.getAttribute('value') ?? 'Submit';
  if (input.type === 'reset') return input.getAttribute('value') ?? 'Reset';
  return '';
}

export function labelsOf(el: Element): HTMLLabelElement[] {
  // A button's `labels` searches the whole document, which is ruinous on a table of them.
  if (el.localName === 'button' && !el.id && !el.closest('label')) return [];
  return 'labels' in el && el.labels instanceof NodeList ? ([...el.labels] as HTMLLabelElement[]) : [];
}

/** A name given by ARIA, a label or an attribute, rather than by content. */
function authoredName(el: Element, trail: Trail): string {
  if (!trail.referenced && el.hasAttribute('aria-labelledby')) {
    const parts = referenced(el, 'aria-labelledby').map((target) => {
      const inner = { ...trail, referenced: true, hidden: !target.checkVisibility({ visibilityProperty: true }) };
      return authoredName(target, inner) || contentOf(target, inner);
    });
    if (parts.join('').trim()) return parts.join(' ');
  }
  const label = el.getAttribute('aria-label')?.trim();
  if (label) return label;
  if (el === trail.root) {
    const labels = labelsOf(el).map((each) => each.ariaLabel || contentOf(each, trail));
    if (labels.join('').trim()) return labels.join(' ');
  }
  if (el instanceof HTMLInputElement) return inputName(el);
  if (el instanceof HTMLImageElement || el instanceof HTMLAreaElement) return el.alt;
  if (el instanceof HTMLOptionElement) return el.label;
  const captionTag = Object.hasOwn(CAPTIONS, el.localName) && CAPTIONS[el.localName];
  return (captionTag && el.querySelector(`:scope > ${captionTag}`)?.textContent) || '';
}

export function tidy(text: string): string {
  return squash(text.replace(ICON_GLYPHS, ''));
}

export function nameOf(el: Element, role = roleOf(el)): string {
  const trail = { root: el };
  return (
    tidy(authoredName(el, trail)) ||
    (NAMED_BY_CONTENT.has(role) && tidy(contentOf(el, trail))) ||
    tidy(el.getAttribute('title') || el.getAttribute('placeholder') || el.getAttribute('aria-placeholder') || '')
  );
}

export function testIdOf(el: Element): string | undefined {
  return TEST_ID_ATTRIBUTES.map((name) => el.getAttribute(name)).find(Boolean) ?? undefined;
}

/** The short text just before a field, or just after a checkbox, that a person reads as its label. */
export function nearbyText(el: Element): string {
  const after = el instanceof HTMLInputElement && (el.type === 'checkbox' || el.type === 'radio');
  for (let at: Element | undefined = el, level = 0; at && level < 3; at = parentOf(at), level++) {
    const step = (node: Node) => (after ? node.nextSibling : node.previousSibling);
    for (let node = step(at); node; node = step(node)) {
      if (node instanceof Element && node.matches('input,select,textarea,button,:has(input,select,textarea)'))
        return '';
      const shown =
        node instanceof HTMLElement && node.checkVisibility({ opacityProperty: true }) ? node.innerText : '';
      const text = tidy(node instanceof Text ? node.data : shown);
      if (text) return text.length <= 60 ? text : '';
    }
  }
  return '';
}

function classClue(el: Element): string {
  const longest = (each: Element | null) =>
    [...(each?.classList ?? [])]
      .filter((name) => /^[a-z][\w-]{3,}$/i.test(name))
      .sort((a, b) => b.length - a.length)[0];
  const icon = longest(el.querySelector('i[class],svg[class],span[class*=icon]'));
  return [icon, longest(el)].filter(Boolean).join(' ');
}

/** Something that tells a nameless control from its neighbours. */
export function clueFor(el: Element, role: string): string {
  const isField = FIELD_ROLES.has(role) || role === 'checkbox' || role === 'radio' || role === 'switch';
  const clues: [string, () => string | null | undefined][] = [
    // Rich text editors draw their placeholder from this.
    ['placeholder', () => el.getAttribute('data-placeholder')],
    ['near', () => (isField ? nearbyText(el) : '')],
    ['testid', () => testIdOf(el)],
    ['name', () => el.getAttribute('name')],
    ['title', () => el.querySelector('[title]')?.getAttribute('title')],
    ['id', () => el.getAttribute('id')],
    [
      'url',
      () =>
        el
          .getAttribute('href')
          ?.replace(/^(#|javascript:.*)$/, '')
          .replace(/[?#].+/, '')
          .slice(-40),
    ],
    ['icon', () => el.querySelector('use')?.getAttribute('href')?.replace(/.*#/, '')],
    ['class', () => classClue(el)],
  ];
  for (const [kind, find] of clues) {
    const clue = find();
    if (clue) return `${kind}=${quote(clip(clue, 60))}`;
  }
  return '';
}
