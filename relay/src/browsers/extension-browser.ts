import { EventEmitter } from 'node:events';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import type { Introduction } from '@tabwire/shared/link/handshake';
import { type ParamsOf, Peer, type ResultOf, type Served } from '@tabwire/shared/link/peer';
import type { ExtensionApi, LinkTab, RelayApi } from '@tabwire/shared/link/protocol';
import { isWorkerStopping } from '@tabwire/shared/link/stopping';
import type { WebSocket } from 'ws';
import { type Browser, type BrowserEvents, type BrowserTab, CdpError, type TabId } from './browser.ts';

function linkDown(): TabwireError {
  return new TabwireError(
    'BROWSER_UNAVAILABLE',
    "The link to the user's Chrome broke.",
    'It mends itself while Chrome is open: take a snapshot to see where things stand. tabwire doctor finds a lasting fault.',
  );
}

/** One Chrome profile, reached through its extension. It outlives each socket. */
export class ExtensionBrowser extends EventEmitter<BrowserEvents> implements Browser {
  readonly kind = 'extension';
  name = '';
  platform: Browser['platform'] = 'linux';
  userAgent = '';
  /** The extension's version. */
  version = '';
  /** Which start of Chrome this is. */
  run = '';

  #link?: { socket: WebSocket; peer: Peer<ExtensionApi, RelayApi> };
  /** The session of every owned tab, to tell what changed while the link was down. */
  readonly #owners = new Map<TabId, string>();
  readonly #served: Served<RelayApi> = {
    cdp: (event) => void this.emit('cdp', event),
    tabAdded: ({ tab, opener }) => this.#add(tab, opener),
    tabRemoved: ({ tab, reason }) => this.#remove(tab, reason),
    detached: (event) => void this.emit('detached', event),
    downloaded: (event) => void this.emit('downloaded', event),
  };

  constructor(readonly id: string) {
    super();
    this.setMaxListeners(0);
  }

  get connected(): boolean {
    return this.#link !== undefined;
  }

  /** The names of the sessions that own a tab. */
  get sessions(): string[] {
    return [...new Set(this.#owners.values())];
  }

  /** Takes over an authenticated socket, in place of any earlier one. */
  link(socket: WebSocket, { platform, userAgent, version, run, tabs }: Introduction): void {
    this.unlink();
    const drop = () => this.#link?.socket === socket && this.unlink();
    const peer = new Peer<ExtensionApi, RelayApi>({ send: (text) => socket.send(text), onSilence: drop }, this.#served);
    socket.on('close', drop);
    // A listener's fault must not take the link from the other sessions.
    socket.on('message', (data) => peer.receive(String(data)).catch(console.error));
    const restarted = run !== this.run;
    const first = this.run === '';
    Object.assign(this, { platform, userAgent, version, run });
    this.#link = { socket, peer };
    for (const [id, session] of [...this.#owners]) {
      if (restarted || !tabs.some((tab) => [tab.id, tab.replaces].includes(id) && tab.session === session))
        this.#remove(id, 'closed');
    }
    for (const tab of tabs) {
      if (first) this.#owners.set(tab.id, tab.session);
      else if (!this.#owners.has(tab.id)) this.#add(tab);
    }
    this.emit('connected');
  }

  unlink(): void {
    const link = this.#link;
    if (!link) return;
    this.#link = undefined;
    link.socket.terminate();
    this.emit('disconnected');
    link.peer.close(linkDown());
  }

  /** Answers the extension's requests of these names, on this socket and all later ones. */
  serve(handlers: Served<RelayApi>): void {
    Object.assign(this.#served, handlers);
  }

  async request<Name extends keyof ExtensionApi>(
    method: Name,
    params: ParamsOf<ExtensionApi, Name>,
  ): Promise<ResultOf<ExtensionApi, Name>> {
    if (!this.#link) throw linkDown();
    return this.#link.peer.request(method, params).catch((error: unknown) => {
      throw isWorkerStopping(error) ? linkDown() : error;
    });
  }

  /** Sends without waiting for an answer, and not at all while the link is down. */
  notify<Name extends keyof ExtensionApi>(method: Name, params: ParamsOf<ExtensionApi, Name>): void {
    this.#link?.peer.notify(method, params);
  }

  async open(session: string): Promise<BrowserTab> {
    const tab = await this.request('open', { session });
    this.#owners.set(tab.id, session);
    return tab;
  }

  list(session: string): Promise<BrowserTab[]> {
    return this.request('list', { session });
  }

  async close(tab: TabId): Promise<void> {
    await this.request('close', { tab });
    this.#owners.delete(tab);
  }

  async release(tab: TabId): Promise<void> {
    await this.request('release', { tab });
    this.#owners.delete(tab);
  }

  async endSession(session: string): Promise<void> {
    await this.request('endSession', { session });
    for (const [tab, owner] of this.#owners) if (owner === session) this.#owners.delete(tab);
  }

  attach(tab: TabId): Promise<void> {
    return this.request('attach', { tab });
  }

  async detach(tab: TabId): Promise<void> {
    // The extension lets go of every tab when it loses the link.
    if (this.connected) await this.request('detach', { tab });
  }

  clear(tab: TabId): Promise<string> {
    return this.request('clear', { tab });
  }

  search(tab: TabId, words: string): Promise<void> {
    return this.request('search', { tab, words });
  }

  async send(tab: TabId, method: string, params?: object, child?: string): Promise<unknown> {
    try {
      return await this.request('send', { tab, method, params, child });
    } catch (error) {
      throw error instanceof TabwireError ? error : new CdpError(method, messageOf(error));
    }
  }

  #add(tab: LinkTab, opener?: TabId): void {
    if (tab.replaces) this.#owners.delete(tab.replaces);
    this.#owners.set(tab.id, tab.session);
    this.emit('tabAdded', { session: tab.session, tab, opener });
  }

  #remove(tab: TabId, reason: 'closed' | 'takenBack'): void {
    this.#owners.delete(tab);
    this.emit('tabRemoved', { tab, reason });
  }
}
