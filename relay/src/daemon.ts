import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { VERSION } from '@tabwire/shared/version';
import { portInUse } from './client/connection.ts';
import { HOST, KEEP_ALIVE_MS } from './http/protocol.ts';
import { createRoutes } from './http/routes.ts';
import { handleUpgrade } from './http/upgrades.ts';
import { Relay } from './relay.ts';
import type { Flags } from './settings/basics.ts';
import { readToken } from './settings/home.ts';
import { loadSettings } from './settings/settings.ts';
import { refreshExtension } from './setup/extension-folder.ts';
import { systemCode } from './stores/files.ts';

const CLOSE_LIMIT_MS = 10_000;

function log(...parts: unknown[]): void {
  console.error(new Date().toISOString(), ...parts);
}

async function listen(port: number): Promise<Server> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  try {
    await once(server.listen(port, HOST), 'listening');
    return server;
  } catch (error) {
    if (systemCode(error) === 'EADDRINUSE') throw portInUse(port);
    throw new TabwireError(
      'RELAY_UNAVAILABLE',
      `The relay cannot listen on port ${port}: ${messageOf(error)}`,
      'Choose another port with --port or TABWIRE_PORT.',
    );
  }
}

/** Makes this process the relay, and resolves once it answers. */
export async function runDaemon(flags: Flags): Promise<void> {
  const settings = loadSettings(flags);
  readToken(settings.home);
  // The port is the lock: of several relays that start at once, only the one that gets it touches the stores.
  const server = await listen(settings.port);
  try {
    serve(server, new Relay(settings));
  } catch (error) {
    // A relay that cannot start must not hold the port.
    server.close();
    throw error;
  }
  log(`Tabwire ${VERSION} is listening on ${HOST}:${settings.port} as process ${process.pid}.`);
}

function serve(server: Server, relay: Relay): void {
  let stopping = false;
  const stop = async () => {
    if (stopping) return;
    stopping = true;
    setTimeout(() => process.exit(1), CLOSE_LIMIT_MS);
    server.close();
    await relay.close();
    log('Stopped.');
    process.exit(0);
  };
  server.on('request', getRequestListener(createRoutes(relay, stop).fetch));
  server.on('upgrade', (request, socket, head) => handleUpgrade(relay, request, socket, head));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  // A fault in one session's event handler must not end every other agent's work.
  process.on('uncaughtException', (error) => log('Uncaught:', error));
  // With a full disk the log cannot be written, and there is nowhere left to say so.
  process.stderr.on('error', () => {});
  try {
    refreshExtension(relay.settings.home);
  } catch (error) {
    // The old copy may still work, and says so itself if it does not.
    log(messageOf(error));
  }
}
