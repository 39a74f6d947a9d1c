/** Bounds set well above real use. Passing one is a quick `LIMIT_EXCEEDED`. */
export const LIMITS = {
  messageBytes: 64 * 1024 * 1024,
  batchSteps: 500,
  tabsPerSession: 50,
  sessions: 200,
} as const;

/** Clients allow a call 60 s, so every call ends before that unless it asks for longer. */
export const CALL_DEADLINE_MS = 55_000;
/** A wait ends this long before its call's deadline, so that it can still say what it found. */
export const KEPT_BACK_MS = 1000;
export const DEFAULT_MAX_TOKENS = 2000;
export const DEFAULT_PORT = 18722;
