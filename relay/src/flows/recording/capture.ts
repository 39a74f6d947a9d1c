// Turns each successful action into an entry of the session's trace. Elements are named before the action changes them.
import type { LastingTarget, Remembered } from '@tabwire/shared/evidence';
import { parseTarget } from '@tabwire/shared/target';
import { elementAtPoint, viewportPoint } from '../../actions/points.ts';
import { completeAddress } from '../../browsing/address.ts';
import type { Call } from '../../calls/call.ts';
import { questionOf } from '../../tabs/dialogs.ts';
import type { Page } from '../../tabs/page.ts';
import { answerOf, readableFrames } from '../../targets/frames.ts';
import { type Located, locate, type Wanted } from '../../targets/locate.ts';
import { ACTIONS, isRecord, objectAt, targetsIn, wordsFor } from '../files/flow.ts';
import { storeOf } from '../files/store.ts';
import { mapTexts, secretInputs } from '../files/variables.ts';
import { isIntent, rememberIntent } from '../memory/intents.ts';
import { redactorOf, withoutEchoes } from './passwords.ts';
import { type Entry, tabNumbers, traceOf } from './trace.ts';

const OTHERS = 'navigate tabs dialog wait expect evaluate extract emulate mock compare qa flow_run';
const RECORDED = new Set([...ACTIONS, ...OTHERS.split(' ')]);
const POINTED_ROLES =
  /^(button|link|checkbox|radio|switch|tab|menuitem\w*|option|treeitem|textbox|searchbox|combobox)$/;
/** A key that types a character. */
const CHARACTER_KEY = /(^|\s)(Shift\+)?\S(\s|$)/;

interface Draft extends Omit<Entry, 'evidence'> {
  /** By the words of the target as it was given. Undefined where the page could not be asked. */
  elements: Map<string, Promise<Remembered | undefined>>;
}

const drafts = new WeakMap<Call, Draft>();

const isRef = (target?: string) => target !== undefined && parseTarget(target).kind === 'ref';

/** The steps of a batch are the agent's own actions. Those of a flow, or of another operation, are not. */
function isAgentsOwn({ parent }: Call): boolean {
  return !parent || (parent.operation.name === 'batch' && isAgentsOwn(parent));
}

export function begin(call: Call): void {
  const { operation, args, session } = call;
  if (!RECORDED.has(operation.name) || !isAgentsOwn(call) || args.readOnly) return;
  if (operation.name === 'tabs' && (args.action ?? (args.url || args.tab ? '' : 'list')) === 'list') return;
  if (operation.name === 'mock' && args.url === undefined && (args.action ?? 'list') === 'list') return;
  const tab = session.tabs.all().find(({ number }) => number === args.tab) ?? session.tabs.current;
  const { intent: _intent, maxTokens: _maxTokens, tab: _tab, accept, ...rest } = structuredClone(args);
  if (accept && tab) rest.message ??= questionOf(tab);
  drafts.set(call, {
    op: operation.name,
    args: operation.name === 'dialog' ? { accept, ...rest } : rest,
    tab: tab?.number,
    url: tab?.url ?? 'about:blank',
    tabs: tabNumbers(session),
    elements: new Map(),
  });
}

/** The target as it was given, if a later visit can use it. */
function lasting(page: Page, wanted: Wanted): LastingTarget | undefined {
  const words = [wanted.target, wanted.within];
  return words.some((each) => each && (isRef(each) || isIntent(page, each))) ? undefined : wanted;
}

export function noteElement(page: Page, { frame, key, partial }: Located, wanted: Wanted): void {
  const given = page.call.args.intent === undefined ? lasting(page, wanted) : undefined;
  const [own, pages] = [frame.url, page.tab.url].map((url) => URL.parse(url)?.host);
  const facts = { partial: (given && partial) || undefined, frame: (own !== pages && own) || undefined };
  // Not awaited: it reaches the page ahead of the input all the same, and its failure must not fail the action.
  drafts.get(page.call)?.elements.set(
    wordsFor(wanted),
    page.run(frame, 'remember', key, given).then(
      (element) => ({ ...element, evidence: { ...element.evidence, ...facts } }),
      () => undefined,
    ),
  );
}

function adopt(draft: Draft, remembered: Remembered): void {
  Object.assign(draft.args, { target: remembered.target, within: remembered.within });
  draft.elements.set(wordsFor(remembered), Promise.resolve(remembered));
}

/** A point of a screenshot becomes the control there, or else a point of the viewport. */
async function notePoints(page: Page, draft: Draft): Promise<void> {
  const { args } = draft;
  for (const [xKey, yKey] of [['x', 'y'] as const, ['toX', 'toY'] as const]) {
    const [x, y] = [args[xKey], args[yKey]];
    if (typeof x !== 'number' || typeof y !== 'number') continue;
    const point = await viewportPoint(page, { x, y }, args.fraction === true);
    if (!args.fraction) Object.assign(args, { [xKey]: Math.round(point.x), [yKey]: Math.round(point.y) });
    const located = draft.op === 'drag' ? undefined : await elementAtPoint(page, point);
    if (!located || !POINTED_ROLES.test(located.role)) continue;
    adopt(draft, await page.run(located.frame, 'remember', located.key));
    Object.assign(args, { x: undefined, y: undefined, fraction: undefined });
  }
}

async function noteSecretFocus(page: Page, draft: Draft): Promise<void> {
  const asking = readableFrames(page).map((frame) => answerOf(frame, page.run(frame, 'rememberFocusedSecret')));
  const field = (await Promise.all(asking)).find(Boolean);
  if (field) adopt(draft, field);
}

/** An operation that only looks takes no part in `noteElement`, so its refs are named here. */
async function noteRefs(page: Page, draft: Draft): Promise<void> {
  const { op, args } = draft;
  const byContent = (op === 'expect' || op === 'wait') && args.text === undefined;
  const name = async (target: string) => {
    const { frame, key } = await locate(page, { target }, { hidden: true });
    return page.run(frame, 'remember', key, undefined, byContent);
  };
  const isPassing = (target: unknown): target is string => typeof target === 'string' && !lasting(page, { target });
  if (isPassing(args.target)) {
    const { target, within } = await name(args.target);
    Object.assign(args, { target, within });
  }
  for (const key of ['within', 'frame']) if (isPassing(args[key])) args[key] = (await name(args[key])).target;
  if (!Array.isArray(args.masks)) return;
  args.masks = await Promise.all(args.masks.map(async (mask) => (isPassing(mask) ? (await name(mask)).target : mask)));
}

export async function notePage(page: Page): Promise<void> {
  const draft = drafts.get(page.call);
  if (!draft) return;
  const { op, args } = Object.assign(draft, { tab: page.tab.number, url: page.tab.url });
  try {
    if (!ACTIONS.has(op)) await noteRefs(page, draft);
    else if (op !== 'press') await notePoints(page, draft);
    else if (!args.target && (args.text || CHARACTER_KEY.test(String(args.key)))) await noteSecretFocus(page, draft);
  } catch {
    // The operation meets the same fault and words it. If it does not, as a wait for a ref that has gone, this tells.
    draft.problem = 'its element could not be named';
  }
}

/** Keeps what was given for a flow's secret inputs out of the step that calls it. */
function hideSecretInputs(call: Call, { args }: Draft): void {
  const { inputs } = args;
  if (!isRecord(inputs)) return;
  for (const name of secretInputs(storeOf(call.session).read(String(args.name)))) {
    if (typeof inputs[name] === 'string') inputs[name] = traceOf(call.session).secretFor(inputs[name], name);
  }
}

async function nameElements(call: Call, draft: Draft): Promise<Entry['evidence']> {
  const { op, args } = draft;
  const places = ACTIONS.has(op) ? targetsIn(op, args) : [];
  if (Array.isArray(args.fields)) args.within = undefined;
  const evidence: Entry['evidence'] = [];
  for (const place of places) {
    const element = await draft.elements.get(wordsFor(place));
    const [owner, key] = [objectAt(args, place.path), String(place.path.at(-1))];
    evidence.push(element?.evidence);
    if (!element) {
      // Nothing says that the field took no password.
      Object.assign(owner, op === 'fill' && { value: '' }, op === 'press' && { text: undefined });
      draft.problem = 'its element could not be named';
      continue;
    }
    const { target, within, secret } = element;
    Object.assign(owner, key === 'to' ? { to: target, toWithin: within } : { target, within });
    if (place.path[0] === 'target' && typeof call.args.intent === 'string') {
      const cleaned = withoutEchoes(element.evidence, redactorOf(traceOf(call.session).passwords));
      rememberIntent(call, draft.url, call.args.intent, { ...element, evidence: cleaned });
    }
    for (const typed of secret ? ['value', 'text'] : []) {
      const value = owner[typed];
      if (typeof value === 'string') owner[typed] = traceOf(call.session).secretFor(value, element.evidence.name);
    }
    if (secret && typeof args.key === 'string' && CHARACTER_KEY.test(args.key)) {
      args.key = undefined;
      draft.problem = 'it typed a password key by key, where fill would make it a secret reference';
    }
  }
  return evidence;
}

/** Cuts a fill that failed down to the fields that it did fill. Returns whether there are any. */
export function salvage(call: Call, { kept }: Record<string, unknown> = {}): boolean {
  const draft = drafts.get(call);
  if (draft?.op !== 'fill' || !Array.isArray(kept)) return false;
  const { fields } = draft.args;
  draft.args.submit = undefined;
  if (Array.isArray(fields)) draft.args.fields = kept.map((index) => fields[index]);
  return true;
}

/** Adds a call that has succeeded to the trace. */
export async function finish(call: Call): Promise<Entry | undefined> {
  const draft = drafts.get(call);
  if (!draft) return undefined;
  const { op, args, url, tabs } = draft;
  const evidence = await nameElements(call, draft);
  if (op === 'flow_run') {
    hideSecretInputs(call, draft);
    Object.assign(args, { from: undefined, timeoutMs: undefined });
  }
  if (op === 'tabs') args.action ??= args.url === undefined ? 'select' : 'open';
  if (typeof args.url === 'string' && /^(navigate|tabs|qa)$/.test(op)) args.url = completeAddress(args.url, url);
  const tab = args.action === 'open' || draft.tab === undefined ? call.session.tabs.current?.number : draft.tab;
  const clean = <T>(value: T) => mapTexts(value, (text) => call.relay.policy.scrub(text));
  const entry = { op, tab, tabs, problem: draft.problem, ...clean({ args, evidence, url }) };
  traceOf(call.session).add(entry);
  return entry;
}
