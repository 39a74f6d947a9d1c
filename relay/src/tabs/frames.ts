import { randomBytes } from 'node:crypto';
import type { Protocol } from 'devtools-protocol';
import { listFrames } from './frame-listing.ts';
import type { Tab } from './tab.ts';

/** Our isolated world. A restarted relay gets a new one, and so never meets a runtime of another version. */
export const WORLD_NAME = `tabwire-${randomBytes(4).toString('hex')}`;

export type World = 'main' | 'isolated';

/** One JavaScript world of one document. */
export interface Context {
  id: number;
  uniqueId: string;
  /** The object id of each bundle that has been evaluated here, by its source. */
  scripts: Map<string, Promise<string>>;
}

/** A frame of a tab. The object lasts as long as the frame, through navigations and changes of process. */
export class Frame {
  url = 'about:blank';
  parent?: Frame;
  children: Frame[] = [];
  /** The CDP session that reaches the frame, where that is not the tab's own. */
  child?: string;
  /** Changes whenever node keys lose their meaning: with a new document, or a new world in the same one. */
  documentId = '';
  loaderId = '';
  mimeType = '';
  /** Chrome shows its own error page in place of `url`. */
  failed = false;
  /** How far the document has got. */
  stage: 'committed' | 'parsed' | 'loaded' = 'loaded';
  /** The address of a navigation that has begun and not yet committed. */
  pendingUrl?: string;
  /** The page has asked to go elsewhere, and the browser has yet to begin. */
  hasAskedToLeave = false;
  contexts: Partial<Record<World, Context>> = {};
  /** The isolated world in which this document's keys were made. */
  keyWorld?: string;

  constructor(public id: string) {}

  /** This frame and all below it, parents first. */
  tree(): Frame[] {
    return [this, ...this.children.flatMap((frame) => frame.tree())];
  }
}

/** Follows a tab's frames and their JavaScript contexts across all of its CDP sessions. */
export class FrameTree {
  readonly main = new Frame('');
  readonly #frames = new Map<string, Frame>();
  readonly #loads = new Map<string | undefined, Promise<unknown>>();

  constructor(private readonly tab: Tab) {
    tab.onCdp('Page.frameAttached', ({ frameId, parentFrameId }, child) => this.#place(frameId, parentFrameId, child));
    tab.onCdp('Page.frameNavigated', ({ frame, type }, child) => {
      const restored = type === 'BackForwardCacheRestore';
      const placed = this.#commit(frame, child);
      if (placed) placed.stage = restored ? 'loaded' : 'committed';
      // Chrome does not announce the frames of a restored page. A failure means that it has been left again.
      if (restored) this.load(child).catch(() => {});
    });
    tab.onCdp('Page.frameDetached', ({ frameId, reason }) => {
      const frame = this.get(frameId);
      if (frame?.parent && reason === 'remove') this.#remove(frame);
    });
    tab.onCdp('Page.frameRequestedNavigation', ({ frameId, disposition, url }) => {
      if (disposition === 'currentTab' && /^(https?|file|blob):/.test(url))
        this.#update(frameId, { hasAskedToLeave: true });
    });
    tab.onCdp('Page.frameStartedNavigating', ({ frameId, url, navigationType }) => {
      this.#update(frameId, { hasAskedToLeave: false });
      if (/sameDocument/i.test(navigationType)) return;
      this.#update(frameId, { pendingUrl: url });
      if (frameId === this.main.id) this.#isGoingBack = navigationType.startsWith('history');
    });
    tab.onCdp('Page.navigatedWithinDocument', ({ frameId, url }) =>
      this.#update(frameId, { url, hasAskedToLeave: false }),
    );
    tab.onCdp('Page.frameStoppedLoading', ({ frameId }) => {
      if (frameId === this.main.id && this.main.pendingUrl && this.#isGoingBack) void this.#awaitRestored();
      else this.#update(frameId, { pendingUrl: undefined, stage: 'loaded' });
    });
    tab.onCdp('Page.downloadWillBegin', ({ frameId }) => this.#update(frameId, { pendingUrl: undefined }));
    tab.onCdp('Page.lifecycleEvent', ({ frameId, loaderId, name }) => {
      const frame = this.get(frameId);
      if (frame?.loaderId !== loaderId) return;
      if (name === 'load') frame.stage = 'loaded';
      else if (name === 'DOMContentLoaded' && frame.stage === 'committed') frame.stage = 'parsed';
    });
    tab.onCdp('Runtime.executionContextCreated', ({ context }, child) => this.#addContext(context, child));
    tab.onCdp('Runtime.executionContextDestroyed', ({ executionContextUniqueId }) => {
      for (const { contexts } of this.#frames.values()) {
        if (contexts.main?.uniqueId === executionContextUniqueId) contexts.main = undefined;
        if (contexts.isolated?.uniqueId === executionContextUniqueId) contexts.isolated = undefined;
      }
    });
    tab.onCdp('Runtime.executionContextsCleared', (_, child) => {
      for (const frame of this.#reachedBy(child)) frame.contexts = {};
    });
    tab.onCdp('Target.attachedToTarget', ({ sessionId, targetInfo }) => {
      if (targetInfo.type === 'iframe') this.#place(targetInfo.targetId, targetInfo.parentFrameId, sessionId);
    });
    tab.onCdp('Target.detachedFromTarget', ({ sessionId }) => {
      // The session's top frame lives on if it has moved to its parent's process; if not, the parent says so.
      const [top, ...below] = this.#reachedBy(sessionId);
      for (const frame of below) this.#remove(frame);
      if (top) Object.assign(top, { child: top.parent?.child, contexts: {} });
    });
  }

  get(id: string): Frame | undefined {
    return this.#frames.get(id);
  }

  /** Learns the frames that a session had before it was listened to. */
  async load(child?: string): Promise<void> {
    const loading = listFrames(this.tab, child, (frame) => {
      const pendingUrl = this.get(frame.id)?.pendingUrl;
      this.#commit(frame, child);
      this.#update(frame.id, { pendingUrl });
    });
    const over: Promise<unknown> = Promise.allSettled([loading]).then(
      () => this.#loads.get(child) === over && this.#loads.delete(child),
    );
    this.#loads.set(child, over);
    await loading;
  }

  /** Runs once the session's frames are known. Its first events can be handled before the answer that lists them. */
  whenKnown(child: string | undefined, run: () => void): void {
    const loading = this.#loads.get(child);
    if (loading) void loading.then(run);
    else run();
  }

  /** The debugger has left, and its sessions and handles with it. Documents keep their ids for when it returns. */
  reset(): void {
    this.#frames.clear();
    for (const frame of this.main.tree()) {
      this.#former.set(frame.id, frame);
      Object.assign(frame, { children: [], contexts: {}, child: undefined, pendingUrl: undefined, stage: 'loaded' });
    }
  }

  readonly #former = new Map<string, Frame>();
  /** Contexts can be announced before their frames, as they are when a page returns from the back-forward cache. */
  #early: [Protocol.Runtime.ExecutionContextDescription, string | undefined][] = [];

  #isGoingBack = false;

  /** A page from the back-forward cache stops loading before it is announced, and so looks like a trip that failed. */
  async #awaitRestored(): Promise<void> {
    const { pendingUrl } = this.main;
    await Promise.allSettled([this.load()]);
    if (this.main.pendingUrl === pendingUrl) Object.assign(this.main, { pendingUrl: undefined, stage: 'loaded' });
    this.tab.emit('restored');
  }

  #reachedBy(child: string | undefined): Frame[] {
    return this.main.tree().filter((frame) => frame.child === child);
  }

  #update(id: string, change: Partial<Frame>): void {
    const frame = this.get(id);
    if (frame) Object.assign(frame, change);
  }

  #place(id: string, parentId: string | undefined, child: string | undefined): Frame | undefined {
    let frame = this.get(id);
    if (!frame) {
      const parent = parentId === undefined ? undefined : this.get(parentId);
      if (!parent && (parentId !== undefined || child !== undefined)) return undefined;
      if (!parent) this.#frames.delete(this.main.id);
      frame = parent ? (this.#former.get(id) ?? new Frame(id)) : this.main;
      Object.assign(frame, { id, parent, documentId: frame.documentId || id });
      parent?.children.push(frame);
      this.#frames.set(id, frame);
    }
    if (frame.child !== child) Object.assign(frame, { child, contexts: {} });
    return frame;
  }

  #commit(described: Protocol.Page.Frame, child: string | undefined): Frame | undefined {
    const { id, parentId, loaderId, url, urlFragment = '', unreachableUrl, mimeType } = described;
    const frame = this.#place(id, parentId, child);
    if (!frame) return undefined;
    const replaced = frame.loaderId !== loaderId;
    if (replaced) {
      if (frame.loaderId) for (const below of frame.children) this.#remove(below);
      if (!frame.parent) this.#former.clear();
      Object.assign(frame, { loaderId, documentId: randomBytes(8).toString('hex'), keyWorld: undefined });
    }
    frame.url = unreachableUrl ?? (url + urlFragment || 'about:blank');
    Object.assign(frame, {
      mimeType,
      failed: unreachableUrl !== undefined,
      pendingUrl: undefined,
      hasAskedToLeave: false,
    });
    for (const [context, from] of this.#early.splice(0)) this.#addContext(context, from);
    if (replaced) this.tab.emit('document', frame);
    return frame;
  }

  #remove(frame: Frame): void {
    for (const gone of frame.tree()) {
      this.#frames.delete(gone.id);
      gone.contexts = {};
      this.tab.emit('frameRemoved', gone);
    }
    if (frame.parent) frame.parent.children = frame.parent.children.filter((other) => other !== frame);
  }

  #addContext(context: Protocol.Runtime.ExecutionContextDescription, child: string | undefined): void {
    const { id, uniqueId, name, auxData } = context;
    const world = auxData?.isDefault ? 'main' : name === WORLD_NAME && 'isolated';
    if (!world || !auxData?.frameId) return;
    const frame = this.get(auxData.frameId);
    if (!frame) {
      this.#early = [...this.#early.slice(-50), [context, child]];
      return;
    }
    if (frame.child !== child) return;
    // A world that outlived an earlier attachment still holds the keys that refs point to.
    if (world === 'isolated' && frame.contexts.isolated && frame.contexts.isolated.uniqueId === frame.keyWorld) return;
    if (frame.contexts[world]?.uniqueId !== uniqueId) frame.contexts[world] = { id, uniqueId, scripts: new Map() };
  }
}
