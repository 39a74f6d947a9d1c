import type { Hello, Verdict } from '@tabwire/shared/link/handshake';
import type { Pairing } from '@tabwire/shared/link/pairing';
import { Peer, type Served } from '@tabwire/shared/link/peer';
import { type ExtensionApi, LINK_PATH, type RelayApi } from '@tabwire/shared/link/protocol';
import { answerChallenge, forgetProfileId } from './greeting.ts';
import { currentPairing, savePairingCode } from './pairing.ts';
import { askRelay, setPeer } from './relay.ts';
import { reloadIfUpgraded } from './upgrade.ts';

const RETRY_MS = { unpaired: 1000, connecting: 0, connected: 0, down: 500, refused: 1500 };
const PROBE_MS = 3000;
const HANDSHAKE_MS = 10_000;

export interface LinkStatus {
  state: keyof typeof RETRY_MS;
  /** What is wrong and how to mend it, for `refused`. */
  problem?: string;
  /** This profile's name, once a relay has said it. */
  profile: string;
}

type Outcome = Omit<LinkStatus, 'profile'>;

/** Chrome delays a WebSocket by up to 5 s after many have failed, and a fetch not at all. */
async function isListening(port: number): Promise<boolean> {
  const options = { cache: 'no-store', credentials: 'omit', redirect: 'manual' } as const;
  return fetch(`http://127.0.0.1:${port}/health`, { ...options, signal: AbortSignal.timeout(PROBE_MS) }).then(
    (response) => {
      void response.body?.cancel();
      return true;
    },
    () => false,
  );
}

/** Keeps one authenticated socket to the relay, for as long as the worker lives. */
export class Link {
  status: LinkStatus = { state: 'connecting', profile: '' };

  readonly #listeners: (() => void)[] = [];
  /** Ends the present socket, or the present wait for the next. */
  #interrupt = () => {};

  constructor(private readonly served: Served<ExtensionApi>) {}

  serve(handlers: Served<ExtensionApi>): void {
    Object.assign(this.served, handlers);
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  async run(): Promise<never> {
    for (;;) {
      const outcome = await this.#attempt();
      const wasUp = this.status.state === 'connected';
      this.#show(outcome);
      await new Promise<void>((resolve) => {
        this.#interrupt = resolve;
        setTimeout(resolve, wasUp ? 50 : RETRY_MS[outcome.state]);
      });
    }
  }

  reconnect(): void {
    this.#interrupt();
  }

  async pair(code: string): Promise<void> {
    await savePairingCode(code);
    this.reconnect();
  }

  async rename(name: string): Promise<void> {
    this.#show(this.status, await askRelay('rename', { name }));
  }

  async #attempt(): Promise<Outcome> {
    const pairing = await currentPairing();
    if (!pairing) return { state: 'unpaired' };
    if (!(await isListening(pairing.port)) || (await reloadIfUpgraded())) return { state: 'down' };
    return this.#converse(pairing);
  }

  /** Resolves when the socket has ended, with the reason. */
  #converse({ port, secret }: Pairing): Promise<Outcome> {
    const { promise, resolve } = Promise.withResolvers<Outcome>();
    const socket = new WebSocket(`ws://127.0.0.1:${port}${LINK_PATH}`);
    const hello: Hello = { nonce: crypto.randomUUID() };
    let peer: Peer<RelayApi, ExtensionApi> | undefined;

    const end = (outcome: Outcome) => {
      clearTimeout(patience);
      socket.onmessage = socket.onclose = null;
      socket.close();
      peer?.close(new Error('The link to the relay broke.'));
      if (peer) setPeer(undefined);
      peer = undefined;
      resolve(outcome);
    };
    const drop = () => end({ state: 'down' });
    const refuse = (problem: string) => end({ state: 'refused', problem });
    const patience = setTimeout(drop, HANDSHAKE_MS);

    const onVerdict = async (verdict: Verdict) => {
      if (verdict.verdict === 'mismatch') return refuse(verdict.problem);
      if (verdict.verdict === 'duplicate') {
        socket.onclose = null;
        return forgetProfileId().then(drop);
      }
      clearTimeout(patience);
      peer = new Peer({ send: (text) => socket.send(text), onSilence: drop }, this.served);
      socket.onmessage = ({ data }) => peer?.receive(data);
      setPeer(peer);
      this.#show({ state: 'connected' }, verdict.name);
    };

    this.#interrupt = drop;
    socket.onclose = drop;
    socket.onopen = () => socket.send(JSON.stringify(hello));
    socket.onmessage = async ({ data }) => {
      socket.onmessage = null;
      // Whatever else holds the port may answer anything.
      const introduction = await Promise.resolve()
        .then(() => answerChallenge(secret, hello, JSON.parse(data)))
        .catch(() => undefined);
      if (!introduction) {
        return refuse(
          `What listens on port ${port} is not paired with this browser. Run tabwire setup, or pair by code.`,
        );
      }
      socket.onmessage = ({ data }) => onVerdict(JSON.parse(data));
      socket.send(JSON.stringify(introduction));
    };
    return promise;
  }

  #show({ state, problem }: Outcome, profile = this.status.profile): void {
    if (state === this.status.state && problem === this.status.problem && profile === this.status.profile) return;
    this.status = { state, problem, profile };
    for (const listener of this.#listeners) listener();
  }
}
