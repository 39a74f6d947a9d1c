import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { TabwireError } from '@tabwire/shared/errors';
import { z } from 'zod';

const VERSION = 1;
const FILE_BYTES = 4 * 1024 * 1024;

const eventSchema = z.object({
  at: z.number(),
  session: z.string(),
  tab: z.number().optional(),
  /** Of the page that it happened on. */
  origin: z.string(),
  kind: z.enum(['action', 'user', 'navigation', 'request', 'error']),
  text: z.string(),
  failed: z.boolean().optional(),
  /** Its id in `network` or `console`, for as long as the tab lives. */
  entry: z.number().optional(),
  /** Set on actions, the agent's and the user's. */
  id: z.string().optional(),
  /** The id of the action that led to this. */
  cause: z.string().optional(),
});
export type TimelineEvent = z.infer<typeof eventSchema>;

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    // A crash can tear the last line. The rest of the file is still good.
    return undefined;
  }
}

/** An append-only log in two files: when the newer is full it replaces the older, which bounds both. */
export class TimelineStore {
  private readonly newer: string;
  private readonly older: string;

  constructor(
    private readonly folder: string,
    private readonly fileBytes = FILE_BYTES,
  ) {
    this.newer = join(folder, 'events.jsonl');
    this.older = join(folder, 'events.1.jsonl');
  }

  append(events: TimelineEvent[]): void {
    const size = statSync(this.newer, { throwIfNoEntry: false })?.size;
    const full = size !== undefined && size >= this.fileBytes;
    if (full) renameSync(this.newer, this.older);
    if (!size) mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const records = !size || full ? [{ version: VERSION }, ...events] : events;
    // Each record starts its own line, so a torn one cannot swallow the next.
    appendFileSync(this.newer, records.map((record) => `\n${JSON.stringify(record)}`).join(''), { mode: 0o600 });
  }

  read(): TimelineEvent[] {
    return [this.older, this.newer].filter(existsSync).flatMap((path) => {
      const records = readFileSync(path, 'utf8').trim().split('\n').map(parseLine);
      const version = z.object({ version: z.number() }).safeParse(records[0]).data?.version ?? VERSION;
      if (version > VERSION) {
        throw new TabwireError(
          'VERSION_MISMATCH',
          `${path} is from a newer Tabwire.`,
          'Update Tabwire, or delete that file.',
        );
      }
      return records.flatMap((record) => eventSchema.safeParse(record).data ?? []);
    });
  }
}
