import { type ErrorBody, messageOf, TabwireError } from '../errors.ts';
import { LIMITS } from '../limits.ts';

const BEAT_MS = 5000;
const SILENT_BEATS = 4;

export type ParamsOf<Api, Name extends keyof Api> = Api[Name] extends (params: infer Params) => unknown
  ? Params
  : never;
export type ResultOf<Api, Name extends keyof Api> = Api[Name] extends (params: never) => infer Result ? Result : never;
export type Served<Api> = {
  [Name in keyof Api]?: (params: ParamsOf<Api, Name>) => ResultOf<Api, Name> | Promise<ResultOf<Api, Name>>;
};

/** A request has a method and an id, a notice only a method, an answer only an id, and a heartbeat neither. */
interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: ErrorBody | { message: string; code?: undefined };
}

export interface Wire {
  send(text: string): void;
  /** The other side has stopped answering, although the socket claims to be open. */
  onSilence(): void;
}

/** One end of an open link: typed requests and notices in both directions, and a heartbeat. */
export class Peer<Remote, Local> {
  readonly #pending = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  readonly #heart = setInterval(() => this.#beat(), BEAT_MS);
  #lastId = 0;
  // Counted in beats rather than by the clock, which jumps when the machine wakes from sleep.
  #silentBeats = 0;
  #closedBy?: Error;

  constructor(
    private readonly wire: Wire,
    private readonly served: Served<Local>,
  ) {}

  request<Name extends keyof Remote & string>(
    method: Name,
    params: ParamsOf<Remote, Name>,
  ): Promise<ResultOf<Remote, Name>> {
    return new Promise((resolve, reject) => {
      if (this.#closedBy) throw this.#closedBy;
      const id = ++this.#lastId;
      this.#send({ id, method, params });
      this.#pending.set(id, { resolve, reject });
    });
  }

  notify<Name extends keyof Remote & string>(method: Name, params: ParamsOf<Remote, Name>): void {
    this.#send({ method, params });
  }

  /** A handler starts before this returns, so requests take effect in the order sent. */
  async receive(text: string): Promise<void> {
    this.#silentBeats = 0;
    const { id, method, params, result, error }: Message = JSON.parse(text);
    if (method !== undefined) {
      if (id === undefined) return void (await this.#serve(method, params));
      try {
        return this.#send({ id, result: await this.#serve(method, params) });
      } catch (failure) {
        // The failure belongs to the side that asked.
        return this.#send({
          id,
          error: failure instanceof TabwireError ? failure.body : { message: messageOf(failure) },
        });
      }
    }
    if (id === undefined) return;
    const pending = this.#pending.get(id);
    this.#pending.delete(id);
    if (!error) pending?.resolve(result);
    else
      pending?.reject(error.code ? new TabwireError(error.code, error.message, error.next) : new Error(error.message));
  }

  /** Fails every request in flight, and all later ones, with `reason`. */
  close(reason: Error): void {
    this.#closedBy = reason;
    clearInterval(this.#heart);
    for (const { reject } of this.#pending.values()) reject(reason);
    this.#pending.clear();
  }

  #serve(method: string, params: unknown): unknown {
    const handler = Object.hasOwn(this.served, method) ? this.served[method as keyof Local] : undefined;
    if (handler) return handler(params as never);
    throw new TabwireError('VERSION_MISMATCH', `The other side does not know ${method}.`, 'Run tabwire setup.');
  }

  #send(message: Message): void {
    if (this.#closedBy) return;
    const text = JSON.stringify(message);
    // An oversized message would cost every session the link. No character takes more than 3 bytes.
    if (text.length * 3 > LIMITS.messageBytes && new TextEncoder().encode(text).length > LIMITS.messageBytes) {
      throw new TabwireError(
        'LIMIT_EXCEEDED',
        `A message between the relay and Chrome is over ${LIMITS.messageBytes / 2 ** 20} MB.`,
        'Ask for, or send, less at a time.',
      );
    }
    this.wire.send(text);
  }

  #beat(): void {
    if (++this.#silentBeats > SILENT_BEATS) this.wire.onSilence();
    else this.#send({});
  }
}
