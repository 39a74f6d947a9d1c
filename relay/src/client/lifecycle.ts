// Finding, starting, replacing and stopping the relay.
import { setTimeout as delay } from 'node:timers/promises';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { VERSION } from '@tabwire/shared/version';
import type { Health, RelayStatus } from '../http/protocol.ts';
import { isOlder } from '../installation.ts';
import type { BasicSettings } from '../settings/basics.ts';
import { type Address, Connection, portInUse, readBody } from './connection.ts';
// Not loaded on first use: an upgrade removes the chunks of a running `tabwire mcp`, just when it needs a new relay.
import { spawnRelay } from './spawn.ts';

const POLL_MS = 25;
const EXIT_LIMIT_MS = 15_000;
const HANG_UPS = 8;
const STARTS = 3;

/** Undefined when the relay is not running. */
export async function findRelay(address: Address): Promise<Connection | undefined> {
  for (let attempt = 0; attempt < HANG_UPS; attempt++) {
    const connection = await Connection.open(address);
    if (connection !== 'hungUp') return connection;
    await delay(POLL_MS);
  }
  throw portInUse(address.port);
}

export async function relayStatus(address: Address): Promise<RelayStatus | undefined> {
  return (await findRelay(address))?.ask('GET', '/v1/relay');
}

/** Resolves when the process has gone, and its browsers with it, or when it has stayed to finish a call. */
export async function stopRelay(connection: Connection, { ifIdle = false } = {}): Promise<void> {
  const signal = AbortSignal.timeout(EXIT_LIMIT_MS);
  try {
    await readBody(await connection.send('POST', `/v1/relay/stop${ifIdle ? '?ifIdle' : ''}`, { signal }));
  } catch {
    // The connection breaks as the relay exits, whether for this client or for another.
    if (signal.aborted)
      throw new TabwireError(
        'RELAY_UNAVAILABLE',
        'The relay did not stop.',
        'End its process, which relay.log in the home folder names.',
      );
  } finally {
    connection.close();
  }
}

export function isOutdated({ version, stale }: Health): boolean {
  return Boolean(stale) || isOlder(version, VERSION);
}

/**
 * A connection to the relay, which is started if need be, and replaced if it is outdated and idle.
 * `defaultBrowser` is for the sessions that name none; an agent's own choice is not passed on as that.
 */
export async function reachRelay(settings: BasicSettings, defaultBrowser?: string): Promise<Connection> {
  let connection = await findRelay(settings);
  if (connection && isOutdated(connection.health)) {
    await stopRelay(connection, { ifIdle: true });
    connection = await findRelay(settings);
  }
  for (let attempt = 0; !connection && attempt < STARTS; attempt++) {
    await spawnRelay(settings, defaultBrowser).catch((error) => {
      // Another client's relay may have won the port. The proof will tell.
      if (!hasCode(error, 'PORT_IN_USE')) throw error;
    });
    connection = await findRelay(settings);
  }
  if (connection) return connection;
  throw new TabwireError('RELAY_UNAVAILABLE', 'The relay started but does not answer.', 'Run tabwire doctor.');
}
