import { accessSync, constants, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { TabwireError } from '@tabwire/shared/errors';

// Unbranded builds come first: only they take `--load-extension`.
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome', 'microsoft-edge'];
const MAC_APPS = ['Chromium', 'Google Chrome for Testing', 'Google Chrome', 'Microsoft Edge', 'Brave Browser'];
const WINDOWS_APPS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];
const TESTING_BUILDS = [
  'chrome-linux64/chrome',
  'chrome-win64/chrome.exe',
  ...['arm64', 'x64'].map(
    (cpu) => `chrome-mac-${cpu}/Google Chrome for Testing.app/Contents/MacOS/Google Chrome for Testing`,
  ),
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    // Missing or not executable: either way, not a candidate.
    return false;
  }
}

function onPath(command: string): string[] {
  const file = process.platform === 'win32' && !command.endsWith('.exe') ? `${command}.exe` : command;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, file));
}

function installed(): string[] {
  if (process.platform === 'darwin') {
    return MAC_APPS.flatMap((app) =>
      ['/', homedir()].map((root) => join(root, 'Applications', `${app}.app`, 'Contents', 'MacOS', app)),
    );
  }
  if (process.platform !== 'win32') return ['/opt/google/chrome/chrome'];
  const roots = ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap((name) => process.env[name] ?? []);
  return WINDOWS_APPS.flatMap((app) => roots.map((root) => join(root, app)));
}

/** Chrome for Testing, where `@puppeteer/browsers` keeps it, newest first. */
function downloaded(): string[] {
  const cache = join(homedir(), '.cache', 'puppeteer', 'chrome');
  if (!statSync(cache, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(cache)
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .flatMap((version) => TESTING_BUILDS.map((build) => join(cache, version, build)));
}

/** Every Chromium-based browser on this machine, in order of preference. */
export function installedChromes(): string[] {
  return [...new Set([...COMMANDS.flatMap(onPath), ...installed(), ...downloaded()])].filter(isProgram);
}

/** The executable to launch: `chosen`, a path or a command, or else the first one installed. */
export function findChrome(chosen?: string): string {
  const found = chosen ? (/[\\/]/.test(chosen) ? [chosen] : onPath(chosen)).find(isProgram) : installedChromes()[0];
  if (found) return found;
  throw new TabwireError(
    'BROWSER_UNAVAILABLE',
    chosen ? `${chosen} is not a program that can be run.` : 'No Chrome or Chromium was found on this machine.',
    'Install Chrome or Chromium, or give its executable with --chrome or TABWIRE_CHROME, then run tabwire relay stop.',
  );
}
