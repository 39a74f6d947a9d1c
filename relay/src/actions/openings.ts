// Follows the tabs that one action opens, until each shows a page or has turned into a download.
import type { Download } from '../tabs/downloads.ts';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';

/** The browser announces a popup or a download a moment after the page has asked for it. */
export const ANNOUNCEMENT_WAIT_MS = 2000;

const isBlank = (url: string) => !/^(https?|file|blob|chrome[\w-]*):/.test(url);

export class Openings {
  hasOpened = false;
  /** Tabs that the page has asked for. One that only downloads may close before the browser tells of it. */
  #asked = 0;
  #askedBlank = 0;
  #shown = 0;
  /** Tabs that have shown no page yet. */
  readonly #waiting = new Set<Tab>();
  /** Downloads that earlier waits have put down to a tab. */
  #counted = 0;
  readonly #undo: (() => void)[];

  constructor(
    private readonly page: Page,
    private readonly downloads: () => Download[],
  ) {
    const { tab } = page;
    const onPopup = (popup: Tab) => this.#follow(popup);
    tab.on('popup', onPopup);
    this.#undo = [
      () => tab.off('popup', onPopup),
      tab.onCdp('Page.windowOpen', ({ url }) => {
        this.#asked++;
        if (isBlank(url)) this.#askedBlank++;
      }),
      tab.onCdp('Page.frameRequestedNavigation', ({ disposition }) => {
        if (/^new(Tab|Window)$/.test(disposition)) this.#asked ||= 1;
      }),
    ];
  }

  get areDue(): boolean {
    return this.#asked > 0 || this.#waiting.size > 0;
  }

  /** `left` gives the time that remains for it. */
  async settle(left: () => number): Promise<void> {
    const { page } = this;
    const files = () => this.downloads().length - this.#counted;
    const announced = () =>
      page.until(
        () => this.#shown + this.#waiting.size + files() >= this.#asked,
        Math.min(ANNOUNCEMENT_WAIT_MS, left()),
      );
    const isAnnounced = await announced();
    await page.until(() => this.#waiting.size <= this.#askedBlank, left());
    // A tab closes for its download before the download is announced.
    if (isAnnounced) await announced();
    this.#counted = this.downloads().length;
    this.#asked = this.#askedBlank = this.#shown = 0;
    this.#waiting.clear();
  }

  end(): void {
    for (const undo of this.#undo) undo();
  }

  #follow(popup: Tab): void {
    this.hasOpened = true;
    this.#waiting.add(popup);
    const end = () => {
      if (this.#waiting.delete(popup) && !popup.gone) this.#shown++;
      this.page.tab.emit('popupChanged');
    };
    const onDocument = () => void (isBlank(popup.url) || end());
    popup.on('document', onDocument).on('interrupted', end).attach().catch(end);
    this.#undo.push(() => popup.off('document', onDocument).off('interrupted', end));
  }
}
