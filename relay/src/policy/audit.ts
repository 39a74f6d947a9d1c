import { appendFile, mkdir, readFile, rename, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { clip } from '@tabwire/shared/notation';
import { z } from 'zod';
import { storageFailed, systemCode } from '../stores/files.ts';

/** There are two files at most: the current one, and the one before it. */
const MAX_FILE_BYTES = 5 * 1024 * 1024;
const MAX_DETAIL_LENGTH = 500;
/** What is typed or sent may be private without being a secret that Tabwire knows. */
const PRIVATE_ARGUMENTS = new Set(['value', 'text', 'body', 'base64', 'headers', 'inputs', 'input', 'json', 'steps']);

const entrySchema = z.object({
  version: z.literal(1),
  at: z.string(),
  kind: z.enum(['call', 'step', 'decision']),
  session: z.string().optional(),
  /** The operation, or what was decided about. */
  what: z.string(),
  /** `ok` or an error code for a call, and the answer for a decision. */
  outcome: z.string(),
  detail: z.string().optional(),
  url: z.string().optional(),
  ms: z.number().optional(),
});
export type AuditEntry = z.output<typeof entrySchema>;

function pathsIn(home: string): [older: string, current: string] {
  return [join(home, 'audit.1.jsonl'), join(home, 'audit.jsonl')];
}

/** Arguments for the log: what a call was aimed at, and only the size of what it carried. */
export function describeArguments(args: Record<string, unknown>): string | undefined {
  if (Object.keys(args).length === 0) return undefined;
  return JSON.stringify(args, (key, value) => {
    if (!PRIVATE_ARGUMENTS.has(key) || /^\{\{secret:\w+\}\}$/.test(typeof value === 'string' ? value : ''))
      return value;
    return `(${typeof value === 'string' ? value.length : Object.keys(value ?? {}).length} long)`;
  });
}

/** Every call and decision. Lines are written behind the caller's back, in order. */
export class AuditLog {
  #lines: string[] = [];
  #written: Promise<void> = Promise.resolve();
  #failure: string | undefined;
  #failing = false;

  constructor(
    private readonly home: string,
    private readonly maxFileBytes = MAX_FILE_BYTES,
  ) {}

  /** The entry must already be redacted. */
  add({ detail, url, ...entry }: Omit<AuditEntry, 'version' | 'at'>): void {
    const short = (text?: string) => text && clip(text, MAX_DETAIL_LENGTH);
    const line = { version: 1, at: new Date().toISOString(), ...entry, detail: short(detail), url: short(url) };
    if (this.#lines.push(`${JSON.stringify(line)}\n`) === 1) this.#written = this.#written.then(() => this.#write());
  }

  flush(): Promise<void> {
    return this.#written;
  }

  /** Says once that the log has begun to fail. */
  takeFailure(): string | undefined {
    const failure = this.#failure;
    this.#failure = undefined;
    return failure;
  }

  async #write(): Promise<void> {
    const [older, current] = pathsIn(this.home);
    const text = this.#lines.splice(0).join('');
    try {
      await appendFile(current, text, { mode: 0o600 }).catch(async (error) => {
        if (systemCode(error) !== 'ENOENT') throw error;
        await mkdir(dirname(current), { recursive: true, mode: 0o700 });
        await appendFile(current, text, { mode: 0o600 });
      });
      if ((await stat(current)).size > this.maxFileBytes) await rename(current, older);
      this.#failing = false;
    } catch (error) {
      // The call has already run, so the next reply carries the news.
      if (!this.#failing) this.#failure = `${storageFailed('write', current, error).message}. The audit log has a gap.`;
      this.#failing = true;
    }
  }
}

function parseLine(line: string): AuditEntry[] {
  try {
    return [entrySchema.parse(JSON.parse(line))];
  } catch {
    // A line that was cut short spoils no other.
    return [];
  }
}

/** Oldest first. */
export async function readAudit(home: string): Promise<AuditEntry[]> {
  const texts = pathsIn(home).map((path) =>
    readFile(path, 'utf8').catch((error) => {
      if (systemCode(error) === 'ENOENT') return '';
      throw storageFailed('read', path, error);
    }),
  );
  // An entry may follow the half of a line that a crash or a full disk left.
  return (await Promise.all(texts))
    .join('\n')
    .split(/\n|(?=\{"version":)/)
    .flatMap(parseLine);
}
