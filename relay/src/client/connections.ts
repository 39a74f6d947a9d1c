import { setImmediate as nextTurn } from 'node:timers/promises';
import { KEEP_ALIVE_MS } from '../http/protocol.ts';
import { installedAt } from '../installation.ts';
import type { BasicSettings } from '../settings/basics.ts';
import type { Connection } from './connection.ts';
import { isOutdated, reachRelay } from './lifecycle.ts';

/** A client's connections to the relay. One is kept for the next call, which then needs no new proof. */
export class Connections {
  #kept?: { connection: Connection; since: number };
  readonly #installedAt = new WeakMap<Connection, number | undefined>();

  constructor(private readonly settings: BasicSettings) {}

  async take(): Promise<Connection> {
    const kept = this.#kept;
    this.#kept = undefined;
    // A relay that has just ended has closed the socket, and that is read before the next turn.
    if (kept) await nextTurn();
    const installed = installedAt();
    if (kept) {
      const { connection, since } = kept;
      const isCurrent = this.#installedAt.get(connection) === installed && !isOutdated(connection.health);
      // Well short of the relay's limit, or it could close the socket just as a call goes out.
      const isRecent = Date.now() - since < KEEP_ALIVE_MS / 2;
      if (isCurrent && isRecent && connection.isUsable(this.settings.home)) return connection;
      connection.close();
    }
    const connection = await reachRelay(this.settings);
    this.#installedAt.set(connection, installed);
    return connection;
  }

  /** An idle connection does not keep the process alive. */
  giveBack(connection: Connection): void {
    this.#kept?.connection.close();
    this.#kept = { connection, since: Date.now() };
  }
}
