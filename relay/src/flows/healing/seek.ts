// Finds a remembered element on a live page: by its target while that still means it, and else by its evidence.
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import type { Evidence, LastingTarget, Remembered } from '@tabwire/shared/evidence';
import { quote, squash } from '@tabwire/shared/notation';
import { parseTarget } from '@tabwire/shared/target';
import { probe } from '../../seeing/probe.ts';
import type { Page } from '../../tabs/page.ts';
import { answerOf, framesIn, isFrameShown, readableFrames } from '../../targets/frames.ts';
import { describe, type Located, type LocateOptions, locate } from '../../targets/locate.ts';
import { roleAndName } from '../../targets/naming.ts';
import { pause } from '../../waiting/polling.ts';
import { wordsFor } from '../files/flow.ts';
import { compareNames } from './meaning.ts';
import { objectionToMatch, relocate, SETTING } from './scorer.ts';

const RETRY_MS = 100;
const SHOWN_CANDIDATES = 4;

export interface Sought extends LastingTarget {
  evidence?: Evidence;
  /** Its words must be the whole of a name or a cell. */
  whole?: boolean;
  /** All of it passes before a heal, since the true element may be yet to come. */
  timeoutMs: number;
  /** Why a changed target may not be healed, if it may not. */
  noHealing?: string;
}

export interface Sighting {
  located: Located;
  heal?: { now: Remembered; score: number };
}

/** The words that a target names its element by, if it does. */
export function wordsIn(target: string): string | undefined {
  const parsed = parseTarget(target);
  if (parsed.kind === 'role') return parsed.name;
  return parsed.kind === 'text' || parsed.kind === 'label' ? parsed.value : undefined;
}

/** Evidence counts only if it agrees with the target, so that a step never does other than it reads. */
export function evidenceFor(target: string, kept?: Evidence): Evidence | undefined {
  const [words, name] = [wordsIn(target), kept?.name].map((text) => text && squash(text).toLowerCase());
  if (kept && (!words || (name && (name.includes(words) || words.includes(name))))) return kept;
  const parsed = parseTarget(target);
  return parsed.kind === 'role' ? { role: parsed.role, name: parsed.name } : undefined;
}

const inWords = ({ role, name }: Evidence) => (name ? `${role} ${quote(name)}` : role);

async function objectionTo(page: Page, { frame, key }: Located, { target, evidence }: Sought) {
  if (!evidence || (wordsIn(target) && !evidence.tag)) return undefined;
  const now = await page.run(frame, 'evidenceOfKey', key);
  // label= and text= also match in part: "Name" finds "Company name" once the name field is gone.
  const isPartial =
    evidence.name && wordsIn(target) === evidence.name && compareNames(evidence.name, now.name) !== 'same';
  return objectionToMatch(evidence, now) ?? (isPartial ? 'only part of its name is the same' : undefined);
}

async function byTarget(page: Page, sought: Sought, options?: LocateOptions): Promise<Located | TabwireError> {
  try {
    const located = await locate(page, sought, options);
    if (sought.whole && located.partial) {
      return new TabwireError(
        'TARGET_NOT_FOUND',
        `${wordsFor(sought)} matches only a part of ${located.label}, and must match whole.`,
        'Give the whole name, in the input or the target.',
      );
    }
    const objection = await objectionTo(page, located, sought);
    if (!objection || !sought.evidence) return located;
    return new TabwireError(
      'TARGET_NOT_FOUND',
      `${wordsFor(sought)} now matches ${located.label}, which is not the recorded ${inWords(sought.evidence)}: ${objection}.`,
      'If that is the right element now, name it in the target.',
    );
  } catch (error) {
    if (hasCode(error, 'TARGET_NOT_FOUND', 'AMBIGUOUS_TARGET', 'NOT_VISIBLE', 'PAGE_CHANGED', 'STALE_REF'))
      return error;
    throw error;
  }
}

async function scopeOf(page: Page, within: string, whole?: boolean): Promise<Located | undefined> {
  try {
    const scope = await locate(page, { target: within });
    return whole && scope.partial ? undefined : scope;
  } catch (error) {
    if (hasCode(error, 'TARGET_NOT_FOUND', 'AMBIGUOUS_TARGET', 'NOT_VISIBLE')) return undefined;
    throw error;
  }
}

async function candidatesIn(page: Page, role: string, scope?: Located) {
  const frames = scope ? [scope.frame, ...(await framesIn(page, scope.frame, scope.key))] : readableFrames(page);
  const lists = frames.map(async (frame) => {
    const gather = async () => {
      if (!(await isFrameShown(page, frame))) return [];
      if (await page.run(frame, 'meetAll')) await probe(page, frame);
      return page.run(frame, 'healingCandidates', role, frame === scope?.frame ? scope.key : undefined);
    };
    return ((await answerOf(frame, gather())) ?? []).map((candidate) => ({ ...candidate, frame }));
  });
  return (await Promise.all(lists)).flat();
}

async function heal(page: Page, sought: Sought, kept: Evidence, miss: TabwireError): Promise<Sighting> {
  const { target, within, noHealing } = sought;
  const scope = within === undefined ? undefined : await scopeOf(page, within, sought.whole);
  // Without the row or dialog that it was in, a like element is some other thing's.
  if (within !== undefined && !scope && wordsIn(within) && !kept.record) throw miss;
  const evidence = scope && wordsIn(target) ? { ...kept, twinned: undefined } : kept;
  const { winner, ranked } = relocate(evidence, await candidatesIn(page, evidence.role, scope));
  const isHidden =
    miss.code === 'NOT_VISIBLE' && compareNames(evidence.name, winner?.candidate.evidence.name) !== 'same';
  if (winner && !noHealing && !isHidden) {
    const { frame, key } = winner.candidate;
    const [located, now] = await Promise.all([describe(page, frame, key), page.run(frame, 'remember', key)]);
    return { located, heal: { now: { ...now, within: now.within ?? (scope && within) }, score: winner.score } };
  }
  const candidates = await Promise.all(
    ranked.slice(0, SHOWN_CANDIDATES).map(async ({ candidate: { frame, key }, score, objection }) => {
      const located = await describe(page, frame, key);
      return { element: roleAndName(located), ref: located.ref, score: Number(score.toFixed(2)), objection };
    }),
  );
  const unclear = `no element is clearly the recorded ${inWords(evidence)} (it takes ${SETTING.threshold} and a clear lead)`;
  const cause = winner ? (noHealing ?? 'the recorded element is there, but hidden') : unclear;
  const lines = candidates.map(
    ({ element, ref, score, objection }) => `${element} [${ref}] ${score}${objection ? `: ${objection}` : ''}`,
  );
  const tried = miss.message.replace(/ Nearest:\n.*/s, '');
  const message = [tried, `Not healed: ${cause}.${lines.length ? ' Nearest:' : ''}`, ...lines].join('\n');
  throw new TabwireError(miss.code, message, miss.next, { candidates });
}

export async function seek(page: Page, sought: Sought, options?: LocateOptions): Promise<Sighting> {
  const until = Date.now() + sought.timeoutMs;
  const left = () => Math.max(0, until - Date.now());
  for (;;) {
    const found = await byTarget(page, { ...sought, timeoutMs: left() }, options);
    if (!(found instanceof TabwireError)) return { located: found };
    if (left()) await pause(page, Math.min(RETRY_MS, left()));
    else if (sought.evidence) return heal(page, sought, sought.evidence, found);
    else throw found;
  }
}
