import { readFileSync, statSync } from 'node:fs';
import { TabwireError } from '@tabwire/shared/errors';
import { LIMITS } from '@tabwire/shared/limits';
import type { Call } from '../calls/call.ts';
import { storageFailed } from '../stores/files.ts';
import { formatBytes } from './units.ts';

/** Base64 adds a third on the way to the browser. */
const MOST_BYTES = LIMITS.messageBytes / 2;

/** The bytes of a file that a call names. */
export function readInput(call: Call, path: string): Buffer {
  const real = call.readablePath(path);
  if (statSync(real).size > MOST_BYTES) {
    throw new TabwireError(
      'LIMIT_EXCEEDED',
      `${path} is larger than ${formatBytes(MOST_BYTES)}.`,
      'Give a smaller file.',
    );
  }
  try {
    return readFileSync(real);
  } catch (error) {
    throw storageFailed('read', real, error);
  }
}

/** Where bulk goes: the path that the call names, or else a new file among the artifacts. */
export function outputPath(call: Call, path: string | undefined, artifact: string): string {
  return path === undefined ? call.artifact(artifact) : call.writablePath(path);
}
