import { VERSION } from '@tabwire/shared/version';
import type { Content, Entry, Har, Header } from 'har-format';
import { maskUrl } from '../../policy/masking.ts';
import { headerIn } from '../../tabs/headers.ts';
import { type Exchange, phasesOf } from './exchange.ts';

/** Chrome joins repeated headers with line breaks. */
function listed(headers: Record<string, string>): Header[] {
  return Object.entries(headers).flatMap(([name, values]) => values.split('\n').map((value) => ({ name, value })));
}

function contentOf({ record, responseBody: body }: Exchange): Content {
  const mimeType = record.response?.mimeType || 'x-unknown';
  if (!body || 'missing' in body) return { size: 0, mimeType, comment: body?.missing };
  if ('text' in body) return { size: Buffer.byteLength(body.text), mimeType, text: body.text };
  return { size: body.bytes.length, mimeType, text: body.bytes.toString('base64'), encoding: 'base64' };
}

function entryOf(exchange: Exchange): Entry {
  const { record, requestHeaders, requestBody, messages } = exchange;
  const { response } = record;
  // Chrome leaves some characters bare that a URI may not hold.
  const url = maskUrl(record.url).replace(/[ "<>\\^`{|}]|(?<=\/\/[^/]*\/.*)[[\]]/g, encodeURIComponent);
  const timings = phasesOf(record);
  const { ssl: _partOfConnect, ...phases } = timings;
  const common = { httpVersion: response?.protocol ?? '', cookies: [], headersSize: -1, bodySize: -1 };
  const mimeType = headerIn(requestHeaders, 'content-type') ?? '';
  return {
    startedDateTime: new Date(record.startedAt).toISOString(),
    time: Object.values(phases).reduce((sum, ms) => sum + Math.max(ms, 0), 0),
    request: {
      ...{ ...common, method: record.method, url, headers: listed(requestHeaders) },
      queryString: [...(URL.parse(url)?.searchParams ?? [])].map(([name, value]) => ({ name, value })),
      postData: requestBody && 'text' in requestBody ? { mimeType, text: requestBody.text } : undefined,
    },
    response: {
      ...{ ...common, status: exchange.status ?? 0, statusText: response?.statusText ?? '' },
      headers: listed(exchange.responseHeaders),
      content: contentOf(exchange),
      redirectURL: maskUrl(record.redirectedTo ?? ''),
      _transferSize: record.bytes,
      comment: record.failure,
    },
    cache: {},
    timings,
    // The two below are how DevTools writes and reads them.
    _resourceType: record.type.toLowerCase() as Entry['_resourceType'],
    _webSocketMessages: messages.length
      ? messages.map(({ sent, at, binary, text }) => ({
          type: sent ? 'send' : 'receive',
          time: at / 1000,
          opcode: binary ? 2 : 1,
          data: text,
        }))
      : undefined,
  };
}

export function harOf(exchanges: Exchange[]): Har {
  return { log: { version: '1.2', creator: { name: 'Tabwire', version: VERSION }, entries: exchanges.map(entryOf) } };
}
