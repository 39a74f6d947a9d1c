import { EventEmitter } from 'node:events';
import type { Session } from '../sessions/session.ts';
import type { Tab } from '../tabs/tab.ts';
import { SharedTab } from './shared-tab.ts';

/** The session's tabs that a client may see. One that goes to a site which is not allowed seems to close. */
export class Targets extends EventEmitter<{ shown: [SharedTab]; hidden: [SharedTab]; moved: [SharedTab] }> {
  readonly shown = new Set<SharedTab>();
  readonly #all = new Map<Tab, { shared: SharedTab; started: Promise<void> }>();

  constructor(private readonly session: Session) {
    super();
    this.setMaxListeners(0);
  }

  async start(): Promise<void> {
    const { tabs, relay } = this.session;
    tabs.on('added', this.#share);
    relay.policy.on('changed', this.#review);
    await Promise.all((await tabs.refresh()).map(this.#share));
  }

  async end(): Promise<void> {
    this.session.tabs.off('added', this.#share);
    this.session.relay.policy.off('changed', this.#review);
    await Promise.allSettled([...this.#all.values()].map(({ shared }) => shared.end()));
  }

  /** Opens a blank tab. The agent's current tab stays the same. */
  async open(): Promise<SharedTab> {
    const { tabs } = this.session;
    const { current } = tabs;
    const tab = await tabs.open();
    if (current && !current.gone) tabs.select(current);
    await this.#share(tab);
    return this.find(tab.mainFrame.id).shared;
  }

  /** The tab that is the target or holds it. */
  find(targetId: unknown): { shared: SharedTab; child?: string } {
    for (const shared of this.shown) {
      if (shared.info.targetId === String(targetId).replace(/^tab-/, '')) return { shared };
      for (const [child, { info }] of shared.children) if (info.targetId === targetId) return { shared, child };
    }
    throw new Error('No target with given id found');
  }

  readonly #share = (tab: Tab): Promise<void> => {
    const known = this.#all.get(tab);
    if (known) return known.started;
    const shared = new SharedTab(this.session, tab).on('changed', () => this.#update(shared));
    // A tab that the debugger cannot enter is left out, and the others are shared.
    const started = shared.start().catch(() => {});
    this.#all.set(tab, { shared, started });
    tab.onRelease(() => this.#all.delete(tab));
    return started;
  };

  readonly #review = (): void => {
    for (const { shared } of this.#all.values()) shared.emit('changed');
  };

  #update(shared: SharedTab): void {
    if (!shared.visible) {
      if (this.shown.delete(shared)) this.emit('hidden', shared);
    } else if (this.shown.has(shared)) this.emit('moved', shared);
    else {
      this.shown.add(shared);
      this.emit('shown', shared);
    }
  }
}
