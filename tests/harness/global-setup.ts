import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Builds first, so that no test runs against an old `dist/`. */
export default function build(): void {
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd, stdio: 'inherit' });
}
