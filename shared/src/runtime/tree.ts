// The flat tree: the page as it is rendered, through shadow roots and slots.

const closedRoots = new WeakMap<Element, ShadowRoot>();
const closedSlots = new WeakMap<Node, HTMLSlotElement>();

/** Takes a closed root that was opened from outside the page. The page still finds it closed. */
export function addClosedRoot(root: ShadowRoot): void {
  closedRoots.set(root.host, root);
  suspectShadows();
}

export function shadowOf(el: Element): ShadowRoot | undefined {
  return el.shadowRoot ?? closedRoots.get(el);
}

export function childrenOf(node: Node): Node[] {
  if (node.nodeName === 'SLOT' && node instanceof HTMLSlotElement) {
    const assigned = node.assignedNodes();
    for (const child of assigned) closedSlots.set(child, node);
    if (assigned.length) return assigned;
  }
  const children: Node[] = [];
  const parent = (node instanceof Element && shadowOf(node)) || node;
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export function parentOf(node: Node): Element | undefined {
  const parent = (node as Element).assignedSlot ?? node.parentNode;
  if (parent instanceof ShadowRoot) return parent.host;
  if (!(parent instanceof Element)) return undefined;
  return (closedRoots.has(parent) && closedSlots.get(node)) || parent;
}

/** The node itself, if it is an element, and then each element around it. */
export function* lineage(node: Node): Generator<Element> {
  for (let el = node instanceof Element ? node : parentOf(node); el; el = parentOf(el)) yield el;
}

export function closest(node: Node, test: (el: Element) => unknown): Element | undefined {
  for (const el of lineage(node)) if (test(el)) return el;
  return undefined;
}

export function contains(outer: Element, inner: Node): boolean {
  return outer.contains(inner) || closest(inner, (el) => el === outer) !== undefined;
}

function collect(root: Element | Document | ShadowRoot, into: Element[]): Element[] {
  const own = root instanceof Element && shadowOf(root);
  if (own) collect(own, into);
  for (const el of root.querySelectorAll('*')) {
    into.push(el);
    const shadow = shadowOf(el);
    if (shadow) collect(shadow, into);
  }
  return into;
}

/** Every element below the root, those in shadow roots and those slotted into it included. */
export function allElements(root: Element | Document | ShadowRoot = document): Element[] {
  const all = collect(root, []);
  if (!(root instanceof Element && root.getRootNode() instanceof ShadowRoot)) return all;
  for (const slot of [root, ...root.querySelectorAll('slot')]) {
    if (!(slot instanceof HTMLSlotElement)) continue;
    for (const el of slot.assignedElements({ flatten: true })) if (!root.contains(el)) all.push(el, ...collect(el, []));
  }
  return all;
}

/** A document so large that looking through it for shadow roots is done only once, while nothing suggests a new one. */
const LARGE_DOCUMENT = 10_000;
let isLargeAndPlain = false;

export function suspectShadows(): void {
  isLargeAndPlain = false;
}

function hasShadows(root: Element): boolean {
  if (isLargeAndPlain) return false;
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  let count = 0;
  for (let at: Node | null = root; at; at = walker.nextNode(), count++) if (shadowOf(at as Element)) return true;
  isLargeAndPlain =
    root === document.documentElement && count > LARGE_DOCUMENT && !root.querySelector(':not(:defined)');
  return root.getRootNode() !== document;
}

/** Those of `allElements` that match a selector. Where it can, it leaves the search to the browser. */
export function allMatching(root: Element, selector: string): Element[] {
  return hasShadows(root)
    ? allElements(root).filter((el) => el.matches(selector))
    : [...root.querySelectorAll(selector)];
}

export function activeElement(): Element | undefined {
  let active = document.activeElement;
  for (let inner = active; inner; inner = shadowOf(inner)?.activeElement ?? null) active = inner;
  return active ?? undefined;
}

/** The innermost element that a click at this point would reach. */
export function elementAt(x: number, y: number): Element | undefined {
  let hit = document.elementFromPoint(x, y);
  while (hit) {
    const inner = shadowOf(hit)?.elementFromPoint(x, y);
    if (!inner || inner === hit || !contains(hit, inner)) return hit;
    hit = inner;
  }
  return undefined;
}

/** The elements that an attribute such as `aria-labelledby` points to. */
export function referenced(el: Element, attribute: string): Element[] {
  const ids = el.getAttribute(attribute);
  const root = ids && el.getRootNode();
  if (!ids || !(root instanceof Document || root instanceof ShadowRoot)) return [];
  return ids.split(/\s+/).flatMap((id) => root.getElementById(id) ?? []);
}
