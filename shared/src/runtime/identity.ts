// A ref names an element together with what it stood for. When a page reuses the node, the identity ends.
import { clip, squash } from '../notation.ts';
import { keyOf, liveNode, type NodeKey } from './nodes.ts';
import { DESTRUCTIVE, type Fingerprint, isSameRecord } from './same-record.ts';
import { childrenOf, closest, parentOf } from './tree.ts';

/** A node's key and how many times that node has changed its meaning. */
export type Identity = `${NodeKey}.${number}`;

const RECORDS = 'tr,li,article,[role=row],[role=listitem],[role=article]';
const DIALOGS = 'dialog,[role=dialog],[role=alertdialog]';
const NOT_CONTEXT = 'button,select,textarea,script,style,time,[role=button],[role^=menuitem],[contenteditable]';
const RECORD_KEYS = ['data-id', 'data-key', 'data-row-id', 'data-row-key', 'row-id'];
const MAX_TEXTS = 12;
const MAX_LEVELS = 6;

const known = new WeakMap<Element, { generation: number; fingerprint: Fingerprint }>();
let textCache: Map<Element, string[]> | undefined;

function gather(node: Node, texts: string[]): string[] {
  for (const child of childrenOf(node)) {
    if (texts.length >= MAX_TEXTS) break;
    if (child instanceof Text) {
      const text = squash(child.data);
      if (text) texts.push(clip(text, 120));
    } else if (child instanceof Element && !child.matches(NOT_CONTEXT)) gather(child, texts);
  }
  return texts;
}

/** A record's own words. Each row is asked for three times in a walk, so they are kept until the task ends. */
export function textsOf(record: Element): string[] {
  if (!textCache) {
    textCache = new Map();
    queueMicrotask(() => {
      textCache = undefined;
    });
  }
  const texts = textCache.get(record) ?? gather(record, []);
  textCache.set(record, texts);
  return texts;
}

/** A row of a form has its words in its fields. */
function valuesOf(record: Element, self: Element): string[] {
  if (self.localName === 'input') return [];
  return [...record.querySelectorAll<HTMLInputElement>('input[type=text],input:not([type])')]
    .slice(0, 2)
    .map((input) => input.value)
    .filter(Boolean);
}

function twinsOf(el: Element): Element[] {
  return [el.previousElementSibling, el.nextElementSibling].filter(
    (other): other is Element => other?.localName === el.localName && other.classList[0] === el.classList[0],
  );
}

/** The row, card or dialog that the element acts on. */
export function recordOf(el: Element, name: string): Element | undefined {
  const destructive = DESTRUCTIVE.test(name) || !/\p{L}/u.test(name);
  const label = el.textContent?.trim() ?? '';
  const isAlike = (other: Element) => other.classList[0] === el.classList[0];
  const holdsTwin = (other: Element) =>
    label ? other.textContent?.includes(label) : [...other.getElementsByTagName(el.localName)].some(isAlike);
  let nearestWithText: Element | undefined;
  for (let at = parentOf(el), level = 0; at && at !== document.body && level < MAX_LEVELS; at = parentOf(at), level++) {
    if (at.matches(RECORDS)) {
      if (textsOf(at).length || !parentOf(at)?.closest(RECORDS)) return at;
    } else if (at.matches(DIALOGS))
      return DESTRUCTIVE.test(name) && !at.querySelector('input,textarea,select') ? at : undefined;
    else if (at.childElementCount < 20 && textsOf(at).some((text) => text !== label)) {
      if (twinsOf(at).some(holdsTwin)) return at;
      if (destructive && level < 3) nearestWithText ??= at;
    }
  }
  return nearestWithText && /delete|remove|^[×✕x🗑]$/iu.test(name) ? nearestWithText : undefined;
}

function fingerprintOf(el: Element, role: string, name: string): Fingerprint {
  const href = el.getAttribute('href');
  // A link says where it goes, which is identity enough.
  if (href && !/^(#$|javascript:)/.test(href)) return { role, name, keys: href, context: [], neighbours: [] };
  const others = (at: Element) => textsOf(at).filter((text) => text !== name);
  const record = role === 'row' ? el : recordOf(el, name);
  const keys = [el.getAttribute('name'), ...RECORD_KEYS.map((key) => (record ?? el).getAttribute(key))].join('\n');
  if (!record) {
    const neighbours = twinsOf(el)
      .filter((twin) => twin.childElementCount < 20)
      .map((twin) => squash(twin.textContent ?? ''));
    const around = closest(el, (at) => at === document.body || at.childElementCount >= 20 || others(at).length);
    return { role, name, keys, context: [], neighbours, around: around && others(around) };
  }
  const context = others(record).length ? others(record) : valuesOf(record, el);
  return { role, name, keys, context, neighbours: twinsOf(record).map((twin) => [name, ...others(twin)].join('\n')) };
}

/** The element's identity now. It is a new one if the element no longer stands for what it last did. */
export function identify(el: Element, role: string, name: string): Identity {
  const fingerprint = fingerprintOf(el, role, name);
  const before = known.get(el);
  const generation = !before ? 0 : before.generation + (isSameRecord(before.fingerprint, fingerprint) ? 0 : 1);
  known.set(el, { generation, fingerprint });
  return `${keyOf(el)}.${generation}`;
}

export function keyIn(identity: Identity): NodeKey {
  return Number.parseInt(identity, 10);
}

export function elementOf(identity: Identity): Element | undefined {
  const node = liveNode(keyIn(identity));
  return node instanceof Element ? node : undefined;
}
