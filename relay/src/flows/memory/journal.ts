import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { z } from 'zod';
import type { Session } from '../../sessions/session.ts';
import { storageFailed, writeAtomic } from '../../stores/files.ts';

const VERSION = 1;
/** Past this, the older half is dropped. */
const MAX_BYTES = 2 * 1024 * 1024;

export function timeWords(at: number): string {
  // Swedish writes local time as ISO 8601 does.
  return new Date(at).toLocaleString('sv-SE').slice(0, 16);
}

/** A private log of one project, with an entry a line, so that adding one costs the same however many there are. */
export class Journal<Entry extends object> {
  readonly #path: string;

  constructor(
    private readonly session: Session,
    name: string,
    private readonly schema: z.ZodType<Entry>,
  ) {
    const project = createHash('sha256').update(session.project).digest('hex').slice(0, 16);
    this.#path = join(session.relay.settings.home, 'memory', project, `${name}.jsonl`);
  }

  /** What was done stays done if it cannot be logged, so a failure is only a notice. */
  add(entry: Entry): void {
    try {
      mkdirSync(dirname(this.#path), { recursive: true, mode: 0o700 });
      appendFileSync(this.#path, this.#line(entry), { mode: 0o600 });
      if (statSync(this.#path).size > MAX_BYTES) this.keep((_, index, all) => index >= all.length / 2);
    } catch (error) {
      this.session.notice(storageFailed('write', this.#path, error).message);
    }
  }

  /** Oldest first. */
  read(): Entry[] {
    const lines = existsSync(this.#path) ? readFileSync(this.#path, 'utf8').split('\n') : [];
    return lines.flatMap((line) => {
      try {
        const stored = JSON.parse(line);
        return stored.version === VERSION ? [this.schema.parse(stored)] : [];
      } catch {
        // A line that a crash cut short.
        return [];
      }
    });
  }

  /** Returns how many entries went. */
  keep(stays: (entry: Entry, index: number, all: Entry[]) => boolean): number {
    const all = this.read();
    const kept = all.filter(stays);
    writeAtomic(this.#path, kept.map((entry) => this.#line(entry)).join(''));
    return all.length - kept.length;
  }

  #line(entry: Entry): string {
    return `${JSON.stringify({ version: VERSION, ...entry })}\n`;
  }
}
