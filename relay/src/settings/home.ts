import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { storageFailed, systemCode, writeAtomic } from '../stores/files.ts';

const ARTIFACT_LIMITS = { files: 1000, bytes: 1024 ** 3, ageMs: 7 * 24 * 3600_000 };
const PRUNE_EVERY_MS = 60_000;

/** Reads a secret, making it on first use. Of several processes that race, the first one's stands for all. */
function secretIn(path: string): string {
  if (!existsSync(path)) {
    const draft = `${path}.${process.pid}.new`;
    writeAtomic(draft, randomBytes(32).toString('hex'));
    try {
      linkSync(draft, path);
    } catch (error) {
      if (systemCode(error) !== 'EEXIST') throw storageFailed('write', path, error);
    } finally {
      rmSync(draft, { force: true });
    }
  }
  try {
    const secret = readFileSync(path, 'utf8').trim();
    if (/^[!-~]{16,}$/.test(secret)) return secret;
    throw new Error('it is damaged. Remove it to have a new one made');
  } catch (error) {
    throw storageFailed('read', path, error);
  }
}

/** The bearer token of the HTTP API. */
export function readToken(home: string): string {
  return secretIn(join(home, 'token'));
}

/** What the extension and the relay prove to each other: 64 hex digits. It grants no access to the HTTP API. */
export function pairingSecret(home: string): string {
  return secretIn(join(home, 'pairing-secret'));
}

let lastPruned = 0;

function prune(folder: string): void {
  const files = readdirSync(folder).flatMap((name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    return stats ? { path: join(folder, name), size: stats.size, age: Date.now() - stats.mtimeMs } : [];
  });
  let bytes = 0;
  for (const [index, { path, size, age }] of files.sort((a, b) => a.age - b.age).entries()) {
    bytes += size;
    const over = index >= ARTIFACT_LIMITS.files || bytes > ARTIFACT_LIMITS.bytes || age > ARTIFACT_LIMITS.ageMs;
    // A reply may only just have pointed at a new file.
    if (over && age > PRUNE_EVERY_MS) rmSync(path, { recursive: true, force: true });
  }
}

/** A new path in the artifacts folder, made from `name` and keeping its ending. Old artifacts are removed. */
export function artifactPath(home: string, name: string): string {
  const folder = join(home, 'artifacts');
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (Date.now() - lastPruned > PRUNE_EVERY_MS) {
      lastPruned = Date.now();
      prune(folder);
    }
  } catch (error) {
    throw storageFailed('prepare', folder, error);
  }
  const safe = name.replace(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[.-]+/, '');
  const ending = extname(safe).slice(0, 16);
  const stem = [...safe.slice(0, safe.length - ending.length)].slice(0, 48).join('') || 'file';
  return join(folder, `${stem}-${randomBytes(4).toString('hex')}${ending}`);
}
