export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Region {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Rect = Box & Region;

/** As plain numbers: each read of a `DOMRect` is a call into the browser, and a walk makes dozens an element. */
export function rectOf(of: Element | Range): Rect {
  const { x, y, width, height } = of.getBoundingClientRect();
  return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
}

export function viewport(): Region {
  return { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
}

export function viewportSize(): { width: number; height: number } {
  return { width: innerWidth, height: innerHeight };
}

export function intersect(a: Region, b: Region): Region {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

/** Whether they share more than the single pixel that visually hidden text is squeezed into. */
export function overlaps(a: Region, b: Region): boolean {
  return (
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1
  );
}

export function area({ left, top, right, bottom }: Region): number {
  return Math.max(0, right - left) * Math.max(0, bottom - top);
}

export function centre({ left, top, right, bottom }: Region): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/** Maps a point in an iframe's viewport to the viewport around it, through borders, padding and scaling. */
export function outOfFrame(frame: Element, point: Point): Point {
  const rect = frame.getBoundingClientRect();
  const style = getComputedStyle(frame);
  const sized = frame instanceof HTMLElement && frame.offsetWidth > 0 && frame.offsetHeight > 0;
  const [scaleX, scaleY] = sized ? [rect.width / frame.offsetWidth, rect.height / frame.offsetHeight] : [1, 1];
  return {
    x: rect.left + (frame.clientLeft + Number.parseFloat(style.paddingLeft) + point.x) * scaleX,
    y: rect.top + (frame.clientTop + Number.parseFloat(style.paddingTop) + point.y) * scaleY,
  };
}
