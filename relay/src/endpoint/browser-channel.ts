import { z } from 'zod';
import { isWeb } from '../policy/sites.ts';
import { Channel, type Sent, type TargetInfo, type Wire } from './channel.ts';
import { PageChannel, TabChannel, tabInfo } from './page-channel.ts';
import { BROWSER_CONTEXT, type SharedTab } from './shared-tab.ts';
import type { Targets } from './targets.ts';
import { type Params, refusal, vet } from './vetting.ts';

const BROWSER: TargetInfo = {
  targetId: 'browser',
  type: 'browser',
  title: '',
  url: '',
  attached: true,
  canAccessOpener: false,
};
const targetFilter = z.array(z.object({ type: z.string().optional(), exclude: z.boolean().optional() }));

function wantsTabs(filter: unknown): boolean {
  const entry = targetFilter.safeParse(filter).data?.find(({ type = 'tab' }) => type === 'tab');
  return entry !== undefined && !entry.exclude;
}

/** Plays the browser to a client: one that has the session's tabs and nothing else. */
export class BrowserChannel extends Channel {
  readonly info = BROWSER;
  #discovered?: (shared: SharedTab) => TargetInfo[];
  #attach?: (shared: SharedTab) => unknown;

  constructor(
    wire: Wire,
    private readonly targets: Targets,
    parent?: Channel,
  ) {
    super(wire, parent);
    targets.on('shown', this.#show).on('moved', this.#move).on('hidden', this.#hide);
  }

  override close(): void {
    this.targets.off('shown', this.#show).off('moved', this.#move).off('hidden', this.#hide);
    super.close();
  }

  protected async dispatch(method: string, params: Params): Promise<Sent> {
    return { answer: this.#answer(method, params) };
  }

  async #answer(method: string, params: Params): Promise<unknown> {
    const { targets, wire } = this;
    switch (method) {
      case 'Browser.getVersion': {
        const { userAgent } = wire.session.browser;
        const [product = 'Chrome'] = /\w*Chrome\/[\d.]+/.exec(userAgent) ?? [];
        return { protocolVersion: '1.3', product, userAgent, revision: '', jsVersion: '' };
      }
      // Downloads go where they go without a client, and the tab already behaves as if it were in front.
      case 'Browser.setDownloadBehavior':
      case 'Target.activateTarget':
      case 'Runtime.runIfWaitingForDebugger':
        return {};
      case 'Target.getBrowserContexts':
        return { browserContextIds: [], defaultBrowserContextId: BROWSER_CONTEXT };
      case 'Target.getTargets':
        return { targetInfos: [...targets.shown].map(({ info }) => info) };
      case 'Target.getTargetInfo':
        return { targetInfo: params.targetId ? targets.find(params.targetId).shared.info : BROWSER };
      case 'Target.setDiscoverTargets':
        return this.#discover(params);
      case 'Target.setAutoAttach':
        return this.#autoAttach(params);
      case 'Target.attachToBrowserTarget':
        return { sessionId: new BrowserChannel(wire, targets, this).open().id };
      case 'Target.attachToTarget': {
        if (params.targetId === BROWSER.targetId) return this.#answer('Target.attachToBrowserTarget', {});
        const { shared, child } = targets.find(params.targetId);
        return { sessionId: new PageChannel(this, shared, child).open().id };
      }
      case 'Target.detachFromTarget':
        return wire.channels.get(String(params.sessionId))?.close();
      case 'Target.createTarget':
        return this.#createTarget(String(params.url || 'about:blank'));
      case 'Target.closeTarget':
        await wire.session.tabs.remove(targets.find(params.targetId).shared.tab, 'close');
        return { success: true };
      case 'Target.createBrowserContext':
        throw refusal(method, 'the session works in one profile, so use the default context');
      case 'Storage.getCookies':
        return this.#inAnyTab('Network.getCookies', { urls: this.#shownUrls() });
      case 'Storage.setCookies':
        return this.#inAnyTab('Network.setCookies', { cookies: params.cookies });
      default:
        throw refusal(method, "it reaches beyond the session's tabs");
    }
  }

  #discover({ discover, filter }: Params): void {
    if (!discover || this.#discovered) return;
    this.#discovered = ({ info }) => (wantsTabs(filter) ? [tabInfo(info), info] : [info]);
    for (const targetInfo of [BROWSER, ...[...this.targets.shown].flatMap(this.#discovered)]) {
      this.emit('Target.targetCreated', { targetInfo });
    }
  }

  #autoAttach({ autoAttach, filter }: Params): void {
    if (!autoAttach || this.#attach) return;
    this.#attach = (shared) =>
      (wantsTabs(filter) ? new TabChannel(this, shared) : new PageChannel(this, shared)).open();
    for (const shared of this.targets.shown) this.#attach(shared);
  }

  async #createTarget(url: string): Promise<{ targetId: string }> {
    const { session } = this.wire;
    await session.relay.policy.requireSite({ session }, url);
    const { tab, info } = await this.targets.open();
    if (url !== 'about:blank') await tab.send('Page.navigate', { url });
    return { targetId: info.targetId };
  }

  #shownUrls(): string[] {
    const readable = (shared: SharedTab) => shared.tab.frames().filter(({ url }) => isWeb(url) && shared.mayRead(url));
    return [...this.targets.shown].flatMap(readable).map(({ url }) => url);
  }

  async #inAnyTab(method: string, params: Params): Promise<unknown> {
    const [shared] = this.targets.shown;
    if (!shared) throw refusal(method, 'cookies are reached through a page, and the session has none');
    await vet(this.wire, shared.tab, method, params);
    return shared.tab.browser.send(shared.tab.id, method, params);
  }

  readonly #show = (shared: SharedTab): void => {
    for (const targetInfo of this.#discovered?.(shared) ?? []) this.emit('Target.targetCreated', { targetInfo });
    this.#attach?.(shared);
  };

  readonly #move = (shared: SharedTab): void => {
    for (const targetInfo of this.#discovered?.(shared) ?? []) this.emit('Target.targetInfoChanged', { targetInfo });
  };

  readonly #hide = (shared: SharedTab): void => {
    for (const child of this.children) if ('shared' in child && child.shared === shared) child.close();
    for (const { targetId } of this.#discovered?.(shared) ?? []) this.emit('Target.targetDestroyed', { targetId });
  };
}
