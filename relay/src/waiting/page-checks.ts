// Checks of what a page shows, for `wait` and `expect` alike.
import { hasCode } from '@tabwire/shared/errors';
import { bare, clip, plural, quote, squash } from '@tabwire/shared/notation';
import { matchingUrls } from '../debugging/network/url-pattern.ts';
import { probe } from '../seeing/probe.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, framesIn, isFrameShown, readableFrames } from '../targets/frames.ts';
import { type Located, locate, locateCounting } from '../targets/locate.ts';
import { requireSense } from '../targets/misses.ts';
import type { Check, Finding } from './polling.ts';
import { closestPart, holdsText, says } from './text.ts';

const MAX_MATCHES_READ = 50;

export interface Sought {
  target?: string;
  within?: string;
  text?: string;
  gone?: boolean;
}

/** Patterns are matched against what the agent may see, so that they cannot spell out a secret. */
function redacted(page: Page, text: string): string {
  return page.call.relay.policy.redact(text);
}

export function urlCheck(page: Page, pattern: string, gone = false): Check {
  return () => {
    const url = redacted(page, page.tab.url);
    const matches = matchingUrls([url], pattern).length > 0;
    return { holds: matches !== gone, words: `the address is ${bare(clip(url, 200))}` };
  };
}

export function titleCheck(page: Page, wanted: string, gone = false): Check {
  return async () => {
    await page.header();
    const title = redacted(page, page.tab.title);
    return { holds: says(title, wanted) !== gone, words: `the title is ${quote(clip(title, 200))}` };
  };
}

/** The visible matches. A ref or a container that has gone has none. */
async function visibleMatches(page: Page, target: string, within?: string) {
  try {
    const { located, total } = await locateCounting(page, { target, within });
    if (total === 0) await requireSense(page, target);
    // A ref finds its element even when that is hidden.
    const [only] = located;
    const hidden = only && total === 1 && !(await page.run(only.frame, 'isKeyVisible', only.key));
    return hidden ? { located: [], total: 0 } : { located, total };
  } catch (error) {
    const vanished =
      hasCode(error, 'STALE_REF') || (within !== undefined && hasCode(error, 'TARGET_NOT_FOUND', 'NOT_VISIBLE'));
    if (!vanished) throw error;
    if (within !== undefined) await requireSense(page, within);
    return { located: [], total: 0 };
  }
}

/** Undefined when the frame did not answer. */
function frameText(page: Page, frame: Frame, apart: boolean): Promise<string | undefined> {
  const read = async () => {
    if (!(await isFrameShown(page, frame))) return '';
    // Text may be in a closed shadow root that no snapshot has come to yet.
    if (await page.run(frame, 'meetAll')) await probe(page, frame);
    return page.run(frame, 'readableText', undefined, apart);
  };
  return answerOf(frame, read());
}

async function elementTexts(page: Page, { frame, key }: Located, apart: boolean): Promise<(string | undefined)[]> {
  const inner = (await framesIn(page, frame, key)).map((child) => frameText(page, child, apart));
  return Promise.all([page.run(frame, 'readableText', key, apart), ...inner]);
}

function nothingMatches(target: string, within?: string): string {
  return `nothing visible matches ${target}${within ? ` within ${within}` : ''}`;
}

async function findText(page: Page, text: string, { target, within, gone = false }: Sought): Promise<Finding> {
  const scope = target ?? within;
  const matches = scope === undefined ? undefined : await visibleMatches(page, scope, target && within);
  if (scope !== undefined && !matches?.total) return { holds: gone, words: nothingMatches(scope, target && within) };
  const read = async (apart: boolean) => {
    const reading = matches
      ? matches.located.slice(0, MAX_MATCHES_READ).map((located) => elementTexts(page, located, apart))
      : readableFrames(page).map((frame) => frameText(page, frame, apart));
    const all = (await Promise.all<string | undefined | (string | undefined)[]>(reading)).flat();
    return all.map((answer) => answer && redacted(page, answer));
  };
  const answers = await read(false);
  const texts = answers.flatMap((answer) => answer || []);
  const isInText = texts.some((each) => holdsText(each, text));
  const isSaid = (each?: string) => says(each ?? '', text);
  const where = matches ? (matches.total === 1 ? matches.located[0]?.label : `the matches of ${scope}`) : 'the page';
  if (isInText && (texts.some(isSaid) || (await read(true)).some(isSaid))) {
    return { holds: !gone, words: `${quote(text)} is ${gone ? 'still ' : ''}${matches ? 'in' : 'on'} ${where}` };
  }
  const inWord = isInText ? ' (only inside a longer word, which a /regex/ would match)' : '';
  const absent = `${quote(text)} is not ${matches ? 'in' : 'on'} ${where}${inWord}`;
  if (!gone) return { holds: false, words: `${absent}, which says ${quote(closestPart(texts.join(' '), text))}` };
  // Absence is claimed only of what was read whole.
  if (answers.includes(undefined)) return { holds: false, words: 'a frame did not answer' };
  const unread = (matches?.total ?? 0) > MAX_MATCHES_READ;
  return unread ? { holds: false, words: `${scope} has too many matches to read` } : { holds: true, words: absent };
}

/** The text, in the target if there is one; or else the target itself. */
export function presenceCheck(page: Page, sought: Sought): Check {
  const { text, target = '', within, gone = false } = sought;
  if (text !== undefined) return () => findText(page, text, sought);
  return async () => {
    const { located, total } = await visibleMatches(page, target, within);
    if (total === 0) return { holds: gone, words: nothingMatches(target, within) };
    const others = total > 1 ? `, one of ${total} matches,` : '';
    return { holds: !gone, words: `${located[0]?.label}${others} is ${gone ? 'still ' : ''}visible` };
  };
}

export function countCheck(page: Page, target: string, within: string | undefined, count: number): Check {
  return async () => {
    const { total } = await visibleMatches(page, target, within);
    const words = `${target} matches ${plural(total, 'visible element')}`;
    return { holds: total === count, words: total === count ? words : `${words}, not ${count}` };
  };
}

/** A value or a state is one element's, so several matches are an error. */
export function elementCheck(
  page: Page,
  wanted: { target: string; within?: string; value?: string; state?: string },
): Check {
  const { target, within, value, state } = wanted;
  return async () => {
    let located: Located;
    try {
      located = await locate(page, { target, within });
    } catch (error) {
      // It may yet appear. The error lists the nearest matches.
      if (!hasCode(error, 'TARGET_NOT_FOUND', 'NOT_VISIBLE')) throw error;
      return { holds: false, words: error.message.replace(/\.$/, '') };
    }
    const { frame, key, label } = located;
    const facts = await page.run(frame, 'factsOf', key);
    if (state && !facts.states.includes(state)) {
      return { holds: false, words: `${label} is not ${state}: it is ${facts.states.join(', ')}` };
    }
    if (value === undefined) return { holds: true, words: `${label} is ${state}` };
    const holds = squash(facts.value) === squash(await page.call.secret(value, frame.url));
    const found = facts.secret && facts.value ? 'a masked value' : `the value ${quote(clip(facts.value, 300))}`;
    const contrast = holds
      ? state
        ? ` and is ${state}`
        : ''
      : facts.secret
        ? ' that differs'
        : `, not ${quote(value)}`;
    return { holds, words: `${label} has ${found}${contrast}` };
  };
}
