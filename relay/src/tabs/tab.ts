import { EventEmitter } from 'node:events';
import { TabwireError } from '@tabwire/shared/errors';
import type { Protocol } from 'devtools-protocol';
import type { Browser, BrowserTab, CdpEvent, TabId } from '../browsers/browser.ts';
import { Attachment, type ChildTarget } from './attachment.ts';
import type { Answer, EventName, EventParams, Method, Params } from './cdp.ts';
import { ConsoleLog } from './console-log.ts';
import { type Dialog, dialogLabel, dialogLine } from './dialogs.ts';
import { Downloads } from './downloads.ts';
import { type Frame, FrameTree } from './frames.ts';
import { Interceptor } from './interceptor.ts';
import { NetworkLog } from './network-log.ts';
import { Popups } from './popups.ts';

const MAX_NEWS = 20;

export interface TabEvents {
  /** A CDP session has begun: the tab's own, or a child's. Commands sent at once reach a new child before it runs. */
  attached: [child: string | undefined];
  /** A frame has a new document. */
  document: [Frame];
  frameRemoved: [Frame];
  /** A trip through the history has ended without a load. */
  restored: [];
  /** The agent is pressing a mouse button at this point of the viewport. */
  pressed: [{ x: number; y: number }];
  /** This tab opened another. */
  popup: [Tab];
  /** A tab that an action here opened has shown a page, or never will. */
  popupChanged: [];
  /** Whatever is waiting on the page should stop, for this reason. */
  interrupted: [TabwireError];
  /** A mock or a CDP client has answered a request in the server's place. */
  rewritten: [Protocol.Fetch.RequestPausedEvent];
  /** Any CDP event, once its own listeners have had it. */
  cdp: [CdpEvent];
}

/** How the pixels of a screenshot lie on the page. */
export interface ScreenshotSpace {
  documentId: string;
  /** Image pixels for each CSS pixel. */
  scale: number;
  width: number;
  height: number;
  /** For an image of the page or of an element, where its corner is in the document. */
  origin?: { x: number; y: number };
}

type Listener = (params: never, child: string | undefined) => void;

/** One tab of a session: its debugger attachment, its frames, its queue, and what has happened in it. */
export class Tab extends EventEmitter<TabEvents> {
  readonly #listeners = new Map<string, Set<Listener>>();
  readonly #releases: (() => void)[] = [];
  readonly #tree = new FrameTree(this);
  readonly #attachment = new Attachment(this, this.#tree);
  readonly #popups = new Popups(this);
  #news: string[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  readonly id: TabId;
  readonly lent: boolean;
  readonly network = new NetworkLog(this);
  readonly console = new ConsoleLog(this, this.#tree);
  readonly downloads = new Downloads(this);
  readonly interceptor = new Interceptor(this);
  title: string;
  opener?: Tab;
  dialog?: Dialog;
  crashed = false;
  /** Whether a CDP client sets up the new children of that session, and lets them run itself. */
  holdsChildren?: (parent: string | undefined) => boolean;
  /** Whether the user lets the agent see a document at that address. */
  mayRead: (url: string) => boolean = () => false;
  /** A call has its turn on the tab. */
  busy = false;
  /** Why the tab is no longer the session's. */
  gone?: TabwireError;
  lastScreenshot?: ScreenshotSpace;

  constructor(
    readonly number: number,
    readonly browser: Browser,
    { id, url, title, lent }: BrowserTab,
  ) {
    super();
    this.setMaxListeners(0);
    [this.id, this.title, this.lent] = [id, title, lent];
    this.mainFrame.url = url || 'about:blank';
    this.onCdp('Page.javascriptDialogOpening', ({ type, message, defaultPrompt, url }, child) => {
      const words = this.mayRead(url) ? { message, defaultPrompt } : { message: '(from a site that is not allowed)' };
      this.dialog = { type, url, child, ...words };
      this.#interrupt();
    });
    this.onCdp('Page.javascriptDialogClosed', () => {
      this.dialog = undefined;
    });
    this.onCdp('Inspector.targetCrashed', (_, child) => {
      if (child) return;
      [this.crashed, this.dialog] = [true, undefined];
      this.#interrupt();
    });
    this.onCdp('Inspector.targetReloadedAfterCrash', (_, child) => {
      if (!child) this.crashed = false;
    });
  }

  get mainFrame(): Frame {
    return this.#tree.main;
  }

  get url(): string {
    return this.mainFrame.url;
  }

  get attached(): boolean {
    return this.#attachment.active;
  }

  /** All frames, parents first. */
  frames(): Frame[] {
    return this.mainFrame.tree();
  }

  frame(id: string): Frame | undefined {
    return this.#tree.get(id);
  }

  /** The CDP sessions of cross-site frames and workers. */
  children(): ChildTarget[] {
    return [...this.#attachment.children.values()];
  }

  /** Attaches the debugger unless it is attached, and resolves once the frames are known. */
  attach(): Promise<void> {
    return this.gone ? Promise.reject(this.gone) : this.#attachment.ensure();
  }

  /** Takes the debugger off until the next call needs it. */
  async detach(): Promise<void> {
    if (!this.attached) return;
    this.lose(new TabwireError('PAGE_CHANGED', `The debugger left tab ${this.number}.`, 'Take a snapshot.'));
    await this.browser.detach(this.id);
  }

  /** Sends a command with no deadline. Within a call, use `Page.send`. */
  async send<M extends Method>(method: M, params?: Params<M>, child?: string): Promise<Answer<M>> {
    if (this.gone) throw this.gone;
    if (!this.attached) await this.#attachment.connect();
    return (await this.browser.send(this.id, method, params, child)) as Answer<M>;
  }

  /** Sends a command whose failure means only that the frame or tab that needed it has gone. */
  post<M extends Method>(method: M, params?: Params<M>, child?: string): void {
    if (this.attached) this.send(method, params, child).catch(() => {});
  }

  onCdp<E extends EventName>(event: E, listener: (params: EventParams<E>, child?: string) => void): () => void {
    const listeners = this.#listeners.get(event) ?? new Set();
    this.#listeners.set(event, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  /** Runs when the tab closes or leaves the session. */
  onRelease(cleanUp: () => void): void {
    this.#releases.push(cleanUp);
  }

  /** Runs work after all that was queued before it. An abort while it waits rejects at once, and it never runs. */
  enqueue<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const giveUp = () => reject(signal?.reason);
      signal?.addEventListener('abort', giveUp);
      this.#queue = this.#queue.then(async () => {
        signal?.removeEventListener('abort', giveUp);
        if (signal?.aborted) return;
        this.busy = true;
        await (async () => work())().then(resolve, reject);
        this.busy = false;
      });
    });
  }

  /** Notes a tab that this one opened. It is described when it is told of, by when it has an address. */
  opened(popup: Tab): void {
    popup.opener = this;
    this.#popups.untold.push(popup);
    popup.onRelease(() => this.downloads.inherit(popup.downloads));
    this.emit('popup', popup);
  }

  isUntold(popup: Tab): boolean {
    return this.#popups.untold.includes(popup);
  }

  /** Why nothing can be asked of the page now, if that is so. */
  obstacle(): TabwireError | undefined {
    if (this.gone) return this.gone;
    if (this.crashed) {
      return new TabwireError('TAB_CRASHED', `Tab ${this.number} crashed.`, 'navigate with reload, or close the tab.');
    }
    return this.dialog && new TabwireError('DIALOG_OPEN', dialogLine(this.dialog), 'Answer it with dialog.');
  }

  /** Adds a line to the next reply about this tab. */
  news(line: string): void {
    if (!this.#news.includes(line)) this.#news = [...this.#news.slice(1 - MAX_NEWS), line];
  }

  /** What has happened since the last reply, leaving out what frames that may not be read have said. */
  takeNews(): string[] {
    return [
      ...this.#news.splice(0),
      ...this.#popups.takeNews(),
      ...this.downloads.takeNews(),
      ...this.network.takeNews(this.mayRead),
      ...this.console.takeNews(this.mayRead),
    ];
  }

  receive(event: CdpEvent): void {
    for (const listener of [...(this.#listeners.get(event.method) ?? [])]) listener(event.params as never, event.child);
    this.emit('cdp', event);
  }

  /** The debugger has left. The next call attaches it again. */
  lose(reason: TabwireError): void {
    this.#attachment.reset();
    this.network.abandon(() => true);
    if (this.dialog) this.news(`The debugger left the tab, which ends its ${dialogLabel(this.dialog)}.`);
    this.dialog = undefined;
    this.emit('interrupted', reason);
  }

  release(reason: TabwireError): void {
    this.gone = reason;
    this.lose(reason);
    for (const cleanUp of this.#releases.splice(0)) cleanUp();
  }

  #interrupt(): void {
    const reason = this.obstacle();
    if (reason) this.emit('interrupted', reason);
  }
}
