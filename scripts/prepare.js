// npm runs this when it installs the package from git or packs it. pnpm runs it on every install in the
// workspace, including the one that the build begins with, and builds by `prepack` instead.
import { spawnSync } from 'node:child_process';

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  const { status } = spawnSync('npm run --silent build', { shell: true, stdio: ['ignore', 2, 2] });
  process.exit(status ?? 1);
}
