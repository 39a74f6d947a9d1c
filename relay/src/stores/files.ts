import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, TabwireError } from '@tabwire/shared/errors';

/** The system's name for a failure, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function storageFailed(verb: string, path: string, cause: unknown): TabwireError {
  return new TabwireError(
    'STORAGE_FAILED',
    `Could not ${verb} ${path}: ${messageOf(cause)}`,
    'Check the path, its permissions and the free disk space.',
  );
}

/** Readers see the old content or the new, never a part. The file is private unless `mode` says otherwise. */
export function writeAtomic(path: string, data: string | Uint8Array, mode = 0o600): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: mode === 0o600 ? 0o700 : 0o777 });
    try {
      writeFileSync(draft, data, { mode });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw storageFailed('write', path, error);
  }
}
