import { IDLE_SCREENCAST } from '../../tabs/attachment.ts';
import type { Tab } from '../../tabs/tab.ts';
import { missingFrameEvents } from '../performance/trace-frames.ts';
import type { TraceEvent } from '../performance/trace-summary.ts';

const SCREENCAST = { format: 'jpeg', quality: 80, maxWidth: 500, maxHeight: 500, everyNthFrame: 1 } as const;
const SCREENSHOT = { cat: 'disabled-by-default-devtools.screenshot', name: 'Screenshot', ph: 'O', pid: 0, tid: 0 };

/**
 * What Lighthouse needs and a trace through chrome.debugger lacks: the events that name the page's frames, and the
 * screenshots behind Speed Index, without which there is no performance score. A screencast takes those.
 */
export class TraceSupplement {
  readonly #traced: TraceEvent[][] = [];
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
    tab.onCdp('Tracing.dataCollected', ({ value }) => this.#traced.push(value));
    tab.onCdp('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      tab.post('Page.screencastFrameAck', { sessionId });
      this.#frames.push({ seconds: metadata.timestamp ?? Date.now() / 1000, snapshot: data });
    });
  }

  /** Gives the whole trace. The frames must be named before anything happens in them. */
  stop(): object[] {
    this.tab.post('Page.stopScreencast');
    this.tab.post('Page.startScreencast', IDLE_SCREENCAST);
    const screenshots = this.#frames.splice(0).map(({ seconds, snapshot }) => {
      return { ...SCREENSHOT, ts: Math.round((seconds + this.#offsetSeconds) * 1e6), args: { snapshot } };
    });
    const main = { frame: this.tab.mainFrame.id, url: 'about:blank' };
    const traced = this.#traced.splice(0).flat();
    return [...missingFrameEvents(traced, main), ...traced, ...screenshots];
  }
}
