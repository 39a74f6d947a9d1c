import { join } from 'node:path';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { z } from 'zod';
import { JsonFile } from '../stores/json-file.ts';

const RESERVED = ['auto', 'extension', 'launch'];

/** The name of every Chrome profile that has ever connected. No two are alike. */
export class ProfileNames {
  readonly #file: JsonFile<Record<string, string>>;
  #names?: Record<string, string>;

  constructor(home: string) {
    const schema = z.record(z.string(), z.string());
    this.#file = new JsonFile(join(home, 'chrome-profiles.json'), { version: 1, schema, empty: () => ({}) });
  }

  get isEmpty(): boolean {
    return Object.keys(this.#all).length === 0;
  }

  /** A profile that is new gets the first free one of chrome, chrome-2 and so on. */
  nameOf(profile: string): string {
    const known = this.#all[profile];
    if (known) return known;
    let name = 'chrome';
    for (let n = 2; this.#isTaken(name, profile); n++) name = `chrome-${n}`;
    this.#all[profile] = name;
    try {
      this.#file.write(this.#all);
    } catch (error) {
      // A full disk must not keep the browser out. The name holds until the relay stops.
      if (!hasCode(error, 'STORAGE_FAILED')) throw error;
      console.error(error.message);
    }
    return name;
  }

  rename(profile: string, wanted: string): string {
    const name = wanted.trim();
    if (!/^[\p{L}\p{N}][\p{L}\p{N} _@.-]{0,39}$/u.test(name)) {
      throw new TabwireError(
        'INVALID_ARGUMENT',
        'A name is up to 40 letters, digits, spaces and dashes.',
        'Try another.',
      );
    }
    if (this.#isTaken(name, profile)) {
      throw new TabwireError('INVALID_ARGUMENT', `The name ${name} is taken.`, 'Try another.');
    }
    this.#file.write({ ...this.#all, [profile]: name });
    this.#all[profile] = name;
    return name;
  }

  get #all(): Record<string, string> {
    this.#names ??= this.#file.read();
    return this.#names;
  }

  #isTaken(name: string, profile: string): boolean {
    const others = Object.entries(this.#all).flatMap(([id, other]) => (id === profile ? [] : other.toLowerCase()));
    return [...RESERVED, ...others].includes(name.toLowerCase());
  }
}
