import type { Box } from '@tabwire/shared/runtime/geometry';
import { LAYER_TAG } from '@tabwire/shared/runtime/handover';

const LABEL_ROOM_PX = 24;

// An important rule inside a shadow root outranks any rule of the page's.
const STYLE = `
  :host { all: initial !important; position: fixed !important; inset: 0 !important; display: block !important;
    pointer-events: none !important; z-index: 2147483647 !important; }
  :host::backdrop, :host::before, :host::after { display: none !important; }
  div, iframe { position: absolute; box-sizing: border-box; }
  .hover { background: #2457d61f; outline: 1px solid #2457d6; border-radius: 2px; }
  .picked { outline: 2px solid #2457d6; outline-offset: 1px; box-shadow: 0 0 0 4px #fffc; border-radius: 3px; }
  span { position: absolute; left: -3px; bottom: calc(100% + 4px); max-width: 320px; padding: 1px 6px;
    overflow: hidden; white-space: nowrap; text-overflow: ellipsis; border-radius: 4px; color: #fff;
    background: #2457d6; font: 600 11px/16px system-ui, sans-serif; }
  .under span { bottom: auto; top: calc(100% + 4px); }
  .inside span { bottom: auto; top: 2px; left: 2px; }
  iframe { width: min(380px, 100% - 16px); max-height: calc(100% - 16px); border: 0; border-radius: 14px;
    pointer-events: auto; box-shadow: 0 0 0 1px #80808040, 0 12px 40px #00000047; }
  iframe[inert] { pointer-events: none; }`;

export interface Outline {
  kind: 'hover' | 'picked';
  box: Box;
  label: string;
}

function labelPlace({ y, height }: Box): string {
  if (y >= LABEL_ROOM_PX) return 'over';
  return y + height + LABEL_ROOM_PX <= innerHeight ? 'under' : 'inside';
}

/** All that Tabwire draws over a frame: above the page's top layer, in a root that the page cannot open. */
export class Layer {
  readonly host = document.createElement(LAYER_TAG);
  readonly root = this.host.attachShadow({ mode: 'closed' });
  private readonly outlines = this.root.appendChild(document.createElement('section'));
  private drawn = '';

  constructor() {
    // A constructed sheet is not subject to the page's content security policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    this.root.adoptedStyleSheets = [sheet];
    this.outlines.ariaHidden = 'true';
    this.host.popover = 'manual';
  }

  mount(parent: Element): void {
    if (this.host.parentNode === parent) return;
    parent.append(this.host);
    this.host.showPopover();
  }

  draw(outlines: Outline[]): void {
    const state = JSON.stringify(outlines);
    if (state === this.drawn) return;
    this.drawn = state;
    this.outlines.replaceChildren(
      ...outlines.map(({ kind, box, label }) => {
        const outline = document.createElement('div');
        outline.className = `${kind} ${labelPlace(box)}`;
        outline.style.cssText = `left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px`;
        if (label) outline.appendChild(document.createElement('span')).textContent = label;
        return outline;
      }),
    );
  }
}
