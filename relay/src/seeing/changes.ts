// The difference between the page as the agent last heard of it and the page now.
import { clip, plural } from '@tabwire/shared/notation';
import type { Changes } from '@tabwire/shared/runtime/changes';
import type { Change } from '@tabwire/shared/runtime/diff';
import type { Line } from '@tabwire/shared/runtime/lines';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, isFrameShown, readableFrames } from '../targets/frames.ts';
import { type Located, type Source, sourceOf, withoutRefs, withRefs } from '../targets/naming.ts';
import { isOfInterest, knowsAddress, knowsDocument, markKnown, markWalked } from './known.ts';
import { BLOCKED_NOTE } from './notes.ts';
import { costIn } from './printing.ts';
import { probe } from './probe.ts';
import { countFitting } from './selection.ts';
import { takeSnapshot } from './snapshot.ts';

const BUDGET_TOKENS = 1500;
const LATE_BUDGET_TOKENS = 600;
const LISTED_REMOVALS = 4;
/** More moves than this are a new order, which their own order shows. */
const PLACED_MOVES = 3;
/** With a new address and this many new lines, an app has gone to another page in all but name. */
const NEW_PAGE_LINES = 15;

export const NOTHING_CHANGED = 'Nothing changed.';

type Found = Changes & { source: Source };
type Placed = Change & { source: Source };

/** Elements whose new state a call has already told. A batch's steps add to the batch's own. */
const told = new WeakMap<object, Set<string>>();

function rootOf({ call }: Page): object {
  let root = call;
  while (root.quiet && root.parent) root = root.parent;
  return root;
}

export function markReported(page: Page, { documentId, key }: Located): void {
  told.set(rootOf(page), (told.get(rootOf(page)) ?? new Set<string>()).add(`${documentId}:${key}`));
}

async function changesIn(page: Page, frame: Frame, lazily: boolean): Promise<Found[]> {
  let changes = await page.run(frame, 'takeChanges', { lazily });
  if (changes === 'probe') {
    await probe(page, frame);
    changes = await page.run(frame, 'takeChanges', { probed: true });
  }
  const source = sourceOf(frame);
  markWalked(frame);
  if (changes === 'probe' || (changes.changes.length > 0 && !(await isFrameShown(page, frame)))) return [];
  return [{ ...changes, source }];
}

async function collect(page: Page, isLazy: (frame: Frame) => boolean): Promise<Found[]> {
  const frames = readableFrames(page).filter((frame) => !frame.parent || isOfInterest(page, frame));
  const answers = await Promise.all(frames.map((frame) => answerOf(frame, changesIn(page, frame, isLazy(frame)))));
  return answers.flatMap((found) => found ?? []);
}

/** A line that is only mentioned: without its refs, and cut short with its quotes closed. */
function mention(line: Line, maxLength: number): string {
  const cut = clip(withoutRefs(line.text).replace(/ focused$/, ''), maxLength).replace(/\\+…$/, '…');
  const isOpen = cut.replace(/\\./g, '').split('"').length % 2 === 0;
  return isOpen ? `${cut}"` : cut;
}

function lineOf(page: Page, { sign, line, was, after, source }: Placed, indent: number, placed: boolean): string {
  const before = sign === '~' && was?.kind === 'text' && was.text.length < 40 ? ` (was ${was.text})` : '';
  const place = placed && after ? ` (now after ${mention(after, 60)})` : '';
  return `${sign} ${' '.repeat(indent)}${withRefs(page, source, line.text)}${before}${place}`;
}

function removals(removed: Placed[]): string[] {
  const listed = removed.length > LISTED_REMOVALS + 1 ? removed.slice(0, LISTED_REMOVALS - 1) : removed;
  const lines = listed.map(({ line }) => `- ${mention(line, 100)}`);
  return listed === removed ? lines : [...lines, `- … and ${removed.length - listed.length} more lines`];
}

function render(page: Page, found: Found[], budget: number): string[] {
  const said = told.get(rootOf(page));
  const isSaid = (source: Source, key: number) => said?.has(`${source.documentId}:${key}`);
  const all = found
    .flatMap(({ changes, source }) => changes.map((change): Placed => ({ ...change, source })))
    .filter(({ sign, line, source }) => sign !== '~' || !isSaid(source, line.key) || / invalid\b/.test(line.text));
  const present = all.filter(({ sign }) => sign !== '-');
  const ranked = present.toSorted((a, b) => Number(b.line.near ?? false) - Number(a.line.near ?? false));
  const cost = costIn(page);
  const kept = new Set(
    ranked.slice(
      0,
      countFitting(
        ranked.map(({ line }) => line),
        budget,
        (line) => cost(line) + 1,
      ),
    ),
  );
  const placed = present.filter(({ sign, after }) => sign === '↕' || after).length <= PLACED_MOVES;
  const open: number[] = [];
  const lines = present
    .filter((change) => kept.has(change))
    .map((change) => {
      while ((open.at(-1) ?? -1) >= change.line.depth) open.pop();
      const text = lineOf(page, change, open.length, placed);
      if (change.sign === '+') open.push(change.line.depth);
      return text;
    });
  if (kept.size < present.length)
    lines.push(`… and ${plural(present.length - kept.size, 'more changed line')}: see snapshot`);
  lines.push(...removals(all.filter(({ sign }) => sign === '-')));
  if (found.some(({ blocked }) => blocked)) lines.push(BLOCKED_NOTE);
  for (const { focused, source } of found) {
    const isListed = focused && present.some(({ line }) => line.text.includes(`\u0001${focused.key}.`));
    if (focused && !isListed && !isSaid(source, -focused.key) && !isSaid(source, focused.key)) {
      lines.push(`Focus: ${withRefs(page, source, focused.text)}`);
    }
  }
  return lines;
}

/** The focus going to the element that was acted on is no news. */
export function expectFocus(page: Page, located: Located): void {
  markReported(page, { ...located, key: -located.key });
}

/** What changed after the last reply had gone, or nothing. */
export async function lateChanges(page: Page): Promise<string | undefined> {
  if (!knowsDocument(page)) return undefined;
  const lines = render(page, await collect(page, () => true), LATE_BUDGET_TOKENS);
  return lines.length ? `Since the last reply:\n${lines.join('\n')}` : undefined;
}

/** The difference, or a snapshot if this is another page. In `actedIn`, styles may have changed with no node changing. */
export async function reportChanges(page: Page, actedIn: ReadonlySet<Frame> = new Set()): Promise<string> {
  if (!knowsDocument(page)) return (await takeSnapshot(page)).text;
  page.askTitle();
  const found = await collect(page, (frame) => Boolean(frame.parent) && !actedIn.has(frame));
  const added = found.flatMap(({ changes }) => changes).filter(({ sign }) => sign !== '-').length;
  const moved = !knowsAddress(page);
  if (!knowsDocument(page) || (moved && added > NEW_PAGE_LINES)) return (await takeSnapshot(page)).text;
  markKnown(page);
  const lines = render(page, found, BUDGET_TOKENS);
  if (found.some(({ elsewhere }) => elsewhere)) lines.push('(The page also changed outside the viewport.)');
  if (lines.length) return lines.join('\n');
  if (told.get(rootOf(page))?.size && found.some(({ changes }) => changes.length > 0)) return '';
  if (moved) return 'Only the address changed.';
  return found.some(({ ambient }) => ambient)
    ? 'Nothing changed, apart from what keeps changing by itself.'
    : NOTHING_CHANGED;
}
