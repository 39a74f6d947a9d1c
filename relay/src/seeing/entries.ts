// Walks a page through all of its frames, into one list of lines.
import { clip, quote } from '@tabwire/shared/notation';
import type { Line, Walked, WalkOptions } from '@tabwire/shared/runtime/lines';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, mayRead } from '../targets/frames.ts';
import { type Source, sourceOf } from '../targets/naming.ts';
import { markWalked } from './known.ts';
import { probe } from './probe.ts';

/** Closed shadow roots inside each other come to light one level at a time. */
const MAX_PROBES = 5;

export interface Entry extends Line {
  source: Source;
  /** The `iframe` line that it is under. */
  owner?: Entry;
}

export interface PageWalk extends Omit<Walked, 'lines' | 'unprobed'> {
  entries: Entry[];
}

export interface Plan extends Omit<WalkOptions, 'from'> {
  /** Where an onward walk starts. */
  from?: Entry;
  /** The agent is taken to know the page from now on. */
  rebase: boolean;
}

export function idOf({ source, key }: Entry): string {
  return `${source.documentId}:${key}`;
}

async function walkOne(page: Page, frame: Frame, options: WalkOptions, rebase: boolean): Promise<Walked> {
  for (let round = 0; ; round++) {
    const walk = () => page.run(frame, 'walk', options, rebase);
    const walked = await (options.mode === 'whole' && !frame.parent ? page.patiently(frame, walk) : walk());
    if (!walked.unprobed || round === MAX_PROBES || !(await probe(page, frame))) return walked;
  }
}

function startIn(frame: Frame, from: Entry | undefined): number | undefined {
  return from && (from.source.frame === frame ? from.key : startIn(frame, from.owner));
}

export async function childrenByOwner(page: Page, frame: Frame): Promise<Map<number | undefined, Frame>> {
  const pairs = frame.children.map(async (child) => [await answerOf(child, page.ownerKey(child)), child] as const);
  return new Map(await Promise.all(pairs));
}

/** The lines of the frame that an `iframe` line stands for, or the reason that there are none. */
async function expand(page: Page, owner: Entry, frame: Frame | undefined, plan: Plan): Promise<Partial<PageWalk>> {
  const mode = plan.mode === 'screen' && !owner.near ? 'whole' : plan.mode;
  const allowed = frame && mayRead(page, frame);
  const trouble = !frame || frame.pendingUrl ? 'it is still loading' : frame.failed && 'it failed to load';
  const walked =
    allowed && !trouble && (await answerOf(frame, walkPage(page, frame, { ...plan, mode, root: undefined }, owner)));
  if (walked) return { ...walked, entries: [owner, ...walked.entries] };
  const reason =
    frame && !allowed
      ? 'the user has not allowed its site; open that in a tab to ask'
      : trouble || 'it does not answer';
  const url = frame?.pendingUrl ?? frame?.url;
  const address = url ? ` url=${quote(clip(url.replace(/[?#].*/, ''), 80))}` : '';
  return { entries: [{ ...owner, text: `${owner.text}${address} (not read: ${reason})` }] };
}

export async function walkPage(page: Page, frame: Frame, plan: Plan, owner?: Entry): Promise<PageWalk> {
  const { from, rebase, ...options } = plan;
  const {
    lines,
    unprobed: _,
    ...walked
  } = await walkOne(page, frame, { ...options, from: startIn(frame, from) }, rebase);
  const source = sourceOf(frame);
  markWalked(frame);
  const own = lines.map(
    (line): Entry =>
      owner
        ? { ...line, source, owner, depth: line.depth + owner.depth + 1, near: line.near && owner.near }
        : { ...line, source },
  );
  if (!own.some(({ kind }) => kind === 'frame')) return { ...walked, entries: own };
  const children = await childrenByOwner(page, frame);
  const parts = await Promise.all(
    own.map((entry) =>
      entry.kind === 'frame'
        ? expand(page, entry, children.get(entry.key), plan)
        : ({ entries: [entry] } as Partial<PageWalk>),
    ),
  );
  const all = [walked, ...parts];
  return {
    ...walked,
    entries: parts.flatMap(({ entries = [] }) => entries),
    above: all.some(({ above }) => above),
    below: all.some(({ below }) => below),
    loading: all.some(({ loading }) => loading),
    rowsBelow: all.reduce((sum, { rowsBelow = 0 }) => sum + rowsBelow, 0),
  };
}
