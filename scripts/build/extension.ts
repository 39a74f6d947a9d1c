import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { DIST, ROOT } from './folders.ts';

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules|dist)$|\.test\.ts$/.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)]));
}

function fingerprint(): string {
  const hash = createHash('sha256');
  const sources = ['extension', 'shared'].flatMap((folder) => filesIn(join(ROOT, folder))).sort();
  for (const path of [...sources, join(ROOT, 'package.json'), join(ROOT, 'pnpm-lock.yaml')]) {
    hash.update(path.slice(ROOT.length)).update(readFileSync(path));
  }
  return hash.digest('hex');
}

/** Writes `dist/extension/`, unless its `build.txt` shows that it was made from the same sources. */
export async function buildExtension(): Promise<void> {
  const output = join(DIST, 'extension');
  const stamp = join(output, 'build.txt');
  const sources = fingerprint();
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return;
  await promisify(execFile)(
    process.execPath,
    ['node_modules/vite/bin/vite.js', 'build', '--outDir', output, '--emptyOutDir', '--logLevel', 'warn'],
    // Vitest sets NODE_ENV to `test`, which would give a development build.
    { cwd: join(ROOT, 'extension'), env: { ...process.env, NODE_ENV: 'production' } },
  );
  writeFileSync(stamp, sources);
}
