import { clip, squash } from '../../notation.ts';
import { element, keyOf, type NodeKey } from '../nodes.ts';
import { isSecret, MASK } from '../states.ts';
import { elementAt, lineage, parentOf } from '../tree.ts';
import { isVisible } from '../visibility.ts';

const MARKUP_LENGTH = 20_000;

/** The element, perhaps an ancestor, and the properties of it that keep another from being seen. */
export interface Hiding {
  key: NodeKey;
  tag: string;
  why: string;
  properties: string[];
}

function tagOf(el: Element): string {
  const classes = [...el.classList].slice(0, 3).map((name) => `.${name}`);
  return clip(`${el.localName}${el.id && `#${el.id}`}${classes.join('')}`, 80);
}

/** Like outerHTML, without secrets. Copying the element instead would run the page's constructors and loads. */
function markup(node: Node, depth: number): string {
  if (node instanceof Text) return clip(squash(node.data), 200);
  if (!(node instanceof Element)) return '';
  const secret = isSecret(node) || node.matches('input[type=hidden], meta[name*=csrf i], meta[name*=token i]');
  const attributes = [...node.attributes].map(({ name, value }) => {
    const shown = secret && /^(value|content)$/.test(name) && value ? MASK : clip(value, 200);
    return ` ${name}="${shown.replaceAll('"', '&quot;')}"`;
  });
  const open = `<${node.localName}${attributes.join('')}>`;
  if (/^(input|img|br|hr|meta|link|source)$/.test(node.localName)) return open;
  const closed = depth === 0 || secret || /^(script|style)$/.test(node.localName);
  const inside = closed
    ? node.firstChild && '…'
    : [...node.childNodes].map((child) => markup(child, depth - 1)).join('');
  return `${open}${inside ?? ''}</${node.localName}>`;
}

function hidingOf(el: Element): Hiding | undefined {
  const by = (at: Element, why: string, ...properties: string[]) => ({
    key: keyOf(at),
    tag: tagOf(at),
    why,
    properties,
  });
  const outerFirst = [...lineage(el)].reverse();
  const rect = el.getBoundingClientRect();
  for (const at of outerFirst) {
    const style = getComputedStyle(at);
    if (style.display === 'none') return by(at, 'not displayed', 'display');
    if (Number(style.opacity) < 0.05) return by(at, 'transparent', 'opacity');
    if (at !== el && style.contentVisibility === 'hidden')
      return by(at, 'its content is skipped', 'content-visibility');
    if (at !== el && at.matches('details:not([open])') && !el.closest('summary')) return by(at, 'it is closed');
  }
  if (getComputedStyle(el).visibility !== 'visible') return by(el, 'invisible', 'visibility');
  for (const at of outerFirst.reverse()) {
    const style = getComputedStyle(at);
    const box = at.getBoundingClientRect();
    const outside =
      rect.right <= box.left || rect.left >= box.right || rect.bottom <= box.top || rect.top >= box.bottom;
    if (style.clipPath !== 'none' || style.clip !== 'auto') return by(at, 'clipped', 'clip', 'clip-path');
    if (at !== el && /hidden|clip/.test(style.overflow) && outside)
      return by(at, 'cut off', 'overflow-x', 'overflow-y', 'width', 'height', 'max-width', 'max-height');
  }
  if (rect.width * rect.height <= 1)
    return by(el, 'without size', 'width', 'height', 'max-width', 'max-height', 'transform', 'scale', 'font-size');
  const moved = outerFirst.find(
    (at) => getComputedStyle(at).position !== 'static' || getComputedStyle(at).transform !== 'none',
  );
  return by(moved ?? el, 'off the page', 'position', 'left', 'top', 'right', 'margin-left', 'transform', 'translate');
}

export function elementFacts(key: NodeKey) {
  const el = element(key);
  const visible = isVisible(el);
  const { x, y, width, height } = el.getBoundingClientRect();
  const hit = visible ? elementAt(x + width / 2, y + height / 2) : undefined;
  const covered = hit && ![...lineage(hit)].includes(el) && ![...lineage(el)].includes(hit);
  const parent = parentOf(el);
  return {
    tag: tagOf(el),
    box: { x, y, width, height },
    html: clip(markup(el, 4), MARKUP_LENGTH),
    parentDisplay: parent && getComputedStyle(parent).display,
    hiding: visible ? undefined : hidingOf(el),
    cover: covered ? { key: keyOf(hit), tag: tagOf(hit) } : undefined,
  };
}

/** Hands the keys to a script that is loaded into this world later, so that it can name elements to the relay. */
export function nodeKeys() {
  return { keyOf, element };
}
export type NodeKeys = ReturnType<typeof nodeKeys>;
