import { EventEmitter } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { TabwireError } from '@tabwire/shared/errors';
import { pickSchema, type SentHint, sentHintSchema } from '@tabwire/shared/link/hint';
import { z } from 'zod';
import { JsonFile, writeAtomic } from '../stores/json-file.ts';

const MAX_QUEUED = 100;
const MAX_PAST = 50;

const hintSchema = sentHintSchema.extend({
  id: z.int(),
  /** The id of the browser that it came from. */
  browser: z.string(),
  /** The project of the session that it is for. */
  project: z.string().optional(),
  picks: z.array(pickSchema.omit({ image: true }).extend({ picture: z.string().optional() })),
  state: z.enum(['queued', 'delivered', 'answered']),
  answer: z.string().optional(),
});
const inboxSchema = z.object({ lastId: z.int(), hints: z.array(hintSchema) });

export type Hint = z.output<typeof hintSchema>;

/** The user's hints, oldest first. A change is on disk before anyone hears of it. */
export class Inbox extends EventEmitter<{ changed: [] }> {
  private readonly file: JsonFile<z.output<typeof inboxSchema>>;
  private readonly folder: string;
  private content?: z.output<typeof inboxSchema>;

  constructor(home: string) {
    super();
    this.folder = join(home, 'hints');
    const empty = () => ({ lastId: 0, hints: [] });
    this.file = new JsonFile(join(this.folder, 'inbox.json'), { version: 1, schema: inboxSchema, empty });
  }

  get hints(): readonly Hint[] {
    return this.read().hints;
  }

  add(sent: SentHint, from: Pick<Hint, 'browser' | 'project'>): void {
    if (this.hints.some(({ key }) => key === sent.key)) return;
    if (this.hints.filter(({ state }) => state === 'queued').length >= MAX_QUEUED) {
      throw new TabwireError(
        'LIMIT_EXCEEDED',
        `${MAX_QUEUED} hints are already waiting for an agent.`,
        'Withdraw some in the side panel.',
      );
    }
    const id = this.read().lastId + 1;
    const picks = sent.picks.map(({ image, ...pick }, index) => {
      if (!image) return pick;
      const picture = join(this.folder, `${id}-${index + 1}.jpg`);
      writeAtomic(picture, Buffer.from(image, 'base64'));
      return { ...pick, picture };
    });
    const surplus = this.hints.filter(({ state }) => state !== 'queued').slice(0, -MAX_PAST);
    const kept = this.hints.filter((hint) => !surplus.includes(hint));
    this.save([...kept, { ...sent, ...from, id, picks, state: 'queued' }], id);
  }

  change(id: number, change: Partial<Hint>): void {
    this.save(this.hints.map((hint) => (hint.id === id ? { ...hint, ...change } : hint)));
  }

  remove(key: string): void {
    this.save(this.hints.filter((hint) => hint.key !== key));
  }

  private read() {
    this.content ??= this.file.read();
    return this.content;
  }

  private save(hints: Hint[], lastId = this.read().lastId): void {
    const gone = this.hints.filter(({ id }) => !hints.some((hint) => hint.id === id));
    this.file.write({ lastId, hints });
    this.content = { lastId, hints };
    for (const { picture } of gone.flatMap(({ picks }) => picks)) if (picture) rmSync(picture, { force: true });
    this.emit('changed');
  }
}
