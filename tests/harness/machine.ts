// Gets what the tests and the demo need of the machine, or says exactly what to install.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { installedChromes } from '../../relay/src/browsers/find-chrome.ts';

// Branded Chrome ignores --load-extension, and a snap cannot read the temporary folder.
const UNSUITABLE = /google-chrome|Google Chrome\.app|google[\\/]chrome[\\/]|[\\/]snap(\/|$)/i;

/** The programs that the tests run on Linux, with the Debian package of each. */
const TOOLS = {
  Xvfb: 'xvfb',
  xdotool: 'xdotool',
  ffmpeg: 'ffmpeg',
  openssl: 'openssl',
  prlimit: 'util-linux',
  ps: 'procps',
};

/** A browser that loads an extension from the command line. */
export function suitableChrome(): string | undefined {
  return process.env.TABWIRE_CHROME || installedChromes().find((path) => !UNSUITABLE.test(realpathSync(path)));
}

function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));
}

function attempt(command: string): void {
  console.error(`$ ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

function installPackages(packages: string[]): void {
  if (process.getuid?.() !== 0 || !isOnPath('apt-get')) return;
  attempt(`apt-get update -qq; apt-get install -y -qq --no-install-recommends ${packages.join(' ')}`);
}

export function ensureChrome(): void {
  if (!suitableChrome()) installPackages(['chromium', 'fonts-liberation']);
  const download = `npx --yes @puppeteer/browsers@2 install chrome@stable --path "${join(homedir(), '.cache', 'puppeteer')}"`;
  if (!suitableChrome()) attempt(download);
  if (suitableChrome()) return;
  throw new Error(
    `This needs Chromium or Chrome for Testing, because branded Chrome cannot load an extension from the command line.
Install Chromium (on Debian: sudo apt-get install chromium), or set TABWIRE_CHROME to one, or run:
  ${download}`,
  );
}

export function ensureTestTools(): void {
  if (process.platform !== 'linux') return;
  const missing = () => Object.entries(TOOLS).flatMap(([program, name]) => (isOnPath(program) ? [] : [name]));
  if (missing().length) installPackages(missing());
  if (missing().length)
    throw new Error(`The tests need more programs. Run: sudo apt-get install ${missing().join(' ')}`);
}
