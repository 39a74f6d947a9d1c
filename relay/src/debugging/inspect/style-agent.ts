import type { Protocol } from 'devtools-protocol';
import type { Frame } from '../../tabs/frames.ts';
import type { Page } from '../../tabs/page.ts';
import type { Tab } from '../../tabs/tab.ts';
import type { Located } from '../../targets/locate.ts';
import { perTab } from '../per-tab.ts';

/**
 * Chrome's DOM and CSS agents for one tab. They report every change to the page, so they are on only during a call,
 * or while a forced state or a highlight, which would end with them, is held.
 */
export class StyleAgent {
  readonly sheets = new Map<string, Protocol.CSS.CSSStyleSheetHeader>();
  /** By target: the document that its node ids belong to, and what keeps its agents on. */
  private readonly open = new Map<
    string | undefined,
    { root: Frame; documentId: string; held: Map<number | 'highlight', string[]> }
  >();

  constructor(tab: Tab) {
    tab.on('attached', (child) => child || this.open.clear());
    tab.onCdp('CSS.styleSheetAdded', ({ header }) => this.sheets.set(header.styleSheetId, header));
    tab.onCdp('CSS.styleSheetRemoved', ({ styleSheetId }) => this.sheets.delete(styleSheetId));
  }

  /** Asking for the document voids all node ids, and the forced states with them, so it is done once. */
  private async enable(page: Page, frame: Frame) {
    let root = frame;
    while (root.parent && root.parent.child === frame.child) root = root.parent;
    const open = this.open.get(frame.child);
    if (open?.documentId === root.documentId) return open;
    const opened = { root, documentId: root.documentId, held: new Map<number | 'highlight', string[]>() };
    this.open.set(frame.child, opened);
    await Promise.all([page.send('DOM.getDocument', { depth: 0 }, frame), page.send('CSS.enable', undefined, frame)]);
    return opened;
  }

  async nodeId(page: Page, located: Located): Promise<number> {
    await this.enable(page, located.frame);
    const objectId = await page.handle(located.frame, located.key);
    return (await page.send('DOM.requestNode', { objectId }, located.frame)).nodeId;
  }

  forced(frame: Frame, nodeId: number): string[] {
    return this.open.get(frame.child)?.held.get(nodeId) ?? [];
  }

  async force(page: Page, frame: Frame, nodeId: number, states: string[]): Promise<void> {
    const { held } = await this.enable(page, frame);
    await page.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: states }, frame);
    if (states.length) held.set(nodeId, states);
    else held.delete(nodeId);
  }

  async highlight(page: Page, frame: Frame, nodeId: number, kind: 'box' | 'grid'): Promise<void> {
    (await this.enable(page, frame)).held.set('highlight', []);
    await page.send('Overlay.enable', undefined, frame);
    const colour = (r: number, g: number, b: number, a = 0.5) => ({ r, g, b, a });
    const [line, gap] = [colour(127, 32, 210, 1), colour(127, 32, 210, 0.25)];
    const gridHighlightConfig = {
      rowLineColor: line,
      columnLineColor: line,
      rowGapColor: gap,
      columnGapColor: gap,
      showPositiveLineNumbers: true,
      showAreaNames: true,
      showTrackSizes: true,
    };
    const highlightConfig = {
      showInfo: true,
      contentColor: colour(111, 168, 220),
      paddingColor: colour(147, 196, 125),
      borderColor: colour(255, 229, 153),
      marginColor: colour(246, 178, 107),
    };
    if (kind === 'box') await page.send('Overlay.highlightNode', { nodeId, highlightConfig }, frame);
    else
      await page.send(
        'Overlay.setShowGridOverlays',
        { gridNodeHighlightConfigs: [{ nodeId, gridHighlightConfig }] },
        frame,
      );
  }

  async unhighlight(page: Page): Promise<void> {
    const lit = [...this.open].filter(([, { held }]) => held.delete('highlight'));
    // A frame that has gone took its highlight with it.
    await page.race(Promise.allSettled(lit.map(([child]) => page.tab.send('Overlay.disable', undefined, child))));
  }

  /** Switches off the agents that nothing holds. */
  rest(tab: Tab): void {
    for (const [child, { held }] of this.open) {
      if (held.size) continue;
      this.open.delete(child);
      tab.post('CSS.disable', undefined, child);
      tab.post('DOM.disable', undefined, child);
    }
    if (!this.open.size) this.sheets.clear();
  }
}

export const styleAgentOf = perTab((tab) => new StyleAgent(tab));
