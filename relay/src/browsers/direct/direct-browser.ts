import { EventEmitter } from 'node:events';
import { TabwireError } from '@tabwire/shared/errors';
import type { Protocol } from 'devtools-protocol';
import type { Settings } from '../../settings/settings.ts';
import { type Browser, type BrowserEvents, type BrowserTab, CdpError, type TabId } from '../browser.ts';
import type { DirectChoice } from '../choice.ts';
import type { CdpConnection } from './cdp-connection.ts';
import { watchDownloads } from './downloads.ts';
import { launch } from './launch.ts';
import { connectRemote } from './remote.ts';
import { searchAddress } from './search-engine.ts';

type TargetInfo = Protocol.Target.TargetInfo;

interface Owned {
  session: string;
  lent: boolean;
  /** The CDP session, while attached. */
  attachment?: string;
}

function tabClosed(): TabwireError {
  return new TabwireError('TAB_CLOSED', 'The tab was closed.', 'List the tabs, or navigate to open a new one.');
}

/** A launched or remote browser, over CDP. It keeps the record of which session owns which tab. */
export class DirectBrowser extends EventEmitter<BrowserEvents> implements Browser {
  readonly kind: 'launched' | 'remote';
  platform: Browser['platform'] = 'linux';
  userAgent = '';
  notes: string[] = [];
  /** Called when the last session that used the browser has ended. */
  onUnused?: () => Promise<void>;

  #connection?: CdpConnection;
  #connecting?: Promise<CdpConnection>;
  #lendsPages = false;
  /** A link opened with a modifier or the middle button gives a tab that names no opener. */
  #awaited?: { opener: TabId; url: string };
  readonly #sessions = new Set<string>();
  readonly #owned = new Map<TabId, Owned>();
  /** The tab of every CDP session, those of child targets too. */
  readonly #routes = new Map<string, TabId>();

  constructor(
    readonly id: string,
    readonly name: string,
    readonly choice: DirectChoice,
    private readonly settings: Settings,
  ) {
    super();
    this.setMaxListeners(0);
    this.kind = choice.kind;
  }

  get connected(): boolean {
    return this.#connection !== undefined;
  }

  /** Launches or connects, unless that has been done and still holds. */
  async connect(): Promise<CdpConnection> {
    if (this.#connection) return this.#connection;
    this.#connecting ??= this.#start().finally(() => {
      this.#connecting = undefined;
    });
    return this.#connecting;
  }

  /** Ends a launched browser. A remote one lives on, without the tabs that Tabwire opened. */
  async disconnect(): Promise<void> {
    await this.#connecting?.catch(() => {});
    if (this.kind === 'remote') await Promise.allSettled([...this.#owned.keys()].map((tab) => this.close(tab)));
    await this.#connection?.close();
  }

  async open(session: string): Promise<BrowserTab> {
    const connection = await this.connect();
    this.#sessions.add(session);
    const { targetId } = await connection
      .call('Target.createTarget', { url: 'about:blank', background: this.kind === 'remote' })
      .catch((error: unknown) => {
        if (!(error instanceof CdpError)) throw error;
        throw new TabwireError(
          'UNSUPPORTED',
          `${this.name} opens no new tabs: ${error.message}`,
          'List its pages with tabs, and work in one of them.',
        );
      });
    this.#owned.set(targetId, { session, lent: false });
    return { id: targetId, url: 'about:blank', title: '', lent: false };
  }

  async list(session: string): Promise<BrowserTab[]> {
    const { targetInfos } = await (await this.connect()).call('Target.getTargets', {});
    this.#sessions.add(session);
    return targetInfos.flatMap(({ targetId: id, type, url, title }) => {
      const lendable = this.#lendsPages && type === 'page' && !url.startsWith('devtools:');
      if (lendable && !this.#owned.has(id)) this.#owned.set(id, { session, lent: true });
      const owned = this.#owned.get(id);
      return owned?.session === session ? [{ id, url, title, lent: owned.lent }] : [];
    });
  }

  async close(tab: TabId): Promise<void> {
    const owned = this.#owned.get(tab);
    if (!owned || owned.lent) return this.release(tab);
    await this.#connection?.call('Target.closeTarget', { targetId: tab }).catch(ignoreRefusal);
    this.#remove(tab);
  }

  async release(tab: TabId): Promise<void> {
    await this.detach(tab);
    this.#owned.delete(tab);
  }

  async endSession(session: string): Promise<void> {
    const tabs = [...this.#owned].filter(([, owned]) => owned.session === session);
    await Promise.all(tabs.map(([tab]) => this.close(tab)));
    this.#sessions.delete(session);
    if (this.#sessions.size === 0) await this.onUnused?.();
  }

  async attach(tab: TabId): Promise<void> {
    await this.detach(tab);
    const owned = this.#owned.get(tab);
    if (!owned || !this.#connection) throw tabClosed();
    const { sessionId } = await this.#connection.call('Target.attachToTarget', { targetId: tab, flatten: true });
    owned.attachment = sessionId;
    this.#routes.set(sessionId, tab);
  }

  async detach(tab: TabId): Promise<void> {
    const sessionId = this.#owned.get(tab)?.attachment;
    if (!sessionId) return;
    this.#unroute(tab, (method) => new CdpError(method, 'Detached while handling command.'));
    await this.#connection?.call('Target.detachFromTarget', { sessionId }).catch(ignoreRefusal);
  }

  async clear(tab: TabId): Promise<string> {
    const { targetInfo } = await (await this.connect()).call('Target.getTargetInfo', { targetId: tab });
    await this.send(tab, 'Page.navigate', { url: 'about:blank' });
    return targetInfo.url;
  }

  async search(tab: TabId, words: string): Promise<void> {
    await this.send(tab, 'Page.navigate', { url: await searchAddress(await this.connect(), words) });
  }

  async send(tab: TabId, method: string, params?: object, child?: string): Promise<unknown> {
    const owned = this.#owned.get(tab);
    if (!owned || !this.#connection) throw tabClosed();
    const sessionId = child ?? owned.attachment;
    if (!sessionId || this.#routes.get(sessionId) !== tab) {
      throw new CdpError(method, 'Session with given id not found.');
    }
    return this.#connection.send(method, params, sessionId);
  }

  async #start(): Promise<CdpConnection> {
    const { choice, settings } = this;
    const { connection, notes } =
      choice.kind === 'launched'
        ? await launch(settings, choice)
        : { connection: await connectRemote(choice), notes: [] };
    connection.on('event', (method, params, sessionId) => sessionId && this.#forward(method, params, sessionId));
    connection.onBrowser('Target.targetCreated', ({ targetInfo }) => this.#adoptPopup(targetInfo));
    connection.onBrowser('Target.targetInfoChanged', ({ targetInfo }) => this.#adoptAwaited(targetInfo));
    connection.onBrowser('Target.targetDestroyed', ({ targetId }) => this.#remove(targetId));
    connection.onBrowser('Target.detachedFromTarget', ({ sessionId }) => void this.#lose(sessionId));
    const home = this.kind === 'launched' ? settings.home : undefined;
    const [{ userAgent }] = await Promise.all([
      connection.call('Browser.getVersion'),
      connection.call('Target.setDiscoverTargets', { discover: true }),
      watchDownloads(connection, home, (download) => this.emit('downloaded', download)),
    ]).catch(async (error: unknown) => {
      // No half-made connection is left behind.
      await connection.close();
      throw error;
    });
    connection.on('closed', () => {
      this.#connection = undefined;
      if (this.kind === 'launched') for (const tab of [...this.#owned.keys()]) this.#remove(tab);
      for (const tab of this.#owned.keys()) this.#unroute(tab, tabClosed);
      this.emit('disconnected');
    });
    this.notes = notes;
    this.userAgent = userAgent;
    this.platform = userAgent.includes('Macintosh') ? 'mac' : userAgent.includes('Windows') ? 'windows' : 'linux';
    this.#lendsPages = choice.kind === 'remote' && (choice.lendPages ?? userAgent.includes('Electron/'));
    this.#connection = connection;
    this.emit('connected');
    return connection;
  }

  #forward(method: string, params: unknown, sessionId: string): void {
    const tab = this.#routes.get(sessionId);
    if (!tab) return;
    if (method === 'Target.attachedToTarget') {
      this.#routes.set((params as Protocol.Target.AttachedToTargetEvent).sessionId, tab);
    } else if (method === 'Target.detachedFromTarget') {
      const child = (params as Protocol.Target.DetachedFromTargetEvent).sessionId;
      this.#routes.delete(child);
      this.#connection?.abandon(child, (command) => new CdpError(command, 'Session with given id not found.'));
    } else if (method === 'Page.frameRequestedNavigation') {
      const { disposition, url } = params as Protocol.Page.FrameRequestedNavigationEvent;
      if (disposition === 'newTab' || disposition === 'newWindow') this.#awaited = { opener: tab, url };
    }
    const child = sessionId === this.#owned.get(tab)?.attachment ? undefined : sessionId;
    this.emit('cdp', { tab, child, method, params });
  }

  #adoptPopup(target: TargetInfo): void {
    if (target.openerId) this.#adopt(target, target.openerId);
    else this.#adoptAwaited(target);
  }

  #adoptAwaited(target: TargetInfo): void {
    if (target.url === this.#awaited?.url) this.#adopt(target, this.#awaited.opener);
  }

  #adopt({ targetId: id, type, url, title }: TargetInfo, opener: TabId): void {
    const session = this.#owned.get(opener)?.session;
    if (session === undefined || type !== 'page' || this.#owned.has(id)) return;
    this.#awaited = undefined;
    this.#owned.set(id, { session, lent: false });
    this.emit('tabAdded', { session, tab: { id, url, title, lent: false }, opener });
  }

  /** Chrome says that the debugger left just before it says that the tab closed, so ask which it is. */
  async #lose(sessionId: string): Promise<void> {
    const tab = this.#routes.get(sessionId);
    if (!tab) return;
    const lives = await this.#connection?.call('Target.getTargetInfo', { targetId: tab }).catch(() => undefined);
    if (this.#owned.get(tab)?.attachment !== sessionId) return;
    if (!lives) return this.#remove(tab);
    this.#unroute(tab, (method) => new CdpError(method, 'Detached while handling command.'));
    this.emit('detached', { tab, reason: 'lost' });
  }

  #unroute(tab: TabId, reason: (method: string) => Error): void {
    const owned = this.#owned.get(tab);
    if (owned) owned.attachment = undefined;
    for (const [sessionId, routed] of this.#routes) {
      if (routed !== tab) continue;
      this.#routes.delete(sessionId);
      this.#connection?.abandon(sessionId, reason);
    }
  }

  #remove(tab: TabId): void {
    this.#unroute(tab, tabClosed);
    if (this.#owned.delete(tab)) this.emit('tabRemoved', { tab, reason: 'closed' });
  }
}

/** For commands whose only refusal is that their work is already done. */
function ignoreRefusal(error: unknown): void {
  if (!(error instanceof CdpError)) throw error;
}
