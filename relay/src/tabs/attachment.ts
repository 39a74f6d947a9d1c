import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode } from '@tabwire/shared/errors';
import type { Call } from '../calls/call.ts';
import type { FrameTree } from './frames.ts';
import type { Page } from './page.ts';
import type { Tab } from './tab.ts';
import { stopRunawayScript, watchForHang } from './watchdog.ts';

/** A busy cross-site frame must not hold up the page around it. */
const CHILDREN_WAIT_MS = 1000;
const NETWORK_BUFFERS = { maxTotalBufferSize: 50e6, maxResourceBufferSize: 20e6, maxPostDataSize: 65_536 };

export const IDLE_SCREENCAST = {
  format: 'jpeg',
  quality: 1,
  maxWidth: 16,
  maxHeight: 16,
  everyNthFrame: 1000,
} as const;

export interface ChildTarget {
  /** The CDP session. */
  id: string;
  type: string;
  url: string;
}

/** The debugger on one tab: attached when first needed, and again after any detach. */
export class Attachment {
  active = false;
  readonly children = new Map<string, ChildTarget>();
  #connecting?: Promise<void>;
  #ready?: Promise<void>;
  readonly #loading = new Set<Promise<unknown>>();

  constructor(
    private readonly tab: Tab,
    private readonly frames: FrameTree,
  ) {
    tab.onCdp('Target.attachedToTarget', ({ sessionId: id, targetInfo: { type, url } }, parent) => {
      this.children.set(id, { id, type, url });
      const loaded = Promise.allSettled([this.#setUp(id, type === 'iframe')]);
      this.#loading.add(loaded);
      void loaded.then(() => this.#loading.delete(loaded));
      if (!tab.holdsChildren?.(parent)) tab.post('Runtime.runIfWaitingForDebugger', undefined, id);
    });
    tab.onCdp('Target.detachedFromTarget', ({ sessionId }) => this.children.delete(sessionId));
    tab.onCdp('Inspector.targetReloadedAfterCrash', (_, child) => child || this.#keepAwake());
  }

  /** Resolves once commands can be sent, which needs no answer from the page. */
  connect(): Promise<void> {
    this.#connecting ??= this.tab.browser.attach(this.tab.id).then(
      () => {
        this.active = true;
        this.#keepAwake();
        const ready = this.#setUp(undefined, true).then(() => this.#childrenLoaded());
        this.#ready = ready;
        // A set-up that failed is begun afresh by the next call.
        ready.catch(() => this.#ready === ready && this.reset());
      },
      (error: unknown) => {
        this.#connecting = undefined;
        throw error;
      },
    );
    return this.#connecting;
  }

  async ensure(): Promise<void> {
    await this.connect();
    await this.#ready;
  }

  reset(): void {
    this.active = false;
    this.#connecting = this.#ready = undefined;
    this.children.clear();
    this.#loading.clear();
    this.frames.reset();
  }

  /** A background tab gets no frames, screenshots or timely input unless it seems focused and is being captured. */
  #keepAwake(): void {
    this.tab.post('Emulation.setFocusEmulationEnabled', { enabled: true });
    this.tab.post('Page.startScreencast', IDLE_SCREENCAST);
  }

  /** Chrome runs a session's commands in order, so none waits for the answer to another. */
  async #setUp(child: string | undefined, hasFrames: boolean): Promise<void> {
    const { tab } = this;
    if (hasFrames) tab.post('Page.enable', {}, child);
    const tree = hasFrames && this.frames.load(child);
    if (hasFrames) tab.post('Page.setLifecycleEventsEnabled', { enabled: true }, child);
    if (!child) tab.post('Inspector.enable');
    tab.post('Network.enable', NETWORK_BUFFERS, child);
    tab.post('Log.enable', undefined, child);
    const contexts = tab.send('Runtime.enable', undefined, child);
    const filter = [{ type: 'iframe' }, { type: 'worker' }];
    const autoAttach = { autoAttach: true, waitForDebuggerOnStart: true, flatten: true, filter };
    // Frames that exist already are announced at once, and their parents must be known by then.
    const children = Promise.resolve(child ? undefined : tree).then(() =>
      tab.send('Target.setAutoAttach', autoAttach, child),
    );
    tab.emit('attached', child);
    await Promise.all([tree, contexts, children]);
  }

  async #childrenLoaded(): Promise<void> {
    if (this.#loading.size === 0) return;
    const all = async () => {
      while (this.#loading.size > 0) await Promise.all(this.#loading);
    };
    await Promise.race([all(), sleep(CHILDREN_WAIT_MS, undefined, { ref: false })]);
  }
}

export function leavesPage({ operation }: Call): boolean {
  return operation.name === 'navigate' || operation.name === 'search';
}

/** A stuck page, and one that Chrome keeps an extension out of, can be left only by way of a blank one. */
async function leaveDeadEnd(page: Page): Promise<void> {
  const { tab } = page;
  const asking = tab.send('Page.getNavigationHistory').then(
    () => false,
    (error: unknown) => hasCode(error, 'UNSUPPORTED'),
  );
  const [isKeptOut, script] = await Promise.all([page.race(asking, ['TAB_CRASHED']), stopRunawayScript(page)]);
  if (!isKeptOut && script !== 'stuck') return;
  page.deadEnd = await page.race(tab.browser.clear(tab.id), ['PAGE_CHANGED']);
  await tab.detach();
}

/** Readies the tab for a call. `navigate` is the way out of a hang or a crash, and `dialog` out of a dialog. */
export async function attachFor(page: Page): Promise<void> {
  const { tab, call } = page;
  if (call.operation.name === 'dialog' && tab.dialog) return;
  if (leavesPage(call) && !tab.dialog) await leaveDeadEnd(page);
  if (leavesPage(call) && (tab.crashed || tab.mainFrame.pendingUrl)) return;
  await watchForHang(page, tab.attach());
}
