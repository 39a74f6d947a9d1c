import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '@tabwire/shared/errors';
import { z } from 'zod';
import { sessionGrantSchema } from '../policy/store.ts';
import { JsonFile } from '../stores/json-file.ts';
import { savedTabs } from '../tabs/session-tabs.ts';

const savedSchema = z.object({
  name: z.string(),
  project: z.string().optional(),
  client: z.string().optional(),
  state: z.enum(['running', 'paused', 'stopped']),
  usedAt: z.number(),
  /** `choice` is a digest, since a browser's address can hold a key. */
  browser: z.object({ id: z.string(), name: z.string(), kind: z.string(), choice: z.string() }).optional(),
  nextRef: z.int(),
  grants: z.array(sessionGrantSchema),
  /** The loader ids of the pages that a secret was typed into. */
  secretPages: z.array(z.string()),
  tabs: savedTabs.optional(),
});
export type SavedSession = z.output<typeof savedSchema>;

const leftoversSchema = z.array(z.object({ name: z.string(), browser: z.string() }));

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 24);
}

/** One file a session, so that damage to one loses no other. */
export class SessionStore {
  /** Sessions that ended while their browser was away, and whose tabs are still to be closed. */
  readonly leftovers: JsonFile<z.output<typeof leftoversSchema>>;
  readonly #folder: string;
  readonly #lost = new Set<string>();

  constructor(home: string) {
    this.#folder = join(home, 'sessions');
    const format = { version: 1, schema: leftoversSchema, empty: () => [] };
    this.leftovers = new JsonFile(join(home, 'ended-sessions.json'), format);
  }

  load(): SavedSession[] {
    const files = existsSync(this.#folder) ? readdirSync(this.#folder) : [];
    return files
      .filter((file) => file.endsWith('.json'))
      .flatMap((file) => {
        try {
          const saved = this.#file(file).read();
          if (saved) return [saved];
        } catch (error) {
          // The other sessions go on.
          console.error(messageOf(error));
        }
        this.#lost.add(file);
        return [];
      });
  }

  /** A session whose file was lost numbers its refs far past any that its agent can still hold. */
  blank(name: string): SavedSession {
    const nextRef = this.#lost.delete(`${digest(name)}.json`) ? 1_000_000 + (Date.now() % 1_000_000) : 1;
    return { name, state: 'running', usedAt: Date.now(), nextRef, grants: [], secretPages: [] };
  }

  write(saved: SavedSession): void {
    this.#file(`${digest(saved.name)}.json`).write(saved);
  }

  remove(name: string): void {
    rmSync(join(this.#folder, `${digest(name)}.json`), { force: true });
  }

  #file(file: string): JsonFile<SavedSession | undefined> {
    return new JsonFile<SavedSession | undefined>(join(this.#folder, file), {
      version: 1,
      schema: savedSchema,
      empty: () => undefined,
    });
  }
}
