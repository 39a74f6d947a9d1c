import type { Box } from '@tabwire/shared/runtime/geometry';
import { focusedElement, modalDialog } from './elements.ts';
import type { Layer } from './layer.ts';

const MARGIN_PX = 8;

/** Holds the hint modal in the top frame. Its content is the extension's origin, so the page cannot read it. */
export class ModalFrame {
  private iframe?: HTMLIFrameElement;
  private holding?: AbortController;
  private right = 20;
  private bottom = 20;
  /** What had the focus before, and gets it back. */
  focused?: Element;

  constructor(private readonly layer: Layer) {}

  get isOpen(): boolean {
    return this.iframe?.isConnected ?? false;
  }

  open(url: string): void {
    // An inert one is only saying that its hint was sent.
    if (!this.isOpen || this.iframe?.inert) {
      this.focused = focusedElement();
      this.iframe?.remove();
      this.iframe = Object.assign(document.createElement('iframe'), { src: url, title: 'Tabwire hint' });
      this.iframe.addEventListener('load', () => this.refocus());
      this.layer.root.append(this.iframe);
      this.stayUsable();
      this.resize(220);
    }
    this.focus();
  }

  /** Follows the page's modal dialogs as they open and close. */
  stayUsable(): void {
    const parent = this.layer.host.parentElement;
    const stillModal = parent?.matches(':modal') ? parent : undefined;
    if (this.iframe) this.layer.mount(modalDialog() ?? stillModal ?? document.documentElement);
  }

  focus(): void {
    if (!this.iframe) return;
    this.iframe.inert = false;
    this.holding ??= this.holdFocus();
    this.iframe.focus({ preventScroll: true });
  }

  /** Gives clicks and the focus back to the page, while the modal is still to be seen. */
  standAside(): void {
    if (!this.iframe) return;
    const hadFocus = this.layer.root.activeElement === this.iframe;
    this.iframe.inert = true;
    if (hadFocus) window.focus();
    if (hadFocus && this.focused instanceof HTMLElement) this.focused.focus({ preventScroll: true });
    this.holding?.abort();
    this.holding = undefined;
  }

  close(): void {
    this.standAside();
    this.iframe?.remove();
    this.iframe = undefined;
    this.layer.host.remove();
  }

  resize(height: number): void {
    this.iframe?.style.setProperty('height', `${height}px`);
    this.move(0, 0);
  }

  move(dx: number, dy: number): void {
    if (!this.iframe) return;
    const within = (value: number, room: number) => Math.max(MARGIN_PX, Math.min(value, room - MARGIN_PX));
    this.right = within(this.right - dx, this.layer.host.clientWidth - this.iframe.offsetWidth);
    this.bottom = within(this.bottom - dy, this.layer.host.clientHeight - this.iframe.offsetHeight);
    Object.assign(this.iframe.style, { right: `${this.right}px`, bottom: `${this.bottom}px` });
  }

  covers({ x, y, width, height }: Box): boolean {
    const own = this.iframe?.getBoundingClientRect();
    return own !== undefined && x < own.right && x + width > own.left && y < own.bottom && y + height > own.top;
  }

  veil(on: boolean): void {
    this.iframe?.style.setProperty('opacity', on ? '0' : '1');
  }

  /** The page does not hear that the focus has left, so its menus stay open and its focus traps stay shut. */
  private holdFocus(): AbortController {
    const holding = new AbortController();
    const listener = (event: Event) => {
      event.stopImmediatePropagation();
      // What the user types next must not go to a field of the page's.
      if (event.type === 'focusin' && event.target !== this.layer.host) setTimeout(() => this.refocus());
    };
    for (const type of ['focus', 'blur', 'focusin', 'focusout']) {
      window.addEventListener(type, listener, { capture: true, signal: holding.signal });
    }
    return holding;
  }

  private refocus(): void {
    if (this.holding) this.focus();
  }
}
