// Passes elements between JavaScript worlds, which share the DOM and nothing else. The page cannot listen for an
// event whose name it does not know, and an input event's ranges, unlike a target, see into closed shadow roots.

/** The element in which the extension draws the hint modal. Its inside is the user's, and no agent looks there. */
export const LAYER_TAG = 'tabwire-layer';

export function handOver(channel: string, element: Element, label: string): void {
  const range = new StaticRange({ startContainer: element, startOffset: 0, endContainer: element, endOffset: 0 });
  window.dispatchEvent(new InputEvent(channel, { data: label, targetRanges: [range] }));
}

/** Returns a function that stops listening. */
export function onHandOver(channel: string, take: (element: Element, label: string) => void): () => void {
  const listener = (event: Event) => {
    if (!(event instanceof InputEvent)) return;
    const node = event.getTargetRanges()[0]?.startContainer;
    if (node instanceof Element) take(node, event.data ?? '');
  };
  window.addEventListener(channel, listener);
  return () => window.removeEventListener(channel, listener);
}
