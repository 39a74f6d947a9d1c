import type { Args } from '@tabwire/shared/catalogue/index';
import { DEFAULT_MAX_TOKENS } from '@tabwire/shared/limits';
import { quote } from '@tabwire/shared/notation';
import { hasRef } from '@tabwire/shared/runtime/lines';
import type { Handlers, Result } from '../calls/call.ts';
import { showsPdf } from '../content/pdf.ts';
import { lookAtPdf } from '../content/read.ts';
import type { RequestRecord } from '../tabs/network-log.ts';
import type { Page } from '../tabs/page.ts';
import { locateScope } from '../targets/locate.ts';
import { sourceOf, withoutRefs, withRefs } from '../targets/naming.ts';
import { type Cursor, loadCursor, saveCursor } from './cursors.ts';
import { type Entry, idOf, type PageWalk, type Plan, walkPage } from './entries.ts';
import { markKnown } from './known.ts';
import { notesOn } from './notes.ts';
import { costIn, print } from './printing.ts';
import { matching } from './query.ts';
import { contextFinder, countFitting, fromViewport } from './selection.ts';
import { estimateTokens } from './tokens.ts';

/** For the reply's first line, and for the lines that say what was left out. */
const FRAMING_TOKENS = 70;
const OUTLINE_SHARE = 0.1;
/** Fewer rows than this are not what the rest of a page is made of. */
const COUNTED_ROWS = 20;
/** More characters than any text packs into a token, so that a walk finds enough to fill the budget. */
const LENGTH_PER_TOKEN = 5;

export type SnapshotArgs = Args<'snapshot'> & {
  /** Nothing but the viewport, as after a scroll. */
  viewportOnly?: boolean;
};

/** One reply in the making. */
interface Look {
  page: Page;
  args: SnapshotArgs;
  budget: number;
  walk(plan: Partial<Plan>): Promise<PageWalk>;
}

interface Shown {
  lines: string[];
  walked: PageWalk;
  /** What is left, and where to go on from. */
  rest?: { words: string; shown: Entry[]; anchor?: Entry };
}

function moreWords(rows: number): string {
  return rows >= COUNTED_ROWS ? `${rows} more rows below` : 'more below';
}

function rowsIn(entries: Entry[]): number {
  return entries.filter(({ text }) => /^row\b/.test(text)).length;
}

async function outline(page: Page, budget: number, shown: Entry[]): Promise<string[]> {
  const frame = page.tab.mainFrame;
  const all = await page.run(frame, 'outline');
  const source = sourceOf(frame);
  const keys = new Set(shown.filter((entry) => !entry.owner).map(({ key }) => key));
  const ranked = all.filter(({ key }) => !keys.has(key)).sort((a, b) => a.rank - b.rank);
  const count = countFitting(ranked, budget, costIn(page));
  const kept = all.filter((item) => ranked.slice(0, count).includes(item));
  return kept.length ? [`Elsewhere: ${kept.map(({ text }) => withRefs(page, source, text)).join(', ')}`] : [];
}

async function fromScreen({ page, args, budget, walk }: Look): Promise<Shown> {
  const walked = await walk({ mode: 'screen', viewportFirst: args.viewportOnly, maxLength: budget * LENGTH_PER_TOKEN });
  const { entries } = walked;
  const cost = costIn(page);
  const isWhole = !walked.above && !walked.below && countFitting(entries, budget, cost) === entries.length;
  if (isWhole) return { lines: print(page, entries), walked };

  const forOutline = args.viewportOnly || walked.blocked ? 0 : budget * OUTLINE_SHARE;
  const positions = fromViewport(entries, budget - forOutline, cost).filter(
    (at) => !args.viewportOnly || entries[at]?.near,
  );
  const shown = positions.map((at) => entries[at] as Entry);
  const gap = positions.findIndex((at, index) => positions[index + 1] !== at + 1 && !entries[at]?.near);
  const after = entries.filter((_, at) => at > (positions[0] ?? -1) && !positions.includes(at));
  const above = walked.above || (positions[0] ?? 0) > 0;
  const below = walked.below || after.length > 0;
  const words = [above && 'more above', below && moreWords(walked.rowsBelow + rowsIn(after))].filter(Boolean);
  const lines = [...print(page, entries, positions), ...(forOutline ? await outline(page, forOutline, shown) : [])];
  return { lines, walked, rest: words.length ? { words: words.join(', '), shown, anchor: shown.at(gap) } : undefined };
}

async function onward({ page, budget, walk }: Look, cursor?: Cursor): Promise<Shown> {
  const unseen = ({ entries }: PageWalk) => entries.filter((entry) => !cursor?.shown.has(idOf(entry)));
  const cost = costIn(page);
  const maxLength = 2 * budget * LENGTH_PER_TOKEN;
  let walked = await walk(
    budget === Infinity ? { mode: 'whole' } : { mode: 'onward', from: cursor?.anchor, maxLength },
  );
  let entries = unseen(walked);
  if (budget < Infinity && (cursor || walked.below) && countFitting(entries, budget, cost) === entries.length) {
    // Past the end, what is left is whatever earlier replies passed over.
    const ahead = new Set(entries.map(idOf));
    walked = await walk({ mode: 'whole', maxLength: Number.MAX_SAFE_INTEGER });
    entries = [...entries, ...unseen(walked).filter((entry) => !ahead.has(idOf(entry)))];
  }
  const shown = budget === Infinity ? entries : entries.slice(0, countFitting(entries, budget, cost));
  const left = entries.slice(shown.length);
  const words = moreWords(walked.rowsBelow + rowsIn(left)).replace(' below', '');
  return { lines: print(page, shown), walked, rest: left.length ? { words, shown, anchor: shown.at(-1) } : undefined };
}

async function searching({ page, budget, walk }: Look, query: string, cursor?: Cursor): Promise<Shown> {
  const walked = await walk({ mode: 'whole' });
  const { entries } = walked;
  const texts = entries.map(({ text }) =>
    withoutRefs(text)
      .replace(/\\(["\\])/g, '$1')
      .replace(/^"(.*)"$/s, '$1'),
  );
  const all = matching(texts, query).filter((at) => entries[at]);
  const matches = all.filter((at) => !cursor?.shown.has(idOf(entries[at] as Entry)));
  const [contextOf, cost] = [contextFinder(entries), costIn(page)];
  const positions = new Set<number>();
  let left = budget;
  for (const match of matches) {
    const added = contextOf(match).filter((at) => !positions.has(at));
    left -= added.reduce((sum, at) => sum + cost(entries[at] as Entry) + 0.5, 0);
    if (left < 0 && positions.size) break;
    for (const at of added) positions.add(at);
  }
  const shown = matches.filter((at) => positions.has(at)).map((at) => entries[at] as Entry);
  const count = `${all.length || 'No'} line${all.length === 1 ? ' matches' : 's match'} ${quote(query)}`;
  const advice = all.length ? ':' : '. Hidden text, and rows that a list has yet to draw, are not searched.';
  const lines = [
    count + advice,
    ...print(
      page,
      entries,
      [...positions].sort((a, b) => a - b),
    ),
  ];
  const more = matches.length - shown.length;
  return { lines, walked, rest: more ? { words: `${more} more matches`, shown } : undefined };
}

function blankNote({ tab }: Page): string {
  const isAppCode = ({ type, loaderId }: RequestRecord) => type === 'Script' && loaderId === tab.mainFrame.loaderId;
  return `(nothing visible${tab.network.entries.some(isAppCode) ? ': if the app is still starting, wait for its text' : ''})`;
}

export async function takeSnapshot(page: Page, given: SnapshotArgs = {}): Promise<Result> {
  if (showsPdf(page.tab.mainFrame)) return lookAtPdf(page, given);
  const cursor = given.cursor === undefined ? undefined : loadCursor(page, given.cursor);
  const args = { ...cursor?.args, ...given };
  const { target, within, query, urls, boxes, testIds, controlsOnly, maxTokens = DEFAULT_MAX_TOKENS } = args;
  const root = await locateScope(page, { target, within });
  const frame = root?.frame ?? page.tab.mainFrame;
  // A heading stands for its section, which goes on past the element itself.
  const start = root?.role === 'heading' && !query ? { ...root, source: root, depth: 0, text: '' } : undefined;
  const rebase = !root && !query && !cursor;
  const walk = async (plan: Partial<Plan>) => {
    const walked = await walkPage(page, frame, {
      mode: 'whole',
      root: start ? undefined : root?.key,
      rebase,
      urls,
      boxes,
      testIds,
      ...plan,
      from: plan.from ?? start,
    });
    const kept = (entry: Entry) => !controlsOnly || hasRef(entry) || (entry.kind && entry.kind !== 'text');
    return { ...walked, entries: walked.entries.filter(kept) };
  };
  const room = maxTokens - FRAMING_TOKENS - estimateTokens(page.tab.url);
  const look = { page, args, walk, budget: maxTokens === 0 ? Infinity : Math.max(room, maxTokens / 2) };
  page.askTitle();
  const { lines, walked, rest } = await (query
    ? searching(look, query, cursor)
    : cursor || root || maxTokens === 0
      ? onward(look, cursor)
      : fromScreen(look));
  if (rebase) markKnown(page);

  const shown = new Set([...(cursor?.shown ?? []), ...(rest?.shown.map(idOf) ?? [])]);
  const next =
    rest &&
    saveCursor(page, { args: { ...args, viewportOnly: undefined } as SnapshotArgs, shown, anchor: rest.anchor });
  const ways = query ? '' : rebase ? 'scroll, or ' : '';
  const text = [
    ...(lines.length ? lines : [cursor ? '(nothing more)' : blankNote(page)]),
    ...(rest ? [`… ${rest.words}: ${ways}snapshot with ${query ? '' : 'query or '}cursor=${next}`] : []),
    ...notesOn(walked),
  ].join('\n');
  return { text, data: { complete: !rest, ...(next && { cursor: next }) } };
}

export const snapshotHandlers: Handlers = { snapshot: takeSnapshot };
