import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// The build puts every chunk beside the command, so this holds whichever chunk the module lands in.
export const COMMAND_FILE = fileURLToPath(new URL('tabwire.js', import.meta.url));
export const LIGHTHOUSE_WORKER = new URL('lighthouse-worker.js', import.meta.url);
export const BUILT_EXTENSION = fileURLToPath(new URL('extension', import.meta.url));

/** Differs between any two builds, since the command holds a hash of its chunks. */
export function installedBuild(): string | undefined {
  try {
    return readFileSync(COMMAND_FILE, 'utf8');
  } catch {
    // The package was removed or moved, which counts as a change.
    return undefined;
  }
}

/** Changes whenever `installedBuild` may have, and costs far less to ask. */
export function installedAt(): number | undefined {
  return statSync(COMMAND_FILE, { throwIfNoEntry: false })?.ctimeMs;
}

export function isOlder(version: string, than: string): boolean {
  // The first collation loads ICU's tables, which a plain call should not wait for.
  return version !== than && version.localeCompare(than, 'en', { numeric: true }) < 0;
}
