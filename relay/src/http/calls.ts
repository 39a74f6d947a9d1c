import type { IncomingMessage } from 'node:http';
import { isAbsolute } from 'node:path';
import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { ERRORS, messageOf, TabwireError } from '@tabwire/shared/errors';
import { LIMITS } from '@tabwire/shared/limits';
import type { Reply } from '@tabwire/shared/reply';
import type { Context } from 'hono';
import type { Relay } from '../relay.ts';
import { CALLER_HEADERS, type Caller, JSON_LINES } from './protocol.ts';

export type HttpContext = Context<{ Bindings: HttpBindings }>;

export function respond(context: HttpContext, reply: Reply): Response {
  return context.json(reply, reply.ok ? 200 : ERRORS[reply.error.code][0]);
}

/** An empty body counts as no arguments. */
export async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  const check = (size: number) => {
    if (size <= LIMITS.messageBytes) return;
    throw new TabwireError(
      'LIMIT_EXCEEDED',
      `A request may hold ${LIMITS.messageBytes / 2 ** 20} MB at most.`,
      'Send less, or give a file by its path.',
    );
  };
  check(Number(request.headers['content-length'] ?? 0));
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    check(bytes);
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString().trim() || '{}');
  } catch (error) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `The body is not valid JSON (${messageOf(error)}).`,
      'Send the arguments as one JSON object.',
    );
  }
}

function decodeHeader(value: string | undefined): string | undefined {
  try {
    return value && decodeURIComponent(value);
  } catch {
    // Not percent-encoded after all, as a path with a % in it may be.
    return value;
  }
}

/** From the headers, or from the query for clients that can only be given an address. */
export function callerOf({ req }: HttpContext): Caller {
  const read = (key: keyof Caller) => decodeHeader(req.header(CALLER_HEADERS[key])) || req.query(key) || undefined;
  const project = read('project');
  if (project && !isAbsolute(project)) {
    throw new TabwireError('INVALID_ARGUMENT', 'The project folder is not an absolute path.', 'Give its whole path.');
  }
  return { project, browser: read('browser'), client: read('client') };
}

/** Runs one operation. A caller that hangs up cancels it. */
export async function answerCall(
  context: HttpContext,
  call: Relay['call'],
  route: { session: string; operation: string },
): Promise<Response> {
  const { incoming, outgoing } = context.env;
  const hungUp = new AbortController();
  outgoing.once('close', () => outgoing.writableEnded || hungUp.abort());
  const request = { ...route, ...callerOf(context), args: await readJson(incoming), signal: hungUp.signal };
  if (incoming.headers.accept !== JSON_LINES || incoming.headers.origin) return respond(context, await call(request));

  outgoing.writeHead(200, { 'Content-Type': JSON_LINES });
  const onProgress = (progress: string) =>
    outgoing.writableEnded || outgoing.write(`${JSON.stringify({ progress })}\n`);
  const replying = call({ ...request, onProgress });
  // This tells the client that the call has its place, and that the next may be sent.
  outgoing.flushHeaders();
  outgoing.end(`${JSON.stringify(await replying)}\n`);
  return RESPONSE_ALREADY_SENT;
}
