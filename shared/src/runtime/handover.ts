// Passes elements between JavaScript worlds, which share the DOM and nothing else. The page cannot listen for an
// event whose name it does not know, and one sent straight to the window keeps a related target in a closed root.

/** The element in which the extension draws the hint modal. Its inside is the user's, and no agent looks there. */
export const LAYER_TAG = 'tabwire-layer';

export function handOver(channel: string, element: Element, label: string): void {
  window.dispatchEvent(new PointerEvent(channel, { relatedTarget: element, pointerType: label }));
}

/** Returns a function that stops listening. */
export function onHandOver(channel: string, take: (element: Element, label: string) => void): () => void {
  const listener = (event: Event) => {
    if (event instanceof PointerEvent && event.relatedTarget instanceof Element) {
      take(event.relatedTarget, event.pointerType);
    }
  };
  window.addEventListener(channel, listener);
  return () => window.removeEventListener(channel, listener);
}
