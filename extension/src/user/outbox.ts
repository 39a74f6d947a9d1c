// Hints wait here until the relay has stored them, so none is lost while it is down.
import type { SentHint } from '@tabwire/shared/link/hint';

const STORAGE_KEY = 'outbox';

interface Stored {
  version: 1;
  hints: SentHint[];
}

export class Outbox {
  hints: SentHint[] = [];
  private work: Promise<unknown>;

  constructor(private readonly onChange: () => void) {
    this.work = chrome.storage.local.get<Record<string, Stored | undefined>>(STORAGE_KEY).then((stored) => {
      this.hints = stored[STORAGE_KEY]?.hints ?? [];
      onChange();
    });
  }

  add(hint: SentHint): Promise<void> {
    return this.inTurn(() => this.save([...this.hints, hint]));
  }

  discard(key: string): Promise<void> {
    return this.inTurn(() => this.save(this.hints.filter((hint) => hint.key !== key)));
  }

  /** Sends the hints in order, and stops at the first that fails. */
  flush(send: (hint: SentHint) => Promise<unknown>): Promise<void> {
    return this.inTurn(async () => {
      for (const hint of this.hints) {
        await send(hint);
        await this.save(this.hints.slice(1));
      }
    });
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    const result = this.work.then(task, task);
    this.work = result;
    return result;
  }

  private async save(hints: SentHint[]): Promise<void> {
    await chrome.storage.local.set({ [STORAGE_KEY]: { version: 1, hints } satisfies Stored });
    this.hints = hints;
    this.onChange();
  }
}
