import { likeness } from '../nearest.ts';
import { clip, quote } from '../notation.ts';
import type { Locator } from '../target.ts';
import { type Described, describeElement, identityOf } from './describe.ts';
import { replacementOf } from './fields/replacement.ts';
import { hoverHostAbove } from './hover-reveal.ts';
import { elementOf, type Identity, recordOf } from './identity.ts';
import { holdersOf, matchesInPart, plain, tiers } from './matching.ts';
import { nameOf, nearbyText } from './names.ts';
import { element, type NodeKey } from './nodes.ts';
import { CONTROLS, roleOf } from './roles.ts';
import { allElements, closest, contains, suspectShadows } from './tree.ts';
import { isVisible, visibleText } from './visibility.ts';
import { findWalls } from './walls.ts';

const DESCRIBED_MATCHES = 200;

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
  /** They hold the target's words among others. */
  partial?: boolean;
  invalid?: string;
}

function withContext(el: Element): Match {
  const described = describeElement(el);
  const hasMore = (at: Element) => (at.textContent?.trim().length ?? 0) > (el.textContent?.trim().length ?? 0);
  // The buttons beside it are the same in every row.
  const own = el.matches(CONTROLS) ? recordOf(el, nameOf(el)) : undefined;
  const record =
    own && own.getElementsByTagName('*').length < 60 ? own : el.parentElement && closest(el.parentElement, hasMore);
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
    partial: matchesInPart(locator) && (looseness + 1) % candidates.length === 0,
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

/** The visible controls whose names are most like the words, and the rows or the like that have them inside a word. */
export function nearest(words: string, role?: string): (Match & { score: number })[] {
  const controls = allElements()
    .filter((el) => el.matches(`${CONTROLS},h1,h2,h3`))
    .slice(0, 3000);
  const scored = controls.map((el) => {
    const name = nameOf(el) || nearbyText(el);
    const part = name && plain(name).includes(plain(words)) ? 0.3 : 0;
    return { el, score: likeness(words, name) + part + (roleOf(el) === role ? 0.15 : 0) };
  });
  const best = [...scored, ...holdersOf(words, role).map((el) => ({ el, score: 0.8 }))]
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
