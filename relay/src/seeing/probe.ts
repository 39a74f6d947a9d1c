// Click listeners and closed shadow roots are hidden from scripts. The debugger finds them for the page runtime.
import type { Protocol } from 'devtools-protocol';
import type { Context, Frame } from '../tabs/frames.ts';
import { Handle, type Page } from '../tabs/page.ts';

const CLICK_EVENTS = new Set(['click', 'dblclick', 'mousedown', 'mouseup', 'pointerdown', 'pointerup']);
const MAX_NODES = 600;
/** A framework's root listens for every kind of event, on behalf of what is in it. */
const DELEGATOR_LISTENERS = 40;

interface Serialized {
  value?: { shadowRoot?: { value?: { mode?: string; backendNodeId?: number } } | null };
}

const taught = new WeakMap<Context, Set<number>>();

function itself(this: unknown): unknown {
  return this;
}

async function closedRoots(page: Page, frame: Frame): Promise<number[]> {
  const objectId = await page.runForHandle(frame, 'possibleHosts');
  const serializationOptions: Protocol.Runtime.SerializationOptions = {
    serialization: 'deep',
    maxDepth: 2,
    additionalParameters: { maxNodeDepth: 0, includeShadowTree: 'all' },
  };
  const request = { objectId, functionDeclaration: String(itself), serializationOptions };
  const { result } = await page.send('Runtime.callFunctionOn', request, frame);
  const hosts: Serialized[] = result.deepSerializedValue?.value ?? [];
  return hosts.flatMap(({ value }) => {
    const root = value?.shadowRoot?.value;
    return root?.mode === 'closed' && root.backendNodeId ? root.backendNodeId : [];
  });
}

async function listeningNodes(page: Page, frame: Frame): Promise<number[]> {
  const list = await page.runForHandle(frame, 'listenerRoots');
  const { result } = await page.send('Runtime.getProperties', { objectId: list, ownProperties: true }, frame);
  const answers = await Promise.all(
    result
      .flatMap(({ value }) => (value?.subtype === 'node' && value.objectId) || [])
      .map((objectId) => page.send('DOMDebugger.getEventListeners', { objectId, depth: -1, pierce: true }, frame)),
  );
  const all = answers.flatMap(({ listeners }) => listeners);
  const counts = new Map<number | undefined, number>();
  for (const { backendNodeId } of all) counts.set(backendNodeId, (counts.get(backendNodeId) ?? 0) + 1);
  return all
    .filter(({ type, backendNodeId }) => CLICK_EVENTS.has(type) && (counts.get(backendNodeId) ?? 0) < DELEGATOR_LISTENERS)
    .flatMap(({ backendNodeId }) => backendNodeId ?? []);
}

/** Hands the runtime the nodes that it does not know yet. Returns whether a walk would now differ. */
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
