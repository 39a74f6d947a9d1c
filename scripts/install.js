// Installs the workspace's dependencies with pnpm when they are missing or behind the lockfile.
// Plain JavaScript with no imports from packages, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Tabwire needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

const root = fileURLToPath(new URL('..', import.meta.url));
const stamp = join(root, 'node_modules', '.tabwire-lockfile');
const lockfile = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex');

// The tests' packages are most of the download, and a build does without them.
const filter = process.argv.includes('--tests') ? '' : ' --filter "!@tabwire/tests"';
const installed = existsSync(stamp) ? readFileSync(stamp, 'utf8') : '';

if (installed !== lockfile && installed !== lockfile + filter) {
  console.error('Installing the dependencies with pnpm.');
  // `npm install -g` passes these down, and they would turn the inner install into a global one.
  const { npm_config_global: _global, npm_config_prefix: _prefix, ...env } = process.env;
  const flags = `--frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false${filter}`;
  const { status } = spawnSync(`npx --yes pnpm@10 install ${flags}`, {
    cwd: root,
    env,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) {
    console.error('Installing the dependencies failed. Check the messages above and your network, then try again.');
    process.exit(1);
  }
  writeFileSync(stamp, lockfile + filter);
}
