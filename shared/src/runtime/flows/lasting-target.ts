// Names an element so that a person can read the name and a later visit can find it.
import type { LastingTarget, Remembered } from '../../evidence.ts';
import { formatTarget, type Locator } from '../../target.ts';
import { shownRole } from '../describe.ts';
import { find } from '../finding.ts';
import { hoverHostAbove } from '../hover-reveal.ts';
import { elementOf, recordOf } from '../identity.ts';
import { nameOf, testIdOf, tidy } from '../names.ts';
import { element, keyOf, type NodeKey } from '../nodes.ts';
import { isControlRole, roleOf } from '../roles.ts';
import { selectorsOf, UNSTABLE } from '../selector.ts';
import { isSecret } from '../states.ts';
import { activeElement, contains, lineage } from '../tree.ts';
import { isVisible } from '../visibility.ts';
import { findWalls } from '../walls.ts';
import { evidenceOf, isField, leadOf, spokenName } from './evidence.ts';

const MAX_WORDS_LENGTH = 80;
const MAX_SCOPES = 6;
const RECORD_ROLES = /^(row|listitem|article)$/;
const REGION_ROLES =
  /^(dialog|alertdialog|form|group|region|navigation|menu|tabpanel|table|main|banner|contentinfo|complementary)$/;

function matchesOf(locator: Locator, scope?: Element): Element[] {
  const { matches } = find(locator, { within: scope && keyOf(scope), hidden: true });
  return matches.flatMap(({ identity }) => elementOf(identity) ?? []);
}

function means(el: Element, locator: Locator, scope?: Element): boolean {
  const [first, second] = matchesOf(locator, scope);
  // Text is found in the innermost element that has it, and a click there reaches the element too.
  return first !== undefined && !second && (first === el || (locator.kind === 'text' && contains(el, first)));
}

function byWords(el: Element): Locator[] {
  const [role, name] = [shownRole(el), spokenName(el)];
  if (!name || name.length > MAX_WORDS_LENGTH) return [];
  const byRole: Locator = { kind: 'role', role, name };
  if (isField(el)) return [{ kind: 'label', value: name }, byRole];
  return roleOf(el) || role === 'clickable' ? [byRole, { kind: 'text', value: name }] : [{ kind: 'text', value: name }];
}

function byCode(el: Element): Locator[] {
  const [testId, id] = [testIdOf(el), el.getAttribute('id')];
  return [
    ...(testId ? [{ kind: 'testid', value: testId } as const] : []),
    ...(id && !UNSTABLE.test(id) ? [{ kind: 'css', value: `#${CSS.escape(id)}` } as const] : []),
  ];
}

function scopeNames(scope: Element, el: Element): Locator[] {
  const role = roleOf(scope);
  const words = RECORD_ROLES.test(role) ? leadOf(scope, el) : REGION_ROLES.test(role) && nameOf(scope, role);
  return [
    ...(words && words.length <= MAX_WORDS_LENGTH ? [{ kind: 'role', role, name: words } as const] : []),
    ...byCode(scope),
    ...(REGION_ROLES.test(role)
      ? [{ kind: 'css', value: scope.role ? `*[role=${role}]` : scope.localName } as const]
      : []),
  ];
}

function written(target: Locator, within?: Locator): LastingTarget {
  return { target: formatTarget(target), within: within && formatTarget(within) };
}

function inScope(el: Element, own: Locator[], scopes: Element[]): LastingTarget | undefined {
  const named = scopes.map((scope) => ({ scope, names: scopeNames(scope, el) })).filter(({ names }) => names.length);
  for (const { scope, names } of named.slice(0, MAX_SCOPES)) {
    const target = own.find((locator) => means(el, locator, scope));
    const within = target && names.find((locator) => means(scope, locator));
    if (within) return written(target, within);
  }
  return undefined;
}

/** With `byContent` off, an element that is only read is not named by its text, since that is what will differ. */
export function lastingTarget(el: Element, byContent = true): LastingTarget {
  const words = byContent || isControlRole(roleOf(el)) ? byWords(el) : [];
  const own = [...words, ...byCode(el)];
  // The only "Delete" on the page today may be another row's tomorrow.
  const record = words.length && !el.matches('a[href]') ? recordOf(el, spokenName(el)) : undefined;
  const inRecord = record && RECORD_ROLES.test(roleOf(record)) && inScope(el, words, [record]);
  if (inRecord) return inRecord;
  const around = [...lineage(el)].slice(1, -2);
  for (const locators of [words, own.slice(words.length)]) {
    const alone = locators.find((locator) => means(el, locator));
    const found = alone ? written(alone) : locators.length && inScope(el, locators, around);
    if (found) return found;
  }
  const inRow = inScope(
    el,
    [{ kind: 'css', value: el.localName }],
    around.filter((at) => RECORD_ROLES.test(roleOf(at))),
  );
  if (inRow) return inRow;
  const [value = el.localName, host] = selectorsOf(el).reverse();
  return written({ kind: 'css', value }, host ? { kind: 'css', value: host } : undefined);
}

/** Every action waits for this, so it asks the cheap questions first and stops at the first twin. */
function hasTwin(el: Element, name: string, walls: Element[]): boolean {
  const isInWall = (each: Element) => walls.some((wall) => contains(wall, each));
  const text = tidy(el.textContent ?? '');
  const isAlike = (other: Element) => other !== el && (isField(el) || tidy(other.textContent ?? '') === text);
  const others = (el.getRootNode() as ParentNode).querySelectorAll(CSS.escape(el.localName));
  const isShown = (other: Element) => (isVisible(other) || hoverHostAbove(other)) && isInWall(other) === isInWall(el);
  const isApart = (other: Element) => !contains(el, other) && !contains(other, el);
  const isTwin = (other: Element) => isAlike(other) && spokenName(other) === name && isApart(other) && isShown(other);
  return Array.prototype.some.call(others, isTwin);
}

export function rememberElement(el: Element, given?: LastingTarget, byContent?: boolean): Remembered {
  const lasting = given ?? lastingTarget(el, byContent);
  const name = spokenName(el);
  const walls = findWalls();
  const twinned = name ? hasTwin(el, name, walls) : Boolean(lasting.within || /:nth-/.test(lasting.target));
  return { ...lasting, evidence: { ...evidenceOf(el, walls), twinned: twinned || undefined }, secret: isSecret(el) };
}

/** `given` is a target that is known to mean the element, and is kept. */
export function remember(key: NodeKey, given?: LastingTarget, byContent?: boolean): Remembered {
  return rememberElement(element(key), given, byContent);
}

/** The field that keys would now go to, if it takes a password or the like. */
export function rememberFocusedSecret(): Remembered | undefined {
  const el = activeElement();
  return el && isSecret(el) ? rememberElement(el) : undefined;
}
