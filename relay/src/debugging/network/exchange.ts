import { hasCode } from '@tabwire/shared/errors';
import { CdpError } from '../../browsers/browser.ts';
import { maskBody, maskHeaders } from '../../policy/masking.ts';
import { headerIn } from '../../tabs/headers.ts';
import type { RequestRecord } from '../../tabs/network-log.ts';
import type { Page } from '../../tabs/page.ts';
import { type Message, wireOf } from './wire.ts';

export type Body = { text: string } | { bytes: Buffer } | { missing: string };

/** All that is known of one request, with its credentials masked. */
export interface Exchange {
  record: RequestRecord;
  /** The server's own, even when the page was not allowed to see it. */
  status?: number;
  requestHeaders: Record<string, string>;
  responseHeaders: Record<string, string>;
  blockedCookies: string[];
  requestBody?: Body;
  responseBody?: Body;
  messages: Message[];
}

const TEXT_TYPE = /^text\/|json|xml|javascript|urlencoded|graphql/;

async function fetched(asking: Promise<Body>): Promise<Body> {
  try {
    return await asking;
  } catch (error) {
    if (!(error instanceof CdpError) && !hasCode(error, 'PAGE_CHANGED')) throw error;
    // Chrome drops bodies with their page, when they are very large, and when the page never read them.
    return { missing: 'Chrome does not have it' };
  }
}

async function requestBodyOf(page: Page, record: RequestRecord): Promise<Body> {
  const { postData, headers } = record.request;
  const sent = postData ?? (await page.send('Network.getRequestPostData', { requestId: record.id }, record)).postData;
  return { text: maskBody(sent, headerIn(headers, 'content-type')) };
}

async function responseBodyOf(page: Page, record: RequestRecord): Promise<Body> {
  const { mimeType = '' } = record.response ?? {};
  const { body, base64Encoded } = await page.send('Network.getResponseBody', { requestId: record.id }, record);
  if (!base64Encoded) return { text: maskBody(body, mimeType) };
  const bytes = Buffer.from(body, 'base64');
  return TEXT_TYPE.test(mimeType) ? { text: maskBody(bytes.toString(), mimeType) } : { bytes };
}

/** Whether CORS lets the page read the answer. A `no-cors` request succeeds whatever the headers say. */
function isSharedWithPage({ failure, type, response }: RequestRecord, sent?: Record<string, string>): boolean {
  if (failure !== undefined || (type !== 'Fetch' && type !== 'XHR') || !response || !sent) return false;
  const allowed = headerIn(response.headers, 'access-control-allow-origin');
  const named = allowed !== undefined && allowed === headerIn(sent, 'origin');
  if (headerIn(sent, 'cookie') === undefined)
    return named || (allowed === '*' && headerIn(sent, 'origin') !== undefined);
  return named && headerIn(response.headers, 'access-control-allow-credentials') === 'true';
}

export async function exchangeOf(page: Page, record: RequestRecord): Promise<Exchange> {
  const { tab } = page;
  const wire = wireOf(tab);
  const { request, response } = wire.hopOf(record);
  const streams = record.type === 'WebSocket' || record.type === 'EventSource';
  const hasBody = record.response && !record.redirectedTo && !streams && record.method !== 'HEAD';
  // The debugger sees what the page may not: the answer of another site to the user's cookies.
  const allowed = tab.mayRead(record.url.replace(/^ws/, 'http'));
  const denied = { missing: 'the user has not allowed its site; navigate there to ask' };
  const sharedWithPage = isSharedWithPage(record, request?.headers);
  const [requestBody, responseBody] = await Promise.all([
    record.request.hasPostData ? fetched(requestBodyOf(page, record)) : undefined,
    hasBody ? (allowed || sharedWithPage ? fetched(responseBodyOf(page, record)) : denied) : undefined,
  ]);
  return {
    record,
    status: record.response?.status ?? response?.status,
    requestHeaders: maskHeaders(request?.headers ?? record.request.headers),
    responseHeaders: maskHeaders(
      (response?.status === (record.response?.status ?? response?.status) && response?.headers) ||
        (record.response?.headers ?? {}),
    ),
    blockedCookies: [...(request?.blockedCookies ?? []), ...(response?.blockedCookies ?? [])],
    requestBody,
    responseBody,
    messages: wire.messagesOf(record).map((it) => (it.binary ? it : { ...it, text: maskBody(it.text) })),
  };
}

/** Where a request's time went, in ms and in HAR's terms. A phase that did not happen is -1. */
export function phasesOf({ response, timestamp, durationMs = 0 }: RequestRecord) {
  const timing = response?.timing;
  if (!timing) return { blocked: -1, dns: -1, connect: -1, ssl: -1, send: 0, wait: durationMs, receive: 0 };
  const span = (start: number, end: number) => (start < 0 ? -1 : Math.max(end - start, 0));
  const queued = Math.max((timing.requestTime - timestamp) * 1000, 0);
  const started = [timing.dnsStart, timing.connectStart, timing.sendStart].find((at) => at >= 0) ?? 0;
  return {
    blocked: queued + started,
    dns: span(timing.dnsStart, timing.dnsEnd),
    connect: span(timing.connectStart, timing.connectEnd),
    ssl: span(timing.sslStart, timing.sslEnd),
    send: Math.max(span(timing.sendStart, timing.sendEnd), 0),
    wait: Math.max(timing.receiveHeadersEnd - Math.max(timing.sendEnd, 0), 0),
    receive: Math.max(durationMs - queued - timing.receiveHeadersEnd, 0),
  };
}
