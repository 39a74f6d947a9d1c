import { ERRORS, type ErrorCode } from '@tabwire/shared/errors';
import { failure, type Reply, replyText } from '@tabwire/shared/reply';

export const EXIT_CODES = {
  0: 'success',
  1: 'the operation failed',
  2: 'wrong usage',
  3: 'the relay or the browser is unavailable',
  4: 'the user has not allowed it',
} as const;

export function exitCodeOf(code: ErrorCode): keyof typeof EXIT_CODES {
  const [status] = ERRORS[code];
  if (code === 'INVALID_ARGUMENT' || code === 'UNKNOWN_OPERATION') return 2;
  if (status === 503) return 3;
  return status === 401 || status === 403 || status === 423 ? 4 : 1;
}

/** A failure goes to stderr, unless it is JSON, and sets the exit code. */
export function printReply(reply: Reply, json: boolean): void {
  const stream = json || reply.ok ? process.stdout : process.stderr;
  stream.write(`${json ? JSON.stringify(reply) : replyText(reply)}\n`);
  if (!reply.ok) process.exitCode = exitCodeOf(reply.error.code);
}

export function printingFailure(argv: string[], work: () => Promise<void>): Promise<void> {
  return work().catch((error) => printReply(failure(error), argv.includes('--json')));
}
