// A frame does not know where it lies in the window, so a pick's box climbs from parent to parent.
// The pages on the way could read or bend it, which would tell them, and change, no more than a crop.
import { type Box, outOfFrame } from '@tabwire/shared/runtime/geometry';
import { allElements } from '@tabwire/shared/runtime/tree';

type Arrive = (id: string, box: Box) => void;

export function sendUp(id: string, { x, y, width, height }: Box, arrive: Arrive): void {
  if (window === window.top) arrive(id, { x, y, width, height });
  else window.parent.postMessage({ tabwirePick: id, box: [x, y, width, height] }, '*');
}

export function passUp(arrive: Arrive, signal: AbortSignal): void {
  const listener = (event: MessageEvent) => {
    const { tabwirePick: id, box } = event.data ?? {};
    if (typeof id !== 'string' || !Array.isArray(box) || !box.every(Number.isFinite)) return;
    event.stopImmediatePropagation();
    const frame = allElements().find((element) => 'contentWindow' in element && element.contentWindow === event.source);
    if (!frame) return;
    const [x = 0, y = 0, width = 0, height = 0]: number[] = box;
    const start = outOfFrame(frame, { x, y });
    const end = outOfFrame(frame, { x: x + width, y: y + height });
    sendUp(id, { ...start, width: end.x - start.x, height: end.y - start.y }, arrive);
  };
  window.addEventListener('message', listener, { capture: true, signal });
}
