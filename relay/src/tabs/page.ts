import { createHash } from 'node:crypto';
import { asTabwireError, type ErrorCode, TabwireError } from '@tabwire/shared/errors';
import { bare, clip, squash } from '@tabwire/shared/notation';
import type runtime from '@tabwire/shared/runtime/index';
import type { NodeKey } from '@tabwire/shared/runtime/nodes';
import type { Protocol } from 'devtools-protocol';
import runtimeScript from '../../../shared/src/runtime/index.ts?script';
import type { Call } from '../calls/call.ts';
import { type Answer, isDocumentGone, type Method, type Params } from './cdp.ts';
import { type Context, type Frame, WORLD_NAME, type World } from './frames.ts';
import { argumentOf, Bundler, Handle, invoke, invokeAll, resultOf, type Sent } from './invoking.ts';
import type { Tab } from './tab.ts';
import { watchForHang } from './watchdog.ts';

const MAX_TIMER_MS = 2 ** 31 - 1;
const TAB_EVENTS = ['cdp', 'popup', 'popupChanged', 'restored'] as const;

type Runtime = typeof runtime;

export interface SerializedNode {
  value?: { backendNodeId?: number; mode?: string; shadowRoot?: SerializedNode | null };
}

export function pageChanged(): TabwireError {
  return new TabwireError('PAGE_CHANGED', 'The page was replaced in the middle of the call.', 'Take a snapshot.');
}

let pages = 0;
const owners = new WeakMap<Frame, { key: NodeKey; documentId: string }>();

/** A tab within one call. Every wait ends on the deadline, a cancellation, a dialog, a crash or a detach. */
export class Page {
  readonly #group = `tabwire-${++pages}`;
  readonly #creating = new Map<Frame, Promise<unknown>>();
  #patience = 0;
  readonly #bundler = new Bundler();
  #titled?: { documentId: string; asking: Promise<void> };
  readonly #holding = new Set<string | undefined>();
  /** The address that the tab had, if it took a blank page to get away from it. */
  deadEnd?: string;

  constructor(
    readonly tab: Tab,
    readonly call: Call,
  ) {}

  /** Waits for work, but no longer than the call may. `despite` names obstacles that this work can pass. */
  race<T>(work: Promise<T>, despite: ErrorCode[] = []): Promise<T> {
    const { tab } = this;
    const { signal } = this.call;
    return new Promise<T>((resolve, reject) => {
      const end = <V>(settle: (value: V) => void, value: V) => {
        signal.removeEventListener('abort', cancel);
        tab.off('interrupted', interrupt);
        settle(value);
      };
      const interrupt = (reason?: TabwireError) => reason && !despite.includes(reason.code) && end(reject, reason);
      const cancel = () => end(reject, signal.reason);
      signal.addEventListener('abort', cancel);
      tab.on('interrupted', interrupt);
      work.then(
        (value) => end(resolve, value),
        (error: unknown) => end(reject, isDocumentGone(error) ? pageChanged() : error),
      );
      if (signal.aborted) cancel();
      else interrupt(tab.obstacle());
    });
  }

  /** Like `race`, but gives undefined once `timeoutMs` have passed. */
  async within<T>(timeoutMs: number, work: Promise<T>, despite?: ErrorCode[]): Promise<T | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), Math.min(Math.max(timeoutMs, 0), MAX_TIMER_MS));
    });
    return this.race(Promise.race([work, late]), despite).finally(() => clearTimeout(timer));
  }

  /** Resolves once the condition holds, or with false after `timeoutMs`. It is tried after each event of the tab. */
  async until(holds: () => unknown, timeoutMs = MAX_TIMER_MS, despite?: ErrorCode[]): Promise<boolean> {
    if (holds()) return true;
    let check = () => {};
    const met = new Promise<true>((resolve) => {
      check = () => void (holds() && resolve(true));
    });
    for (const event of TAB_EVENTS) this.tab.on(event, check);
    this.tab.downloads.on('ended', check);
    this.tab.network.on('unread', check);
    try {
      return (await this.within(timeoutMs, met, despite)) ?? false;
    } finally {
      for (const event of TAB_EVENTS) this.tab.off(event, check);
      this.tab.downloads.off('ended', check);
      this.tab.network.off('unread', check);
    }
  }

  /** Sends a command to the session that reaches the frame. Nothing is sent once the call has been stopped. */
  send<M extends Method>(method: M, params?: Params<M>, frame?: Pick<Frame, 'child'>): Promise<Answer<M>> {
    const { tab, call } = this;
    if (call.signal.aborted || tab.obstacle()) return this.race(new Promise<never>(() => {}));
    const sending = tab.send(method, params, frame?.child);
    return this.#patience > 0 ? this.race(sending) : watchForHang(this, sending, frame?.child);
  }

  /** For our own long work in a huge page, which is no hang as long as the page answered just before it. */
  async patiently<T>(frame: Frame, work: () => Promise<T>): Promise<T> {
    const alive = this.send('Runtime.evaluate', { expression: '0' }, frame);
    this.#patience++;
    const [, result] = await Promise.all([alive, work()]).finally(() => this.#patience--);
    return result;
  }

  /** Calls a function of the page runtime: one round trip, once the runtime is in the document. */
  async run<Name extends keyof Runtime>(
    frame: Frame,
    name: Name,
    ...args: Sent<Parameters<Runtime[Name]>>
  ): Promise<Awaited<ReturnType<Runtime[Name]>>> {
    const call = [name, ...args];
    if (call.some((each) => each instanceof Handle))
      return (await this.#invoke(frame, runtimeScript, 'isolated', call, true)).value;
    const objectId = await this.load(frame, runtimeScript, 'isolated');
    return this.#bundler.add(frame.contexts.isolated ?? objectId, call, async (calls) => {
      const request = {
        objectId,
        functionDeclaration: String(invokeAll),
        arguments: [argumentOf(calls)],
        returnByValue: true,
        awaitPromise: true,
        silent: true,
      };
      return JSON.parse(resultOf(await this.send('Runtime.callFunctionOn', request, frame)).value);
    });
  }

  /** Like `run`, for a function that returns nodes. The object id lasts until the call ends. */
  async runForHandle<Name extends keyof Runtime>(
    frame: Frame,
    name: Name,
    ...args: Sent<Parameters<Runtime[Name]>>
  ): Promise<string> {
    const { objectId } = await this.#invoke(frame, runtimeScript, 'isolated', [name, ...args], false);
    if (objectId) return objectId;
    throw new TabwireError('STALE_REF', 'The element is no longer in the page.', 'Take a snapshot.');
  }

  /** Like `run`, for a function that returns a list of nodes: the debugger's account of each, closed roots included. */
  async runForNodes(frame: Frame, name: keyof Runtime): Promise<SerializedNode[]> {
    const additionalParameters = { maxNodeDepth: 0, includeShadowTree: 'all' };
    const deep = { serialization: 'deep', maxDepth: 2, additionalParameters } as const;
    const { deepSerializedValue } = await this.#invoke(frame, runtimeScript, 'isolated', [name], false, deep);
    return deepSerializedValue?.value ?? [];
  }

  /**
   * Calls a `?script` bundle, in the page's own world unless `world` says otherwise. A bundle that exports an object
   * takes the name of a function as its first argument. It is evaluated once for each document.
   */
  async script<T = unknown>(
    frame: Frame,
    script: string | { source: string; world: World },
    ...args: unknown[]
  ): Promise<T> {
    const { source, world } = typeof script === 'string' ? { source: script, world: 'main' as const } : script;
    return (await this.#invoke(frame, source, world, args, true)).value;
  }

  /** The object id of a bundle's export, evaluating it on first use. */
  async load(frame: Frame, source: string, world: World): Promise<string> {
    const { uniqueId, scripts } = await this.context(frame, world);
    let loading = scripts.get(source);
    if (!loading) {
      // In our own world a bundle is kept under a global, so that its state outlives the debugger's attachment.
      const slot = createHash('sha1').update(source).digest('hex');
      const expression = world === 'main' ? source : `globalThis[Symbol.for('${slot}')] ??= ${source}`;
      loading = this.tab
        .send('Runtime.evaluate', { expression, uniqueContextId: uniqueId, silent: true }, frame.child)
        .then((answer) => resultOf(answer).objectId ?? '');
      scripts.set(source, loading);
      loading.catch(() => scripts.delete(source));
    }
    return watchForHang(this, loading, frame.child);
  }

  async context(frame: Frame, world: World): Promise<Context> {
    if (!this.tab.attached) await watchForHang(this, this.tab.attach());
    if (!frame.contexts[world]) {
      // Chrome announces a context before it answers, and makes the page's own along with ours.
      const creating =
        this.#creating.get(frame) ??
        this.send('Page.createIsolatedWorld', { frameId: frame.id, worldName: WORLD_NAME }, frame).finally(() =>
          this.#creating.delete(frame),
        );
      this.#creating.set(frame, creating);
      await creating;
    }
    const context = frame.contexts[world];
    // An iframe may have reached a site that is not allowed since the caller looked at its address.
    if (!context || (frame.parent && !this.tab.mayRead(frame.url))) throw pageChanged();
    if (world === 'isolated' && frame.keyWorld !== context.uniqueId) {
      if (frame.keyWorld) frame.documentId = context.uniqueId;
      frame.keyWorld = context.uniqueId;
    }
    return context;
  }

  /** The object group for handles in the frame, which is released when the call ends. */
  objectGroup(frame: Frame): string {
    this.#holding.add(frame.child);
    return this.#group;
  }

  /** The object id of a node that the debugger named. */
  async resolve(frame: Frame, backendNodeId: number, world: World = 'isolated'): Promise<string> {
    const executionContextId = (await this.context(frame, world)).id;
    const objectGroup = this.objectGroup(frame);
    const { object } = await this.send('DOM.resolveNode', { backendNodeId, executionContextId, objectGroup }, frame);
    if (!object.objectId) throw pageChanged();
    return object.objectId;
  }

  async adopt(frame: Frame, backendNodeId: number): Promise<NodeKey> {
    return this.run(frame, 'keyOf', new Handle(await this.resolve(frame, backendNodeId)));
  }

  async handle(frame: Frame, key: NodeKey, world: World = 'isolated'): Promise<string> {
    const objectId = await this.runForHandle(frame, 'anyNode', key);
    if (world === 'isolated') return objectId;
    const { node } = await this.send('DOM.describeNode', { objectId }, frame);
    return this.resolve(frame, node.backendNodeId, world);
  }

  /** The key, in the parent frame, of the element that holds the frame. */
  async ownerKey(frame: Frame): Promise<NodeKey> {
    const { parent } = frame;
    if (!parent) throw asTabwireError('The main frame has no owner.');
    const known = owners.get(frame);
    if (known?.documentId === parent.documentId) return known.key;
    const { backendNodeId } = await this.send('DOM.getFrameOwner', { frameId: frame.id }, parent);
    const key = await this.adopt(parent, backendNodeId);
    owners.set(frame, { key, documentId: parent.documentId });
    return key;
  }

  /** The first line of every reply about a page. The browser answers this even when the page cannot. */
  async header(): Promise<string> {
    const { tab } = this;
    if (this.#titled?.documentId !== tab.mainFrame.documentId) this.askTitle();
    await this.#titled?.asking;
    this.#titled = undefined;
    return tabLine(tab);
  }

  /** Asks for `header` ahead of time, beside the call's last look at the page. */
  askTitle(): void {
    const { tab } = this;
    const ask = async () => {
      // Between two documents there is no answer, and the last known title stands.
      const history = await tab.send('Page.getNavigationHistory').catch(() => undefined);
      tab.title = history?.entries[history.currentIndex]?.title ?? tab.title;
    };
    if (tab.attached) this.#titled = { documentId: tab.mainFrame.documentId, asking: ask() };
  }

  /** Lets go of the handles that this call made. */
  dispose(): void {
    for (const child of this.#holding) this.tab.post('Runtime.releaseObjectGroup', { objectGroup: this.#group }, child);
  }

  async #invoke(
    frame: Frame,
    source: string,
    world: World,
    args: unknown[],
    returnByValue: boolean,
    serializationOptions?: Protocol.Runtime.SerializationOptions,
  ) {
    const objectId = await this.load(frame, source, world);
    const request = {
      objectId,
      functionDeclaration: String(invoke),
      arguments: args.map(argumentOf),
      objectGroup: returnByValue ? undefined : this.objectGroup(frame),
      returnByValue,
      serializationOptions,
      awaitPromise: true,
      silent: true,
    };
    return resultOf(await this.send('Runtime.callFunctionOn', request, frame));
  }
}

export function tabLine({ title, url, number }: Pick<Tab, 'title' | 'url' | 'number'>): string {
  const name = clip(squash(title), 100);
  // Chrome gives a page without a title its address for one.
  const isAddress = [title, `${title}/`].includes(url.replace(/^https?:\/\//, '')) || title === url;
  return `${name && !isAddress ? `${bare(name)} · ` : ''}${bare(clip(url, 200))} · tab ${number}`;
}
