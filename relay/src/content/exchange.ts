// What the two ways of making a request share.
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import { explainNetworkError } from '../browsing/failures.ts';
import type { Call } from '../calls/call.ts';

export const MAX_BODY_BYTES = 40 * 2 ** 20;

export interface Request {
  url: string;
  method: string;
  /** With lower-case names. */
  headers: Record<string, string>;
  body?: string;
}

export interface Response {
  url: string;
  status: number;
  /** With lower-case names. */
  headers: Record<string, string>;
  body: Buffer;
}

export function isRepeatable({ method }: Request): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** The request as it goes out, with its secrets filled in. */
export async function outgoing(call: Call, request: Request): Promise<Request> {
  const { url, method, headers, body } = request;
  const filled = Object.entries(headers).map(async ([name, value]) => [name, await call.secret(value, url)]);
  const ready = {
    url,
    method,
    headers: Object.fromEntries(await Promise.all(filled)),
    body: body && (await call.secret(body, url)),
  };
  if (!isRepeatable(request)) call.acted(`the ${method} request`);
  return ready;
}

export function failed(url: string, error: string): TabwireError {
  const { cause, next } = explainNetworkError(error);
  return new TabwireError('REQUEST_FAILED', `The request for ${bare(clip(url, 200))} failed: ${cause}.`, next);
}

export function tooLarge(): TabwireError {
  const message = `The body is larger than ${MAX_BODY_BYTES / 2 ** 20} MB.`;
  return new TabwireError('LIMIT_EXCEEDED', message, 'navigate to it, so that the browser downloads it.');
}

export function tooSlow(url: string, timeoutMs: number): TabwireError {
  const message = `${bare(clip(url, 200))} did not finish answering within ${timeoutMs} ms.`;
  return new TabwireError('TIMEOUT', message, 'Try again, with a larger timeoutMs if the server is slow.');
}
