import { clip, quote } from '../notation.ts';
import { identityOf } from './describe.ts';
import { overlaps, viewport } from './geometry.ts';
import { type Line, placeholder, type Walked, type WalkOptions } from './lines.ts';
import { nameOf } from './names.ts';
import { element, keyOf } from './nodes.ts';
import { hasUnprobed, startMeeting } from './probing.ts';
import { roleOf } from './roles.ts';
import { parentOf } from './tree.ts';
import { isVisible, rootScope, sightOf, visibleText } from './visibility.ts';
import { Walker } from './walker.ts';
import { findWalls, topElements } from './walls.ts';

const OUTLINE_ENTRIES = 40;

/** Walks an element that is not the document's root, in the scope that its ancestors give it. */
export function visitFrom(walker: Walker, el: Element): void {
  const parent = parentOf(el);
  const around = parent && sightOf(parent);
  if (!parent) walker.visit(el, rootScope());
  else if (around && !around.faint) walker.visit(el, around.inner);
  walker.out.flush();
}

export function isLoading(): boolean {
  if (document.readyState === 'loading') return true;
  const marks = document.querySelectorAll('[aria-busy=true],[class*=skeleton i],[class*=spinner i],[class*=shimmer i]');
  const waits = (el: Element) => el.ariaBusy === 'true' || (!el.textContent?.trim() && !el.querySelector('input,img'));
  return [...marks]
    .slice(0, 20)
    .some((el) => waits(el) && overlaps(el.getBoundingClientRect(), viewport()) && isVisible(el));
}

function pass(options: WalkOptions, top: Element[], walls: Element[]): Walked {
  const walker = new Walker(options, top);
  const root = options.root === undefined ? document.documentElement : element(options.root);
  for (const wall of walls) {
    visitFrom(walker, wall);
    walker.done.add(wall);
  }
  const blocked = walker.out.lines.length > 0;
  if (blocked && options.mode === 'whole' && options.maxLength === undefined) {
    walker.out.push({ key: 0, depth: 0, text: '(blocked by the above until it is closed:)', kind: 'container' });
    walker.out.depth++;
    visitFrom(walker, root);
  } else if (!blocked && root) visitFrom(walker, root);
  const { above, below, rowsBelow } = walker.culler;
  return {
    lines: walker.out.finish(),
    above,
    below,
    rowsBelow,
    blocked,
    loading: isLoading(),
    unprobed: hasUnprobed(),
  };
}

export function walkFrame(options: WalkOptions): Walked {
  startMeeting();
  const top = options.root === undefined ? topElements() : [];
  const walls = top.length ? findWalls(top) : [];
  const walked = pass(options, top, walls);
  const length = walked.lines.reduce((sum, line) => sum + line.text.length, 0);
  const mayFit = options.mode === 'screen' && !options.viewportFirst && length < (options.maxLength ?? 0);
  if (!mayFit || !(walked.above || walked.below)) return walked;
  const whole = pass({ ...options, mode: 'whole' }, top, walls);
  return whole.below ? walked : whole;
}

/** The page's landmarks and headings, each with a ref that `target` takes. */
export function outline(): (Line & { rank: number })[] {
  const found = [...document.querySelectorAll('main,[role=main],nav,aside,h1,h2,h3,[role=heading]')];
  const rank = (el: Element) => (el.localName === 'h3' ? 3 : el.matches('nav,aside') ? 2 : 1);
  const kept = new Set(found.toSorted((a, b) => rank(a) - rank(b)).slice(0, OUTLINE_ENTRIES));
  return found.flatMap((el) => {
    const role = roleOf(el);
    if (!kept.has(el) || !isVisible(el)) return [];
    const name = role === 'heading' ? visibleText(el) : nameOf(el, role);
    if (!name && role !== 'main') return [];
    return {
      text: [role, ...(name ? [quote(clip(name, 50))] : []), placeholder(identityOf(el))].join(' '),
      key: keyOf(el),
      depth: 0,
      rank: rank(el),
    };
  });
}
