// Runs Lighthouse in a thread of its own, since it computes for seconds on end and holds hundreds of megabytes.
import { EventEmitter } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '@tabwire/shared/errors';
import type { Report } from './lighthouse-report.ts';

export interface Job {
  /** The address of the package's main module. */
  module: string;
  url: string;
  desktop: boolean;
  flags: object;
}

export type ToWorker = { id: number; result?: unknown; error?: string } | { method: string; params: unknown };
export type FromWorker =
  | { id: number; method: string; params?: Record<string, unknown> }
  | { report: Report; file: string }
  | { failure: string };

const tell = (message: FromWorker) => parentPort?.postMessage(message);

/** As much of Puppeteer's CDP session as Lighthouse uses. */
class Session extends EventEmitter {
  readonly #pending = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  #lastId = 0;

  id(): string {
    return 'tabwire';
  }

  async detach(): Promise<void> {}

  /** Lighthouse passes its options in the place of parameters that a command does not have. */
  send(method: string, ...rest: Record<string, unknown>[]): Promise<unknown> {
    const id = ++this.#lastId;
    tell({ id, method, params: rest.find((it) => Object.keys(it ?? {}).join() !== 'timeout') });
    return new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
  }

  receive(message: ToWorker): void {
    if ('method' in message) {
      this.emit(message.method, message.params);
      this.emit('*', message.method, message.params);
      return;
    }
    const pending = this.#pending.get(message.id);
    this.#pending.delete(message.id);
    if (message.error === undefined) pending?.resolve(message.result);
    else pending?.reject(new Error(message.error));
  }
}

const { module, url, desktop, flags }: Job = workerData;
const session = new Session().setMaxListeners(0);
parentPort?.on('message', (message: ToWorker) => session.receive(message));
// Lighthouse leaves some of its own failures unhandled, and reports them all the same.
process.on('unhandledRejection', () => {});

let shown = 'about:blank';
session.on('Page.frameNavigated', ({ frame }) => {
  if (!frame.parentId) shown = frame.url;
});
const createCDPSession = async () => session;
const page = { url: () => shown, createCDPSession, target: () => ({ createCDPSession }) };

try {
  const { default: lighthouse, desktopConfig } = await import(module);
  const { lhr, report } = await lighthouse(url, flags, desktop ? desktopConfig : undefined, page);
  tell({ report: lhr, file: report });
} catch (error) {
  tell({ failure: messageOf(error) });
}
