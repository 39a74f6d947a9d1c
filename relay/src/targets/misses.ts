// The errors for a target that does not mean exactly one element. Each offers what there is instead.
import { TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import type { Match } from '@tabwire/shared/runtime/finding';
import { type Locator, parseTarget, TARGET_FORMS } from '@tabwire/shared/target';
import type { Page } from '../tabs/page.ts';
import { answerOf, isFrameShown, readableFrames } from './frames.ts';
import type { Search, Wanted } from './locate.ts';
import { named, type Source, sourceOf } from './naming.ts';
import type { Referent } from './refs.ts';

const LISTED = 8;

function lineOf(page: Page, source: Source, match: Match): string {
  return `${named(page, source, match).label}${match.context ? ` in ${match.context}` : ''}`;
}

async function nearestLines(page: Page, words: string, role?: string): Promise<string[]> {
  const answers = await Promise.all(
    readableFrames(page).map(async (frame) => {
      const matches = (await answerOf(frame, page.run(frame, 'nearest', words, role))) ?? [];
      const source = sourceOf(frame);
      return matches.length && (await isFrameShown(page, frame)) ? matches.map((match) => ({ source, match })) : [];
    }),
  );
  return answers
    .flat()
    .sort((a, b) => b.match.score - a.match.score)
    .slice(0, 5)
    .map(({ source, match }) => lineOf(page, source, match));
}

export function ambiguous(page: Page, target: string, { matches, total }: Search): TabwireError {
  const lines = matches.slice(0, LISTED).map(({ source, match }) => lineOf(page, source, match));
  if (total > lines.length) lines.push(`… and ${total - lines.length} more`);
  return new TabwireError(
    'AMBIGUOUS_TARGET',
    `${total} elements match ${target}:\n${lines.join('\n')}`,
    'Use one of these refs, or narrow it with within, as in within: row "text in the row".',
  );
}

export async function notFound(page: Page, wanted: Wanted, locator: Locator, hidden: number): Promise<TabwireError> {
  const what = `${wanted.target}${wanted.within === undefined ? '' : ` within ${wanted.within}`}`;
  if (hidden) {
    return new TabwireError(
      'NOT_VISIBLE',
      `${what} matches only ${plural(hidden, 'hidden element')}.`,
      'Open the menu, tab or section that holds it first. If it should be visible, inspect says what hides it.',
    );
  }
  const words = locator.kind === 'role' ? locator.name : locator.value;
  const lines = await nearestLines(page, words, locator.kind === 'role' ? locator.role : undefined);
  const isWords = locator.kind === 'css' && /^[\p{L}\d ]+$/u.test(words);
  const popup = page.call.session.tabs.all().findLast(({ opener }) => opener === page.tab);
  const next = lines.length
    ? 'Use one of these refs, or snapshot with query.'
    : `Search with snapshot and query. ${TARGET_FORMS}`;
  return new TabwireError(
    'TARGET_NOT_FOUND',
    `Nothing matches ${what}${isWords ? ', which was read as CSS' : ''}.${lines.length ? ` Nearest:\n${lines.join('\n')}` : ''}`,
    popup ? `If it is in the tab that this one opened, pass tab: ${popup.number}. ${next}` : next,
  );
}

/** Refuses a target that no page could match, since its absence would prove nothing. */
export async function requireSense(page: Page, target: string): Promise<void> {
  const locator = parseTarget(target);
  if (locator.kind === 'ref' || /^\s*css\s*=/.test(target)) return;
  const word = await page.run(page.tab.mainFrame, 'strayWord', locator);
  if (word === undefined) return;
  const cause = locator.kind === 'role' ? 'is no role' : 'was read as CSS, and is no tag';
  throw new TabwireError('INVALID_ARGUMENT', `The target ${target}: ${JSON.stringify(word)} ${cause}.`, TARGET_FORMS);
}

export async function stale(
  page: Page,
  ref: number,
  { seenAs }: Pick<Referent, 'seenAs'>,
  fate: 'replaced' | 'gone' | { source: Source; now: Match },
): Promise<TabwireError> {
  const was = `${seenAs} [e${ref}]`;
  if (typeof fate === 'object') {
    return new TabwireError(
      'STALE_REF',
      `${was} now stands for something else: ${lineOf(page, fate.source, fate.now)}`,
      'If that is what you mean, use its new ref; otherwise take a snapshot.',
    );
  }
  const seen = parseTarget(seenAs);
  const lines = seen.kind === 'role' ? await nearestLines(page, seen.name, seen.role) : [];
  const reason = fate === 'gone' ? 'is no longer in the page' : 'was in a page that has since been replaced';
  return new TabwireError(
    'STALE_REF',
    `${was} ${reason}.${lines.length ? ` Like it now:\n${lines.join('\n')}` : ''}`,
    lines.length ? 'Check that one of these is what you mean, or take a snapshot.' : 'Take a snapshot.',
  );
}
