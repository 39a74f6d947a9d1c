// Chrome reports the end of a fetched `no-store` answer only once the page has read its body, which may be never.
import { headerIn } from './headers.ts';
import type { RequestRecord } from './network-log.ts';

const SILENCE_MS = 200;

interface Body {
  /** Bytes that its headers promise and that have yet to come. */
  missing: number;
  timer: NodeJS.Timeout;
}

/** Counts such a request as ended while no more of it arrives. */
export class UnreadBodies {
  readonly #bodies = new Map<RequestRecord, Body>();

  constructor(private readonly onSilent: (record: RequestRecord) => void) {}

  responded(record: RequestRecord): void {
    const { type, response } = record;
    const header = (name: string) => headerIn(response?.headers ?? {}, name);
    if (type !== 'Fetch' || !/no-store/i.test(header('cache-control') ?? '')) return;
    const length = header('content-length');
    // Anything else may be a stream, and just slow.
    if (length === undefined && !/[/+]json$/.test(response?.mimeType ?? '')) return;
    const end = () => {
      if (body.missing > 0) return;
      record.endedAt = Date.now();
      this.onSilent(record);
    };
    const body: Body = { missing: Number(length ?? 1), timer: setTimeout(end, SILENCE_MS).unref() };
    this.#bodies.set(record, body);
  }

  received(record: RequestRecord, bytes: number): void {
    const body = this.#bodies.get(record);
    if (!body) return;
    body.missing -= bytes;
    body.timer.refresh();
    record.endedAt = undefined;
  }

  forget(record: RequestRecord): void {
    clearTimeout(this.#bodies.get(record)?.timer);
    this.#bodies.delete(record);
  }
}
