import { messageOf } from '../errors.ts';

/** A service worker that Chrome is stopping runs on for a moment, with its socket open and every `chrome.*` call refused. */
export function isWorkerStopping(error: unknown): boolean {
  return /(^|: )No SW$/.test(messageOf(error));
}
