// The one road: validate → policy → the tab's queue → handler → redact → render → record.
import { parseArguments } from '@tabwire/shared/catalogue/arguments';
import { findOperation } from '@tabwire/shared/catalogue/index';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { failure, type Reply } from '@tabwire/shared/reply';
import { HANDLERS, HOOKS } from '../features.ts';
import { admit, admitOnPage } from '../policy/admission.ts';
import { describeArguments } from '../policy/audit.ts';
import type { Relay } from '../relay.ts';
import { leavesPage } from '../tabs/attachment.ts';
import type { Page } from '../tabs/page.ts';
import { namedTab } from '../tabs/ref-tab.ts';
import { despiteDetach } from '../tabs/thrown-off.ts';
import type { Call, Result, StepOptions } from './call.ts';
import { explainFailure } from './failures.ts';
import { afterHandler, beforeHandler } from './late.ts';
import { cleanReply, frameReply, saveReply, surround } from './render.ts';
import { RunningCall } from './running-call.ts';

const HEARTBEAT_MS = 5000;

export interface CallRequest {
  session: string;
  operation: string;
  args?: unknown;
  /** The absolute path of the client's folder. */
  project?: string;
  /** The client's name, for the user to see. */
  client?: string;
  /** A `--browser` value. */
  browser?: string;
  signal?: AbortSignal;
  onProgress?(text: string): void;
}

type Handler = (on: Page | Call, args: Record<string, unknown>) => Promise<Result>;

function handlerOf(name: string): Handler {
  const handlers = HANDLERS.find((family) => name in family) as Record<string, Handler> | undefined;
  const handler = handlers?.[name];
  if (handler) return handler;
  throw new TabwireError('INTERNAL', `${name} has no handler.`, 'Report this.');
}

function validate(name: string, raw: unknown) {
  const operation = findOperation(name);
  const args = parseArguments(operation, raw);
  // The budget spares the agent's context, which a file does not use.
  if (args.saveTo && 'maxTokens' in operation.input.shape) args.maxTokens ??= 0;
  return { operation, args };
}

async function perform(call: RunningCall): Promise<Result> {
  const { operation, session, args } = call;
  const handler = handlerOf(operation.name);
  for (const hooks of HOOKS) await hooks.before?.(call);
  call.signal.throwIfAborted();
  await admit(call);
  if (typeof args.saveTo === 'string') call.writablePath(args.saveTo);
  if (!operation.browserless) await session.connect(call.signal, call.request.browser);
  if (!operation.page) return handler(call, args);

  return call.onPage(namedTab(session, args), async (page) => {
    await admitOnPage(call, page);
    for (const hooks of HOOKS) await hooks.beforePage?.(page);
    await beforeHandler(page);
    // A look, or an action whose input has not gone out, can be begun again.
    const mayRepeat = () => !call.sent && !leavesPage(call) && /^(core|act|content)$/.test(operation.group);
    const result = await despiteDetach(page, () => handler(page, args), mayRepeat);
    if (call.quiet || args.saveTo) return result;
    return frameReply(page, result, afterHandler(page));
  });
}

function record(call: RunningCall, reply: Reply): void {
  const { policy } = call.relay;
  const detail = describeArguments(call.args);
  policy.audit.add({
    kind: call.parent ? 'step' : 'call',
    session: call.session.name,
    what: call.operation.name,
    outcome: reply.ok ? 'ok' : reply.error.code,
    detail: detail && policy.scrub(detail),
    url: call.tab && policy.scrub(call.tab.url),
    ms: Date.now() - call.startedAt,
  });
}

async function appendices(call: RunningCall, reply: Reply): Promise<Result[]> {
  const results: Result[] = [];
  for (const hooks of HOOKS) {
    try {
      const appendix = await hooks.after?.(call, reply);
      if (appendix) results.push(typeof appendix === 'string' ? { text: appendix } : appendix);
    } catch (error) {
      // The call has run, and its reply must say so whatever became of the bookkeeping.
      call.session.notice(messageOf(error));
    }
  }
  return results;
}

async function travel(call: RunningCall): Promise<Reply> {
  let reply: Reply;
  try {
    const { text, data = {}, images } = await call.bounded(perform(call));
    reply = cleanReply(call, { ok: true, text, data, ...(images?.length && { images }) });
    if (reply.ok && typeof call.args.saveTo === 'string') reply = saveReply(call, reply, call.args.saveTo);
  } catch (error) {
    reply = cleanReply(call, failure(explainFailure(call, error)));
  }
  record(call, reply);
  const after = await appendices(call, reply);
  return call.parent ? reply : surround(call, reply, after);
}

/** Takes a call from any face to its reply. */
export async function answer(relay: Relay, request: CallRequest): Promise<Reply> {
  let call: RunningCall | undefined;
  const heartbeat =
    request.onProgress &&
    setInterval(() => call?.progress(call.lastProgress ?? `Running ${call.operation.name}`), HEARTBEAT_MS);
  try {
    relay.policy.secrets.learn();
    const { operation, args } = validate(request.operation, request.args);
    const { session: name, project, client } = request;
    call = new RunningCall(request, relay.sessions.open({ name, project, client }), operation, args);
    return await travel(call);
  } catch (error) {
    const reply = cleanReply({ relay }, failure(error));
    const [session, what] = [request.session, relay.policy.scrub(request.operation)].map((text) => text.slice(0, 100));
    relay.policy.audit.add({ kind: 'call', session, what: what ?? '', outcome: reply.error.code });
    return reply;
  } finally {
    clearInterval(heartbeat);
    call?.finish();
  }
}

export async function runStep(parent: RunningCall, name: string, raw: unknown, options?: StepOptions): Promise<Result> {
  const { operation, args } = validate(name, raw);
  const session = options?.session ?? parent.session;
  const request = session === parent.session ? parent.request : { ...parent.request, browser: undefined };
  const call = new RunningCall(request, session, operation, args, parent, options);
  const reply = await travel(call).finally(() => call.finish());
  parent.reveals ||= call.reveals;
  if (!reply.ok) throw new TabwireError(reply.error.code, reply.error.message, reply.error.next, reply.data);
  return { text: reply.text, data: reply.data, images: reply.images };
}
