import { bare, clip } from '@tabwire/shared/notation';
import type { Tab } from './tab.ts';

const MAX_ASKED = 50;

function popupLine({ number, gone, url, mainFrame, mayRead }: Tab, asked = url): string {
  if (gone) return `Tab ${number} opened and closed again.`;
  const address = mainFrame.pendingUrl ?? (url === 'about:blank' ? asked : url);
  const shown = mayRead(address)
    ? bare(clip(address, 200))
    : `${address.split('/', 3).join('/')}, a site that is not allowed yet`;
  return `Opened tab ${number}: ${shown} (select it with tabs, or pass tab: ${number})`;
}

/** The tabs that one tab has opened since the last reply about it. */
export class Popups {
  readonly untold: Tab[] = [];
  /** A new tab is blank until its server answers, and only its opener knows where it is going. */
  #asked: string[] = [];

  constructor(opener: Tab) {
    opener.onCdp('Page.windowOpen', ({ url }) => {
      this.#asked = [...this.#asked.slice(-MAX_ASKED), url];
    });
  }

  takeNews(): string[] {
    if (this.untold.length === 0) return [];
    const asked = this.#asked.splice(0);
    const tabs = this.untold.splice(0);
    // Unless the counts agree, as they do not when one was blocked, there is no telling which is which.
    return tabs.map((tab, at) => popupLine(tab, asked.length === tabs.length ? asked[at] : undefined));
  }
}
