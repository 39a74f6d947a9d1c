// What a person can see, or could by scrolling.
import { squash } from '../notation.ts';
import { area, intersect, overlaps, type Rect, type Region, rectOf, viewport } from './geometry.ts';
import { labelsOf } from './names.ts';
import { childrenOf, lineage, parentOf, shadowOf } from './tree.ts';

const NOWHERE: Region = { left: 0, top: 0, right: 0, bottom: 0 };
const UNRENDERED = new Set(['script', 'style', 'noscript', 'template', 'head', 'defs', 'title', 'desc', 'datalist']);
/** Editors and dropdowns take keys through a tiny field of their own, and draw the result elsewhere. */
const KEY_CATCHERS = 'textarea[autocorrect=off],[role=textbox][aria-multiline],input[role=combobox]';
const FAINT_OPACITY = 0.05;
const FAINT_FILTER = /opacity\(0(\.0[0-4]\d*)?\)/;
const FAR_PX = 3000;

/** The regions that an element's ancestors leave to it. */
export interface Scope {
  /** What scrolling can bring into view. */
  reach: Region;
  /** What is in view now. */
  view: Region;
  /** The scope of the nearest positioned ancestor, to which absolutely positioned elements escape. */
  positioned?: Scope;
}

/** A rendered element, with the scope that it sits in and the one that it gives its children. */
export interface Sight {
  style: CSSStyleDeclaration;
  display: string;
  visible: boolean;
  rect: Rect;
  own: Scope;
  inner: Scope;
  scrolls: boolean;
  /** Transparent, and so is all inside it. */
  faint: boolean;
}

function scrolledContent(el: Element, box: Region, rightToLeft: boolean, upwards = false): Region {
  const left = (rightToLeft ? box.right - el.scrollWidth : box.left) - el.scrollLeft;
  const top = (upwards ? box.bottom - el.scrollHeight : box.top) - el.scrollTop;
  return {
    left,
    top,
    right: Math.max(box.right, left + el.scrollWidth),
    bottom: Math.max(box.bottom, top + el.scrollHeight),
  };
}

export function rootScope(): Scope {
  const root = document.scrollingElement ?? document.documentElement;
  const rightToLeft = getComputedStyle(document.body ?? root).direction === 'rtl';
  const scope: Scope = { reach: scrolledContent(root, viewport(), rightToLeft), view: viewport() };
  scope.positioned = scope;
  return scope;
}

function isClippedAway(style: CSSStyleDeclaration, absolute: boolean): boolean {
  if (absolute && /^rect\(([01]px,? ?){4}\)$/.test(style.clip)) return true;
  return /^(inset\((50|100)%|circle\(0)/.test(style.clipPath);
}

/** The body's overflow belongs to the viewport unless the root element has one of its own. */
function clipsItself(el: Element): boolean {
  if (el === document.documentElement) return false;
  return el !== document.body || getComputedStyle(document.documentElement).overflow !== 'visible';
}

function clipped(el: Element, style: CSSStyleDeclaration, rect: Rect, own: Scope): [Scope, boolean] {
  const { overflowX, overflowY } = style;
  const box = {
    left: overflowX === 'visible' ? -Infinity : rect.left,
    right: overflowX === 'visible' ? Infinity : rect.right,
    top: overflowY === 'visible' ? -Infinity : rect.top,
    bottom: overflowY === 'visible' ? Infinity : rect.bottom,
  };
  const across = /auto|scroll/.test(overflowX) && el.scrollWidth > el.clientWidth + 1;
  const down = /auto|scroll/.test(overflowY) && el.scrollHeight > el.clientHeight + 1;
  const reach = intersect(own.reach, box);
  if ((across || down) && overlaps(reach, reach)) {
    const content = scrolledContent(el, rect, style.direction === 'rtl', style.flexDirection === 'column-reverse');
    if (across) [reach.left, reach.right] = [content.left, content.right];
    if (down) [reach.top, reach.bottom] = [content.top, content.bottom];
  }
  return [{ reach, view: intersect(own.view, box), positioned: own.positioned }, across || down];
}

/** Looks at one element. Undefined when neither it nor anything in it is rendered. */
export function look(el: Element, scope: Scope): Sight | undefined {
  if (UNRENDERED.has(el.localName)) return undefined;
  const style = getComputedStyle(el);
  const { display, position } = style;
  if (display === 'none' || display === '') return undefined;
  const visible = style.visibility === 'visible';
  if (display === 'contents') {
    const range = new Range();
    range.selectNodeContents(el);
    const rect = rectOf(el.localName === 'slot' ? (parentOf(el) ?? el) : range);
    return { style, display, visible, rect, own: scope, inner: scope, scrolls: false, faint: false };
  }
  const rect = rectOf(el);
  const absolute = position === 'absolute' || position === 'fixed';
  let own = position === 'absolute' ? (scope.positioned ?? scope) : scope;
  // A transformed ancestor keeps a fixed element in the flow of the page, and is then its offset parent.
  if (position === 'fixed' && !(el instanceof HTMLElement && el.offsetParent))
    own = { reach: viewport(), view: viewport() };
  const far = absolute && rect.left > own.view.right + FAR_PX && rect.left > innerWidth + FAR_PX;
  if (far || isClippedAway(style, absolute)) own = { reach: NOWHERE, view: NOWHERE };

  const clips =
    display !== 'inline' && (style.overflowY !== 'visible' || style.overflowX !== 'visible') && clipsItself(el);
  let [inner, scrolls] = clips ? clipped(el, style, rect, own) : [own, false];
  if (position !== 'static' || (clips && style.transform !== 'none')) {
    inner = { reach: inner.reach, view: inner.view };
    inner.positioned = inner;
  }
  const faint = Number(style.opacity) < FAINT_OPACITY || FAINT_FILTER.test(style.filter);
  return { style, display, visible, rect, own, inner, scrolls, faint };
}

/** The children that are rendered: a closed `details` shows only its summary. */
export function shownChildren(el: Element, sight: Sight): Node[] {
  const tag = el.localName;
  if (tag === 'details' && !el.hasAttribute('open')) return [...el.querySelectorAll(':scope > summary')];
  if (el.hasAttribute('hidden') && sight.style.contentVisibility === 'hidden') return [];
  return /^(canvas|video|audio|iframe|textarea|select|object)$/.test(tag) ? [] : childrenOf(el);
}

export function isShown({ visible, rect, own, faint }: Sight): boolean {
  return !faint && visible && overlaps(rect, own.reach);
}

/** Text in the colour of a plain background. Anything positioned may have something else behind it. */
function blendsIn(el: Element, colour: string): boolean {
  for (const at of lineage(el)) {
    const style = getComputedStyle(at);
    if (style.backgroundImage !== 'none') return false;
    if (style.backgroundColor !== 'rgba(0, 0, 0, 0)') return style.backgroundColor === colour;
    if (style.position !== 'static' || style.textShadow !== 'none' || style.display === 'grid') return false;
  }
  return colour === 'rgb(255, 255, 255)' && !getComputedStyle(el).colorScheme.includes('dark');
}

/** Whether the element's own text nodes can be read. */
export function showsText(el: Element, { style, visible, rect, inner, display }: Sight): boolean {
  if (!visible || Number.parseFloat(style.fontSize) < 3) return false;
  if (!overlaps(rect, inner.reach) || style.textIndent.startsWith('-')) {
    // A box of no size may still spill its text, and an indent may push the text out of a box in plain view.
    const range = new Range();
    range.selectNodeContents(el);
    const spill = display === 'contents' && el.localName === 'slot' ? rect : range.getBoundingClientRect();
    if (!overlaps(spill, inner.reach)) return false;
  }
  if (el instanceof SVGElement) return true;
  const colour = style.color;
  if (/^rgba\(.*, 0(\.0[0-4]\d*)?\)$/.test(colour)) return style.backgroundClip === 'text';
  return !((colour === 'rgb(255, 255, 255)' || colour === style.backgroundColor) && blendsIn(el, colour));
}

/** What has been seen of the elements above, for looking at many while the page cannot change. */
export type Sights = Map<Element, Sight | undefined>;

function lookFromTop(el: Element, known?: Sights): Sight | undefined {
  if (known?.has(el)) return known.get(el);
  const parent = parentOf(el);
  const around = parent && lookFromTop(parent, known);
  const sight = parent ? (around?.faint === false ? look(el, around.inner) : undefined) : look(el, rootScope());
  known?.set(el, sight);
  return sight;
}

/** Looks at an element from the top of the document down. Undefined when an ancestor hides it. */
export function sightOf(el: Element, known?: Sights): Sight | undefined {
  const sight = lookFromTop(el, known);
  return sight && (sight.display === 'contents' || el.checkVisibility()) ? sight : undefined;
}

function isPlainlyVisible(el: Element): boolean {
  const sight = el.isConnected && sightOf(el);
  if (!sight || sight.faint) return false;
  if (isShown(sight)) return true;
  // A box of no size is still seen through what spills out of it, such as floats. A thin line is seen too.
  const { rect, style, own } = sight;
  if (style.visibility === 'visible' && Math.max(rect.width, rect.height) > 8 && area(intersect(rect, own.reach)) > 0)
    return true;
  return area(rect) === 0 && (visibleTextNodes(el).size > 0 || [...el.children].some(isPlainlyVisible));
}

/** What a person sees and clicks in place of a native control that the page has restyled. */
export function standIn(el: Element): Element | undefined {
  if (el.matches(KEY_CATCHERS)) {
    if (!el.checkVisibility({ visibilityProperty: true })) return undefined;
    return [...lineage(el)].slice(1, 4).find((at) => {
      const sight = at !== document.body && sightOf(at);
      return sight && isShown(sight) && sight.rect.height > 8 && sight.rect.width > 8;
    });
  }
  if (
    !(
      el instanceof HTMLSelectElement ||
      (el instanceof HTMLInputElement && /^(checkbox|radio|file|range)$/.test(el.type))
    )
  )
    return undefined;
  if (isFormCopy(el)) return undefined;
  const label = el instanceof HTMLInputElement && labelsOf(el).find(isPlainlyVisible);
  if (label) return label;
  const rect = el.getBoundingClientRect();
  const parent = parentOf(el);
  // A slider that a script draws keeps its input in its thumb.
  if (
    el.matches('[type=range]') &&
    el.checkVisibility() &&
    parent &&
    [...parent.children].every((child) => child === el || child.ariaHidden === 'true') &&
    isPlainlyVisible(parent) &&
    parent.clientWidth < 64
  )
    return parent;
  return rect.width > 4 && rect.height > 4 && parent && isPlainlyVisible(parent) && sightOf(el)?.faint ? el : undefined;
}

/** An input that only carries the value of the drawn control before it into the form. */
export function isFormCopy(el: Element): boolean {
  return el.matches(':is([role=radio],[role=checkbox],[role=switch]) + input[aria-hidden=true]');
}

export function isVisible(el: Element): boolean {
  if (el instanceof HTMLOptionElement) return isPlainlyVisible(el.closest('select') ?? el);
  return isPlainlyVisible(el) || standIn(el) !== undefined;
}

/** Calls back, in reading order, with each readable text node, and with nothing at each line break. */
function readText(el: Element, sight: Sight, found: (text?: Text) => void): void {
  if (sight.faint) return;
  const breaks = el.localName === 'br' || !/^(inline|contents)$/.test(sight.display);
  if (breaks) found();
  let readable: boolean | undefined;
  for (const child of shownChildren(el, sight)) {
    if (child instanceof Text) {
      if (child.data.trim()) readable ??= showsText(el, sight);
      if (readable !== false) found(child);
    } else if (child instanceof Element) {
      const inner = look(child, sight.inner);
      if (inner) readText(child, inner, found);
    }
  }
  if (breaks) found();
}

export function visibleTextNodes(root: Element): Set<Text> {
  const nodes = new Set<Text>();
  const sight = sightOf(root);
  if (sight) readText(root, sight, (text) => text && nodes.add(text));
  return nodes;
}

export function visibleText(root: Element): string {
  let all = '';
  const sight = sightOf(root);
  if (sight) {
    readText(root, sight, (text) => {
      all += text?.data ?? ' ';
    });
  }
  return squash(all);
}

/** Whether the element paints anything besides text: a picture, an icon, a background or a border. */
export function drawsSomething(el: Element): boolean {
  return [el, ...el.querySelectorAll('*')].slice(0, 12).some((part) => {
    if (part.matches('img,svg,canvas,video,picture') || shadowOf(part)) return true;
    const { backgroundImage, backgroundColor, borderBottomWidth, maskImage } = getComputedStyle(part);
    if (backgroundImage !== 'none' || maskImage !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)') return true;
    return (
      borderBottomWidth !== '0px' ||
      ['::before', '::after'].some((pseudo) => getComputedStyle(part, pseudo).content !== 'none')
    );
  });
}
