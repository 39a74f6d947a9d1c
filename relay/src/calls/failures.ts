import { asTabwireError, hasCode, TabwireError } from '@tabwire/shared/errors';
import type { RunningCall } from './running-call.ts';

const LOOK_FIRST = 'Take a snapshot to see what it did, before you repeat it.';

/** The error to reply with: the reason why the call was ended, and whether its write had gone out. */
export function explainFailure(call: RunningCall, thrown: unknown): TabwireError {
  const { signal, sent } = call;
  // At the deadline a handler knows best what it was waiting for, and a batch always knows best which steps ran.
  const ownWords = thrown instanceof TabwireError && (hasCode(signal.reason, 'TIMEOUT', thrown.code) || thrown.data);
  const error = asTabwireError(signal.aborted && !ownWords ? signal.reason : thrown);
  if (error.code === 'INTERNAL' && !(thrown instanceof TabwireError)) console.error(thrown);
  if (!sent) return error;
  switch (error.code) {
    case 'BROWSER_UNAVAILABLE':
    case 'RELAY_UNAVAILABLE':
      return new TabwireError(
        'OUTCOME_UNKNOWN',
        `The link broke after ${sent} was sent, so it may or may not have happened.`,
        LOOK_FIRST,
      );
    case 'TIMEOUT':
    case 'CANCELLED':
    case 'PAGE_CHANGED':
    case 'INTERNAL':
      return new TabwireError(error.code, `${error.message} Already sent: ${sent}.`, LOOK_FIRST, error.data);
    case 'TAB_CLOSED':
    case 'TAB_CRASHED':
    case 'PAGE_UNRESPONSIVE':
    case 'STOPPED':
    case 'SITE_DENIED':
    case 'APPROVAL_PENDING':
      return new TabwireError(error.code, `${error.message} Already sent: ${sent}.`, error.next, error.data);
    default:
      return error;
  }
}
