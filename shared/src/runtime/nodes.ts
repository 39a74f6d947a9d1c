/** How the relay names a node of this document. It never outlives the document. */
export type NodeKey = number;

const keys = new WeakMap<Node, NodeKey>();
const nodes = new Map<NodeKey, WeakRef<Node>>();
const collected = new FinalizationRegistry<NodeKey>((key) => nodes.delete(key));
let lastKey = 0;

export function keyOf(node: Node): NodeKey {
  let key = keys.get(node);
  if (key === undefined) {
    key = ++lastKey;
    keys.set(node, key);
    nodes.set(key, new WeakRef(node));
    collected.register(node, key);
  }
  return key;
}

/** The node, while it is still in the document. */
export function liveNode(key: NodeKey): Node | undefined {
  const node = nodes.get(key)?.deref();
  return node?.isConnected ? node : undefined;
}

/** The element, attached or not. Throws once it has been collected. */
export function element(key: NodeKey): Element {
  const node = nodes.get(key)?.deref();
  if (node instanceof Element) return node;
  throw new Error('The element is no longer in the page.');
}

/** The node, attached or not, until it is collected. */
export function anyNode(key: NodeKey): Node | undefined {
  return nodes.get(key)?.deref();
}
