import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { ERRORS, TabwireError } from '@tabwire/shared/errors';
import { failure } from '@tabwire/shared/reply';
import { acceptClient } from '../endpoint/endpoint.ts';
import type { Relay } from '../relay.ts';
import { checkHost, checkOrigin, checkToken } from './guard.ts';

interface Upgrade {
  path: RegExp;
  /** The origins that may connect, besides programs that send none. */
  origin?: RegExp;
  /** The peer has a credential of its own in place of the token, which this must check. It throws to refuse. */
  accept(relay: Relay, request: IncomingMessage, socket: Duplex, head: Buffer): void | Promise<void>;
}

const UPGRADES: Upgrade[] = [
  {
    path: /^\/link$/,
    origin: /^chrome-extension:\/\/[a-p]{32}$/,
    accept: (relay, ...upgrade) => relay.browsers.links.upgrade(...upgrade),
  },
  { path: /^\/cdp\//, accept: acceptClient },
];

export async function handleUpgrade(relay: Relay, request: IncomingMessage, socket: Duplex, head: Buffer) {
  socket.on('error', () => socket.destroy());
  try {
    const upgrade = UPGRADES.find(({ path }) => path.test(request.url?.split('?')[0] ?? ''));
    checkHost(request.headers);
    checkOrigin(request.headers, (origin) => upgrade?.origin?.test(origin) ?? false);
    if (upgrade) return await upgrade.accept(relay, request, socket, head);
    checkToken(request.headers, relay.settings.home);
    throw new TabwireError(
      'UNKNOWN_OPERATION',
      'This path takes no upgrade.',
      'Use plain HTTP/1.1; /openapi.json lists the routes.',
    );
  } catch (error) {
    // The refusal becomes an HTTP answer, written by hand because the socket has left the server.
    const reply = failure(error);
    const [status] = ERRORS[reply.error.code];
    const body = JSON.stringify(reply);
    const headers = `Connection: close\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}`;
    socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`, () => socket.destroy());
  }
}
