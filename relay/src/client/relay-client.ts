import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { basename } from 'node:path';
import operations from 'tabwire:operations';
import { TabwireError } from '@tabwire/shared/errors';
import { failure, type Reply } from '@tabwire/shared/reply';
import { CALLER_HEADERS, JSON_LINES } from '../http/protocol.ts';
import type { BasicSettings } from '../settings/basics.ts';
import { ANSWER_LIMIT_MS, type Connection } from './connection.ts';
import { Connections } from './connections.ts';

export interface ClientCall {
  operation: string;
  args?: unknown;
  /** Default: the session of the settings, or else the project folder's. */
  session?: string;
  /** Default: the browser of the settings. */
  browser?: string;
  client?: string;
  signal?: AbortSignal;
  onProgress?(text: string): void;
}

function sessionForProject(project: string): string {
  const name = basename(project)
    .replace(/[^\w-]+/g, '-')
    .replace(/^[-_]+|-+$/g, '');
  return `${name.slice(0, 32) || 'project'}-${createHash('sha256').update(project).digest('hex').slice(0, 6)}`;
}

function encode(text = ''): string {
  return encodeURIComponent(text.toWellFormed());
}

async function readReply(response: IncomingMessage, onProgress: ClientCall['onProgress']): Promise<Reply> {
  let rest = '';
  let reply: Reply | undefined;
  for await (const chunk of response.setEncoding('utf8')) {
    const lines: string[] = chunk.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    for (const line of lines) {
      const message: Reply | { progress: string } = JSON.parse(line);
      if ('ok' in message) reply = message;
      else onProgress?.(message.progress);
    }
  }
  // A refusal that came before the call is plain JSON.
  return reply ?? JSON.parse(rest);
}

function lost({ operation, signal }: ClientCall): TabwireError {
  if (signal?.aborted) {
    return new TabwireError('CANCELLED', 'The call was cancelled.', 'Take a snapshot to see how far it got.');
  }
  if (operations.find(({ name }) => name === operation)?.effect === 'read') {
    return new TabwireError('RELAY_UNAVAILABLE', 'The relay stopped during the call.', 'Call again, which starts it.');
  }
  return new TabwireError(
    'OUTCOME_UNKNOWN',
    `The relay stopped during ${operation}, which may or may not have happened. It was not repeated.`,
    'Take a snapshot to see, before doing it again.',
  );
}

/** Calls operations on the relay, which it starts if need be. */
export class RelayClient {
  /** Calls that overlap have a connection each, so each keeps its place by waiting until the relay has the one before. */
  #received = Promise.resolve();
  readonly #connections: Connections;

  constructor(
    readonly settings: BasicSettings,
    private readonly name: string,
  ) {
    this.#connections = new Connections(settings);
  }

  get session(): string {
    return this.settings.session ?? sessionForProject(this.settings.project);
  }

  /** Never rejects, and never sends a call twice. */
  async call(call: ClientCall): Promise<Reply> {
    const earlier = this.#received;
    let onReceived = () => {};
    this.#received = new Promise((resolve) => {
      onReceived = resolve;
    });
    try {
      const [connection] = await Promise.all([this.#connections.take(), earlier]);
      const reply = await this.callOn(connection, call, onReceived);
      this.#connections.giveBack(connection);
      return reply;
    } catch (error) {
      return failure(error);
    } finally {
      onReceived();
    }
  }

  async callOn(connection: Connection, call: ClientCall, onReceived?: () => void): Promise<Reply> {
    const { session = this.session, browser = this.settings.browser, client = this.name, signal } = call;
    const body = JSON.stringify(call.args ?? {});
    const headers = {
      Accept: JSON_LINES,
      'Content-Type': 'application/json',
      [CALLER_HEADERS.project]: encode(this.settings.project),
      [CALLER_HEADERS.browser]: encode(browser === 'auto' ? '' : browser),
      [CALLER_HEADERS.client]: encode(client),
    };
    const unanswered = setTimeout(() => connection.close(), ANSWER_LIMIT_MS);
    try {
      const path = `/v1/sessions/${encode(session)}/${encode(call.operation)}`;
      const response = await connection.send('POST', path, { headers, body, signal });
      clearTimeout(unanswered);
      onReceived?.();
      return await readReply(response, call.onProgress);
    } catch {
      clearTimeout(unanswered);
      connection.close();
      // However the socket broke, what matters to the caller is whether the call may have run.
      return failure(lost(call));
    }
  }
}
