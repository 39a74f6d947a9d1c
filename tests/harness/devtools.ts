import { EventEmitter, once } from 'node:events';
import { WebSocket } from 'ws';
import { until } from './processes.ts';

export interface Target {
  targetId: string;
  type: string;
  url: string;
  title: string;
}

interface Evaluated<T> {
  result: { value: T };
  exceptionDetails?: { text: string; exception?: { description?: string } };
}

/** The tests' own line to a browser, past the product. It emits each CDP event by name, with its params and session. */
export class DevTools extends EventEmitter {
  readonly #pending = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  readonly #urls = new Map<string, string>();
  #nextId = 0;

  private constructor(private readonly socket: WebSocket) {
    super();
    socket.on('message', (data) => {
      const { id, result, error, method, params, sessionId } = JSON.parse(String(data));
      if (method) return void this.emit(method, params, sessionId);
      if (error) this.#pending.get(id)?.reject(new Error(error.message));
      else this.#pending.get(id)?.resolve(result as never);
      this.#pending.delete(id);
    });
    socket.on('error', () => socket.terminate());
    socket.on('close', () => {
      for (const { reject } of this.#pending.values()) reject(new Error('The browser has gone.'));
    });
    for (const event of ['Target.targetCreated', 'Target.targetInfoChanged']) {
      this.on(event, ({ targetInfo: { targetId, url } }: { targetInfo: Target }) => {
        if (this.#urls.get(targetId) !== url) this.#urls.delete(targetId);
        this.#urls.set(targetId, url);
      });
    }
  }

  static async connect(address: string): Promise<DevTools> {
    const socket = new WebSocket(address);
    await once(socket, 'open');
    const devTools = new DevTools(socket);
    await devTools.send('Target.setDiscoverTargets', { discover: true });
    return devTools;
  }

  send<T = unknown>(method: string, params: object = {}, sessionId?: string): Promise<T> {
    const id = ++this.#nextId;
    return new Promise<T>((resolve, reject) => {
      this.#pending.set(id, { resolve, reject });
      this.socket.send(JSON.stringify({ id, method, params, sessionId }), (error) => error && reject(error));
    });
  }

  /** The one whose address changed last comes first. */
  async targets(): Promise<Target[]> {
    const { targetInfos } = await this.send<{ targetInfos: Target[] }>('Target.getTargets');
    const order = [...this.#urls.keys()];
    return targetInfos.sort((a, b) => order.indexOf(b.targetId) - order.indexOf(a.targetId));
  }

  /** Waits for a page, cross-site frame or worker: one whose address contains the text, or that passes the test. */
  target(wanted: string | ((target: Target) => boolean)): Promise<Target> {
    const test = typeof wanted === 'string' ? ({ url }: Target) => url.includes(wanted) : wanted;
    return until(`the target ${wanted}`, async () => (await this.targets()).find(test));
  }

  /** Opens a session on a target, and gives its id. */
  async attach({ targetId }: Target): Promise<string> {
    return (await this.send<{ sessionId: string }>('Target.attachToTarget', { targetId, flatten: true })).sessionId;
  }

  /** Sends one command to a target. It is attached only meanwhile, so that it is otherwise as a user would have it. */
  async sendTo<T = unknown>(target: Target, method: string, params?: object): Promise<T> {
    const sessionId = await this.attach(target);
    try {
      return await this.send<T>(method, params, sessionId);
    } finally {
      // The command may have closed the target.
      await this.send('Target.detachFromTarget', { sessionId }).catch(() => {});
    }
  }

  /** The value of `code` in the target's main world, awaited. */
  async evaluate<T = unknown>(target: Target, code: string, { userGesture = false } = {}): Promise<T> {
    const params = { expression: code, awaitPromise: true, returnByValue: true, userGesture };
    const { result, exceptionDetails: thrown } = await this.sendTo<Evaluated<T>>(target, 'Runtime.evaluate', params);
    if (thrown) throw new Error(thrown.exception?.description ?? thrown.text);
    return result.value;
  }

  close(): void {
    this.socket.terminate();
  }
}
