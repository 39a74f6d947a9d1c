import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip, fence, plural, quote } from '@tabwire/shared/notation';
import type { Result } from '../../calls/call.ts';
import { maskUrl } from '../../policy/masking.ts';
import { estimateTokens } from '../../seeing/tokens.ts';
import { writeAtomic } from '../../stores/files.ts';
import type { RequestRecord } from '../../tabs/network-log.ts';
import type { Page } from '../../tabs/page.ts';
import { fit, fitText, tokenBudget } from '../budget.ts';
import { framesOf } from '../console/messages.ts';
import { search } from '../search.ts';
import { Sources } from '../sources/sources.ts';
import { formatBytes, formatClock, formatMs } from '../units.ts';
import { type Body, type Exchange, exchangeOf, phasesOf } from './exchange.ts';
import { outcomeOf } from './request-lines.ts';
import type { Message } from './wire.ts';

/** Headers that are the same on every request, shown only with no limit on tokens. */
const ROUTINE =
  /^(:|sec-(ch-|fetch-(dest|user))|(user-agent|accept-encoding|connection|keep-alive|host|date|priority|transfer-encoding|upgrade-insecure-requests)$)/i;

function headerLines(headers: Record<string, string>, all: boolean): string[] {
  return Object.entries(headers)
    .filter(([name]) => all || !ROUTINE.test(name))
    .flatMap(([name, values]) => values.split('\n').map((value) => `${name}: ${all ? value : clip(value, 300)}`));
}

/** One direction of the exchange as it would look on the wire, in no more than `tokens`. */
function half(title: string, headers: string[], body: Body | undefined, tokens: number): string[] {
  const bodyText = body && 'text' in body ? body.text : '';
  if (!headers.length && !body) return [];
  const head = fitText(headers.join('\n'), bodyText ? tokens / 2 : tokens);
  const rest = fitText(bodyText, tokens - estimateTokens(head.text));
  return [
    `${title}:`,
    fence([head.text, rest.text].filter(Boolean).join('\n\n')) + (rest.note || head.note),
    ...(body && 'bytes' in body
      ? [`Its body is ${formatBytes(body.bytes.length)} of binary data: save it with path.`]
      : []),
    ...(body && 'missing' in body ? [`Its body is not shown: ${body.missing}.`] : []),
  ];
}

function messageLine({ at, sent, binary, text }: Message): string {
  return `${formatClock(at)} ${sent ? 'sent' : 'got'} ${binary ? 'binary, in base64 ' : ''}${quote(clip(text, binary ? 60 : 500))}`;
}

async function messageLines(messages: Message[], tokens: number): Promise<string[]> {
  const shown = await fit(messages.toReversed(), tokens, messageLine);
  const rest = messages.length - shown.size;
  return [
    `${plural(messages.length, 'message')}${rest ? `, the last ${shown.size} here` : ''}:`,
    ...[...shown.values()].reverse(),
  ];
}

function saveBody(page: Page, { record, responseBody: body }: Exchange, typedPath: string): Result {
  if (!body || 'missing' in body) {
    const why = body?.missing ?? 'it has none';
    throw new TabwireError(
      'NOT_FOUND',
      `The body of request ${record.number} cannot be saved: ${why}.`,
      'Make the request again.',
    );
  }
  const path = page.call.writablePath(typedPath);
  const bytes = 'bytes' in body ? body.bytes : Buffer.from(page.call.relay.policy.redact(body.text));
  writeAtomic(path, bytes);
  return {
    text: `Saved the body of request ${record.number} to ${path} (${formatBytes(bytes.length)}).`,
    data: { path },
  };
}

export async function oneRequest(page: Page, record: RequestRecord, args: Args<'network'>): Promise<Result> {
  const exchange = await exchangeOf(page, record);
  if (args.path !== undefined) return saveBody(page, exchange, args.path);
  const { status, requestHeaders, responseHeaders, requestBody, responseBody, blockedCookies } = exchange;
  const sources = new Sources(page);
  const callers = await sources.ownFrames(framesOf(record.initiator.stack), 3, record.child);
  const phases = Object.entries(phasesOf(record)).flatMap(([phase, ms]) => (ms >= 1 ? `${phase} ${formatMs(ms)}` : []));
  const url = maskUrl(record.url);
  const head = [
    `#${record.number} ${bare(record.method)} ${bare(clip(url, 1000))} → ${outcomeOf(record)}`,
    status !== undefined && !record.response && `The server answered ${status}, which the page was not given.`,
    record.redirectedTo && `Redirects to ${bare(clip(maskUrl(record.redirectedTo), 300))}`,
    `Started at ${formatClock(record.startedAt)}${record.durationMs === undefined ? '' : `, took ${formatMs(record.durationMs)}`}${record.response?.timing && phases.length ? `: ${phases.join(', ')}` : ''}`,
    ...callers.map((frame) => `  by ${sources.formatFrame(frame)}`),
    blockedCookies.length > 0 && `Chrome blocked the cookies ${bare(clip(blockedCookies.join(', '), 400))}`,
  ].filter((line) => typeof line === 'string' && line !== '') as string[];
  const all = args.maxTokens === 0;
  const left = (lines: string[]) => tokenBudget(args.maxTokens) - estimateTokens(lines.join('\n'));
  const messages = search(exchange.messages, args.query, ({ text }) => text);
  const lines = [...head, ...half('Request', headerLines(requestHeaders, all), requestBody, left(head) / 3)];
  lines.push(
    ...half('Response', headerLines(responseHeaders, all), responseBody, left(lines) / (messages.length ? 3 : 1)),
  );
  if (exchange.messages.length) lines.push(...(await messageLines(messages, Math.max(left(lines), 1))));
  const textOf = (body?: Body) => (body && 'text' in body ? body.text : undefined);
  const data = {
    ...{ id: record.number, method: record.method, url, status, failure: record.failure, messages },
    request: { headers: requestHeaders, body: textOf(requestBody) },
    response: { headers: responseHeaders, body: textOf(responseBody) },
  };
  return { text: lines.join('\n'), data };
}
