import { setTimeout as delay } from 'node:timers/promises';
import { hasCode } from '@tabwire/shared/errors';
import { KEPT_BACK_MS } from '@tabwire/shared/limits';
import { addressOf } from '../policy/origins.ts';
import type { Page } from '../tabs/page.ts';

const POLL_MS = 25;
const MAX_POLL_MS = 250;

/** One look at the page. `words` tell what was seen, whether or not it holds. */
export interface Finding {
  holds: boolean;
  words: string;
}

export type Check = () => Finding | Promise<Finding>;

async function look(page: Page, checks: Check[]): Promise<Finding[]> {
  // What a wait finds must not come from a site that the tab has wandered to meanwhile.
  await page.call.relay.policy.requireSite(page.call, addressOf(page.tab));
  try {
    return await Promise.all(checks.map(async (check) => check()));
  } catch (error) {
    // The next look is at the page, or the element, that took its place.
    if (hasCode(error, 'PAGE_CHANGED', 'STALE_REF')) return [{ holds: false, words: error.message.replace(/\.$/, '') }];
    throw error;
  }
}

/** Looks until every check holds at once, or the time is up. It always looks at least once. */
export async function poll(page: Page, checks: Check[], timeoutMs: number): Promise<Finding & { waitedMs: number }> {
  const start = Date.now();
  const until = Math.min(start + timeoutMs, page.call.deadline - KEPT_BACK_MS);
  for (;;) {
    const lookedAt = Date.now();
    const findings = await look(page, checks);
    const unmet = findings.filter(({ holds }) => !holds);
    const now = Date.now();
    if (unmet.length === 0 || lookedAt >= until) {
      const words = (unmet.length ? unmet : findings).map((finding) => finding.words).join('; ');
      return { holds: unmet.length === 0, words, waitedMs: now - start };
    }
    // A large page gets as long to itself as each look takes, and a long wait looks less often.
    const pauseMs = Math.max(now - lookedAt, Math.min(POLL_MS + (now - start) / 20, MAX_POLL_MS));
    await pause(page, Math.min(pauseMs, until - now));
  }
}

/** Ends early when the call is cancelled, or a dialog opens. */
export function pause(page: Page, ms: number): Promise<void> {
  return page.race(delay(Math.max(ms, 0), undefined, { signal: page.call.signal }));
}

/** An element's role keeps its case, so that it can be copied into a target. */
export function sentence(words: string): string {
  if (/^[a-z]+ ("(?:[^"\\]|\\.)*" )?\[e\d+\]/.test(words)) return `${words}.`;
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}.`;
}
