import { createHash, randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { TabwireError } from '@tabwire/shared/errors';
import type { Settings } from '../settings/settings.ts';
import type { Browser } from './browser.ts';
import { type DirectChoice, parseDirectChoice } from './choice.ts';
import { DirectBrowser } from './direct/direct-browser.ts';
import { isHeadless } from './direct/launch.ts';
import { ExtensionLinks } from './extension-links.ts';

const EXTENSION_WAIT_MS = 5000;
const DIRECT = 'direct:';

export interface Chosen {
  browser: Browser;
  /** What the session's first reply must say about its browser. */
  notice?: string;
}

function away(what: string): TabwireError {
  return new TabwireError(
    'BROWSER_UNAVAILABLE',
    `${what} is not connected.`,
    'Ask the user to open Chrome with the Tabwire extension on; tabwire doctor finds the broken link. --browser launch starts a separate browser, without their sign-ins.',
  );
}

/** An id is stored and shown, so it holds the choice only if that holds no key or password. */
function idFor(choice: string, direct: DirectChoice): string {
  const secret = direct.kind === 'remote' ? /[@?]|:\/\/.*\/./.test(choice) : choice.includes('@');
  const body = secret ? `#${createHash('sha256').update(choice).digest('hex').slice(0, 16)}` : choice;
  return `${DIRECT}${body}${direct.kind === 'launched' && direct.throwaway ? `#${randomUUID()}` : ''}`;
}

function profileOf(direct: DirectChoice): string | undefined {
  return direct.kind === 'launched' && !direct.throwaway ? (direct.profile ?? 'default') : undefined;
}

function nameFor(direct: DirectChoice): string {
  if (direct.kind === 'remote') return `the browser at ${new URL(direct.address).host}`;
  return `the launched browser (${direct.throwaway ? 'throwaway' : profileOf(direct)} profile)`;
}

/** Every browser that the relay knows, and the rule for which one a session gets. */
export class Browsers extends EventEmitter<{ added: [Browser] }> {
  readonly links: ExtensionLinks;
  readonly #direct = new Map<string, DirectBrowser>();
  readonly #announced = new WeakSet<Browser>();

  constructor(private readonly settings: Settings) {
    super();
    this.links = new ExtensionLinks(settings);
    this.links.setMaxListeners(0).on('connected', (browser: Browser) => this.#announce(browser));
  }

  /** The browser for a new session. */
  async choose(choice: string, signal: AbortSignal): Promise<Chosen> {
    if (choice === 'auto') return this.#automatic(signal);
    if (choice === 'extension') return { browser: await this.#onlyProfile(signal) };
    const direct = parseDirectChoice(choice, this.settings.config.browsers);
    if (direct) {
      const browser = await this.#connect(idFor(choice, direct), direct);
      return { browser, notice: browser.notes.join(' ') || undefined };
    }
    const named = await this.#awaitProfile(({ name }) => name.toLowerCase() === choice.toLowerCase(), signal);
    if (named) return { browser: named };
    const names = [...this.#profiles().map(({ name }) => name), ...Object.keys(this.settings.config.browsers ?? {})];
    throw new TabwireError(
      'BROWSER_UNAVAILABLE',
      `No browser named ${JSON.stringify(choice)} is connected.`,
      `Use ${['auto', 'extension', 'launch', ...names.map((name) => JSON.stringify(name))].join(', ')} or a CDP address.`,
    );
  }

  /** The browser that a session already has. One of Tabwire's own is started again if need be. */
  async byId(id: string, signal: AbortSignal): Promise<Browser> {
    if (!id.startsWith(DIRECT)) {
      const browser = await this.#awaitProfile((profile) => profile.id === id, signal);
      if (browser) return browser;
      throw away("This session's Chrome profile");
    }
    const choice = id.slice(DIRECT.length).replace(/#[\da-f-]+$/, '');
    const direct = this.#direct.get(id)?.choice ?? parseDirectChoice(choice, this.settings.config.browsers);
    if (direct) return this.#connect(id, direct);
    throw new TabwireError(
      'BROWSER_UNAVAILABLE',
      "The relay has restarted, and no longer has the address or options of this session's browser.",
      'End the session and start it again. A browser named in config.json survives a restart.',
    );
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.#direct.values()].map((browser) => browser.disconnect()));
  }

  async #automatic(signal: AbortSignal): Promise<Chosen> {
    const setUp = existsSync(join(this.settings.home, 'extension'));
    if (this.links.everConnected || (setUp && (await this.#awaitProfile(() => true, signal)))) {
      return { browser: await this.#onlyProfile(signal) };
    }
    const direct: DirectChoice = { kind: 'launched' };
    return {
      browser: await this.#connect(idFor('launch', direct), direct),
      notice: `The Tabwire extension has never connected, so this is a ${isHeadless(direct) ? 'headless ' : ''}browser that Tabwire launched, without the user's sign-ins. tabwire setup connects their own Chrome.`,
    };
  }

  async #onlyProfile(signal: AbortSignal): Promise<Browser> {
    const browser = await this.#awaitProfile(() => true, signal);
    if (!browser) throw away("The user's Chrome");
    const names = this.#profiles().map(({ name }) => JSON.stringify(name));
    if (names.length === 1) return browser;
    throw new TabwireError(
      'AMBIGUOUS_BROWSER',
      `Several Chrome profiles are connected: ${names.join(', ')}.`,
      'Ask the user which, and give its name as --browser or TABWIRE_BROWSER.',
    );
  }

  #profiles(): Browser[] {
    return this.links.all().filter((browser) => browser.connected);
  }

  async #awaitProfile(wanted: (browser: Browser) => boolean, signal: AbortSignal): Promise<Browser | undefined> {
    const find = () => this.#profiles().find(wanted);
    if (find()) return find();
    const arrived = new AbortController();
    const check = () => find() && arrived.abort();
    this.links.on('connected', check);
    // An abort only cuts the wait short.
    await delay(EXTENSION_WAIT_MS, undefined, { signal: AbortSignal.any([signal, arrived.signal]) }).catch(() => {});
    this.links.off('connected', check);
    signal.throwIfAborted();
    const { problem } = this.links;
    if (problem && !find()) throw new TabwireError('VERSION_MISMATCH', 'The extension was turned away.', problem);
    return find();
  }

  async #connect(id: string, direct: DirectChoice): Promise<DirectBrowser> {
    const browser = this.#direct.get(id) ?? this.#holderOf(direct) ?? this.#create(id, direct);
    try {
      await browser.connect();
    } catch (error) {
      // One that never started is forgotten, so that corrected options take effect.
      if (!this.#announced.has(browser)) this.#direct.delete(browser.id);
      throw error;
    }
    this.#announce(browser);
    return browser;
  }

  /** A profile's folder can be open in one browser only. */
  #holderOf(direct: DirectChoice): DirectBrowser | undefined {
    const profile = profileOf(direct);
    const holder = [...this.#direct.values()].find(({ choice }) => profile && profileOf(choice) === profile);
    if (!holder || isDeepStrictEqual({ ...holder.choice, profile }, { ...direct, profile })) return holder;
    throw new TabwireError(
      'BROWSER_UNAVAILABLE',
      `The profile ${profile} is already in use with other options.`,
      'Name another, as in launch:profile=NAME, or run tabwire relay stop first.',
    );
  }

  #create(id: string, direct: DirectChoice): DirectBrowser {
    const browser = new DirectBrowser(id, nameFor(direct), direct, this.settings);
    this.#direct.set(id, browser);
    // A lasting profile keeps running, since its session cookies would go with it.
    if (!profileOf(direct)) {
      browser.onUnused = () => {
        this.#direct.delete(id);
        return browser.disconnect();
      };
    }
    return browser;
  }

  #announce(browser: Browser): void {
    if (this.#announced.has(browser)) return;
    this.#announced.add(browser);
    this.emit('added', browser);
  }
}
