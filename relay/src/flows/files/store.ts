import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { asTabwireError, TabwireError } from '@tabwire/shared/errors';
import { nearestWord } from '@tabwire/shared/nearest';
import { reachablePath } from '../../policy/paths.ts';
import type { Session } from '../../sessions/session.ts';
import { artifactPath } from '../../settings/home.ts';
import { writeAtomic } from '../../stores/files.ts';
import { readText } from './decoding.ts';
import type { Flow } from './flow.ts';
import { readFlow } from './reader.ts';
import { type Heal, withHeals } from './writer.ts';

const ENDING = /\.ya?ml$/i;
const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_. -]{0,79}$/u;
/** No file can be named so on Windows, where the project may be checked out. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|[. ]$/i;
/** Project files are for committing, so they are not private as the home folder's are. */
export const PROJECT_FILE_MODE = 0o666;

export type Listed = { name: string } & ({ flow: Flow; error?: undefined } | { flow?: undefined; error: TabwireError });

export function checkName(name: string): string {
  if (NAME.test(name) && !RESERVED.test(name)) return name;
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `${JSON.stringify(name)} cannot name a file.`,
    'Use up to 80 letters, digits, - and _, as in add-product.',
  );
}

/** A project's flows. Each change reads and writes without a pause, so that two sessions cannot undo each other's. */
export class FlowStore {
  readonly folder: string;

  constructor(
    private readonly project: string,
    private readonly home: string,
  ) {
    this.folder = join(project, '.tabwire', 'flows');
  }

  names(): string[] {
    return [...new Set(this.#files().map((file) => file.replace(ENDING, '')))];
  }

  /** Every flow, or the reason why it cannot be read. */
  list(): Listed[] {
    return this.names().map((name) => {
      try {
        return { name, flow: this.read(name) };
      } catch (error) {
        // One bad file must not hide the others.
        return { name, error: asTabwireError(error) };
      }
    });
  }

  /** The flow's own name, given that or its file's. Case makes no difference, as on Windows and macOS. */
  nameOf(given: string): string {
    const name = checkName(given.replace(/^(.*[\\/])?\.tabwire[\\/]flows[\\/]/, '').replace(ENDING, ''));
    const names = this.names();
    return names.includes(name) ? name : (names.find((known) => known.toLowerCase() === name.toLowerCase()) ?? name);
  }

  /** As shown to the user, from the project's folder. */
  fileOf(given: string): string {
    const name = this.nameOf(given);
    const file = this.#files().find((each) => each.replace(ENDING, '') === name) ?? `${name}.yaml`;
    return relative(this.project, join(this.folder, file));
  }

  has(name: string): boolean {
    return existsSync(this.#path(name));
  }

  text(name: string): string {
    return readText(this.#existing(name), this.fileOf(name));
  }

  read(name: string): Flow {
    return readFlow(this.text(name), this.fileOf(name));
  }

  /** Throws what `write` would, and changes nothing. */
  checkWrite(name: string, text: string, overwrite?: boolean): void {
    readFlow(text, this.fileOf(name));
    if (overwrite || !this.has(name) || readFileSync(this.#path(name), 'utf8') === text) return;
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `${this.fileOf(name)} exists already, and was left as it is.`,
      'Choose another name, or add overwrite: true.',
    );
  }

  /** Returns where a copy of the flow that it replaced is kept. */
  write(name: string, text: string, overwrite?: boolean): string | undefined {
    this.checkWrite(name, text, overwrite);
    const copy = overwrite && this.has(name) ? this.#keepCopy(name) : undefined;
    writeAtomic(this.#path(name), text, PROJECT_FILE_MODE);
    return copy;
  }

  /** Returns where a copy is kept. */
  delete(name: string): string {
    const copy = this.#keepCopy(name);
    rmSync(join(this.project, this.fileOf(name)));
    return copy;
  }

  /** Returns the heals that were written. */
  heal(name: string, heals: Heal[]): Heal[] {
    const { text, written } = withHeals(this.text(name), this.fileOf(name), heals);
    const path = this.#path(name);
    const lineEnd = readFileSync(path).includes('\r') ? '\r\n' : '\n';
    if (written.length) writeAtomic(path, text.replaceAll('\n', lineEnd), PROJECT_FILE_MODE);
    return written;
  }

  #files(): string[] {
    if (!existsSync(this.folder)) return [];
    return readdirSync(this.folder)
      .filter((file) => ENDING.test(file) && !file.startsWith('.'))
      .sort();
  }

  /** A link in a checked-out project must not lead out of it. */
  #path(name: string): string {
    return reachablePath({ home: this.home, project: this.project, folders: [], secretFiles: [] }, this.fileOf(name));
  }

  #existing(name: string): string {
    if (this.has(name)) return this.#path(name);
    const meant = nearestWord(name, this.names());
    throw new TabwireError(
      'NOT_FOUND',
      `There is no flow ${JSON.stringify(name)} in ${this.folder}.`,
      `${meant ? `Did you mean ${meant}? ` : ''}flows lists them.`,
    );
  }

  #keepCopy(name: string): string {
    const copy = artifactPath(this.home, `${this.nameOf(name)}.yaml`);
    copyFileSync(this.#existing(name), copy);
    return copy;
  }
}

export function storeOf({ project, relay }: Session): FlowStore {
  return new FlowStore(project, relay.settings.home);
}
