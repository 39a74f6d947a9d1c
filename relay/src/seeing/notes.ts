import type { Page } from '../tabs/page.ts';
import type { PageWalk } from './entries.ts';

export const BLOCKED_NOTE = '(A modal layer blocks the rest of the page until it is closed.)';

/** What an agent should know about a page besides its lines. */
export function notesOn(_page: Page, { blocked, loading }: PageWalk): string[] {
  return [blocked && BLOCKED_NOTE, loading && '(The page is still loading: use wait, or look again.)'].filter(
    (note): note is string => Boolean(note),
  );
}
