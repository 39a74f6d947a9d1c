// What has changed in this frame since the agent last heard of it.
import { describeElement, elementLine } from './describe.ts';
import { type Change, diffLines } from './diff.ts';
import { area, overlaps, viewport } from './geometry.ts';
import type { Line, Walked, WalkOptions } from './lines.ts';
import { activity, forgetActivity, holdsAmbient, isAmbient, observe, sharesNews } from './mutations.ts';
import { anyNode, keyOf, liveNode, type NodeKey } from './nodes.ts';
import { hasUnprobed, startMeeting } from './probing.ts';
import { watchAction } from './rendering.ts';
import { activeElement, closest } from './tree.ts';
import { isVisible } from './visibility.ts';
import { visitFrom, walkFrame } from './walk.ts';
import { Walker } from './walker.ts';
import { findWalls, topElements } from './walls.ts';

const SMALL_PAGE_ELEMENTS = 800;
const MAX_LENGTH = 30_000;
const MAX_OUTLIERS = 8;
const LIVE_REGION = '[role=alert],[role=status],[aria-live=polite],[aria-live=assertive]';

export interface Changes {
  changes: Change[];
  /** Lines left out because they change on their own. */
  ambient: number;
  /** The page is large, and something changed in a part that was not compared. */
  elsewhere: boolean;
  /** A modal layer has come up. */
  blocked: boolean;
  focused?: { key: NodeKey; text: string };
}

interface View {
  lines: Line[];
  /** A small page is compared whole, a large one in the viewport. */
  whole: boolean;
}

let baseline: View | undefined;
let large = false;
/** Changes that were found before a scroll moved the compared part. */
let stashed: Change[] = [];
let focus: Element | undefined;
let wasBlocked = false;

function currentView(): View {
  const whole = !large && document.getElementsByTagName('*').length <= SMALL_PAGE_ELEMENTS;
  const walker = new Walker(
    { mode: whole ? 'whole' : 'screen', viewportFirst: true, maxLength: MAX_LENGTH },
    whole ? [] : topElements(),
  );
  if (document.documentElement) visitFrom(walker, document.documentElement);
  if (!whole || !walker.culler.below) return { lines: walker.out.finish(), whole };
  large = true;
  return currentView();
}

function commit(view: View): void {
  observe(document);
  [baseline, stashed, focus] = [view, [], activeElement()];
  forgetActivity();
}

/** Walks for a snapshot. With `rebase`, the agent is taken to know the page as it is now. */
export function walk(options: WalkOptions, rebase: boolean): Walked {
  const walked = walkFrame(options);
  if (!rebase && baseline) return walked;
  const isPlain = options.root === undefined && !options.urls && !options.boxes && !options.testIds;
  const complete = isPlain && !walked.above && !walked.below && !walked.blocked && options.mode !== 'onward';
  const small = document.getElementsByTagName('*').length <= SMALL_PAGE_ELEMENTS && !large;
  commit(complete && small ? { lines: walked.lines, whole: true } : currentView());
  wasBlocked = walked.blocked;
  return walked;
}

/** Readies the frame for an action, which may come before any snapshot of it. */
export function beginWatching(): void {
  watchAction();
  if (!baseline) commit(currentView());
}

function isStillShown(line: Line): boolean {
  const node = liveNode(Math.floor(line.key));
  const el = node && closest(node, () => true);
  return el !== undefined && isVisible(el) && !overlaps(el.getBoundingClientRect(), viewport());
}

function isNoise({ line, was }: Change): boolean {
  const node = anyNode(Math.floor(line.key));
  const digitsOnly = was?.text.replace(/\d+(?![\d.]*\p{Cc})/gu, '') === line.text.replace(/\d+(?![\d.]*\p{Cc})/gu, '');
  // Text that only grows is an answer on its way. A long one goes on in lines whose keys have a fraction.
  const grows = line.kind === 'text' && (was ? line.text.startsWith(was.text.slice(0, -1)) : line.key % 1 !== 0);
  return node !== undefined && !grows && (isAmbient(node) || (digitsOnly && holdsAmbient(node))) && !sharesNews(node);
}

function isAnnounced(line: Line): boolean {
  const node = liveNode(Math.floor(line.key));
  return node !== undefined && closest(node, (el) => el.matches(LIVE_REGION)) !== undefined;
}

function compare(view: View): Change[] {
  const changes = diffLines(baseline?.lines ?? [], view.lines, isAnnounced);
  return changes.filter(({ sign, line }) => sign !== '-' || view.whole || !isStillShown(line));
}

/** On a large page, the changed places that lie outside the viewport. */
function outliers(view: View): { changes: Change[]; elsewhere: boolean } {
  const outside = [...activity.touched].filter((el) => {
    const rect = el.getBoundingClientRect();
    return area(rect) > 0 && !overlaps(rect, viewport());
  });
  const small = outside.filter((el) => el.getElementsByTagName('*').length < 100).slice(0, MAX_OUTLIERS);
  const walker = new Walker({ mode: 'whole', maxLength: 3000 });
  for (const el of new Set(small.map((each) => each.closest('tr,[role=row],a,button') ?? each))) {
    visitFrom(walker, el);
    walker.done.add(el);
  }
  const known = new Set(view.lines.map((line) => line.key));
  const lines = walker.out.finish().filter((line) => !known.has(line.key));
  const isLong = (el: Element) => el.isConnected && el.childElementCount > 100;
  return {
    changes: lines.map((line) => ({ sign: '~', line })),
    elsewhere: small.length < outside.length || [...activity.touched].some(isLong),
  };
}

/** Runs a scroll of our own, so that what it brings into view is not taken for new. */
export function withoutReporting(scroll: () => void): void {
  if (baseline && !baseline.whole && activity.dirty)
    stashed.push(...compare(currentView()).filter((change) => !isNoise(change)));
  scroll();
  if (baseline && !baseline.whole) baseline = currentView();
}

/**
 * `probe` asks the relay to look for listeners on new elements and to call again.
 * `lazily` skips the comparison when no node has changed.
 */
export function takeChanges(options: { lazily?: boolean; probed?: boolean }): Changes | 'probe' {
  if (options.lazily && baseline && !activity.dirty)
    return { changes: [], ambient: 0, elsewhere: false, blocked: false };
  startMeeting();
  const view = currentView();
  const found = compare(view);
  if (!options.probed && hasUnprobed() && (activity.touched.size > 0 || !baseline)) return 'probe';
  const far = view.whole ? { changes: [], elsewhere: false } : outliers(view);
  const all = [...found, ...far.changes];
  const real = all.filter((change) => !isNoise(change));
  const changes = [...stashed.filter((old) => !real.some((change) => change.line.key === old.line.key)), ...real];
  const active = activeElement();
  const moved = active && active !== focus && !active.matches('body,iframe');
  const focused = moved
    ? { key: keyOf(active), text: elementLine(active, describeElement(active)).replace(/ focused$/, '') }
    : undefined;
  const isBlocked = changes.some(({ sign }) => sign !== '~') ? findWalls().length > 0 : wasBlocked;
  const blocked = isBlocked && !wasBlocked;
  wasBlocked = isBlocked;
  commit(view);
  return { changes, ambient: all.length - real.length, elsewhere: far.elsewhere, blocked, focused };
}
