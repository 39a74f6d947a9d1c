// Watches the page between calls, to tell what an action changed from what changes on its own.
import { CAUSE_QUERY } from './cause-query.ts';
import { area } from './geometry.ts';
import { markKeepsAria, markSecret } from './states.ts';
import { closest, suspectShadows } from './tree.ts';

const REPEATS = 3;
/** What changes less often than this is no noise. */
const MAX_PERIOD_MS = 10_000;
const CLOCK_PERIOD_MS = 1500;
const MAX_NOTED = 200;
const CLOCK = /\b\d{1,2}:\d\d:\d\d\b|\d{13}/;

interface Rhythm {
  count: number;
  /** How many of those came while no action was under way. */
  unprompted: number;
  first: number;
  last: number;
}

const rhythms = new WeakMap<Node, Rhythm>();
const observed = new WeakSet<Node>();
let roots: WeakRef<Document | ShadowRoot>[] = [];
let causedTargets = new WeakSet<Node>();
let ambient = new Map<Node, Rhythm>();
/** Elements that have come since the last report. They are news, however much they change as they slide in. */
let newcomers = new WeakSet<Node>();
/** Elements whose content has changed since the last report, and not by a rhythm. */
const rewritten = new Set<Element>();
let actionAt = -Infinity;

export const activity = {
  /** An action is under way, so the page's world can be asked about causes. */
  acting: false,
  /** Something may have changed since the last report. */
  dirty: false,
  /** The action added or restyled elements, whose effects may take a frame to show. */
  structural: false,
  /** Elements that got new content since the last report. */
  touched: new Set<Element>(),
  /** When an element's style or class, or a scroll position, last changed. */
  restyledAt: new WeakMap<Node, number>(),
  scrolledAt: -Infinity,
};

/** A rhythm that has stopped was a result on its way, such as a progress count, and its end is news. */
function goesOn({ count, first, last }: Rhythm): boolean {
  const patience = count === 1 ? Infinity : 2.5 * ((last - first) / (count - 1)) + 100;
  return performance.now() - last < Math.min(patience, MAX_PERIOD_MS);
}

/** Until a rhythm has been seen with no action in it, a change that follows an action may be that action's doing. */
function continues(rhythm: Rhythm, now: number, isClock: boolean): boolean {
  const isOwn = rhythm.unprompted >= REPEATS || (isClock && now - rhythm.last < CLOCK_PERIOD_MS);
  return (isOwn || rhythm.last >= actionAt) && goesOn(rhythm);
}

function beat(owner: Node, now: number, isClock: boolean): Rhythm {
  const known = rhythms.get(owner);
  const rhythm = known && continues(known, now, isClock) ? known : { count: 0, unprompted: 0, first: now, last: -1 };
  if (rhythm.last !== now) {
    rhythm.count++;
    if (!activity.acting) rhythm.unprompted++;
    rhythm.last = now;
  }
  rhythms.set(owner, rhythm);
  return rhythm;
}

function noteAmbient(
  { type, target, addedNodes, removedNodes }: MutationRecord,
  now: number,
  addsElements: boolean,
): boolean {
  const owner = target instanceof Element ? target : (target.parentNode ?? target);
  if (causedTargets.has(owner)) return false;
  const isClock = !(owner as Element).firstElementChild && CLOCK.test(owner.textContent ?? '');
  const rhythm = beat(owner, now, isClock);
  // A burst of new elements during an action is its result, even where the cause could not be followed.
  const repeats = addsElements ? rhythm.unprompted : rhythm.count;
  if (isClock ? rhythm.count < 2 : repeats < REPEATS) {
    ambient.delete(target);
    return false;
  }
  for (const node of type === 'childList' ? [...addedNodes, ...removedNodes] : [target]) {
    if (ambient.size < 10 * MAX_NOTED) ambient.set(node, rhythm);
    else ambient = new Map([...ambient].slice(-MAX_NOTED));
  }
  return true;
}

function onMutations(records: MutationRecord[]): void {
  const now = performance.now();
  const caused = activity.acting && !dispatchEvent(new Event(CAUSE_QUERY, { cancelable: true }));
  activity.dirty = true;
  for (const record of records) {
    const { target, type } = record;
    const owner = target instanceof Element ? target : target.parentElement;
    const added = [...record.addedNodes].filter((node) => node instanceof Element);
    if (added.length) suspectShadows();
    if (type === 'attributes') activity.restyledAt.set(target, now);
    if (record.attributeName === 'type' && record.oldValue === 'password' && owner) markSecret(owner);
    if (
      record.attributeName === 'aria-checked' &&
      record.oldValue !== null &&
      owner &&
      record.oldValue !== owner.ariaChecked
    )
      markKeepsAria(owner);
    if (caused) {
      causedTargets.add(owner ?? target);
      ambient.delete(target);
      activity.structural ||= type === 'attributes' || added.length > 0;
    } else if (noteAmbient(record, now, added.length > 0)) {
      if (owner && type !== 'attributes') rewritten.delete(owner);
      continue;
    }
    if (owner && type !== 'attributes' && rewritten.size < MAX_NOTED) rewritten.add(owner);
    if (type === 'attributes' && !/^(hidden|open|style|class)$/.test(record.attributeName ?? '')) continue;
    for (const el of added) newcomers.add(el);
    for (const el of added.length ? added : [owner])
      if (el && activity.touched.size < MAX_NOTED) activity.touched.add(el);
  }
}

const observer = new MutationObserver(onMutations);

export function observe(root: Document | ShadowRoot): void {
  if (observed.has(root)) return;
  observed.add(root);
  roots.push(new WeakRef(root));
  suspectShadows();
  observer.observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
    attributeOldValue: true,
  });
  if (root !== document) return;
  const options = { capture: true, passive: true };
  addEventListener('input', () => Object.assign(activity, { dirty: true }), options);
  addEventListener('scroll', () => Object.assign(activity, { scrolledAt: performance.now() }), options);
}

/** The document, and each shadow root in it that has been seen. */
export function observedRoots(): (Document | ShadowRoot)[] {
  roots = roots.filter((root) => root.deref());
  return roots.flatMap((root) => root.deref() ?? []);
}

export function beginAction(): void {
  [causedTargets, actionAt] = [new WeakSet(), performance.now()];
  Object.assign(activity, { acting: true, structural: false });
}

/** Whether the node last changed as part of something that keeps changing: a clock, a carousel, a feed. */
export function isAmbient(node: Node): boolean {
  const isPart = (at: Node) => {
    const rhythm = ambient.get(at);
    if (!rhythm || !goesOn(rhythm) || causedTargets.has(at)) return false;
    // A class that keeps changing on a large wrapper says nothing about all that is in it.
    return (
      !(at instanceof Element) ||
      (area(at.getBoundingClientRect()) < 0.6 * innerWidth * innerHeight && !at.querySelector('input,textarea,select'))
    );
  };
  return (isPart(node) || closest(node, isPart) !== undefined) && !closest(node, (at) => newcomers.has(at));
}

export function holdsAmbient(node: Node): boolean {
  const scope = node instanceof Element ? node : node.parentElement;
  return [...ambient].some(([at, rhythm]) => scope?.contains(at) && goesOn(rhythm) && !causedTargets.has(scope));
}

/** Whether something else changed in the line that starts at this node: a count beside a ticking price. */
export function sharesNews(node: Node): boolean {
  const line = closest(node, (el) => el === node || !/^(inline|contents)/.test(getComputedStyle(el).display));
  return [...rewritten].some((el) => line?.contains(el));
}

export function forgetActivity(): void {
  rewritten.clear();
  [ambient, newcomers] = [new Map(), new WeakSet()];
  activity.touched.clear();
  activity.dirty = false;
}
