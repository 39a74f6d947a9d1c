// A copy of what a person can see, from which the relay writes Markdown, text, HTML and tables.
import { clip } from '../../notation.ts';
import type { Box } from '../geometry.ts';
import { nameOf } from '../names.ts';
import { element, keyOf, type NodeKey } from '../nodes.ts';
import { fieldValue, isChecked, isSecret, MASK } from '../states.ts';
import { allMatching } from '../tree.ts';
import {
  drawsSomething,
  isShown,
  isVisible,
  look,
  type Sight,
  type Sights,
  shownChildren,
  showsText,
  sightOf,
} from '../visibility.ts';
import { isLoading } from '../walk.ts';
import { findWalls } from '../walls.ts';

export interface Copy {
  tag: string;
  attributes: Record<string, string>;
  children: (Copy | string)[];
  /** How it sits among its neighbours: on lines of its own, or apart from them in a line. */
  flow?: 'block' | 'apart';
  /** Its line breaks and spaces are shown. */
  preformatted?: boolean;
  /** For an iframe or a heading. */
  key?: NodeKey;
  /** For a row or a link, in the viewport. */
  box?: Box;
}

export interface PageCopy {
  root?: Copy;
  loading: boolean;
  /** A modal layer lies over it. */
  covered: boolean;
  /** It holds a code editor, which may have more lines than it draws. */
  undrawn: boolean;
}

const MAX_ATTRIBUTE_LENGTH = 200;
const SHAPING = /^(id|class|role|alt|start|colspan|rowspan|aria-(level|(row|col)(index|span|count)))$/;
const DESCRIBING = /^(name|type|for|title|lang|dir|datetime|placeholder|disabled|(aria|data)-[\w-]+)$/;
const PARTLY_DRAWN = '.monaco-editor,.cm-editor:has(.cm-gap),.CodeMirror,.ace_editor';
/** These say something even when they are empty. */
const HOLDS_A_PLACE = 'td,th,tr,br,[role=cell],[role=gridcell],[role=columnheader],[role=rowheader]';

/** An attribute as it may be told: an address is made whole, and a field's value is its present one, masked. */
export function attributeOf(el: Element, name: string): string | undefined {
  if (name === 'value' && el.matches('input,select,textarea')) return fieldValue(el) ?? el.getAttribute(name) ?? '';
  const value = el.getAttribute(name) ?? undefined;
  if (!value) return value;
  if (name.startsWith('data-') && isSecret(el)) return MASK;
  if (name !== 'href' && name !== 'src') return value;
  const address = URL.parse(value, el.baseURI)?.href ?? value;
  return /^(data|javascript):/.test(address) ? clip(address, 40) : address;
}

function attributesOf(el: Element, all: boolean): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const name of el.getAttributeNames()) {
    if (name === 'href' || (all && name === 'src')) attributes[name] = attributeOf(el, name) ?? '';
    else if (SHAPING.test(name) || (all && DESCRIBING.test(name))) {
      attributes[name] = clip(attributeOf(el, name) ?? '', MAX_ATTRIBUTE_LENGTH);
    }
  }
  return attributes;
}

/** What a field shows in place of text. Undefined for anything else. */
function fieldText(el: Element): string | undefined {
  if (el instanceof HTMLElement && el.isContentEditable && isSecret(el)) return MASK;
  const checked = isChecked(el);
  const isNative = el.matches('input,select,textarea');
  if (checked !== undefined && (isNative || !el.textContent?.trim())) return checked === true ? '☑' : '☐';
  if (!isNative) return undefined;
  return el instanceof HTMLInputElement && /^(submit|button|reset)$/.test(el.type) ? el.value : (fieldValue(el) ?? '');
}

function childrenOf(el: Element, sight: Sight, all: boolean): Copy['children'] {
  const children: Copy['children'] = [];
  let readable: boolean | undefined;
  for (const child of shownChildren(el, sight)) {
    if (child instanceof Element) {
      const inner = look(child, sight.inner);
      const copied = inner && copySeen(child, inner, all);
      if (copied) children.push(copied);
      // What is left out still parts the words on either side of it.
      else if (inner && (inner.display !== 'inline' || child.textContent?.trim() === '') && inner.rect.width > 0) {
        children.push(' ');
      }
    } else if (child instanceof Text) {
      const isBlank = !child.data.trim();
      if (!isBlank) readable ??= showsText(el, sight);
      if (isBlank) children.push(child.data);
      else if (readable) children.push(/disc|circle|square/.test(securityOf(sight)) ? MASK : child.data);
    }
  }
  return children;
}

function securityOf({ style }: Sight): string {
  return style.getPropertyValue('-webkit-text-security');
}

/** A cell may say yes or no with an icon alone. */
function iconNames(cell: Element): string {
  const icons = [...cell.querySelectorAll('svg,[role=img]')].filter((icon) => !icon.closest('button,[role=button]'));
  return icons.flatMap((icon) => (isVisible(icon) && nameOf(icon, 'img')) || []).join(' ');
}

function contentOf(el: Element, sight: Sight, all: boolean): Copy['children'] | undefined {
  const field = fieldText(el);
  if (field !== undefined) return isShown(sight) || isVisible(el) ? [field] : undefined;
  if (sight.faint) return el.matches(HOLDS_A_PLACE) ? [] : undefined;
  const children = childrenOf(el, sight, all);
  if (children.some((child) => typeof child !== 'string' || child.trim())) return children;
  if (el.matches(HOLDS_A_PLACE)) return el.matches('tr') ? children : [...children, iconNames(el)];
  if (el.localName === 'hr') return sight.style.visibility === 'visible' ? [] : undefined;
  if (!isShown(sight)) return undefined;
  if (el.matches('iframe,frame,embed,object,img')) return [];
  return el.matches('a[href]') && drawsSomething(el) ? [nameOf(el)] : undefined;
}

function copySeen(el: Element, sight: Sight, all: boolean): Copy | undefined {
  const children = contentOf(el, sight, all);
  if (!children) return undefined;
  const { display, style, rect } = sight;
  const copy: Copy = { tag: el.localName, attributes: attributesOf(el, all), children };
  if (!/^(inline|contents|ruby|math)/.test(display) && !(el instanceof MathMLElement)) copy.flow = 'block';
  else if (display.startsWith('inline-')) copy.flow = 'apart';
  if (style.whiteSpaceCollapse !== 'collapse') copy.preformatted = true;
  if (el.matches('iframe,frame,embed,object,h1,h2,h3,h4,h5,h6,[role=heading]')) copy.key = keyOf(el);
  if (el.matches('tr,[role=row],a')) copy.box = { x: rect.x, y: rect.y, width: rect.width, height: rect.height };
  return copy;
}

export function copyElement(el: Element, allAttributes: boolean, known?: Sights): Copy | undefined {
  const sight = sightOf(el, known);
  return sight && copySeen(el, sight, allAttributes);
}

/** A `PageCopy` of an element or of the whole frame, as JSON: the debugger refuses values as deep as pages get. */
export function copyPage(key: NodeKey | null, allAttributes: boolean): string {
  const root = key === null ? (document.body ?? document.documentElement) : element(key);
  const copy: PageCopy = {
    root: root ? copyElement(root, allAttributes) : undefined,
    loading: isLoading(),
    covered: key === null && findWalls().length > 0,
    undrawn:
      root !== null &&
      [root, ...allMatching(root, PARTLY_DRAWN)].some((el) => el.closest(PARTLY_DRAWN) && isVisible(el)),
  };
  return JSON.stringify(copy);
}
