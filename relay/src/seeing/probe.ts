// Click listeners and closed shadow roots are hidden from scripts. The debugger finds them for the page runtime.
import type { Protocol } from 'devtools-protocol';
import type { Context, Frame } from '../tabs/frames.ts';
import { Handle } from '../tabs/invoking.ts';
import type { Page, SerializedNode } from '../tabs/page.ts';

const CLICK_EVENTS = new Set(['click', 'dblclick', 'mousedown', 'mouseup', 'pointerdown', 'pointerup']);
const MAX_NODES = 600;
/** A framework's root listens for every kind of event, on behalf of what is in it. */
const DELEGATOR_LISTENERS = 40;

type Listener = Protocol.DOMDebugger.EventListener;

const taught = new WeakMap<Context, Set<number>>();

/** The node must be of the page's own world: asked about one of an isolated world, Chrome's renderer can crash. */
async function listenersBelow(page: Page, frame: Frame, { objectId }: Protocol.Runtime.RemoteObject) {
  if (!objectId) return [];
  const asking = page.send('DOMDebugger.getEventListeners', { objectId, depth: -1, pierce: true }, frame);
  // The handle is in no group, since Chrome would then send the source of every listener.
  page.tab.post('Runtime.releaseObject', { objectId }, frame.child);
  return (await asking).listeners;
}

async function listenersOfDocument(page: Page, frame: Frame): Promise<Listener[]> {
  const uniqueContextId = (await page.context(frame, 'main')).uniqueId;
  const { result } = await page.send('Runtime.evaluate', { expression: 'document', uniqueContextId }, frame);
  return listenersBelow(page, frame, result);
}

async function listenersOfNode(page: Page, frame: Frame, { value }: SerializedNode): Promise<Listener[]> {
  const { object } = await page.send('DOM.resolveNode', { backendNodeId: value?.backendNodeId }, frame);
  return listenersBelow(page, frame, object);
}

async function listeningNodes(page: Page, frame: Frame): Promise<number[]> {
  const roots = await page.runForNodes(frame, 'listenerRoots');
  // Chrome also looks into the frames of the same process. A node first resolved from here would be alien in its own.
  const local = frame.children.filter(({ child, contexts }) => child === frame.child && contexts.main);
  const own = await Promise.all(roots.map((root) => listenersOfNode(page, frame, root)));
  const inner = await Promise.allSettled(local.map((child) => listenersOfDocument(page, child)));
  const foreign = inner.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
  const counts = new Map(foreign.map(({ backendNodeId }) => [backendNodeId, Infinity]));
  const all = own.flat();
  for (const { backendNodeId } of all) counts.set(backendNodeId, (counts.get(backendNodeId) ?? 0) + 1);
  return all
    .filter(
      ({ type, backendNodeId }) => CLICK_EVENTS.has(type) && (counts.get(backendNodeId) ?? 0) < DELEGATOR_LISTENERS,
    )
    .flatMap(({ backendNodeId }) => backendNodeId ?? []);
}

async function closedRoots(page: Page, frame: Frame): Promise<number[]> {
  return (await page.runForNodes(frame, 'possibleHosts')).flatMap(({ value }) => {
    const root = value?.shadowRoot?.value;
    return (root?.mode === 'closed' && root.backendNodeId) || [];
  });
}

/** Gives the runtime those of the nodes that are new to it. Returns whether a walk would now differ. */
async function teach(page: Page, frame: Frame, found: number[]): Promise<boolean> {
  const context = await page.context(frame, 'isolated');
  const known = taught.get(context) ?? new Set<number>();
  taught.set(context, known);
  const fresh = [...new Set(found)].filter((id) => !known.has(id)).slice(0, MAX_NODES);
  for (const id of fresh) known.add(id);
  // A node may have been collected meanwhile.
  const resolved = await Promise.allSettled(fresh.map((id) => page.resolve(frame, id)));
  const handles = resolved.flatMap((each) => (each.status === 'fulfilled' ? new Handle(each.value) : []));
  return handles.length > 0 && page.run(frame, 'learn', ...handles);
}

/** Looks at the elements that the last walk met for the first time. Returns whether a walk would now differ. */
export async function probe(page: Page, frame: Frame): Promise<boolean> {
  return teach(page, frame, (await Promise.all([closedRoots(page, frame), listeningNodes(page, frame)])).flat());
}

/** Opens every closed root of the document. Those inside each other come to light one level at a time. */
export async function openClosedRoots(page: Page, frame: Frame): Promise<void> {
  for (let found = true; found; ) {
    found = (await page.run(frame, 'meetAll')) && (await teach(page, frame, await closedRoots(page, frame)));
  }
}
