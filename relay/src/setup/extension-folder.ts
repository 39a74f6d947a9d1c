import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PAIRING_FILE } from '@tabwire/shared/link/pairing';
import { VERSION } from '@tabwire/shared/version';
import { BUILT_EXTENSION, isOlder } from '../installation.ts';
import type { BasicSettings } from '../settings/basics.ts';
import { pairingSecret } from '../settings/home.ts';
import { storageFailed, writeAtomic } from '../stores/files.ts';

const STAMP = 'build.txt';

/** The stable folder that the user loads into Chrome. */
export function extensionFolder(home: string): string {
  return join(home, 'extension');
}

function holds(path: string, content: string): boolean {
  return existsSync(path) && readFileSync(path, 'utf8') === content;
}

function pairingOf({ home, port }: BasicSettings): string {
  return `${JSON.stringify({ version: 1, port, secret: pairingSecret(home) })}\n`;
}

export function isCurrent(home: string): boolean {
  return holds(join(extensionFolder(home), STAMP), readFileSync(join(BUILT_EXTENSION, STAMP), 'utf8'));
}

export function isPaired(settings: BasicSettings): boolean {
  return holds(join(extensionFolder(settings.home), PAIRING_FILE), pairingOf(settings));
}

/** The folder itself stays in place, because Chrome drops an extension whose folder goes missing. */
function copyBuild(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    rmSync(join(folder, STAMP), { force: true });
    cpSync(BUILT_EXTENSION, folder, { recursive: true, filter: (source) => !source.endsWith(STAMP) });
    chmodSync(folder, 0o700);
    const wanted = new Set([PAIRING_FILE, ...readdirSync(BUILT_EXTENSION, { recursive: true, encoding: 'utf8' })]);
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (!wanted.has(name)) rmSync(join(folder, name), { recursive: true, force: true });
    }
    // Last, so that a copy cut short is made again.
    cpSync(join(BUILT_EXTENSION, STAMP), join(folder, STAMP));
  } catch (error) {
    throw storageFailed('copy the extension to', folder, error);
  }
}

export function installExtension(settings: BasicSettings): string {
  const folder = extensionFolder(settings.home);
  const pairing = pairingOf(settings);
  copyBuild(folder);
  writeAtomic(join(folder, PAIRING_FILE), pairing);
  return folder;
}

/** Brings a folder that `setup` made up to date after an upgrade, keeping its pairing. */
export function refreshExtension(home: string): void {
  const manifest = join(extensionFolder(home), 'manifest.json');
  if (!existsSync(manifest)) return;
  const isNewer = () => isOlder(VERSION, JSON.parse(readFileSync(manifest, 'utf8')).version);
  if (!isCurrent(home) && !isNewer()) copyBuild(extensionFolder(home));
}
