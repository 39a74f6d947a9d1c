import { lstatSync, mkdirSync, readlinkSync, realpathSync, type Stats } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { TabwireError } from '@tabwire/shared/errors';
import { storageFailed, systemCode } from '../stores/files.ts';

/** The folders of Tabwire's home that hold the agent's own files. All else there is Tabwire's. */
const OPEN_IN_HOME = ['artifacts', 'workspace'];
/** In the user's home folder. */
const KEY_FOLDERS = ['.tabwire', '.ssh', '.gnupg', '.aws'];
const MAX_LINKS = 40;

export interface Reach {
  home: string;
  project: string;
  /** The folders that the user added. */
  folders: readonly string[];
  /** The files that secrets are read from. */
  secretFiles: readonly string[];
}

export function expandPath(path: string, base: string): string {
  return resolve(base, path.replace(/^~(?=$|[\\/])/, homedir));
}

function isMissing(error: unknown): boolean {
  return systemCode(error) === 'ENOENT' || systemCode(error) === 'ENOTDIR';
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw storageFailed('read', path, error);
  }
}

/** Where a path leads with every link followed, also when its end does not exist yet. */
export function realPath(path: string, links = 0): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (!isMissing(error) || links > MAX_LINKS || dirname(path) === path) {
      throw storageFailed('resolve', path, error);
    }
  }
  const folder = realPath(dirname(path), links);
  const end = join(folder, basename(path));
  const dangling = statsOf(end)?.isSymbolicLink();
  return dangling ? realPath(resolve(folder, readlinkSync(end)), links + 1) : end;
}

function inside(folder: string, path: string): boolean {
  const rest = relative(realPath(folder), path);
  return rest !== '..' && !rest.startsWith(`..${sep}`) && !isAbsolute(rest);
}

/** The real path, if the session may touch it. */
export function reachablePath(reach: Reach, path: string): string {
  if (!path.trim() || path.includes('\0')) {
    throw new TabwireError('INVALID_ARGUMENT', `${JSON.stringify(path)} is not a path.`, "Give a file's path.");
  }
  const real = realPath(expandPath(path, reach.project));
  const open = OPEN_IN_HOME.some((name) => inside(join(reach.home, name), real));
  const closed = open ? [] : [reach.home, ...KEY_FOLDERS.map((name) => join(homedir(), name))];
  if ([...closed, ...reach.secretFiles].some((kept) => inside(kept, real))) {
    throw new TabwireError(
      'PATH_DENIED',
      `${path} is among the user's keys or Tabwire's own files, which no operation can reach.`,
      'Use another file.',
    );
  }
  if (open || [reach.project, ...reach.folders].some((folder) => inside(folder, real))) return real;
  throw new TabwireError(
    'PATH_DENIED',
    `${path}${real === path ? '' : ` (${real})`} is outside the project folder, ${reach.project}.`,
    'Use a path inside it, or ask the user to allow the folder with tabwire folders add.',
  );
}

function notAFile(path: string): TabwireError {
  return new TabwireError('INVALID_ARGUMENT', `${path} is not a regular file.`, "Give a file's path, with its name.");
}

export function readablePath(reach: Reach, path: string): string {
  const real = reachablePath(reach, path);
  const stats = statsOf(real);
  if (!stats)
    throw new TabwireError('NOT_FOUND', `There is no file ${real}.`, `A relative path starts at ${reach.project}.`);
  if (!stats.isFile()) throw notAFile(real);
  return real;
}

export function writablePath(reach: Reach, path: string): string {
  const real = reachablePath(reach, path);
  if (real.split(sep).some((part) => part.toLowerCase() === '.git')) {
    throw new TabwireError('PATH_DENIED', `${path} is in a .git folder, whose files git may run.`, 'Use another path.');
  }
  if (/[\\/]$/.test(path) || statsOf(real)?.isFile() === false) throw notAFile(real);
  try {
    mkdirSync(dirname(real), { recursive: true });
  } catch (error) {
    throw storageFailed('make the folder of', real, error);
  }
  return real;
}
