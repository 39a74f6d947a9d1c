// Compares what the agents were told with what the pages saw.
import type { Deed } from './depot.ts';

export interface Attempt extends Deed {
  /** `ok`, or the error's code. */
  outcome: string;
  /** The reply, if it is a failure that neither a stale ref nor a broken link explains. */
  surprise?: string;
  /** The reply said that it happened, that it may have, or neither. */
  told: 'done' | 'unknown' | 'failed';
}

/** Each list names the deeds at fault, and should be empty. */
export interface Faults {
  lostButReported: string[];
  doubled: string[];
  misdirected: string[];
  doneButDenied: string[];
}

export function audit(attempts: Attempt[], seen: Deed[]): Faults {
  const ledger = new Map<string, { done: number; unknown: number; failed: number; seen: number }>();
  const add = ({ what, where }: Deed, column: Attempt['told'] | 'seen') => {
    const key = `${what} at ${where}`;
    const row = ledger.get(key) ?? { done: 0, unknown: 0, failed: 0, seen: 0 };
    row[column]++;
    ledger.set(key, row);
  };
  for (const attempt of attempts) add(attempt, attempt.told);
  for (const deed of seen) add(deed, 'seen');

  const faults: Faults = { lostButReported: [], doubled: [], misdirected: [], doneButDenied: [] };
  for (const [key, { done, unknown, failed, seen }] of ledger) {
    if (seen < done) faults.lostButReported.push(key);
    else if (done + unknown + failed === 0) faults.misdirected.push(key);
    else if (seen > 1) faults.doubled.push(key);
    else if (seen > done + unknown) faults.doneButDenied.push(key);
  }
  return faults;
}
