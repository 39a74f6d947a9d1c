import { EventEmitter } from 'node:events';
import type { Protocol } from 'devtools-protocol';
import type { CdpEvent } from '../browsers/browser.ts';
import type { Session } from '../sessions/session.ts';
import type { Tab } from '../tabs/tab.ts';
import type { TargetInfo } from './channel.ts';

type Context = Protocol.Runtime.ExecutionContextDescription;

/** Tabwire has one browser context: the profile. */
export const BROWSER_CONTEXT = 'default';

/**
 * A tab while a client is connected. Chrome announces contexts and child targets once, and the engine has heard
 * them already, so they are kept here to be told again.
 */
export class SharedTab extends EventEmitter<{ event: [CdpEvent]; changed: [] }> {
  /** By child session; the tab's own is undefined. */
  readonly contexts = new Map<string | undefined, Context[]>();
  readonly children = new Map<string, { parent?: string; info: TargetInfo }>();
  /** The sessions whose new children wait for the client to let them run. */
  readonly holding = new Set<string | undefined>();
  #ready = false;
  #ended = false;

  constructor(
    readonly session: Session,
    readonly tab: Tab,
  ) {
    super();
    this.setMaxListeners(0);
  }

  /** Whether the client may see the tab now. */
  get visible(): boolean {
    return this.#ready && this.tab.attached && this.mayRead(this.tab.url);
  }

  get info(): TargetInfo {
    const { mainFrame, title, url, opener } = this.tab;
    // Playwright takes a page's id for that of its main frame.
    const ids = { targetId: mainFrame.id, openerId: opener?.mainFrame.id, browserContextId: BROWSER_CONTEXT };
    return { ...ids, type: 'page', title, url, attached: true, canAccessOpener: opener !== undefined };
  }

  mayRead(url: string): boolean {
    return this.session.relay.policy.mayRead(this.session, url);
  }

  mayReadChild(child: string): boolean {
    const url = this.tab.frames().find((frame) => frame.child === child)?.url;
    return this.mayRead(url ?? this.children.get(child)?.info.url ?? '');
  }

  /** Attaches afresh, so that all is announced again. */
  async start(): Promise<void> {
    const { tab } = this;
    if (tab.attached) await tab.enqueue(() => tab.detach());
    if (this.#ended) return;
    tab.holdsChildren = (parent) => this.holding.has(parent);
    tab.on('cdp', this.#receive).on('attached', this.#restart).on('interrupted', this.#check);
    await tab.attach();
    this.#ready = true;
    this.emit('changed');
  }

  /** Detaching undoes all that the client set up: scripts, bindings, emulation. */
  async end(): Promise<void> {
    const { tab } = this;
    this.#ended = true;
    tab.holdsChildren = undefined;
    tab.off('cdp', this.#receive).off('attached', this.#restart).off('interrupted', this.#check);
    if (!tab.attached) return;
    await tab.enqueue(async () => {
      await tab.detach();
      if (this.session.state === 'running') await tab.attach();
    });
  }

  readonly #check = (): void => {
    if (this.tab.attached) return;
    this.#ready = false;
    this.contexts.clear();
    this.children.clear();
    this.emit('changed');
  };

  readonly #restart = (child?: string): void => {
    if (child) return;
    const show = () => {
      this.#ready = true;
      this.emit('changed');
    };
    // A tab that cannot be attached stays hidden.
    this.tab.attach().then(show, () => {});
  };

  readonly #receive = (event: CdpEvent): void => {
    const { method, params, child } = event;
    const contexts = this.contexts.get(child) ?? [];
    if (method === 'Runtime.executionContextCreated') {
      const { context } = params as Protocol.Runtime.ExecutionContextCreatedEvent;
      if (/^https?:/.test(context.origin) && !this.mayRead(context.origin)) return;
      this.contexts.set(child, [...contexts.filter(({ id }) => id !== context.id), context]);
    } else if (method === 'Runtime.executionContextDestroyed') {
      const { executionContextUniqueId: gone } = params as Protocol.Runtime.ExecutionContextDestroyedEvent;
      this.contexts.set(
        child,
        contexts.filter(({ uniqueId }) => uniqueId !== gone),
      );
    } else if (method === 'Runtime.executionContextsCleared') {
      this.contexts.delete(child);
    } else if (method === 'Target.attachedToTarget') {
      const { sessionId, targetInfo } = params as Protocol.Target.AttachedToTargetEvent;
      this.children.set(sessionId, { parent: child, info: { ...targetInfo, browserContextId: BROWSER_CONTEXT } });
    } else if (method === 'Target.detachedFromTarget') {
      const { sessionId } = params as Protocol.Target.DetachedFromTargetEvent;
      this.children.delete(sessionId);
      this.contexts.delete(sessionId);
    } else if (/^Page\.(frameNavigated|navigatedWithinDocument)$/.test(method)) {
      this.emit('changed');
    }
    this.emit('event', event);
  };
}
