import type { Box, Point } from '@tabwire/shared/runtime/geometry';

const DRAG_THRESHOLD_PX = 8;
const WITHHELD = [
  ...['mousedown', 'mouseup', 'click', 'auxclick', 'dblclick', 'contextmenu', 'dragstart', 'selectstart'],
  ...['touchstart', 'touchend', 'keyup', 'keypress'],
];

export interface Gestures {
  hover(point: Point | undefined): void;
  click(point: Point): void;
  drag(box: Box, done: boolean): void;
  key(key: string): void;
}

function withhold(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function between(a: Point, b: Point): Box {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

/** Takes the user's presses away from the page until `signal` aborts. Scrolling and hover effects go on. */
export function takeInput(captor: Element, gestures: Gestures, signal: AbortSignal): void {
  // Events that the page makes up are neither withheld nor obeyed.
  const on = <Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void) =>
    window.addEventListener(type, (event) => event.isTrusted && listener(event), {
      capture: true,
      passive: false,
      signal,
    });
  let start: Point | undefined;
  let dragging = false;

  for (const type of WITHHELD) on(type as keyof WindowEventMap, withhold);
  on('keydown', (event) => {
    withhold(event);
    gestures.key(event.key);
  });
  on('pointerdown', (event) => {
    withhold(event);
    if (event.button !== 0) return;
    start = { x: event.clientX, y: event.clientY };
    dragging = false;
    // A listener that the page put on `window` before ours still runs, but now sees the click aimed at us.
    if (captor.isConnected) captor.setPointerCapture(event.pointerId);
  });
  on('pointermove', ({ clientX: x, clientY: y }) => {
    if (!start) return gestures.hover({ x, y });
    const box = between(start, { x, y });
    dragging ||= Math.min(box.width, box.height) > DRAG_THRESHOLD_PX;
    if (dragging) gestures.drag(box, false);
  });
  on('pointerup', (event) => {
    withhold(event);
    if (start && dragging) gestures.drag(between(start, { x: event.clientX, y: event.clientY }), true);
    else if (start) gestures.click(start);
    start = undefined;
  });
  on('pointercancel', () => {
    start = undefined;
    gestures.hover(undefined);
  });
  on('pointerout', ({ relatedTarget }) => {
    const left = !relatedTarget || relatedTarget === captor || relatedTarget instanceof HTMLIFrameElement;
    if (left && !start) gestures.hover(undefined);
  });
}
