// Which elements a target's words or selector can mean, whether or not they are visible.
import { holdsPhrase } from '../phrase.ts';
import type { Locator } from '../target.ts';
import { shownRole } from './describe.ts';
import { labelsOf, nameOf, nearbyText, testIdOf, tidy } from './names.ts';
import { FIELD_ROLES, isControlRole, isRole, mayHaveRole, roleOf } from './roles.ts';
import { allElements, allMatching, closest, contains, shadowOf } from './tree.ts';
import { isVisible, visibleText, visibleTextNodes } from './visibility.ts';

const HOLDS_TEXT = /^(row|listitem|article|dialog|alertdialog|alert|status|group|region|form|table|list)$/;
const LABELLED = /^(checkbox|radio|switch|radiogroup|group|progressbar|meter)$/;

/** Case, spacing, and the colon or star after a label make no difference. */
export function plain(text: string): string {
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
  partsOf: (el: Element) => string[] = () => [],
): Element[][] {
  const want = plain(wanted);
  const texts = elements.map((el) => ({ el, texts: textsOf(el).map((text) => plain(text ?? '')) }));
  const holds = (text: string) => holdsPhrase(text, want);
  return [
    texts.filter((each) => each.texts.includes(want)),
    texts.filter((each) => each.texts.some(holds) || partsOf(each.el).some(holds)),
  ].map((tier) => tier.map(({ el }) => el));
}

/** An element's texts one by one. A name and the badge after it often have no space between them. */
function piecesOf(el: Element): string[] {
  const cells = [...el.children].filter((child) => child.matches('td,th,[role=cell],[role=gridcell]')).map(visibleText);
  return [...[...visibleTextNodes(el)].map(({ data }) => data), ...cells].map(plain);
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
  const textsOf = (el: Element) => [
    el instanceof HTMLInputElement ? el.value : isVisible(el) ? visibleText(el) : el.textContent,
  ];
  return byText(found, wanted, textsOf, piecesOf);
}

function elementsOfRole(root: Element, role: string): Element[] {
  return allMatching(root, mayHaveRole(role)).filter((el) => (roleOf(el) || el.localName) === role);
}

/** For a miss: the rows, or the like, that have the words anywhere in their text. */
export function holdersOf(words: string, role = ''): Element[] {
  const all = HOLDS_TEXT.test(role) ? elementsOfRole(document.documentElement, role) : [];
  return innermost(all.filter((el) => plain(el.textContent ?? '').includes(plain(words))));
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
  const elements = elementsOfRole(root, role);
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
    const texts = likely.map((el) => ({ el, all: plain(visibleText(el)) })).filter(({ all }) => all.includes(want));
    const holders = texts.map(({ el, all }) => ({ el, texts: [all, ...piecesOf(el)] }));
    const where = (test: (text: string) => boolean) =>
      innermost(holders.filter((each) => each.texts.some(test)).map(({ el }) => el));
    const named = role === 'row' ? [] : elements.filter((el) => plain(nameOf(el, role)) === want);
    return [named, where((text) => text === want), where((text) => holdsPhrase(text, want))];
  }
  // A name must match whole: "Delete" is not "Delete all". One that a reply cut short matches by its start.
  const start = name.endsWith('…') && plain(name.slice(0, -1));
  const names = elements.map((el) => ({ el, name: nameOf(el, role) || (isControlRole(role) ? '' : visibleText(el)) }));
  const where = (test: (each: string, el: Element) => unknown) =>
    names.filter((each) => test(each.name, each.el)).map((each) => each.el);
  return [
    where((each) => each === tidy(name)),
    where((each) => (start ? plain(each).startsWith(start) : plain(each) === plain(name))),
    // A snapshot names a header by its own words, without those of its sort and menu buttons.
    where((_, el) => role === 'columnheader' && plain(visibleText(el)) === plain(name)),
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
  return [exact.filter((el) => !isGroup(el)), exact.filter((el) => el.ariaHidden !== 'true'), nearby, other, partial];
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

/** Whether the last of its tiers has the elements that hold its words among others. */
export function matchesInPart(locator: Locator): boolean {
  return locator.kind === 'role' ? HOLDS_TEXT.test(locator.role) : /^(text|label|placeholder)$/.test(locator.kind);
}

/** A word in the place of a role or a tag that is neither, so that the target can match on no page. */
export function strayWord(locator: Locator): string | undefined {
  const isTag = (word: string) =>
    /^[a-z][a-z\d]*$/i.test(word) &&
    (!(document.createElement(word) instanceof HTMLUnknownElement) ||
      document.createElementNS('http://www.w3.org/2000/svg', word).constructor !== SVGElement ||
      document.getElementsByTagName(word).length > 0);
  const isPlainWords = locator.kind === 'css' && /^[\p{L}\d ]+$/u.test(locator.value);
  const words = locator.kind === 'role' ? [locator.role] : isPlainWords ? locator.value.split(/ +/) : [];
  const isKnown = (word: string) => isRole(word) || /^(clickable|panel|element)$/.test(word);
  return words.find((word) => !isTag(word) && !(words.length === 1 && isKnown(word)));
}
