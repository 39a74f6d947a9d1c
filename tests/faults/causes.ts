// Real faults, for the tests and the soak.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import type { Chrome } from '../harness/chrome.ts';
import { hasEnded, until } from '../harness/processes.ts';
import type { Tabwire } from '../harness/tabwire.ts';

export async function killRelay(t: Tabwire): Promise<void> {
  const { pid } = await t.status();
  process.kill(pid, 'SIGKILL');
  // A dying process closes its sockets one by one, so one that fails says nothing of another client's.
  await until('the relay to die', () => hasEnded(pid));
}

/** As the Stop button on chrome://serviceworker-internals does. Nothing here starts it again. */
export async function stopWorker({ cdp, userTab }: Chrome): Promise<void> {
  const sessionId = await cdp.attach(userTab);
  await cdp.send('ServiceWorker.enable', {}, sessionId);
  await cdp.send('ServiceWorker.stopAllWorkers', {}, sessionId);
  await cdp.send('Target.detachFromTarget', { sessionId });
}

export function linked(t: Tabwire): Promise<unknown> {
  return until('the link', async () => (await t.status()).profiles.length > 0);
}

/** A forwarded port between the extension and the relay, like a container's, whose connections can be cut. */
export class Cable {
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer((near) => {
    const far = connect(this.t.port, '127.0.0.1');
    this.#join(near, far);
    this.#join(far, near);
    near.once('data', (head) => {
      if (head.includes('GET /link')) this.links++;
    });
  });
  /** How many times the extension has dialled through it. */
  links = 0;

  constructor(private readonly t: Tabwire) {}

  /** Pairs the extension with this port, and returns once it has connected through it. */
  async plugIn(): Promise<void> {
    const { t } = this;
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    const path = join(t.home, 'extension', 'pairing.json');
    const { port } = this.#server.address() as AddressInfo;
    writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), port }));
    await stopWorker(t.chrome);
    await until('the extension to use the cable', () => this.links > 0);
    await linked(t);
  }

  cut(): void {
    for (const socket of this.#sockets) socket.destroy();
  }

  close(): void {
    this.#server.close();
    this.cut();
  }

  #join(from: Socket, to: Socket): void {
    this.#sockets.add(from);
    from.setNoDelay().pipe(to);
    from.on('error', () => from.destroy());
    from.on('close', () => {
      this.#sockets.delete(from);
      to.destroy();
    });
  }
}

/** The three ways in which the link breaks. */
export function linkFaults(t: Tabwire, cable: Cable): Record<string, () => unknown> {
  return {
    'the relay is killed': () => killRelay(t),
    'the service worker is stopped': () => stopWorker(t.chrome),
    'the socket drops': () => cable.cut(),
  };
}
