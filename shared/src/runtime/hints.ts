import { onHandOver } from './handover.ts';
import { keyOf, type NodeKey } from './nodes.ts';
import { addClosedRoot } from './tree.ts';

/** Asks the extension's picker for the elements of a hint that still stand for what the user picked. */
export function claimPicks(hintKey: string): Record<string, NodeKey> {
  const keys: Record<string, NodeKey> = {};
  const stop = onHandOver(`${hintKey}:picks`, (element, id) => {
    for (let root = element.getRootNode(); root instanceof ShadowRoot; root = root.host.getRootNode()) {
      if (root.mode === 'closed') addClosedRoot(root);
    }
    keys[id] = keyOf(element);
  });
  window.dispatchEvent(new Event(hintKey));
  stop();
  return keys;
}
