// What the relay and its own clients agree on, beyond the public routes.
import { createHmac, timingSafeEqual } from 'node:crypto';

export const HOST = '127.0.0.1';

/** How long the relay keeps an idle connection. An agent may think for minutes between two calls. */
export const KEEP_ALIVE_MS = 600_000;

/** With this in `Accept`, a call is answered as JSON lines: any number of `{progress}`, then the reply. */
export const JSON_LINES = 'application/x-ndjson';

/** Optional, percent-encoded facts about the caller. */
export const CALLER_HEADERS = {
  project: 'Tabwire-Project',
  browser: 'Tabwire-Browser',
  client: 'Tabwire-Client',
} as const;

export type Caller = { [Key in keyof typeof CALLER_HEADERS]?: string };

export interface Health {
  ok: true;
  name: 'tabwire';
  version: string;
  /** Only in answer to `?challenge=`. */
  proof?: string;
  /** The package has changed on disk since the relay started. */
  stale?: boolean;
}

export interface RelayStatus {
  pid: number;
  port: number;
  home: string;
  version: string;
  uptimeSeconds: number;
  memoryBytes: number;
  /** The names of the Chrome profiles whose extension is connected. */
  profiles: string[];
  /** Why a paired extension was last turned away, with the fix. */
  linkProblem?: string;
}

/** The port is part of it, so that a squatter cannot pass the challenge on to a real relay elsewhere. */
export function proofOf(token: string, port: number, challenge: string): string {
  return createHmac('sha256', token).update(`tabwire relay ${port} ${challenge}`).digest('hex');
}

export function sameSecret(given: string, expected: string): boolean {
  const [left, right] = [Buffer.from(given), Buffer.from(expected)];
  return left.length === right.length && timingSafeEqual(left, right);
}
