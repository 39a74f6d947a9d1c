import { join } from 'node:path';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import type { Browser } from '../browsers/browser.ts';
import type { RunningCall } from '../calls/running-call.ts';
import { guardTab } from '../policy/guard.ts';
import type { SessionGrant } from '../policy/store.ts';
import type { Relay } from '../relay.ts';
import { SessionTabs } from '../tabs/session-tabs.ts';
import { Refs } from '../targets/refs.ts';
import { digest, type SavedSession, type SessionStore } from './store.ts';

type SessionState = SavedSession['state'];

/** The time of last use is stored no more often than this, so that a call costs no write. */
const USE_SAVED_EVERY_MS = 10 * 60_000;

/** One agent's work: a project folder, one browser and its tabs. It outlives connections and the relay itself. */
export class Session {
  readonly name: string;
  readonly tabs: SessionTabs;
  readonly refs: Refs;
  /** The calls in flight, steps included. */
  readonly calls = new Set<RunningCall>();
  usedAt: number;

  readonly #saved: SavedSession;
  readonly #notices = new Set<string>();
  #browser: Browser | undefined;
  /** In memory alone, since an address may hold a key. */
  #choice: string | undefined;
  #connecting: Promise<unknown> = Promise.resolve();
  #written = '';
  #unsaved = false;
  #saving: NodeJS.Immediate | undefined;
  #ended = false;

  constructor(
    readonly relay: Relay,
    private readonly store: SessionStore,
    saved: SavedSession,
  ) {
    this.#saved = saved;
    this.name = saved.name;
    this.usedAt = saved.usedAt;
    this.refs = new Refs(saved.nextRef, (upTo) => {
      saved.nextRef = upTo;
      this.save();
    });
    this.tabs = new SessionTabs(this, saved.tabs);
    this.tabs.on('added', (tab) => guardTab(this, tab));
  }

  /** A session that no client has given a folder works in one of Tabwire's. */
  get project(): string {
    return this.#saved.project ?? join(this.relay.settings.home, 'workspace');
  }

  get client(): string | undefined {
    return this.#saved.client;
  }

  get state(): SessionState {
    return this.#saved.state;
  }

  get grants(): readonly SessionGrant[] {
    return this.#saved.grants;
  }

  set grants(grants: readonly SessionGrant[]) {
    this.#saved.grants = [...grants];
    this.changed();
  }

  get secretPages(): string[] {
    return this.#saved.secretPages;
  }

  set secretPages(pages: string[]) {
    this.#saved.secretPages = pages;
    this.save();
  }

  /** What is known of its browser, also while that is away. */
  get browserInfo(): SavedSession['browser'] {
    return this.#saved.browser;
  }

  get browserId(): string | undefined {
    return this.#saved.browser?.id;
  }

  /** Absent until `connect`, and after a restart until the browser is back. */
  get boundBrowser(): Browser | undefined {
    return this.#browser;
  }

  /** The road has connected it before any handler runs that is not `browserless`. */
  get browser(): Browser {
    if (this.#browser) return this.#browser;
    throw new TabwireError('NO_TAB', 'This session has no browser yet.', 'navigate to an address first.');
  }

  /** Notes a client's use. The first project folder that it is given stays. */
  touch({ project, client }: { project?: string; client?: string } = {}): void {
    const saved = this.#saved;
    this.usedAt = Date.now();
    const stale = this.#unsaved || this.usedAt - saved.usedAt > USE_SAVED_EVERY_MS;
    if (!stale && (saved.project || !project) && (!client || client === saved.client)) return;
    Object.assign(saved, { usedAt: this.usedAt, project: saved.project ?? project, client: client ?? saved.client });
    this.changed();
  }

  /** Gives the session its browser, or finds the one that it has. `choice` is a `--browser` value. */
  async connect(signal: AbortSignal, choice?: string): Promise<Browser> {
    if (!this.#browser?.connected) {
      const connecting = this.#connecting.then(() => this.#find(signal, choice ?? this.relay.settings.browser));
      // A failure belongs to this caller: the next one tries for itself.
      this.#connecting = connecting.catch(() => {});
      await connecting;
    }
    if (choice) this.#checkChoice(choice);
    return this.browser;
  }

  /** Gives a session that has no browser yet the kind that `other` has. */
  connectLike(other: Session, signal: AbortSignal): Promise<Browser> {
    const { kind, name } = other.browser;
    const choice = kind === 'extension' ? name : (other.#choice ?? 'launch:throwaway');
    return this.connect(signal, this.browserId ? undefined : choice);
  }

  bind(browser: Browser): void {
    if (this.#browser === browser) return;
    this.#browser = browser;
    this.tabs.bind(browser);
    this.changed();
  }

  /** Calls in flight finish the step that they are on, and no other begins. */
  pause(): void {
    if (this.state === 'running') this.#enter('paused');
  }

  resume(): void {
    this.#enter('running');
  }

  /** Ends the calls in flight and leaves the tabs. Only the user can resume. */
  stop(): void {
    this.#enter('stopped');
    this.interrupt(this.refusal());
    void this.tabs.detachAll();
  }

  /** Why no call may run now, if the user has said so. */
  refusal(): TabwireError | undefined {
    if (this.state === 'running') return undefined;
    return this.state === 'paused'
      ? new TabwireError(
          'PAUSED',
          'The user has paused this session.',
          'Wait for them to resume it in the side panel, then call again. hints can wait for a word from them.',
        )
      : new TabwireError(
          'STOPPED',
          'The user has stopped this session.',
          'Stop working in the browser, and tell them where things stand. Only they can resume it, in the side panel.',
        );
  }

  interrupt(reason: TabwireError | undefined, spared?: (call: RunningCall) => boolean): void {
    for (const call of this.calls) if (reason && !spared?.(call)) call.abort(reason);
  }

  /** A line for the top of the next reply. */
  notice(text: string | undefined): void {
    if (text) this.#notices.add(text);
  }

  takeNotices(): string[] {
    const notices = [...this.#notices];
    this.#notices.clear();
    return notices;
  }

  /** Something that is stored or that the panel shows has changed. */
  changed(): void {
    this.#saving ??= setImmediate(() => {
      this.#saving = undefined;
      this.save();
      this.relay.sessions.emit('changed');
    });
  }

  save(): void {
    // A call to `help` should leave no file behind.
    const blank = !this.browserId && this.state === 'running' && this.grants.length === 0;
    if (this.#ended || (blank && !this.#written)) return;
    const saved = { ...this.#saved, tabs: this.tabs.save() };
    const text = JSON.stringify(saved);
    if (text === this.#written) return;
    try {
      this.store.write(saved);
      this.#written = text;
      this.#unsaved = false;
    } catch (error) {
      // The session works on from memory, and tries again when next used.
      this.#unsaved = true;
      this.notice(`${messageOf(error)}. This session may not survive a restart of the relay.`);
    }
  }

  /** For `Sessions.end`. */
  forget(): void {
    this.#ended = true;
    this.store.remove(this.name);
  }

  #enter(state: SessionState): void {
    if (state === this.state) return;
    this.#saved.state = state;
    this.relay.policy.decided(this.name, 'session', state);
    this.save();
    this.changed();
  }

  async #find(signal: AbortSignal, choice: string): Promise<void> {
    const { browsers, sessions } = this.relay;
    if (this.browserId) return this.bind(await browsers.byId(this.browserId, signal));
    const { browser, notice } = await browsers.choose(choice, signal);
    await sessions.closeLeftovers(browser);
    signal.throwIfAborted();
    this.#saved.browser = { id: browser.id, name: browser.name, kind: browser.kind, choice: digest(choice) };
    this.#choice = choice;
    this.notice(notice);
    this.bind(browser);
  }

  #checkChoice(choice: string): void {
    const { id, kind, name } = this.browser;
    const names = ['auto', kind, name.toLowerCase()];
    if (names.includes(choice.toLowerCase()) || id === `direct:${choice}`) return;
    if (digest(choice) === this.#saved.browser?.choice) return;
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `The session ${JSON.stringify(this.name)} works in ${kind === 'extension' ? `the Chrome profile ${JSON.stringify(name)}` : name}, and a session never changes browser.`,
      'Name another session with --session, or end this one with sessions end.',
    );
  }
}
