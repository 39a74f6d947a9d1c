import { EventEmitter } from 'node:events';
import { dirname, isAbsolute, resolve } from 'node:path';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { LIMITS } from '@tabwire/shared/limits';
import type { Browser } from '../browsers/browser.ts';
import { ExtensionBrowser } from '../browsers/extension-browser.ts';
import type { Call, Hooks } from '../calls/call.ts';
import type { Relay } from '../relay.ts';
import { Session } from './session.ts';
import { type SavedSession, SessionStore } from './store.ts';

const IDLE_DETACH_MS = 5 * 60_000;
const ABANDON_AFTER_MS = 12 * 3600_000;
const MAX_SWEEP_MS = 30_000;
const NAME = /^[^\p{Cc}\p{Cs}]{1,100}$/u;

export interface Opening {
  name: string;
  project?: string;
  client?: string;
}

/** Desktop apps start their servers in the root folder, which is nobody's project. */
function usableProject(project: string | undefined): string | undefined {
  if (!project) return undefined;
  if (isAbsolute(project)) return dirname(project) === project ? undefined : resolve(project);
  throw new TabwireError('INVALID_ARGUMENT', `The project folder ${project} is not absolute.`, 'Give its full path.');
}

function report(error: unknown): void {
  console.error(messageOf(error));
}

/** Every session, from its first call to its end. */
export class Sessions extends EventEmitter<{ added: [Session]; changed: [] }> {
  readonly #byName = new Map<string, Session>();
  readonly #ending = new Set<Promise<void>>();
  readonly #detachedAt = new WeakMap<Session, number>();
  readonly #store: SessionStore;
  readonly #sweeper: NodeJS.Timeout;

  constructor(
    private readonly relay: Relay,
    private readonly hooks: readonly Hooks[],
  ) {
    super();
    this.setMaxListeners(0);
    this.#store = new SessionStore(relay.settings.home);
    for (const saved of this.#store.load()) this.#add(saved);
    relay.browsers.on('added', (browser) => {
      browser.setMaxListeners(0).on('connected', () => this.#welcome(browser));
      // Ahead of the session's own listener, to tell a tab that is lent now from one that is only found again.
      browser.prependListener('tabAdded', ({ session: name, tab }) => {
        const session = this.get(name);
        if (session && tab.lent && !tab.replaces && !(tab.id in session.tabs.save().numbers))
          relay.policy.allowLent(session, tab.url);
      });
      this.#welcome(browser);
    });
    const { idleDetachMs = IDLE_DETACH_MS, abandonAfterMs = ABANDON_AFTER_MS } = relay.settings.config;
    const every = Math.min(MAX_SWEEP_MS, idleDetachMs / 2, abandonAfterMs / 2);
    this.#sweeper = setInterval(() => this.#sweep(idleDetachMs, abandonAfterMs), every).unref();
  }

  all(): Session[] {
    return [...this.#byName.values()];
  }

  get(name: string): Session | undefined {
    return this.#byName.get(name);
  }

  /** The session of that name, made if need be. It gets its browser from `connect`. */
  open({ name, project, client }: Opening): Session {
    const details = { project: usableProject(project), client };
    const session = this.get(name) ?? this.#create(name);
    session.touch(details);
    return session;
  }

  /** Closes its tabs and forgets it. `by` is the call that asks, which lives to reply. */
  async end(session: Session, by?: Call): Promise<void> {
    if (this.get(session.name) !== session) return;
    this.#byName.delete(session.name);
    const spared = new Set<Call>();
    for (let call = by; call; call = call.parent) spared.add(call);
    const ended = new TabwireError('CANCELLED', 'The session was ended.', 'The next call starts a new one.');
    session.interrupt(ended, (call) => spared.has(call));
    session.forget();
    const ending = this.#tearDown(session).finally(() => this.#ending.delete(ending));
    this.#ending.add(ending);
    await ending;
    this.emit('changed');
  }

  /** Closes the tabs of ended sessions, before a new one of the same name could take them for its own. */
  async closeLeftovers(browser: Browser): Promise<void> {
    await Promise.allSettled(this.#ending);
    const { leftovers } = this.#store;
    for (const { name } of leftovers.read().filter((left) => left.browser === browser.id)) {
      await browser.endSession(name);
      leftovers.update((all) => all.filter((left) => left.browser !== browser.id || left.name !== name));
    }
  }

  close(): void {
    clearInterval(this.#sweeper);
    const closing = new TabwireError('RELAY_UNAVAILABLE', 'The relay is stopping.', 'Call again: that starts it anew.');
    for (const session of this.all()) {
      session.interrupt(closing);
      session.save();
    }
  }

  #create(name: string): Session {
    if (!NAME.test(name) || !name.trim()) {
      throw new TabwireError(
        'INVALID_ARGUMENT',
        "A session's name is 1 to 100 characters on one line.",
        'Give another name.',
      );
    }
    if (this.#byName.size >= LIMITS.sessions) {
      const unused = this.all().find((session) => !session.browserId && session.calls.size === 0);
      if (!unused) {
        throw new TabwireError(
          'LIMIT_EXCEEDED',
          `There are already ${LIMITS.sessions} sessions.`,
          'From one of them, list them with sessions and end some. The side panel can end them too.',
        );
      }
      this.end(unused).catch(report);
    }
    const session = this.#add(this.#store.blank(name));
    this.emit('added', session);
    session.changed();
    return session;
  }

  #add(saved: SavedSession): Session {
    const session = new Session(this.relay, this.#store, saved);
    this.#byName.set(session.name, session);
    return session;
  }

  async #tearDown(session: Session): Promise<void> {
    this.relay.policy.withdrawPrompts(session);
    await Promise.allSettled(this.hooks.map(async (hooks) => hooks.sessionEnded?.(session)));
    // A browser that is away, or that goes away just now, closes the tabs when it is back.
    const closed = await session.tabs.end().then(
      () => session.boundBrowser?.connected,
      () => false,
    );
    const info = session.browserInfo;
    if (closed || info?.kind !== 'extension') return;
    this.#store.leftovers.update((all) => [...all, { name: session.name, browser: info.id }].slice(-LIMITS.sessions));
  }

  #welcome(browser: Browser): void {
    for (const session of this.all()) if (session.browserId === browser.id) session.bind(browser);
    this.closeLeftovers(browser)
      .then(() => this.#rescue(browser))
      .catch(report);
  }

  /** Tabs whose session's file was lost get their session back, or nothing would ever close them. */
  async #rescue(browser: Browser): Promise<void> {
    if (!(browser instanceof ExtensionBrowser) || this.#ending.size > 0) return;
    const orphaned = browser.sessions.filter((name) => !this.get(name));
    await Promise.all(orphaned.map((name) => this.open({ name }).connect(new AbortController().signal, browser.name)));
  }

  #sweep(idleDetachMs: number, abandonAfterMs: number): void {
    for (const session of this.all().filter(({ calls }) => calls.size === 0)) {
      const idleMs = Date.now() - session.usedAt;
      if (idleMs > abandonAfterMs) {
        this.relay.policy.decided(session.name, 'session', 'abandoned');
        this.end(session).catch(report);
      } else if (idleMs > idleDetachMs && this.#detachedAt.get(session) !== session.usedAt) {
        // Detaching would dismiss a dialog that the agent has yet to answer.
        if (session.tabs.all().some((tab) => tab.dialog)) continue;
        this.#detachedAt.set(session, session.usedAt);
        session.tabs.detachAll().catch(report);
      }
    }
  }
}
