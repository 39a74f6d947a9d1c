import { once } from 'node:events';
import { unescape as percentDecode } from 'node:querystring';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { WebSocket } from 'ws';
import { z } from 'zod';
import type { RemoteOptions } from '../choice.ts';
import { CdpConnection } from './cdp-connection.ts';

const CONNECT_LIMIT_MS = 30_000;
const versionPage = z.object({ webSocketDebuggerUrl: z.url() });

async function socketAddress(address: URL, headers: Record<string, string>): Promise<URL> {
  if (address.protocol.startsWith('ws')) return address;
  const page = new URL(address);
  page.pathname = `${page.pathname.replace(/\/(json\/version\/?)?$/, '')}/json/version`;
  const response = await fetch(page, { headers, redirect: 'error', signal: AbortSignal.timeout(CONNECT_LIMIT_MS) });
  if (!response.ok) throw new Error(`/json/version answered ${response.status}`);
  const version = versionPage.safeParse(await response.json().catch(() => undefined));
  if (!version.success) throw new Error('/json/version names no webSocketDebuggerUrl');
  // Behind a tunnel Chrome names a host that only it can reach, and the headers are for the given host alone.
  const { pathname, search } = new URL(version.data.webSocketDebuggerUrl);
  return new URL(pathname + (search || address.search), address.origin.replace(/^http/, 'ws'));
}

/** Moves an address's user and password into a header, since `fetch` refuses them in the address. */
export function withoutCredentials(given: URL): { address: URL; headers: Record<string, string> } {
  const address = new URL(given);
  const pair = `${percentDecode(address.username)}:${percentDecode(address.password)}`;
  address.username = address.password = '';
  return { address, headers: given.username ? { Authorization: `Basic ${Buffer.from(pair).toString('base64')}` } : {} };
}

/** Connects to a browser that is already running. Errors name the host alone: the rest may hold a key. */
export async function connectRemote(options: RemoteOptions): Promise<CdpConnection> {
  const { address, headers: basic } = withoutCredentials(new URL(options.address));
  const headers = { ...options.headers, ...basic };
  try {
    const socket = new WebSocket(await socketAddress(address, headers), {
      headers,
      handshakeTimeout: CONNECT_LIMIT_MS,
      perMessageDeflate: false,
      maxPayload: 256 * 1024 * 1024,
    });
    await once(socket, 'open');
    // An error is followed by `close`, which reports it.
    socket.on('error', () => {});
    const connection = new CdpConnection({
      send: (message) => socket.send(message),
      listen: (onMessage, onClose) => socket.on('message', (data) => onMessage(String(data))).on('close', onClose),
      close: async () => socket.terminate(),
    });
    const timer = setTimeout(() => socket.terminate(), CONNECT_LIMIT_MS);
    await connection.call('Browser.getVersion').finally(() => clearTimeout(timer));
    return connection;
  } catch (error) {
    throw new TabwireError(
      'BROWSER_UNAVAILABLE',
      `No browser answers at ${address.host}: ${messageOf((error instanceof Error && error.cause) || error)}`,
      'Check that it runs with --remote-debugging-port, and that the address and its headers are right.',
    );
  }
}
