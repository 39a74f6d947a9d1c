import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './processes.ts';
import { ROOT } from './tabwire.ts';

/** Installs a package that only one command needs, outside the workspace and without scripts. Gives its folder. */
export async function installOnDemand(name: string, version: string): Promise<string> {
  const prefix = join(ROOT, '.cache', 'packages', name.replace(/\W+/g, '-'));
  const folder = join(prefix, 'node_modules', name);
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version) return folder;
  const flags = ['--ignore-scripts', '--no-save', '--no-package-lock', '--no-audit', '--no-fund'];
  const { code, stderr } = await run('npm', ['install', '--prefix', prefix, ...flags, `${name}@${version}`]);
  if (code !== 0) throw new Error(`${name}@${version} could not be installed:\n${stderr}`);
  return folder;
}
