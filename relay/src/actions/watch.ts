// Follows what one action sets off, and waits for that alone.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { hasCode } from '@tabwire/shared/errors';
import { KEPT_BACK_MS } from '@tabwire/shared/limits';
import { bare, clip } from '@tabwire/shared/notation';
import type { Download } from '../tabs/downloads.ts';
import type { Frame } from '../tabs/frames.ts';
import type { RequestRecord } from '../tabs/network-log.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf } from '../targets/frames.ts';
import type { Quiet } from './causes.page.ts';
import causes from './causes.page.ts?script';
import { ANNOUNCEMENT_WAIT_MS, Openings } from './openings.ts';
import { Tidying } from './tidying.ts';

const SETTLE_CAP_MS = 5000;
const POLLING_WINDOW_MS = 30_000;
const AWAITED_TYPES = new Set(['XHR', 'Fetch', 'Script', 'Stylesheet', 'Document']);

const watches = new WeakMap<Page, Watch>();
const tidying = new Tidying<Frame>();
const hooked = new WeakSet<Frame>();
const caused = new WeakSet<RequestRecord>();

export function watchOf(page: Page): Watch | undefined {
  return watches.get(page);
}

const pathOf = (url: string) => url.replace(/[?#].*/, '');

export class Watch {
  readonly frames = new Set<Frame>();
  /** Resolves when the page asks to go elsewhere. From then on Chrome holds back all commands for it. */
  readonly leaving: Promise<undefined>;
  isLeaving = false;
  readonly #included = new Map<Frame, Promise<unknown>>();
  readonly #requests: RequestRecord[] = [];
  readonly #loading = new Set<string>();
  readonly #undo: (() => void)[] = [];
  readonly #beganAt = Date.now();
  readonly #openings: Openings;
  #ambient = new Set<string>();
  #begun?: Promise<unknown>;
  #early?: Promise<Quiet[]>;
  #finished?: Promise<string[]>;

  constructor(private readonly page: Page) {
    const { tab } = page;
    watches.set(page, this);
    this.leaving = new Promise((resolve) => {
      const onNavigation = (frameId: string) => {
        const frame = tab.frame(frameId);
        if (frame?.parent) this.#loading.add(frameId);
        if (frame && !frame.parent) this.isLeaving = true;
        if (this.isLeaving) resolve(undefined);
      };
      this.#undo.push(
        tab.onCdp('Page.frameRequestedNavigation', ({ frameId, disposition, url }) => {
          if (disposition === 'currentTab' && /^(https?|file|blob|about):/.test(url)) onNavigation(frameId);
        }),
        tab.onCdp('Page.frameStartedNavigating', ({ frameId, navigationType }) => {
          if (!/sameDocument/i.test(navigationType)) onNavigation(frameId);
        }),
      );
    });
    const onRequest = (request: RequestRecord) => void this.#requests.push(request);
    this.#openings = new Openings(page, () => this.#downloads());
    tab.network.on('started', onRequest);
    this.#undo.push(
      () => tab.network.off('started', onRequest),
      () => this.#openings.end(),
      tab.onCdp('Page.frameStoppedLoading', ({ frameId }) => this.#loading.delete(frameId)),
    );
  }

  /** The action opened a tab or began a download. */
  get wentElsewhere(): boolean {
    return this.#openings.hasOpened || this.#downloads().length > 0;
  }

  /** Starts on the main frame. No frame is ready for input until `first` is done too. */
  begin(first: Promise<void>): void {
    this.#begun = Promise.all([first, this.include(this.page.tab.mainFrame)]);
    // Whoever waits for a frame gets the failure.
    this.#begun.catch(() => {});
  }

  /** Starts following causes in a frame that input is about to reach. */
  include(frame: Frame): Promise<unknown> {
    const { page } = this;
    const start = () => Promise.all([page.run(frame, 'beginWatching'), page.script(frame, causes, 'start')]);
    tidying.cancel(frame);
    const started = this.#included.get(frame) ?? start();
    this.frames.add(frame);
    hooked.add(frame);
    this.#included.set(frame, started);
    return Promise.all([started, this.#begun]);
  }

  /** A scroll by script is no input, and so has to be announced. */
  async expectScroll(frame: Frame): Promise<void> {
    await this.include(frame);
    await this.page.script(frame, causes, 'expectScroll');
  }

  /** Takes over from an action that a dialog interrupted, whose hooks are still in place. */
  resume(frames: Frame[]): void {
    const { tab } = this.page;
    const isConcerned = (frame: Frame) => !frame.parent || hooked.has(frame) || frame.url === tab.dialog?.url;
    for (const frame of frames.filter(isConcerned)) {
      tidying.cancel(frame);
      this.frames.add(frame);
      this.#included.set(frame, Promise.resolve());
    }
  }

  /** Asks the first question of `settle` now, to save its round trip. Only for after the action's last input. */
  askEarly(): void {
    this.#early = this.#round(this.#until() - Date.now());
    // It is dropped if the page leaves, or the input is made again.
    this.#early.catch(() => {});
  }

  /** Waits until nothing that the action set off is going on, or the page is leaving. Returns what the cap cut short. */
  async settle(): Promise<string[]> {
    const { page } = this;
    const until = this.#until();
    const left = () => Math.max(0, until - Date.now());
    for (;;) {
      const round = this.isLeaving ? undefined : (this.#early ?? this.#round(left()));
      this.#early = undefined;
      const answers = await Promise.race([this.leaving, round]);
      if (!answers || this.isLeaving) return [];
      this.#ambient = new Set(answers.flatMap(({ ambient }) => ambient.map((url) => url.replace(/#.*/, ''))));
      if (this.#openings.areDue) await this.#openings.settle(left);
      const outside = this.#outside().length > 0;
      if (outside) await page.until(() => this.isLeaving || !this.#outside().length, left());
      if (!outside && !answers.some(({ waited }) => waited)) return [];
      if (!left()) {
        const pending = [...answers.flatMap((answer) => answer.pending), ...this.#outside()];
        return [...new Set(pending)].slice(0, 4).map((what) => bare(clip(pathOf(what), 100)));
      }
    }
  }

  /** A navigation that was answered with a file leaves the page where it was, and goes on as a download. */
  async awaitDownload(): Promise<void> {
    const { page } = this;
    const { mainFrame } = page.tab;
    const request = this.#requests.findLast(({ type, frameId }) => type === 'Document' && frameId === mainFrame.id);
    if (mainFrame.pendingUrl || request?.loaderId === mainFrame.loaderId) return;
    if (request?.response?.status === 200) await page.until(() => this.#downloads().length, ANNOUNCEMENT_WAIT_MS);
    await page.until(() => this.#downloads().every(({ endedAt }) => endedAt), this.#until() - Date.now());
  }

  /** Settles for the last time, however often it is asked. */
  finish(): Promise<string[]> {
    this.#finished ??= this.settle();
    return this.#finished;
  }

  /** Takes the hooks out of the page. Behind a dialog they stay, for whatever the answer sets off. */
  end(): void {
    const { page } = this;
    watches.delete(page);
    for (const undo of this.#undo) undo();
    for (const request of this.#requests) if (!this.#ambient.has(request.url)) caused.add(request);
    for (const frame of this.frames) {
      tidying.later(frame, () => {
        if (page.tab.obstacle() || !frame.contexts.main?.scripts.has(causes)) return;
        hooked.delete(frame);
        // A document that has gone has taken its hooks with it.
        Promise.all([page.script(frame, causes, 'stop'), page.run(frame, 'endAction')]).catch(() => {});
      });
    }
  }

  #downloads(): Download[] {
    return this.page.tab.downloads.entries.filter(({ startedAt }) => startedAt >= this.#beganAt);
  }

  #until(): number {
    return Math.min(Date.now() + SETTLE_CAP_MS, this.page.call.deadline - KEPT_BACK_MS);
  }

  async #round(capMs: number): Promise<Quiet[]> {
    const { page } = this;
    const ask = async (frame: Frame): Promise<Quiet> => {
      const [quiet, drew] = await Promise.all([
        // Calls of the runtime leave together at the end of this turn, and the events that they send must come first.
        nextTurn().then(() => page.script<Quiet>(frame, causes, 'quiet', capMs)),
        page.run(frame, 'rendered', capMs),
      ]);
      return { ...quiet, waited: quiet.waited || drew };
    };
    const answers = [...this.frames].map((frame) =>
      ask(frame).catch((error: unknown) => {
        // The frame's document has gone, which the navigation events tell of.
        if (hasCode(error, 'PAGE_CHANGED') && page.tab.attached) return undefined;
        return answerOf(frame, Promise.reject(error));
      }),
    );
    return (await Promise.all(answers)).filter((answer) => answer !== undefined);
  }

  /** What only the browser sees of the action: scripts, frames, downloads, and requests made past the hooks. */
  #outside(): string[] {
    const { tab } = this.page;
    const isPolled = ({ url, number }: RequestRecord) =>
      tab.network.entries.some(
        (old) =>
          old.number < number &&
          old.startedAt < this.#beganAt &&
          old.startedAt > this.#beganAt - POLLING_WINDOW_MS &&
          !caused.has(old) &&
          pathOf(old.url) === pathOf(url),
      );
    const isOurs = (request: RequestRecord) => {
      const frame = tab.frame(request.frameId ?? '');
      const isWatched = frame && (this.frames.has(frame) || this.#loading.has(frame.id));
      const streams = request.response?.mimeType === 'text/event-stream';
      return (
        isWatched &&
        !streams &&
        AWAITED_TYPES.has(request.type) &&
        !this.#ambient.has(request.url) &&
        !isPolled(request)
      );
    };
    const frames = [...this.#loading].flatMap((id) => tab.frame(id) ?? []);
    return [
      ...this.#requests.filter((request) => request.endedAt === undefined && isOurs(request)).map(({ url }) => url),
      ...frames.filter(({ stage, pendingUrl }) => pendingUrl || stage === 'committed').map(() => 'an iframe'),
      ...this.#downloads().flatMap(({ endedAt }) => (endedAt ? [] : 'a download')),
    ];
  }
}
