import { readFileSync, renameSync } from 'node:fs';
import { TabwireError } from '@tabwire/shared/errors';
import type { z } from 'zod';
import { storageFailed, systemCode, writeAtomic } from './files.ts';
import { decodeText } from './text.ts';

export { writeAtomic };

const notices: string[] = [];

/** What has been set aside since the last look, for the next reply to say. */
export function takeStoreNotices(): string | undefined {
  return notices.splice(0).join('\n') || undefined;
}

interface Format<T> {
  version: number;
  schema: z.ZodType<T>;
  empty: () => T;
}

/** A private file of the form `{version, data}`. It is read afresh each time, so other processes' writes show. */
export class JsonFile<T> {
  constructor(
    readonly path: string,
    private readonly format: Format<T>,
  ) {}

  read(): T {
    let stored: { version?: unknown; data?: unknown } | null;
    try {
      stored = JSON.parse(decodeText(readFileSync(this.path), this.path));
    } catch (error) {
      if (error instanceof SyntaxError) return this.#setAside('it is not valid JSON');
      if (error instanceof TabwireError) return this.#setAside('it is not valid UTF-8');
      if (systemCode(error) === 'ENOENT') return this.format.empty();
      throw storageFailed('read', this.path, error);
    }
    if (typeof stored?.version !== 'number') return this.#setAside('it has no format version');
    if (stored.version > this.format.version) {
      throw new TabwireError(
        'VERSION_MISMATCH',
        `${this.path} has format ${stored.version}, and this Tabwire reads up to ${this.format.version}.`,
        'Update Tabwire, or move the file away.',
      );
    }
    const parsed = this.format.schema.safeParse(stored.data);
    if (parsed.success) return parsed.data;
    const [issue] = parsed.error.issues;
    return this.#setAside(`${['data', ...(issue?.path ?? [])].map(String).join('.')} is wrong (${issue?.message})`);
  }

  write(data: T): void {
    writeAtomic(this.path, `${JSON.stringify({ version: this.format.version, data }, null, 2)}\n`);
  }

  /** `change` returns the new value, or alters the one that it is given. */
  update(change: ((data: T) => T) | ((data: T) => void)): T {
    const data = this.read();
    const next = change(data) ?? data;
    this.write(next);
    return next;
  }

  #setAside(reason: string): T {
    const aside = `${this.path}.corrupt-${Date.now()}`;
    try {
      renameSync(this.path, aside);
    } catch (error) {
      throw storageFailed('set aside the damaged file', this.path, error);
    }
    const notice = `${this.path} could not be used: ${reason}. It was moved to ${aside}, and Tabwire went on without it.`;
    console.error(notice);
    notices.push(notice);
    return this.format.empty();
  }
}
