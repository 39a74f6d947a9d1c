import { likeness } from '../nearest.ts';
import { clip, quote } from '../notation.ts';
import type { Locator } from '../target.ts';
import { type Described, describeElement, identityOf, shownRole } from './describe.ts';
import { replacementOf } from './fields/replacement.ts';
import { hoverHostAbove } from './hover-reveal.ts';
import { elementOf, type Identity } from './identity.ts';
import { labelsOf, nameOf, nearbyText, testIdOf, tidy } from './names.ts';
import { element, type NodeKey } from './nodes.ts';
import { CONTROLS, FIELD_ROLES, isControlRole, mayHaveRole, roleOf } from './roles.ts';
import { allElements, allMatching, closest, contains, shadowOf, suspectShadows } from './tree.ts';
import { isVisible, visibleText } from './visibility.ts';
import { findWalls } from './walls.ts';

const DESCRIBED_MATCHES = 200;
const HOLDS_TEXT = /^(row|listitem|article|dialog|alertdialog|alert|status|group|region|form|table|list)$/;
const LABELLED = /^(checkbox|radio|switch|radiogroup|group|progressbar|meter)$/;

export interface Match extends Described {
  /** The text around it, to tell it from its twins. */
  context?: string;
}

export interface Found {
  matches: Match[];
  total: number;
  /** Matches that no person can see. */
  hidden: number;
  /** How loosely they match; a frame with a closer match wins. */
  looseness: number;
  invalid?: string;
}

/** Case, spacing, and the colon or star after a label make no difference. */
function plain(text: string): string {
  return tidy(text)
    .toLowerCase()
    .replace(/\s*[:*]+$/g, '')
    .replace(/\s*[:*]+$/g, '');
}

/** Exact matches, and then partial ones. */
function byText(
  elements: Element[],
  wanted: string,
  textsOf: (el: Element) => (string | null | undefined)[],
): Element[][] {
  const want = plain(wanted);
  const texts = elements.map((el) => ({ el, texts: textsOf(el).map((text) => plain(text ?? '')) }));
  const where = (test: (text: string) => boolean) =>
    texts.filter((each) => each.texts.some(test)).map((each) => each.el);
  return [where((text) => text === want), where((text) => text.includes(want))];
}

function innermost(elements: Element[]): Element[] {
  return elements.filter((el, index) => !(elements[index + 1] && contains(el, elements[index + 1] as Element)));
}

function withText(root: Element, wanted: string): Element[][] {
  const want = plain(wanted).replace(/\s/g, '');
  const holds = (el: Element) => el.textContent?.toLowerCase().replace(/\s/g, '').includes(want);
  const deepest = (el: Element | ShadowRoot): Element[] =>
    [...el.children].flatMap((child) => {
      if (child.matches('script,style,head,textarea') || !holds(child)) return [];
      const inner = deepest(child);
      return inner.length ? inner : [child];
    });
  const elements = allElements(root);
  const roots = [root, ...[root, ...elements].flatMap((el) => shadowOf(el) ?? [])];
  const buttons = elements.filter((el) => el.matches('input[type=submit],input[type=button],input[type=reset]'));
  const found = [...roots.flatMap(deepest), ...buttons];
  return byText(found, wanted, (el) => [
    el instanceof HTMLInputElement ? el.value : isVisible(el) ? visibleText(el) : el.textContent,
  ]);
}

function withRole(root: Element, role: string, name: string): Element[][] {
  if (role === 'clickable') {
    // Words in a real control are that control's: a click on a clickable around it would keep clear of them.
    const around = (el: Element) =>
      closest(el, (at) => shownRole(at) === 'clickable' || isControlRole(roleOf(at))) ?? el;
    const named = allElements(root).filter(
      (el) => plain(el.ariaLabel ?? el.getAttribute('title') ?? el.getAttribute('alt') ?? '') === plain(name),
    );
    const [exact = [], partial = []] = withText(root, name).map((tier) => [...new Set(tier.map(around))]);
    const joined = partial.filter((el) => plain(visibleText(el)) === plain(name));
    const [first = []] = withText(root, name.split(' ')[0] ?? name)
      .map((tier) => tier.map(around))
      .filter((tier) => tier.length);
    return [
      [...new Set([...exact, ...joined, ...named])],
      [...new Set(first)].filter((el) => plain(visibleText(el)) === plain(name)),
    ];
  }
  const elements = allMatching(root, mayHaveRole(role)).filter((el) => (roleOf(el) || el.localName) === role);
  if (HOLDS_TEXT.test(role)) {
    const want = plain(name);
    // Visible text is dear, so it is read first where the plain text has all of the words.
    const packed = (text: string) => text.toLowerCase().replace(/\s/g, '');
    const certain = elements.filter((el) => packed(el.textContent ?? '').includes(packed(want)));
    const likely = certain.length
      ? certain
      : elements.filter(
          (el) =>
            el.ariaLabel ||
            el.hasAttribute('aria-labelledby') ||
            plain(el.textContent ?? '').includes(want.split(' ')[0] ?? ''),
        );
    const words = (el: Element) => ` ${plain(visibleText(el))} `;
    const named = role === 'row' ? [] : elements.filter((el) => plain(nameOf(el, role)) === want);
    return [
      named,
      innermost(likely.filter((el) => words(el).includes(` ${want} `))),
      innermost(likely.filter((el) => words(el).includes(want))),
    ];
  }
  // A name must match whole: "Delete" is not "Delete all". One that a reply cut short matches by its start.
  const start = name.endsWith('…') && plain(name.slice(0, -1));
  const names = elements.map((el) => ({ el, name: nameOf(el, role) || (isControlRole(role) ? '' : visibleText(el)) }));
  const where = (test: (each: string, el: Element) => unknown) =>
    names.filter((each) => test(each.name, each.el)).map((each) => each.el);
  return [
    where((each) => each === tidy(name)),
    where((each) => (start ? plain(each).startsWith(start) : plain(each) === plain(name))),
    where((each, el) => !each && FIELD_ROLES.has(role) && plain(nearbyText(el)) === plain(name)),
  ];
}

function withLabel(root: Element, wanted: string): Element[][] {
  const fields = allElements(root).filter(
    (el) => FIELD_ROLES.has(roleOf(el)) || LABELLED.test(roleOf(el)) || el.matches('input[type=file]'),
  );
  const own = (el: Element) => [nameOf(el), ...labelsOf(el).map((label) => label.firstChild?.textContent)];
  const [exact = [], partial = []] = byText(fields, wanted, own);
  const [nearby = []] = byText(
    fields.filter((el) => !labelsOf(el).length),
    wanted,
    (el) => [nearbyText(el)],
  );
  const [other = []] = byText(
    allElements(root).filter((el) => el.ariaLabel),
    wanted,
    (el) => [el.ariaLabel],
  );
  const isGroup = (el: Element) => roleOf(el) === 'group';
  return [exact.filter((el) => !isGroup(el)), exact, nearby, other, partial];
}

/** Lists of candidates, from the closest kind of match to the loosest. */
export function tiers(locator: Locator, root: Element): Element[][] {
  switch (locator.kind) {
    case 'role':
      return withRole(root, locator.role, locator.name);
    case 'text':
      return withText(root, locator.value);
    case 'label':
      return withLabel(root, locator.value);
    case 'placeholder':
      return byText(
        allElements(root).filter((el) => el.matches('[placeholder],[aria-placeholder],[data-placeholder]')),
        locator.value,
        (el) => ['placeholder', 'aria-placeholder', 'data-placeholder'].map((name) => el.getAttribute(name)),
      );
    case 'testid':
      return [allElements(root).filter((el) => testIdOf(el) === locator.value)];
    case 'xpath': {
      const path = root === document.documentElement ? locator.value : locator.value.replace(/^\//, './');
      const result = document.evaluate(path, root, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
      return [
        Array.from({ length: result.snapshotLength }, (_, index) => result.snapshotItem(index)).flatMap((node) =>
          node instanceof Element ? node : (node?.parentElement ?? []),
        ),
      ];
    }
    case 'css': {
      const light = [...(root === document.documentElement ? document : root).querySelectorAll(locator.value)];
      // An id names one element, and a search for shadow roots would cost as much as the page is large.
      if (light.length === 1 && /^#[\w-]+$/.test(locator.value)) return [light];
      const shadows = [root, ...allElements(root)].flatMap((el) => shadowOf(el) ?? []);
      const matches = [...light, ...shadows.flatMap((shadow) => [...shadow.querySelectorAll(locator.value)])];
      // A role alone, such as `dialog` or `navigation`, reads as a tag.
      const byRole = !matches.length && /^[a-z]+$/.test(locator.value);
      return [matches, byRole ? allElements(root).filter((el) => roleOf(el) === locator.value) : []];
    }
  }
}

function withContext(el: Element): Match {
  const described = describeElement(el);
  const record =
    el.parentElement &&
    closest(el.parentElement, (at) => (at.textContent?.trim().length ?? 0) > (el.textContent?.trim().length ?? 0));
  const text = record && record.getElementsByTagName('*').length < 60 && visibleText(record);
  return text ? { ...described, context: quote(clip(text, 60)) } : described;
}

export function find(locator: Locator, options: { within?: NodeKey; hidden?: boolean }): Found {
  const root = options.within === undefined ? document.documentElement : element(options.within);
  const none = { matches: [], total: 0, hidden: 0, looseness: Infinity };
  let candidates: Element[][];
  try {
    candidates = root ? tiers(locator, root) : [];
  } catch (error) {
    // The browser's parser is the judge of CSS and XPath.
    if (error instanceof DOMException)
      return { ...none, invalid: error.message.replace(/^Failed to execute .*?: /, '') };
    throw error;
  }
  const answer = (elements: Element[], looseness: number): Found => ({
    matches: elements
      .slice(0, DESCRIBED_MATCHES)
      .map((el, index) => (elements.length > 1 && index < 10 ? withContext(el) : describeElement(el))),
    total: elements.length,
    hidden: 0,
    looseness,
  });
  for (const [looseness, tier] of candidates.entries()) {
    const visible = tier.filter((el) => isVisible(el) || hoverHostAbove(el));
    const walls = visible.length > 1 ? findWalls() : [];
    const reachable = visible.filter((el) => walls.some((wall) => contains(wall, el)));
    if (visible.length) return answer(reachable.length ? reachable : visible, looseness);
    if (tier.length && options.hidden) return answer(tier, looseness + candidates.length);
    const widgets = tier.flatMap((el) => replacementOf(el) ?? []).filter(isVisible);
    if (widgets.length) return answer(widgets, looseness);
  }
  suspectShadows();
  return { ...none, hidden: candidates.find((tier) => tier.length)?.length ?? 0 };
}

/** The visible controls whose names are most like the words. */
export function nearest(words: string, role?: string): (Match & { score: number })[] {
  const controls = allElements()
    .filter((el) => el.matches(`${CONTROLS},h1,h2,h3`))
    .slice(0, 3000);
  const scored = controls.map((el) => {
    const name = nameOf(el) || nearbyText(el);
    const part = name && plain(name).includes(plain(words)) ? 0.3 : 0;
    return { el, score: likeness(words, name) + part + (roleOf(el) === role ? 0.15 : 0) };
  });
  const best = scored
    .filter(({ score }) => score > 0.4)
    .sort((a, b) => b.score - a.score)
    .slice(0, 30);
  return best
    .filter(({ el }) => isVisible(el))
    .slice(0, 5)
    .map(({ el, score }) => ({ ...withContext(el), score }));
}

export function isKeyVisible(key: NodeKey): boolean {
  return isVisible(element(key));
}

export function holds(outer: NodeKey, inner: NodeKey): boolean {
  return contains(element(outer), element(inner));
}

/** Whether the element behind a ref still stands for the same thing, and what it is now. */
export function revisit(identity: Identity): { state: 'gone' } | { state: 'same' | 'changed'; now: Match } {
  const el = elementOf(identity);
  if (!el) return { state: 'gone' };
  return identityOf(el) === identity
    ? { state: 'same', now: describeElement(el) }
    : { state: 'changed', now: withContext(el) };
}
