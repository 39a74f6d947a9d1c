/** Every error code with its HTTP status and meaning. Codes are public: add to them, never rename. */
export const ERRORS = {
  INVALID_ARGUMENT: [400, 'An argument is missing, unknown or of the wrong kind'],
  UNKNOWN_OPERATION: [404, 'No operation or route has that name'],
  UNAUTHORIZED: [401, 'The bearer token is missing or wrong'],
  FORBIDDEN: [403, 'The Host or Origin is not allowed'],
  LIMIT_EXCEEDED: [413, 'A stated limit was reached'],
  NOT_FOUND: [404, 'The named session, file, flow or record does not exist'],
  UNSUPPORTED: [501, 'This browser or page cannot do that'],

  TARGET_NOT_FOUND: [404, 'Nothing matches the target'],
  AMBIGUOUS_TARGET: [409, 'Several elements match the target'],
  STALE_REF: [409, 'The element is gone, or now stands for something else'],
  NOT_VISIBLE: [409, 'The element cannot be seen'],
  DISABLED: [409, 'The element is disabled'],
  COVERED: [409, 'Another element would receive the input'],
  UNSTABLE: [409, 'The element keeps moving'],
  NOT_EDITABLE: [409, 'The element takes no value, or is read-only'],
  VALUE_REJECTED: [422, 'The page refused the value'],
  OPTION_NOT_FOUND: [422, 'No option, or more than one, matches the value'],
  INPUT_LOST: [409, 'The input did not reach the element'],
  DIALOG_OPEN: [409, 'A JavaScript dialog blocks the tab'],
  NO_DIALOG: [409, 'No JavaScript dialog is open'],
  NAVIGATION_FAILED: [502, 'The page did not load'],
  REQUEST_FAILED: [502, 'A request made for the agent failed'],
  SCRIPT_ERROR: [422, 'The evaluated code threw'],
  EXPECTATION_FAILED: [417, 'The page is not as expected'],
  TIMEOUT: [504, 'The time ran out'],
  CANCELLED: [409, 'The caller cancelled the call'],

  NO_TAB: [409, 'The session has no such tab'],
  TAB_CLOSED: [410, 'The tab was closed or taken back'],
  TAB_CRASHED: [502, 'The tab crashed'],
  PAGE_CHANGED: [409, 'The page was replaced in the middle of the call'],
  PAGE_UNRESPONSIVE: [504, 'The page is too busy to answer'],
  BROWSER_UNAVAILABLE: [503, 'The browser is not connected or cannot start'],
  AMBIGUOUS_BROWSER: [409, 'Several browser profiles are connected'],
  OUTCOME_UNKNOWN: [502, 'The link broke during a write, which may or may not have happened'],
  RELAY_UNAVAILABLE: [503, 'The relay cannot be started or reached'],
  PORT_IN_USE: [503, 'Another program holds the port'],
  VERSION_MISMATCH: [409, 'Two parts of Tabwire, or a stored file, are of different versions'],
  STORAGE_FAILED: [507, 'A file could not be read or written'],

  APPROVAL_PENDING: [403, 'The user has not answered the prompt yet'],
  SITE_DENIED: [403, 'The user has not allowed that site'],
  PERMISSION_DENIED: [403, 'The user has not allowed that operation'],
  READ_ONLY: [403, 'The mode is read-only'],
  PATH_DENIED: [403, 'The path is outside the allowed folders'],
  SECRET_UNAVAILABLE: [403, 'The secret is unknown, or not bound to this site'],
  PAUSED: [423, 'The user paused the session'],
  STOPPED: [423, 'The user stopped the session'],

  FLOW_INVALID: [422, 'The flow file has a mistake'],
  FLOW_BLOCKED: [422, 'The flow lacks an input, so nothing ran'],
  FLOW_FAILED: [422, 'A step of the flow failed'],

  INTERNAL: [500, 'A fault in Tabwire'],
} as const;

export type ErrorCode = keyof typeof ERRORS;

export interface ErrorBody {
  code: ErrorCode;
  message: string;
  next: string;
}

/** A failure that the caller can act on: a stable code, the cause, and what to do next. */
export class TabwireError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly next: string,
    /** Structured detail for programs, such as the steps of a batch that did run. */
    readonly data?: Record<string, unknown>,
  ) {
    super(message);
  }

  get body(): ErrorBody {
    return { code: this.code, message: this.message, next: this.next };
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function asTabwireError(error: unknown): TabwireError {
  if (error instanceof TabwireError) return error;
  return new TabwireError('INTERNAL', messageOf(error), 'Take a snapshot to see where things stand, then try again.');
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is TabwireError {
  return error instanceof TabwireError && codes.includes(error.code);
}
