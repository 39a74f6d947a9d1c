// Compares a whole snapshot with what Chrome itself says of the page, asked past the product.
import type { Tabwire } from '../harness/tabwire.ts';

const CONTROL =
  /^(button|link|checkbox|radio|switch|tab|menuitem\w*|treeitem|textbox|searchbox|combobox|spinbutton|slider|listbox)$/;
/** Chrome's own names for roles that ARIA has none for. */
const ARIA_ROLES: Record<string, string> = { DisclosureTriangle: 'button', DisclosureTriangleGrouped: 'button' };
const ELEMENT = /\b([a-z]+)(?: "((?:[^"\\]|\\.)*)")? \[e\d+\]/g;
/** A snapshot cuts longer names. */
const NAME_LENGTH = 150;

interface AxNode {
  ignored: boolean;
  role?: { value: string };
  name?: { value: string };
  backendDOMNodeId?: number;
}

export interface Agreement {
  snapshot: string;
  /** The visible controls in Chrome's accessibility tree. */
  controls: number;
  /** Those that the snapshot lacks under the same role and name. */
  differences: string[];
  lostTexts: string[];
}

/** Runs in the page: whether a pointer can be put on the node. */
function canBePointedAt(node: Node): boolean {
  const el = node instanceof Element ? node : node.parentElement;
  if (!el?.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
  el.scrollIntoView({ block: 'center', behavior: 'instant' });
  const range = new Range();
  range.selectNode(node);
  return [...(node === el ? el : range).getClientRects()].some(
    ({ x, y, width, height }) =>
      width > 1 &&
      height > 1 &&
      document.elementsFromPoint(x + width / 2, y + height / 2).some((hit) => el.contains(hit)),
  );
}

/** Runs in the page: the texts that can be pointed at, and that the snapshot lacks. */
function textsBeyond(snapshot: string, isSeen: typeof canBePointedAt): string[] {
  const letters = /[^\p{L}\p{N}]/gu;
  const said = snapshot.replace(letters, '');
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const lost: string[] = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const text = node.textContent ?? '';
    if (!said.includes(text.replace(letters, '')) && isSeen(node)) lost.push(text.trim());
  }
  return lost;
}

function labelOf(role: string, name = ''): string {
  const plain = name.replace(/[\ue000-\uf8ff\u00ad\u200b]/g, '').replace(/\s+/g, ' ');
  return `${ARIA_ROLES[role] ?? role} "${plain.trim().slice(0, NAME_LENGTH)}"`;
}

/** For the page at `url`, which the session's tab shows. */
export async function measureAgreement(t: Tabwire, url: string): Promise<Agreement> {
  const snapshot = await t.call('snapshot', { maxTokens: 0 });
  const ours = [...snapshot.matchAll(ELEMENT)].map(([, role = '', name]) =>
    labelOf(role, name?.replace(/\\(.)/g, '$1')),
  );
  const { cdp } = t.chrome;
  const sessionId = await cdp.attach(await cdp.target(url));
  const send = <T>(method: string, params: object = {}) => cdp.send<T>(method, params, sessionId);
  const { nodes } = await send<{ nodes: AxNode[] }>('Accessibility.getFullAXTree');
  const theirs = await Promise.all(
    nodes.map(async ({ ignored, role, name, backendDOMNodeId: backendNodeId }) => {
      const label = labelOf(role?.value ?? '', name?.value);
      if (ignored || !backendNodeId || !CONTROL.test(label.split(' ')[0] ?? '')) return [];
      const { object } = await send<{ object: { objectId: string } }>('DOM.resolveNode', { backendNodeId });
      const call = { objectId: object.objectId, arguments: [object], functionDeclaration: String(canBePointedAt) };
      return (await send<{ result: { value: boolean } }>('Runtime.callFunctionOn', call)).result.value ? [label] : [];
    }),
  );
  await cdp.send('Target.detachFromTarget', { sessionId });
  const differences = theirs.flat().filter((label) => {
    const at = ours.indexOf(label);
    return at === -1 || !ours.splice(at, 1);
  });
  const words = JSON.stringify(snapshot.replace(/\\n|\[e\d+\]/g, ''));
  const lostTexts = await t.eval<string[]>(`(${textsBeyond})(${words}, ${canBePointedAt})`, url);
  return { snapshot, controls: theirs.flat().length, differences, lostTexts };
}
