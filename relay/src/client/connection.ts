import { randomBytes } from 'node:crypto';
import { Agent, type IncomingMessage, type OutgoingHttpHeaders, request } from 'node:http';
import { connect, type Socket } from 'node:net';
import { TabwireError } from '@tabwire/shared/errors';
import { type Health, HOST, proofOf, sameSecret } from '../http/protocol.ts';
import { readToken } from '../settings/home.ts';
import { systemCode } from '../stores/files.ts';

export const ANSWER_LIMIT_MS = 10_000;
const PROOF_LIMIT_BYTES = 4096;

export interface Address {
  home: string;
  port: number;
}

interface Sending {
  headers?: OutgoingHttpHeaders;
  body?: string;
  signal?: AbortSignal;
}

export function portInUse(port: number, holder = 'another program'): TabwireError {
  return new TabwireError(
    'PORT_IN_USE',
    `Port ${port} is held by ${holder}. Tabwire sent it no secret and left it running.`,
    'Stop it, or choose another port with --port or TABWIRE_PORT and run tabwire setup again.',
  );
}

export async function readBody(response: IncomingMessage, limit = Number.POSITIVE_INFINITY): Promise<string> {
  let body = '';
  for await (const chunk of response.setEncoding('utf8')) {
    body += chunk;
    if (body.length > limit) break;
  }
  return body;
}

/** One socket, never replaced, so that the token goes to the very listener that proved it already holds it. */
class OneSocket extends Agent {
  #socket?: Socket;

  constructor(private readonly port: number) {
    super({ keepAlive: true, maxSockets: 1 });
  }

  get isOpen(): boolean {
    return this.#socket?.readyState === 'open';
  }

  override createConnection(): Socket {
    if (this.#socket) throw new Error('The relay closed the connection.');
    this.#socket = connect({ host: HOST, port: this.port, noDelay: true });
    return this.#socket;
  }

  send(method: string, path: string, { headers, body, signal }: Sending): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      request({ agent: this, host: HOST, port: this.port, method, path, headers, signal }, resolve)
        .on('error', reject)
        .end(body);
    });
  }
}

/** A connection to a listener that has proved to be this user's relay. */
export class Connection {
  private constructor(
    private readonly socket: OneSocket,
    private readonly token: string,
    readonly health: Health,
  ) {}

  /** Undefined when nothing listens. `hungUp` when the listener dropped the connection, as a dying relay does. */
  static async open({ home, port }: Address): Promise<Connection | 'hungUp' | undefined> {
    const socket = new OneSocket(port);
    const challenge = randomBytes(16).toString('hex');
    const signal = AbortSignal.timeout(ANSWER_LIMIT_MS);
    let health: Health | null;
    try {
      const response = await socket.send('GET', `/health?challenge=${challenge}`, { signal });
      health = JSON.parse(await readBody(response, PROOF_LIMIT_BYTES));
    } catch (error) {
      socket.destroy();
      if (systemCode(error) === 'ECONNREFUSED') return undefined;
      if (signal.aborted) throw portInUse(port, 'a program that does not answer');
      if (systemCode(error) === 'ECONNRESET' || systemCode(error) === 'EPIPE') return 'hungUp';
      throw portInUse(port);
    }
    const token = readToken(home);
    if (health && sameSecret(String(health.proof), proofOf(token, port, challenge))) {
      return new Connection(socket, token, health);
    }
    socket.destroy();
    throw portInUse(port, health?.name === 'tabwire' ? `a relay whose home folder is not ${home}` : undefined);
  }

  /** Whether it is still open, and the token that it sends is still the one in `home`. */
  isUsable(home: string): boolean {
    return this.socket.isOpen && this.token === readToken(home);
  }

  send(method: string, path: string, sending: Sending = {}): Promise<IncomingMessage> {
    const headers = { ...sending.headers, Authorization: `Bearer ${this.token}` };
    return this.socket.send(method, path, { ...sending, headers });
  }

  /** Asks one question, and closes. */
  async ask<Answer>(method: string, path: string): Promise<Answer> {
    try {
      return JSON.parse(await readBody(await this.send(method, path)));
    } finally {
      this.close();
    }
  }

  close(): void {
    this.socket.destroy();
  }
}
