import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ensureChrome, ensureTestTools } from './machine.ts';

export default function prepare(): void {
  ensureChrome();
  ensureTestTools();
  // No test may run against an old `dist/`.
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd, stdio: 'inherit' });
}
