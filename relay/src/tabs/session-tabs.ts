import { EventEmitter } from 'node:events';
import { TabwireError } from '@tabwire/shared/errors';
import { LIMITS } from '@tabwire/shared/limits';
import { z } from 'zod';
import type { Browser, BrowserEvents, BrowserTab, TabId } from '../browsers/browser.ts';
import type { Call } from '../calls/call.ts';
import { pageChanged } from './page.ts';
import { Tab } from './tab.ts';
import { ThrownOff } from './thrown-off.ts';

/** What lets a restarted relay give the same tabs the same numbers. */
export const savedTabs = z.object({
  next: z.int().min(1),
  current: z.int().optional(),
  numbers: z.record(z.string(), z.int()),
});
export type SavedTabs = z.infer<typeof savedTabs>;

interface Owner {
  readonly name: string;
  readonly state: string;
  changed(): void;
  stop(): unknown;
}

/** The tabs of one session, by the numbers that its agent knows. A number is never given twice. */
export class SessionTabs extends EventEmitter<{ added: [Tab] }> {
  readonly #tabs = new Map<TabId, Tab>();
  readonly #spares = new Map<TabId, Tab>();
  readonly #sparesDue = new Set<Promise<unknown>>();
  readonly #leaving = new Set<Tab>();
  readonly #saved: SavedTabs;
  #browser?: Browser;
  #unbind = () => {};
  #synced?: Promise<void>;
  #opening?: Promise<Tab>;
  /** The current tab went away between calls, and the agent has not been told. */
  #lost?: string;

  constructor(
    private readonly session: Owner,
    saved: SavedTabs = { next: 1, numbers: {} },
  ) {
    super();
    this.setMaxListeners(0);
    this.#saved = { ...saved, numbers: { ...saved.numbers } };
  }

  get current(): Tab | undefined {
    return this.all().find((tab) => tab.number === this.#saved.current);
  }

  all(): Tab[] {
    return [...this.#tabs.values()].sort((a, b) => a.number - b.number);
  }

  save(): SavedTabs {
    return this.#saved;
  }

  bind(browser: Browser): void {
    this.#unbind();
    this.#browser = browser;
    const listeners: { [Name in keyof BrowserEvents]: (...event: BrowserEvents[Name]) => void } = {
      cdp: (event) => this.#any(event.tab)?.receive(event),
      tabAdded: ({ session, tab, opener }) => session === this.session.name && this.#welcome(tab, opener),
      tabRemoved: ({ tab, reason }) =>
        this.#lose(tab, reason === 'closed' ? 'was closed' : 'was taken back by the user'),
      detached: ({ tab: id, reason }) => {
        const tab = this.#any(id);
        if (tab && reason === 'user') this.session.stop();
        tab?.lose(new ThrownOff());
      },
      downloaded: (download) => this.all().some((tab) => tab.downloads.finish(download)),
      connected: () => {
        this.#synced = undefined;
      },
      disconnected: () => {
        const reason = new TabwireError('BROWSER_UNAVAILABLE', `The link to ${browser.name} broke.`, 'Try again.');
        for (const tab of [...this.all(), ...this.#spares.values()]) tab.lose(reason);
      },
    };
    const emitter: EventEmitter = browser;
    for (const [name, listener] of Object.entries(listeners)) emitter.on(name, listener);
    this.#unbind = () => {
      for (const [name, listener] of Object.entries(listeners)) emitter.off(name, listener);
    };
  }

  /** Asks the browser which tabs are the session's, and what they show. */
  async refresh(): Promise<Tab[]> {
    const before = this.all();
    const spares = new Set(this.#spares.keys());
    const listed = await this.#bound().list(this.session.name);
    await Promise.allSettled(this.#sparesDue);
    for (const found of listed) {
      if (spares.has(found.id) || this.#spares.has(found.id)) continue;
      const tab = this.#tabs.get(found.id) ?? this.#add(found);
      tab.title = found.title;
      if (!tab.attached && found.url) tab.mainFrame.url = found.url;
    }
    for (const { id } of before) if (!listed.some((found) => found.id === id)) this.#lose(id, 'was closed');
    const { current, numbers } = this.#saved;
    if (current !== undefined && !this.current) this.#lost = `Tab ${current} was closed.`;
    for (const id of Object.keys(numbers)) if (!this.#tabs.has(id)) delete numbers[id];
    if (!this.current) this.#saved.current = this.all().at(-1)?.number;
    return this.all();
  }

  /** The tab with that number, or the current one. Never another in its place without the agent knowing. */
  async get(number?: number): Promise<Tab> {
    await this.#sync();
    const tab = number === undefined ? this.current : this.all().find((other) => other.number === number);
    const lost = number === undefined && this.takeLoss();
    if (lost) throw new TabwireError('TAB_CLOSED', lost, this.#whatIsLeft());
    if (tab) return tab;
    if (number === undefined) throw new TabwireError('NO_TAB', 'This session has no tab yet.', 'navigate opens one.');
    if (number < this.#saved.next) throw new TabwireError('TAB_CLOSED', `Tab ${number} has gone.`, this.#whatIsLeft());
    throw new TabwireError('NO_TAB', `This session has no tab ${number}.`, this.#whatIsLeft());
  }

  /** The tab of a page operation that names none. One that goes to a new page gets a tab if there is none. */
  async forCall({ operation, args }: Call): Promise<Tab> {
    const opens = operation.name === 'search' || (operation.name === 'navigate' && 'url' in args);
    return opens ? this.currentOrNew() : this.get();
  }

  async currentOrNew(): Promise<Tab> {
    await this.#sync();
    if (this.current && !this.#lost) return this.get();
    this.#opening ??= this.open().finally(() => {
      this.#opening = undefined;
    });
    return this.#opening;
  }

  /** Opens a blank tab and makes it the current one. */
  async open(): Promise<Tab> {
    await this.#sync();
    if (this.#tabs.size >= LIMITS.tabsPerSession) {
      throw new TabwireError('LIMIT_EXCEEDED', `A session has at most ${LIMITS.tabsPerSession} tabs.`, 'Close some.');
    }
    const opened = await this.#bound().open(this.session.name);
    const tab = this.#tabs.get(opened.id) ?? this.#add(opened);
    this.select(tab);
    return tab;
  }

  /** Runs work on a blank tab that the agent never sees, and closes it. The site policy is the caller's to keep. */
  async withSpare<T>(work: (tab: Tab) => Promise<T>): Promise<T> {
    const browser = this.#bound();
    const due = browser.open(this.session.name).then((opened) => {
      const tab = new Tab(0, browser, opened);
      this.#spares.set(tab.id, tab);
      return tab;
    });
    this.#sparesDue.add(due);
    const tab = await due.finally(() => this.#sparesDue.delete(due));
    try {
      return await work(tab);
    } finally {
      tab.release(pageChanged());
      // If the link has broken, the tab joins the session's others when it is back.
      void Promise.allSettled([browser.close(tab.id)]).then(() => this.#spares.delete(tab.id));
    }
  }

  select(tab: Tab): void {
    this.#saved.current = tab.number;
    this.#lost = undefined;
    this.session.changed();
  }

  /** Says that the current tab went away, once. */
  takeLoss(): string | undefined {
    const lost = this.#lost;
    this.#lost = undefined;
    return lost;
  }

  /** Closes the tab, or with `release` hands it to the user. */
  async remove(tab: Tab, how: 'close' | 'release'): Promise<void> {
    this.#leaving.add(tab);
    try {
      await this.#bound()[how](tab.id);
    } finally {
      this.#leaving.delete(tab);
    }
    this.#drop(tab, how === 'close' ? 'was closed' : 'was handed to the user');
  }

  /** Takes the debugger, and Chrome's bar about it, off every tab until the next call. */
  async detachAll(): Promise<void> {
    await Promise.allSettled(this.all().map((tab) => tab.detach()));
  }

  async end(): Promise<void> {
    for (const tab of this.all()) this.#drop(tab, 'was closed with its session');
    this.#unbind();
    if (this.#browser?.connected) await this.#browser.endSession(this.session.name);
  }

  #any(id: TabId): Tab | undefined {
    return this.#tabs.get(id) ?? this.#spares.get(id);
  }

  #bound(): Browser {
    if (this.#browser) return this.#browser;
    throw new TabwireError('NO_TAB', 'This session has no browser yet.', 'navigate opens a tab.');
  }

  async #sync(): Promise<void> {
    this.#synced ??= this.refresh().then(
      () => {},
      (error: unknown) => {
        this.#synced = undefined;
        throw error;
      },
    );
    return this.#synced;
  }

  #whatIsLeft(): string {
    const numbers = this.all().map((tab) => tab.number);
    if (numbers.length === 0) return 'navigate opens a new one.';
    return `The current tab is now ${this.#saved.current}. The session has ${numbers.length > 1 ? 'tabs' : 'tab'} ${numbers.join(', ')}.`;
  }

  /** Lets go of a tab that was discarded, and gives its number for the one in its place. */
  #succeed(id: TabId = ''): number | undefined {
    const number = this.#saved.numbers[id];
    delete this.#saved.numbers[id];
    this.#tabs
      .get(id)
      ?.release(new TabwireError('PAGE_CHANGED', `Chrome discarded tab ${number}.`, 'Take a snapshot.'));
    this.#tabs.delete(id);
    return number;
  }

  #add(found: BrowserTab): Tab {
    const inherited = this.#succeed(found.replaces);
    const number = this.#saved.numbers[found.id] ?? inherited ?? this.#saved.next++;
    this.#saved.numbers[found.id] = number;
    const tab = new Tab(number, this.#bound(), found);
    if (inherited) tab.news(`Chrome discarded tab ${number}, so its page was loaded again.`);
    this.#tabs.set(tab.id, tab);
    this.emit('added', tab);
    this.session.changed();
    return tab;
  }

  /** A popup, or a tab that the user lent. */
  #welcome(found: BrowserTab, openerId?: TabId): void {
    if (this.#tabs.has(found.id)) return;
    const tab = this.#add(found);
    const opener = openerId === undefined ? undefined : this.#tabs.get(openerId);
    if (!this.current) this.select(tab);
    else if (found.lent && !found.replaces) this.current.news(`The user lent you tab ${tab.number}.`);
    opener?.opened(tab);
    // Attached at once, so that a popup's dialogs and downloads are seen, and so is a fault that the user shows in a
    // tab that they lend. The first call on it tries again.
    if (opener || (found.lent && !found.replaces && this.session.state === 'running')) tab.attach().catch(() => {});
  }

  #lose(id: TabId, what: string): void {
    this.#spares.get(id)?.release(new TabwireError('CANCELLED', `The request's tab ${what}.`, 'Try again.'));
    const tab = this.#tabs.get(id);
    if (!tab || this.#leaving.has(tab)) return;
    const line = `Tab ${tab.number} ${what}.`;
    const wasCurrent = tab === this.current;
    // A call that is running on the tab tells of it.
    if (wasCurrent && !tab.busy) this.#lost = line;
    this.#drop(tab, what);
    if (!wasCurrent && !tab.opener?.isUntold(tab)) this.current?.news(line);
  }

  #drop(tab: Tab, what: string): void {
    if (!this.#tabs.delete(tab.id)) return;
    delete this.#saved.numbers[tab.id];
    if (this.#saved.current === tab.number) {
      this.#saved.current = (tab.opener && !tab.opener.gone ? tab.opener : this.all().at(-1))?.number;
    }
    tab.release(new TabwireError('TAB_CLOSED', `Tab ${tab.number} ${what}.`, this.#whatIsLeft()));
    this.session.changed();
  }
}
