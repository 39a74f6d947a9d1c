import { IDLE_SCREENCAST } from '../../tabs/attachment.ts';
import type { Tab } from '../../tabs/tab.ts';

const SCREENCAST = { format: 'jpeg', quality: 80, maxWidth: 500, maxHeight: 500, everyNthFrame: 1 } as const;
const SCREENSHOT = { cat: 'disabled-by-default-devtools.screenshot', name: 'Screenshot', ph: 'O', pid: 0, tid: 0 };

/**
 * A trace through chrome.debugger has no screenshots, and without them Lighthouse has no Speed Index and so no
 * performance score. This takes them with a screencast instead.
 */
export class Filmstrip {
  readonly #frames: { seconds: number; snapshot: string }[] = [];
  /** From the screencast's clock, the wall's, to the trace's. */
  #offsetSeconds = 0;

  constructor(private readonly tab: Tab) {
    tab.onCdp('Network.requestWillBeSent', ({ timestamp, wallTime }) => {
      this.#offsetSeconds = timestamp - wallTime;
    });
  }

  start(): void {
    const { tab } = this;
    tab.post('Page.stopScreencast');
    tab.post('Page.startScreencast', SCREENCAST);
    tab.onCdp('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      tab.post('Page.screencastFrameAck', { sessionId });
      this.#frames.push({ seconds: metadata.timestamp ?? Date.now() / 1000, snapshot: data });
    });
  }

  /** Gives the frames as trace events. */
  stop(): object[] {
    this.tab.post('Page.stopScreencast');
    this.tab.post('Page.startScreencast', IDLE_SCREENCAST);
    return this.#frames.splice(0).map(({ seconds, snapshot }) => {
      return { ...SCREENSHOT, ts: Math.round((seconds + this.#offsetSeconds) * 1e6), args: { snapshot } };
    });
  }
}
