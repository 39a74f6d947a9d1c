import type { Protocol } from 'devtools-protocol';
import { IDLE_SCREENCAST } from '../../tabs/attachment.ts';
import type { Page } from '../../tabs/page.ts';
import type { Tab } from '../../tabs/tab.ts';
import type { Still } from './gif.ts';

const SCREENCAST = { format: 'png', maxWidth: 800, maxHeight: 800, everyNthFrame: 1 } as const;
const FRAME_MS = 100;
const FRESH_FRAME_WAIT_MS = 3000;
/** Few enough to encode within one call. */
const MOST_STILLS = 200;

/** Keeps what a tab shows, by turning up the screencast that already keeps a background tab awake. */
export class Camera {
  stills: Still[] = [];
  thinned = false;
  readonly leftOut = new Set<string>();
  #viewport?: Protocol.Page.ScreencastFrameMetadata;
  #frames = 0;
  #running = true;
  readonly #stopListening: () => void;

  constructor(
    private readonly tab: Tab,
    /** What the tab shows that the agent may not see, if anything. */
    private readonly forbidden: () => string | undefined,
  ) {
    this.#stopListening = tab.onCdp('Page.screencastFrame', (frame) => this.#take(frame));
    tab.on('attached', this.#resume).on('pressed', this.#mark);
  }

  /** Chrome sends a frame when a screencast starts, and after that only when the page changes. */
  async catchUp(page: Page): Promise<void> {
    if (!this.#running) return;
    const before = this.#frames;
    this.#resume();
    await page.until(() => this.#frames > before, FRESH_FRAME_WAIT_MS);
  }

  stop(): void {
    this.#running = false;
    this.#stopListening();
    this.tab.off('attached', this.#resume).off('pressed', this.#mark);
    this.tab.post('Page.stopScreencast');
    this.tab.post('Page.startScreencast', IDLE_SCREENCAST);
  }

  readonly #resume = (child?: string): void => {
    if (child) return;
    this.tab.post('Page.stopScreencast');
    this.tab.post('Page.startScreencast', SCREENCAST);
  };

  readonly #mark = ({ x, y }: { x: number; y: number }): void => {
    const last = this.stills.at(-1);
    if (!last || !this.#viewport) return;
    const { deviceWidth, deviceHeight, pageScaleFactor } = this.#viewport;
    const click = { x: (x * pageScaleFactor) / deviceWidth, y: (y * pageScaleFactor) / deviceHeight };
    this.#keep({ png: last.png, at: Date.now(), click });
  };

  #take({ data, metadata, sessionId }: Protocol.Page.ScreencastFrameEvent): void {
    this.tab.post('Page.screencastFrameAck', { sessionId });
    const png = Buffer.from(data, 'base64');
    // The idle screencast's last JPEG may still be on its way.
    if (png.toString('latin1', 1, 4) !== 'PNG') return;
    this.#frames++;
    this.#viewport = metadata;
    const last = this.stills.at(-1);
    const forbidden = this.forbidden();
    if (forbidden) this.leftOut.add(forbidden);
    if (forbidden || (last?.png.equals(png) && !last.click)) return;
    const soon = last && !last.click && this.stills.length > 1 && Date.now() - last.at < FRAME_MS;
    if (soon) last.png = png;
    else this.#keep({ png, at: Date.now() });
  }

  /** When full, the still that was shown for the shortest time goes, so that a long recording stays whole. */
  #keep(still: Still): void {
    if (this.stills.push(still) <= MOST_STILLS) return;
    const lasted = this.stills
      .slice(1, -1)
      .map((it, index) => (this.stills[index + 2]?.at ?? 0) - it.at + (it.click ? 1e9 : 0));
    this.stills.splice(1 + lasted.indexOf(Math.min(...lasted)), 1);
    this.thinned = true;
  }
}
