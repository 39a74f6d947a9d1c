import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Protocol } from 'devtools-protocol';
import type { CdpEvent } from '../browsers/browser.ts';
import { Channel, type Sent, type TargetInfo } from './channel.ts';
import { Routing } from './routing.ts';
import type { SharedTab } from './shared-tab.ts';
import { isReserved, type Params, refusal, vet } from './vetting.ts';

const ANSWERS_REQUEST = /^Fetch\.(continueRequest|continueResponse|failRequest|fulfillRequest)$/;
/** The engine has these on from the start, and a client hears them only once it has asked. */
const ALWAYS_ON = new Set(['Page', 'Network', 'Runtime', 'Log']);

/** A client's session on a page, or on one of its cross-site frames or workers. */
export class PageChannel extends Channel {
  readonly #enabled = new Set<string>();
  /** The engine has bindings of its own, and a call of one that it does not know makes Playwright throw. */
  readonly #bindings = new Set<unknown>();
  readonly #routing: Routing;
  readonly #childInfo?: TargetInfo;
  #autoAttach = false;
  #frameTree?: Promise<unknown>;

  constructor(
    parent: Channel,
    readonly shared: SharedTab,
    readonly child?: string,
  ) {
    super(parent.wire, parent);
    this.#childInfo = child === undefined ? undefined : shared.children.get(child)?.info;
    this.#routing = new Routing(shared.tab, child, (paused) => this.emit('Fetch.requestPaused', paused));
    shared.on('event', this.#receive).on('changed', this.#check);
  }

  get info(): TargetInfo {
    return this.#childInfo ?? this.shared.info;
  }

  override close(): void {
    const { shared, child } = this;
    shared.off('event', this.#receive).off('changed', this.#check);
    if (this.#autoAttach) shared.holding.delete(child);
    // The tab may be the reason for closing.
    this.#routing.disable().catch(() => {});
    if (child && shared.children.has(child)) shared.tab.post('Runtime.runIfWaitingForDebugger', undefined, child);
    super.close();
  }

  protected async dispatch(method: string, params: Params): Promise<Sent> {
    const { session, tab } = this.shared;
    if (!this.#check()) throw new Error('Session with given id not found.');
    const own = this.#own(method, params);
    if (own) return own;
    await vet({ session }, tab, method, params);
    if (ANSWERS_REQUEST.test(method)) return { answer: this.#routing.answer(method, params) };
    if (method === 'Runtime.addBinding') this.#bindings.add(params.name);
    const answer = tab.browser.send(tab.id, method, params, this.child);
    if (method === 'Page.getFrameTree') this.#frameTree = answer;
    if (method === 'Runtime.enable') return { answer: answer.then(() => this.#announceContexts()) };
    if (method.endsWith('.enable')) this.#enabled.add(method.slice(0, -'.enable'.length));
    return { answer };
  }

  /** Commands that are answered here, since the real session is not the client's to change. */
  #own(method: string, params: Params): Sent | undefined {
    switch (method) {
      case 'Fetch.enable':
        return { answer: this.#routing.enable(params) };
      case 'Fetch.disable':
        return { answer: this.#routing.disable() };
      case 'Target.setAutoAttach':
        return { answer: this.#attachChildren(params) };
      case 'Target.detachFromTarget':
        return { answer: this.detachChild(params.sessionId) };
      case 'Target.getTargetInfo':
        return { answer: { targetInfo: this.info } };
      case 'Page.startScreencast':
        throw refusal(method, 'it needs the screencast to keep a background tab awake');
      case 'Page.bringToFront':
        // The page already behaves as if it were in front, and the user keeps their tab.
        return { answer: {} };
      default:
        if (!isReserved(method, params)) return undefined;
        if (method.endsWith('.disable')) this.#enabled.delete(method.slice(0, -'.disable'.length));
        return { answer: {} };
    }
  }

  async #announceContexts(): Promise<void> {
    // A client drops the contexts of frames that it has yet to hear of, so that answer must have gone out first.
    await Promise.allSettled([this.#frameTree]);
    await nextTurn();
    if (this.#enabled.has('Runtime')) return;
    this.#enabled.add('Runtime');
    for (const context of this.shared.contexts.get(this.child) ?? []) {
      this.emit('Runtime.executionContextCreated', { context });
    }
  }

  #attachChildren({ autoAttach, waitForDebuggerOnStart }: Params): void {
    if (!autoAttach || this.#autoAttach) return;
    this.#autoAttach = true;
    if (waitForDebuggerOnStart) this.shared.holding.add(this.child);
    for (const [id, { parent }] of this.shared.children) {
      if (parent === this.child && this.shared.mayReadChild(id)) new PageChannel(this, this.shared, id).open();
    }
  }

  /** Closes the channel if its document may no longer be read. Says whether it stays. */
  readonly #check = (): boolean => {
    const { shared, child } = this;
    const stays = shared.visible && (child === undefined || (shared.children.has(child) && shared.mayReadChild(child)));
    if (!stays) this.close();
    return stays;
  };

  readonly #receive = ({ method, params, child }: CdpEvent): void => {
    if (method === 'Target.detachedFromTarget') return void this.#check();
    if (child !== this.child) return;
    const [domain = ''] = method.split('.');
    if (method === 'Target.attachedToTarget' && this.#autoAttach) {
      const { sessionId, waitingForDebugger } = params as Protocol.Target.AttachedToTargetEvent;
      if (this.shared.mayReadChild(sessionId)) new PageChannel(this, this.shared, sessionId).open(waitingForDebugger);
      else this.shared.tab.post('Runtime.runIfWaitingForDebugger', undefined, sessionId);
    }
    if (method === 'Runtime.bindingCalled' && !this.#bindings.has((params as Params).name)) return;
    if (domain === 'Target' || domain === 'Fetch' || method.startsWith('Page.screencast')) return;
    if (!ALWAYS_ON.has(domain) || this.#enabled.has(domain)) this.emit(method, params);
  };
}

/** Puppeteer reaches a page through a target that stands for its tab. */
export class TabChannel extends Channel {
  constructor(
    parent: Channel,
    readonly shared: SharedTab,
  ) {
    super(parent.wire, parent);
  }

  get info(): TargetInfo {
    return tabInfo(this.shared.info);
  }

  protected async dispatch(method: string, params: Params): Promise<Sent> {
    if (method === 'Target.setAutoAttach') {
      if (!this.children.size) new PageChannel(this, this.shared).open();
    } else if (method === 'Target.detachFromTarget') this.detachChild(params.sessionId);
    else if (method !== 'Runtime.runIfWaitingForDebugger') throw new Error(`'${method}' wasn't found`);
    return { answer: {} };
  }
}

export function tabInfo(page: TargetInfo): TargetInfo {
  return { ...page, type: 'tab', targetId: `tab-${page.targetId}`, openerId: undefined };
}
