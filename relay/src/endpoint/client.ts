import { messageOf, TabwireError } from '@tabwire/shared/errors';
import type { WebSocket } from 'ws';
import { z } from 'zod';
import { mapStrings } from '../policy/redaction.ts';
import type { Session } from '../sessions/session.ts';
import { BrowserChannel } from './browser-channel.ts';
import type { Channel, Wire } from './channel.ts';
import { Targets } from './targets.ts';

const TOUCH_EVERY_MS = 10_000;
const [SERVER_ERROR, NO_SESSION, BAD_MESSAGE] = [-32000, -32001, 1007];

const commandSchema = z.object({
  id: z.int(),
  method: z.string(),
  params: z.record(z.string(), z.unknown()).default({}),
  sessionId: z.string().default(''),
});
type Command = z.output<typeof commandSchema>;

/** Nobody can be asked to confirm each of a client's commands, so it runs in the normal mode only. */
export async function admitClient(session: Session): Promise<void> {
  const { policy } = session.relay;
  const refusal = session.refusal();
  if (refusal) throw refusal;
  if (policy.mode !== 'normal') {
    throw new TabwireError(
      policy.mode === 'read-only' ? 'READ_ONLY' : 'PERMISSION_DENIED',
      `The user has set Tabwire to ${policy.mode}, and a CDP client can change things unseen.`,
      "Use Tabwire's own operations. Only the user can change the mode.",
    );
  }
  await policy.requireSensitive({ session }, 'cdp_endpoint', "A CDP client wants to drive the session's tabs.");
}

/** One connection of Playwright, Puppeteer or another CDP client. */
export class Client implements Wire {
  readonly channels = new Map<string, Channel>();
  /** Settles once the client has gone and its traces in the tabs with it. */
  readonly ended: Promise<void>;
  #turn: Promise<unknown>;

  constructor(
    readonly session: Session,
    private readonly socket: WebSocket,
    after: Promise<unknown> | undefined,
  ) {
    const targets = new Targets(session);
    const root = new BrowserChannel(this, targets).open();
    const started = Promise.resolve(after)
      .then(() => targets.start())
      .catch(() => this.close());
    this.#turn = started;
    // A session that seems idle has its debugger detached.
    const touching = setInterval(() => session.touch(), TOUCH_EVERY_MS).unref();
    socket.on('error', () => this.close()).on('message', (data) => this.#receive(String(data)));
    this.ended = new Promise((resolve) => socket.once('close', resolve)).then(async () => {
      clearInterval(touching);
      root.close();
      await started;
      await targets.end();
    });
  }

  get connected(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  send(message: object): void {
    const { policy } = this.session.relay;
    if (this.connected) this.socket.send(JSON.stringify(mapStrings(message, (text) => policy.redact(text))));
  }

  close(): void {
    this.socket.terminate();
  }

  #receive(text: string): void {
    let command: Command;
    try {
      command = commandSchema.parse(JSON.parse(text));
    } catch {
      // With no id there is nothing to answer.
      this.socket.close(BAD_MESSAGE, 'Expected a CDP command.');
      return;
    }
    const admitted = this.#turn.then(() => admitClient(this.session));
    this.#turn = Promise.allSettled([admitted]);
    void this.#answer(command, admitted);
  }

  async #answer({ id, method, params, sessionId }: Command, admitted: Promise<void>): Promise<void> {
    const reply = (outcome: object) => this.send({ id, sessionId: sessionId || undefined, ...outcome });
    try {
      await admitted;
      const channel = this.channels.get(sessionId);
      if (!channel) return reply({ error: { code: NO_SESSION, message: 'Session with given id not found.' } });
      if (method !== 'Browser.close') return reply({ result: (await channel.command(method, params)) ?? {} });
      // The browser is the user's. Only the connection ends.
      reply({ result: {} });
      this.socket.close();
    } catch (error) {
      const message =
        error instanceof TabwireError ? `${error.code}: ${error.message} ${error.next}` : messageOf(error);
      reply({ error: { code: SERVER_ERROR, message } });
    }
  }
}
