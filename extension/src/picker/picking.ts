import type { Picked } from '@tabwire/shared/link/hint';
import { describeElement } from '@tabwire/shared/runtime/describe';
import type { Box, Point } from '@tabwire/shared/runtime/geometry';
import { pointedAt, stepFrom } from './elements.ts';
import type { Layer, Outline } from './layer.ts';
import type { FromPicker, Step, ToPicker } from './messages.ts';
import type { ModalFrame } from './modal-frame.ts';
import type { Picks } from './picks.ts';
import { passUp, sendUp } from './placing.ts';
import { takeInput } from './pointer.ts';

function afterPaint(run: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(run));
}

/** Picking in one frame, for as long as the modal holds the port open. */
export class Picking {
  private readonly ended = new AbortController();
  /** The picks of every frame, in the modal's order. */
  private ids: string[] = [];
  private hovered?: { element: Element; label: string };
  private dragged?: Box;
  private trail?: Element;

  constructor(
    private readonly port: chrome.runtime.Port,
    private readonly picks: Picks,
    private readonly layer: Layer,
    private readonly modal: ModalFrame,
  ) {
    const { signal } = this.ended;
    port.onMessage.addListener((message: ToPicker) => this.obey(message));
    port.onDisconnect.addListener(() => this.end());
    if (window !== window.top) layer.mount(document.documentElement);
    modal.focus();
    passUp(this.place, signal);
    const onLoad = ({ target }: Event) => target instanceof HTMLIFrameElement && this.tell({ type: 'framesChanged' });
    document.addEventListener('load', onLoad, { capture: true, signal });
    for (const type of ['toggle', 'close']) {
      const follow = ({ target }: Event) => target instanceof HTMLDialogElement && modal.stayUsable();
      document.addEventListener(type, follow, { capture: true, signal });
    }
    window.addEventListener('resize', () => modal.move(0, 0), { signal });
    window.addEventListener('pagehide', () => this.end(), { signal });
    takeInput(
      layer.host,
      {
        hover: (point) => this.hover(point),
        click: (point) => this.toggle(point),
        drag: (box, done) => {
          this.hovered = undefined;
          this.dragged = done ? undefined : box;
          if (done) this.report(picks.addRegion(box));
        },
        key: (key) => this.tell({ type: key === 'Escape' ? 'escape' : 'focus' }),
      },
      signal,
    );
    this.draw();
  }

  private end(): void {
    this.ended.abort();
    this.port.disconnect();
    this.layer.draw([]);
    if (!this.modal.isOpen) this.modal.close();
  }

  private tell(message: FromPicker): void {
    if (!this.ended.signal.aborted) this.port.postMessage(message);
  }

  private obey(message: ToPicker): void {
    if (message.type === 'show') this.ids = message.ids;
    else if (message.type === 'step') this.step(message.step, message.from);
    else if (message.type === 'move') this.modal.move(message.dx, message.dy);
    else if (message.type === 'resize') this.modal.resize(message.height);
    else if (message.type === 'veil') {
      this.modal.veil(message.on);
      if (message.on) afterPaint(() => this.tell({ type: 'veiled' }));
    } else {
      this.picks.offer(message.hintKey, message.ids);
      this.modal.standAside();
      this.end();
    }
  }

  private hover(point: Point | undefined): void {
    this.dragged = undefined;
    const element = point && pointedAt(point.x, point.y);
    if (element === this.hovered?.element) return;
    const described = element && describeElement(element);
    this.hovered = described && { element, label: `${described.role} ${described.name}` };
  }

  private idOf(element: Element): string | undefined {
    return this.ids.find((id) => this.picks.elementOf(id) === element);
  }

  private toggle({ x, y }: Point): void {
    const element = pointedAt(x, y);
    if (!element) return;
    const id = this.idOf(element);
    this.trail = element;
    if (id) this.tell({ type: 'unpicked', id });
    else this.report(this.picks.addElement(element));
  }

  private step(step: Step, from?: string): void {
    const current = from ? this.picks.elementOf(from) : undefined;
    const next = current
      ? stepFrom(current, step, this.trail)
      : (this.modal.focused ?? pointedAt(innerWidth / 2, innerHeight / 2));
    if (!next) return;
    if (from && this.idOf(next)) {
      this.tell({ type: 'unpicked', id: from });
      return;
    }
    if (step !== 'parent') next.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.report(this.picks.addElement(next), current && from);
  }

  private report(pick: Picked, replaces?: string): void {
    this.hovered = undefined;
    this.tell({ type: 'picked', pick, replaces });
    afterPaint(() => sendUp(pick.id, pick.box, this.place));
  }

  private readonly place = (id: string, box: Box): void =>
    this.tell({ type: 'placed', id, box, viewportWidth: innerWidth, covered: this.modal.covers(box) });

  /** Every frame, since a page can move an element without any event. */
  private draw(): void {
    if (this.ended.signal.aborted) return;
    const outlines = this.ids.flatMap((id, index): Outline[] => {
      const box = this.picks.boxOf(id);
      return box ? [{ kind: 'picked', box, label: String(index + 1) }] : [];
    });
    if (this.dragged) outlines.push({ kind: 'hover', box: this.dragged, label: '' });
    if (this.hovered && !this.idOf(this.hovered.element)) {
      outlines.push({ kind: 'hover', box: this.hovered.element.getBoundingClientRect(), label: this.hovered.label });
    }
    this.layer.draw(outlines);
    requestAnimationFrame(() => this.draw());
  }
}
