import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { LIMITS } from '@tabwire/shared/limits';
import { type Challenge, type Introduction, isProof, prove, type Verdict } from '@tabwire/shared/link/handshake';
import { PROTOCOL } from '@tabwire/shared/link/protocol';
import { VERSION } from '@tabwire/shared/version';
import { type WebSocket, WebSocketServer } from 'ws';
import { z } from 'zod';
import { pairingSecret } from '../settings/home.ts';
import type { Settings } from '../settings/settings.ts';
import { ExtensionBrowser } from './extension-browser.ts';
import { ProfileNames } from './profile-names.ts';

const HANDSHAKE_MS = 10_000;
const ALIVE_MS = 2000;

const helloSchema = z.object({ nonce: z.string().min(16).max(128) });
const proofSchema = z.looseObject({ proof: z.string(), protocol: z.int(), version: z.string() });
const introductionSchema: z.ZodType<Introduction> = proofSchema.extend({
  profile: z.uuid(),
  run: z.uuid(),
  platform: z.enum(['mac', 'windows', 'linux']),
  userAgent: z.string(),
  tabs: z.array(
    z.object({
      id: z.string(),
      session: z.string(),
      url: z.string(),
      title: z.string(),
      lent: z.boolean(),
      replaces: z.string().optional(),
    }),
  ),
});

function mismatch(protocol: number, version: string): string {
  const fix =
    protocol < PROTOCOL
      ? 'Run tabwire setup, then reload Tabwire on chrome://extensions.'
      : 'Update the tabwire package, then run tabwire relay stop.';
  return `The extension (${version}, protocol ${protocol}) and the relay (${VERSION}, protocol ${PROTOCOL}) do not match. ${fix}`;
}

/** Whether the extension behind a link that claims to be up really answers. */
function answers(browser: ExtensionBrowser): Promise<boolean> {
  const answered = browser.list('').then(
    () => true,
    () => false,
  );
  return Promise.race([answered, delay(ALIVE_MS, false)]);
}

/** The relay's end of the link: admits the extensions that prove the pairing secret, one browser for each profile. */
export class ExtensionLinks extends EventEmitter<{ connected: [ExtensionBrowser] }> {
  /** Why the last paired extension was turned away, with the fix. Cleared when one is admitted. */
  problem?: string;

  readonly #server = new WebSocketServer({ noServer: true, maxPayload: LIMITS.messageBytes });
  readonly #browsers = new Map<string, ExtensionBrowser>();
  readonly #names: ProfileNames;

  constructor(private readonly settings: Pick<Settings, 'home'>) {
    super();
    this.#names = new ProfileNames(settings.home);
  }

  get everConnected(): boolean {
    return this.problem !== undefined || !this.#names.isEmpty;
  }

  /** Every profile that has connected since the relay started, also those now away. */
  all(): ExtensionBrowser[] {
    return [...this.#browsers.values()];
  }

  /** For a request whose Host and Origin have passed. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.#server.handleUpgrade(request, socket, head, (link) => {
      link.on('error', () => link.terminate());
      // Whoever fails the handshake learns nothing about why.
      this.#admit(link).catch(() => link.terminate());
    });
  }

  close(): void {
    for (const browser of this.#browsers.values()) browser.unlink();
    for (const socket of this.#server.clients) socket.terminate();
    this.#server.close();
  }

  async #admit(socket: WebSocket): Promise<void> {
    const signal = AbortSignal.timeout(HANDSHAKE_MS);
    const hear = async (): Promise<unknown> => JSON.parse(String((await once(socket, 'message', { signal }))[0]));
    const say = (message: Challenge | Verdict) => socket.send(JSON.stringify(message));

    const nonces = { extension: helloSchema.parse(await hear()).nonce, relay: randomUUID() };
    const secret = pairingSecret(this.settings.home);
    say({ nonce: nonces.relay, proof: await prove(secret, 'relay', nonces) });
    const answer = proofSchema.parse(await hear());
    if (!(await isProof(answer.proof, secret, 'extension', nonces))) return socket.terminate();

    if (answer.protocol !== PROTOCOL) {
      this.problem = mismatch(answer.protocol, answer.version);
      say({ verdict: 'mismatch', version: VERSION, problem: this.problem });
      return socket.close();
    }
    const introduction = introductionSchema.parse(answer);
    const browser = this.#browserFor(introduction.profile);
    if (browser.connected && browser.run !== introduction.run && (await answers(browser))) {
      say({ verdict: 'duplicate', version: VERSION });
      return socket.close();
    }
    if (socket.readyState !== socket.OPEN) return;
    this.problem = undefined;
    say({ verdict: 'welcome', version: VERSION, name: browser.name });
    browser.link(socket, introduction);
    this.emit('connected', browser);
  }

  #browserFor(profile: string): ExtensionBrowser {
    const known = this.#browsers.get(profile);
    if (known) return known;
    const browser = new ExtensionBrowser(profile);
    browser.name = this.#names.nameOf(profile);
    browser.serve({
      rename: ({ name }) => {
        browser.name = this.#names.rename(profile, name);
        return browser.name;
      },
    });
    this.#browsers.set(profile, browser);
    return browser;
  }
}
