import type { Args } from '@tabwire/shared/catalogue/index';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { DEFAULT_MAX_TOKENS, LIMITS } from '@tabwire/shared/limits';
import { clip, defang, fence, quote } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import { CdpError } from '../browsers/browser.ts';
import type { Handlers, Result } from '../calls/call.ts';
import { cutToTokens } from '../seeing/tokens.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { stopRunawayScript, watchForHang } from '../tabs/watchdog.ts';
import { framesIn } from '../targets/frames.ts';
import { describe, locate } from '../targets/locate.ts';
import { asFunction } from './code.ts';
import type { Plain } from './plain.page.ts';
import plainScript from './plain.page.ts?script';

const TIMEOUT_MS = 30_000;
/** How long the code may run without a pause, unless it asks for a time of its own. */
const BUSY_MS = 8000;
/** `data` holds this much of a value, however little of it the text has room for. */
const DATA_LENGTH = 200_000;

type Remote = Protocol.Runtime.RemoteObject;

function apply(this: (...args: unknown[]) => unknown, ...args: unknown[]): unknown {
  return this(...args);
}

function checked({ result, exceptionDetails }: Protocol.Runtime.CallFunctionOnResponse, readOnly?: boolean): Remote {
  if (!exceptionDetails) return result;
  const { exception, text } = exceptionDetails;
  const thrown = exception?.description ?? (exception && 'value' in exception ? String(exception.value) : text);
  if (readOnly && /Possible side-effect|await is only valid/.test(thrown)) {
    const message = 'The browser stopped the code, since it might change something or wait.';
    throw new TabwireError(
      'READ_ONLY',
      message,
      'Keep to plain reading (querySelector passes where getElementById does not), or run it without readOnly.',
    );
  }
  const message = `The code threw ${quote(clip(thrown.replace(/\n\s+at .*/gs, ''), 1000))}.`;
  throw new TabwireError('SCRIPT_ERROR', message, 'Correct the code. What it did before that stays done.');
}

async function place(page: Page, { target, within, frame: iframe }: Args<'evaluate'>) {
  if (target !== undefined) {
    const { frame, key } = await locate(page, { target, within: within ?? iframe }, { hidden: true });
    return { frame, element: await page.handle(frame, key, 'main') };
  }
  if (iframe === undefined) return { frame: page.tab.mainFrame };
  const owner = await locate(page, { target: iframe, within }, { hidden: true });
  const [frame] = await framesIn(page, owner.frame, owner.key);
  if (frame) return { frame };
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `${owner.label} is no iframe that may be read.`,
    'Give an iframe as frame.',
  );
}

function unpacked(value: Plain): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(unpacked);
  return Object.fromEntries(value.entries.map(([key, item]) => [key, unpacked(item)]));
}

async function plainValue(page: Page, frame: Frame, result: Remote, { readOnly, maxTokens }: Args<'evaluate'>) {
  if (!result.objectId) return result.unserializableValue ?? (result.value as unknown);
  const room = maxTokens === 0 ? LIMITS.messageBytes / 4 : Math.max(DATA_LENGTH, (maxTokens ?? 0) * 5);
  const request = {
    objectId: await page.load(frame, plainScript, 'main'),
    functionDeclaration: String(apply),
    arguments: [{ objectId: result.objectId }, { value: room }, { value: !readOnly }],
    returnByValue: true,
    silent: true,
    // Getters in the value are the agent's code too.
    throwOnSideEffect: readOnly,
  };
  return unpacked(checked(await page.send('Runtime.callFunctionOn', request, frame), readOnly).value);
}

function render(value: unknown, result: Remote, maxTokens = DEFAULT_MAX_TOKENS): string {
  if (result.unserializableValue || value === undefined) return String(value);
  const whole = typeof value === 'string' ? value : JSON.stringify(value);
  const kept = cutToTokens(whole, maxTokens && Math.max(maxTokens - 100, maxTokens / 2));
  const cut =
    kept === whole
      ? ''
      : `\n… ${whole.length - kept.length} more characters: return less, or use maxTokens: 0 with saveTo`;
  if (typeof value === 'string' && !cut && !value.includes('\n')) return result.objectId ? defang(value) : quote(value);
  return (typeof value === 'string' ? fence(kept) : defang(kept)) + cut;
}

async function labelOf(page: Page, frame: Frame, { subtype, objectId }: Remote): Promise<string | undefined> {
  if (subtype !== 'node') return undefined;
  const { node } = await page.send('DOM.describeNode', { objectId }, frame);
  if (node.nodeType !== 1) return undefined;
  // An element of another frame, or of none, has no ref here. Its markup still describes it.
  const located = await page
    .adopt(frame, node.backendNodeId)
    .then((key) => describe(page, frame, key))
    .catch(() => undefined);
  return located?.label;
}

/** Starts the code. Only without an element can Chrome be asked to end a loop in it. */
async function start(page: Page, frame: Frame, element: string | undefined, code: string, args: Args<'evaluate'>) {
  const { tab } = page;
  const common = {
    uniqueContextId: (await page.context(frame, 'main')).uniqueId,
    objectGroup: page.objectGroup(frame),
    silent: true,
    ...(args.readOnly ? { throwOnSideEffect: true } : { awaitPromise: true }),
  };
  if (!args.readOnly) page.call.acted('the code');
  const running = element
    ? tab.send(
        'Runtime.callFunctionOn',
        { ...common, functionDeclaration: code, arguments: [{ objectId: element }] },
        frame.child,
      )
    : tab.send(
        'Runtime.evaluate',
        { ...common, expression: `(${code})()`, timeout: args.timeoutMs || BUSY_MS },
        frame.child,
      );
  // With a time of its own the code may keep the page busy for that long, so it is not taken for a hang.
  return args.timeoutMs ? running : watchForHang(page, running, frame.child);
}

function wasTerminated(error: unknown): boolean {
  return error instanceof CdpError && /Execution was terminated|Internal error/.test(error.message);
}

function outOfTime(script: 'none' | 'stopped' | 'stuck', timeoutMs: number): TabwireError {
  const message = {
    none: `The code's promise did not settle within ${timeoutMs} ms.`,
    stopped: 'A script kept the page busy for too long, and was stopped.',
    stuck: 'A script keeps the page busy, and cannot be stopped.',
  }[script];
  const next = script === 'stuck' ? 'navigate with reload.' : 'Correct the code, or give a larger timeoutMs.';
  return new TabwireError('TIMEOUT', message, next);
}

async function evaluate(page: Page, args: Args<'evaluate'>): Promise<Result> {
  const { readOnly } = args;
  const timeoutMs = args.timeoutMs || TIMEOUT_MS;
  const code = await asFunction(args.code, readOnly);
  const { frame, element } = await place(page, args);
  let answer: Protocol.Runtime.CallFunctionOnResponse | undefined;
  const running = start(page, frame, element, code, args);
  try {
    answer = await page.within(timeoutMs, running);
  } catch (error) {
    if (hasCode(error, 'DIALOG_OPEN')) return { text: `The code has begun, and waits. ${error.message} ${error.next}` };
    if (wasTerminated(error)) throw outOfTime('stopped', timeoutMs);
    // A hang is dealt with below, as running out of time is.
    if (!hasCode(error, 'PAGE_UNRESPONSIVE')) throw error;
  }
  if (!answer) {
    const script = await stopRunawayScript(page, frame.child);
    const ended = await page.within(
      0,
      running.then(() => false, wasTerminated),
    );
    throw outOfTime(ended ? 'stopped' : script, timeoutMs);
  }
  const result = checked(answer, readOnly);
  const [value, label] = await Promise.all([plainValue(page, frame, result, args), labelOf(page, frame, result)]);
  return { text: [label, render(value, result, args.maxTokens)].filter(Boolean).join(' '), data: { value } };
}

export const evaluateHandlers: Handlers = { evaluate };
