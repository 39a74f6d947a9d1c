// The settings that a thin client needs. Every CLI call loads this file, so it does without zod.
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { DEFAULT_PORT } from '@tabwire/shared/limits';
import { storageFailed, systemCode } from '../stores/files.ts';
import { decodeText } from '../stores/text.ts';

export interface Flags {
  home?: string;
  port?: string | number;
  session?: string;
  browser?: string;
  chrome?: string;
  project?: string;
}

export interface BasicSettings {
  home: string;
  port: number;
  session?: string;
  browser: string;
  chrome?: string;
  /** The folder that a client works in. */
  project: string;
}

export function configPath(home: string): string {
  return join(home, 'config.json');
}

export function badConfig(home: string, problem: string): TabwireError {
  return new TabwireError('INVALID_ARGUMENT', `${configPath(home)}: ${problem}.`, 'Correct the file, or remove it.');
}

export function readRawConfig(home: string): Record<string, unknown> {
  let config: unknown;
  try {
    config = JSON.parse(decodeText(readFileSync(configPath(home)), configPath(home)).trim() || '{}');
  } catch (error) {
    if (error instanceof TabwireError) throw error;
    if (error instanceof SyntaxError) throw badConfig(home, `not valid JSON (${messageOf(error)})`);
    if (systemCode(error) === 'ENOENT') return {};
    throw storageFailed('read', configPath(home), error);
  }
  if (typeof config !== 'object' || config === null || Array.isArray(config)) throw badConfig(home, 'not an object');
  return { ...config };
}

// An MCP client's configuration passes through no shell, so nothing else expands `~`.
function expand(path: string): string {
  return resolve(path.replace(/^~(?=$|[\\/])/, () => homedir()));
}

/** Flag, then environment, then the config file. An empty value counts as not given. */
export function loadBasics(flags: Flags = {}, env = process.env): BasicSettings {
  const home = expand(flags.home || env.TABWIRE_HOME || '~/.tabwire');
  const config = readRawConfig(home);
  const setting = (name: Exclude<keyof Flags, 'home' | 'project'>) =>
    [flags[name], env[`TABWIRE_${name.toUpperCase()}`], config[name]].map((value) => String(value ?? '')).find(Boolean);

  const port = setting('port')?.trim() ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65535) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `The port ${JSON.stringify(port)} is not a number from 1 to 65535.`,
      `Correct --port, TABWIRE_PORT or ${configPath(home)}.`,
    );
  }
  const chrome = setting('chrome');
  return {
    home,
    port: Number(port),
    session: setting('session'),
    browser: setting('browser') ?? 'auto',
    chrome: chrome && /[\\/]/.test(chrome) ? expand(chrome) : chrome,
    project: expand(flags.project || env.TABWIRE_PROJECT || '.'),
  };
}
