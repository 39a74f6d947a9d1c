import { setTimeout as delay } from 'node:timers/promises';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import type { Found, Match } from '@tabwire/shared/runtime/finding';
import type { NodeKey } from '@tabwire/shared/runtime/nodes';
import { type Locator, parseTarget, TARGET_FORMS } from '@tabwire/shared/target';
import { probe } from '../seeing/probe.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, framesIn, isFrameShown, mayRead, readableFrames } from './frames.ts';
import { ambiguous, notFound, stale } from './misses.ts';
import { type Located, named, type Source, sourceOf } from './naming.ts';

export type { Located };

const POLL_MS = 50;

export interface Wanted {
  target: string;
  within?: string;
  /** How long to wait for it to appear. */
  timeoutMs?: number;
}

export interface LocateOptions {
  /** Also take an element that no person can see, when no visible one matches. */
  hidden?: boolean;
}

export interface Search {
  matches: { source: Source; match: Match }[];
  total: number;
  hidden: number;
  partial: boolean;
  invalid?: string;
}

/** Each may take over the search for one element, to give a target a further meaning or to check what it finds. */
export const targetAliases: ((
  page: Page,
  wanted: Wanted,
  plainly: (wanted: Wanted) => Promise<Located>,
) => Promise<Located> | undefined)[] = [];

export async function describe(page: Page, frame: Frame, key: NodeKey): Promise<Located> {
  const described = await page.run(frame, 'describeKey', key);
  return named(page, sourceOf(frame), described);
}

async function byRef(page: Page, ref: number): Promise<Located> {
  const { refs } = page.call.session;
  const referent = refs.find(ref);
  if (!referent) {
    if (refs.wasGiven(ref)) throw new TabwireError('STALE_REF', `e${ref} is from an earlier page.`, 'Take a snapshot.');
    throw new TabwireError('TARGET_NOT_FOUND', `No reply has given the ref e${ref}.`, 'Take a snapshot for refs.');
  }
  const { home, identity } = referent;
  if (home.tab !== page.tab.number) {
    throw new TabwireError(
      'TARGET_NOT_FOUND',
      `e${ref} is in tab ${home.tab}, and this call is on tab ${page.tab.number}.`,
      `Add tab: ${home.tab}, or select that tab.`,
    );
  }
  const frame = page.tab.frames().find(({ id }) => id === home.frameId);
  const isHome = () => frame?.documentId === home.documentId;
  const found = frame && isHome() && mayRead(page, frame) && (await page.run(frame, 'revisit', identity));
  if (!found || !isHome()) throw await stale(page, ref, referent, 'replaced');
  if (found.state === 'same') return named(page, sourceOf(frame), found.now);
  throw await stale(page, ref, referent, found.state === 'gone' ? 'gone' : { source: sourceOf(frame), now: found.now });
}

export function locateRef(page: Page, ref: string): Promise<Located> {
  return byRef(page, Number(ref.slice(1)));
}

const foreseen = new WeakMap<Page, Map<number, Promise<Located | undefined>>>();

/** Looks up the refs among many targets in one round trip. Whoever then acts on one must check its identity again. */
export function foresee(page: Page, targets: string[]): void {
  const refs = targets.filter((text) => /^e\d+$/.test(text)).map((text) => Number(text.slice(1)));
  // One that fails now is looked up again in its turn.
  foreseen.set(page, new Map(refs.map((ref) => [ref, byRef(page, ref).catch(() => undefined)])));
}

async function search(page: Page, locator: Locator, within?: Located, hidden?: boolean): Promise<Search> {
  const frames = within ? [within.frame, ...(await framesIn(page, within.frame, within.key))] : readableFrames(page);
  const answers = await Promise.all(
    frames.map(async (frame): Promise<{ source: Source; found: Found }[]> => {
      const options = { within: frame === within?.frame ? within.key : undefined, hidden };
      const found = await answerOf(frame, page.run(frame, 'find', locator, options));
      const source = sourceOf(frame);
      if (!found) return [];
      if (!found.total || hidden || (await isFrameShown(page, frame))) return [{ source, found }];
      return [{ source, found: { ...found, matches: [], total: 0, hidden: found.total } }];
    }),
  );
  const all = answers.flat();
  const hits = all.filter(({ found }) => found.total > 0);
  const closest = Math.min(...hits.map(({ found }) => found.looseness));
  const best = hits.filter(({ found }) => found.looseness === closest);
  return {
    matches: best.flatMap(({ source, found }) => found.matches.map((match) => ({ source, match }))),
    total: best.reduce((sum, { found }) => sum + found.total, 0),
    hidden: all.reduce((sum, { found }) => sum + found.hidden, 0),
    partial: best.some(({ found }) => found.partial),
    invalid: all.find(({ found }) => found.invalid)?.found.invalid,
  };
}

async function searchFully(page: Page, locator: Locator, within?: Located, hidden?: boolean): Promise<Search> {
  const found = await search(page, locator, within, hidden);
  if (found.total || found.invalid) return found;
  // It may be in a closed shadow root, or clickable by a listener, that no snapshot has come to yet.
  const learned = await Promise.all(
    readableFrames(page).map(async (frame) => {
      const unprobed = await answerOf(frame, page.run(frame, 'meetAll'));
      return unprobed && answerOf(frame, probe(page, frame));
    }),
  );
  return learned.some(Boolean) ? search(page, locator, within, hidden) : found;
}

function invalid(target: string, reason: string): TabwireError {
  return new TabwireError('INVALID_ARGUMENT', `The target ${JSON.stringify(target)}: ${reason}`, TARGET_FORMS);
}

/** Every match, up to 200 a frame, and how many there are in all. */
export async function locateCounting(
  page: Page,
  wanted: Wanted,
  options: LocateOptions = {},
): Promise<{ located: Located[]; total: number }> {
  const target = parseTarget(wanted.target);
  if (target.kind === 'ref') return { located: [await byRef(page, target.ref)], total: 1 };
  const within = wanted.within === undefined ? undefined : await locate(page, { target: wanted.within }, options);
  const found = await searchFully(page, target, within, options.hidden);
  if (found.invalid) throw invalid(wanted.target, found.invalid);
  return { located: found.matches.map(({ source, match }) => named(page, source, match)), total: found.total };
}

export async function locateAll(page: Page, wanted: Wanted, options?: LocateOptions): Promise<Located[]> {
  return (await locateCounting(page, wanted, options)).located;
}

/** A scope that matched only in part is named, so that the agent sees which row it was. */
function inScope(located: Located, scope?: Located): Located {
  return scope?.partial ? { ...located, label: `${located.label} in ${scope.label}`, partial: true } : located;
}

async function locatePlainly(page: Page, wanted: Wanted, options: LocateOptions): Promise<Located> {
  const target = parseTarget(wanted.target);
  if (target.kind === 'ref') {
    const early = foreseen.get(page)?.get(target.ref);
    foreseen.get(page)?.delete(target.ref);
    return (await early) ?? byRef(page, target.ref);
  }
  const until = Date.now() + (wanted.timeoutMs ?? 0);
  const scope = () => ({ target: wanted.within ?? '', timeoutMs: Math.max(0, until - Date.now()) });
  for (;;) {
    const isLast = Date.now() >= until;
    try {
      const within = wanted.within === undefined ? undefined : await locatePlainly(page, scope(), options);
      const found = await searchFully(page, target, within, options.hidden);
      const [first] = found.matches;
      if (found.total > 1) throw ambiguous(page, wanted.target, found);
      if (first) return inScope({ ...named(page, first.source, first.match), partial: found.partial }, within);
      if (found.invalid) throw invalid(wanted.target, found.invalid);
      if (isLast) throw await notFound(page, wanted, target, found.hidden);
    } catch (error) {
      // The element may be on the page that is now loading.
      if (isLast || !hasCode(error, 'PAGE_CHANGED')) throw error;
    }
    await delay(POLL_MS);
    page.call.signal.throwIfAborted();
  }
}

/** The one element that a target means, or an error that says what there is instead. */
export function locate(page: Page, wanted: Wanted, options: LocateOptions = {}): Promise<Located> {
  const plainly = (each: Wanted) => locatePlainly(page, each, options);
  for (const alias of targetAliases) {
    const locating = alias(page, wanted, plainly);
    if (locating) return locating;
  }
  return plainly(wanted);
}

/** The element that a reading is narrowed to, if it is. */
export async function locateScope(page: Page, { target, within }: Partial<Wanted>): Promise<Located | undefined> {
  const scope = target ?? within;
  if (target === 'body' && within === undefined) {
    // Every frame has a body, and the page's own holds them all.
    const { mainFrame } = page.tab;
    const [body] = (await page.run(mainFrame, 'find', { kind: 'xpath', value: '/html/body' }, { hidden: true }))
      .matches;
    if (body) return named(page, sourceOf(mainFrame), body);
  }
  return scope === undefined ? undefined : locate(page, { target: scope, within: target && within });
}
