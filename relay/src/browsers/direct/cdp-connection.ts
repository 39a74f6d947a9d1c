import { EventEmitter } from 'node:events';
import { TabwireError } from '@tabwire/shared/errors';
import type { ProtocolMapping } from 'devtools-protocol/types/protocol-mapping.js';
import { CdpError } from '../browser.ts';

type Commands = ProtocolMapping.Commands;
type Events = ProtocolMapping.Events;

/** Carries whole CDP messages, over a pipe or a WebSocket. */
export interface Transport {
  send(message: string): void;
  listen(onMessage: (message: string) => void, onClose: () => void): void;
  close(): Promise<void>;
}

interface Incoming {
  id?: number;
  sessionId?: string;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

interface Pending {
  method: string;
  sessionId?: string;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

function gone(): TabwireError {
  return new TabwireError('BROWSER_UNAVAILABLE', 'The browser closed its connection.', 'Navigate to start again.');
}

/** A browser-level CDP connection with flat sessions. */
export class CdpConnection extends EventEmitter<{
  event: [method: string, params: unknown, sessionId: string | undefined];
  closed: [];
}> {
  closed = false;
  #lastId = 0;
  readonly #pending = new Map<number, Pending>();

  constructor(private readonly transport: Transport) {
    super();
    this.setMaxListeners(0);
    transport.listen(
      (message) => this.#receive(message),
      () => this.#end(),
    );
  }

  /** Sends a command to the browser itself. */
  call<Method extends keyof Commands>(method: Method, ...[params]: Commands[Method]['paramsType']) {
    return this.send(method, params) as Promise<Commands[Method]['returnType']>;
  }

  /** Listens for an event of the browser itself. */
  onBrowser<Name extends keyof Events>(name: Name, listener: (params: Events[Name][0]) => void): void {
    this.on('event', (method, params, sessionId) => {
      if (method === name && !sessionId) listener(params as Events[Name][0]);
    });
  }

  send(method: string, params: object = {}, sessionId?: string): Promise<unknown> {
    if (this.closed) return Promise.reject(gone());
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#pending.set(id, { method, sessionId, resolve, reject });
      this.transport.send(JSON.stringify({ id, method, params, sessionId }));
    });
  }

  /** Chrome never answers the commands of a session that has detached. */
  abandon(sessionId: string, reason: (method: string) => Error): void {
    for (const [id, pending] of this.#pending) {
      if (pending.sessionId !== sessionId) continue;
      this.#pending.delete(id);
      pending.reject(reason(pending.method));
    }
  }

  async close(): Promise<void> {
    await this.transport.close();
    this.#end();
  }

  #receive(text: string): void {
    let message: Incoming;
    try {
      message = { ...JSON.parse(text) };
    } catch {
      // Whatever is at the other end does not speak CDP.
      void this.close();
      return;
    }
    if (message.method) this.emit('event', message.method, message.params ?? {}, message.sessionId);
    if (message.id === undefined) return;
    const pending = this.#pending.get(message.id);
    this.#pending.delete(message.id);
    if (message.error) pending?.reject(new CdpError(pending.method, message.error.message));
    else pending?.resolve(message.result);
  }

  #end(): void {
    if (this.closed) return;
    this.closed = true;
    for (const pending of this.#pending.values()) pending.reject(gone());
    this.#pending.clear();
    this.emit('closed');
  }
}
