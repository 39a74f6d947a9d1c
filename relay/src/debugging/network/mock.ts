import { setMaxListeners } from 'node:events';
import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { Args } from '@tabwire/shared/catalogue/index';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import { getMimeType } from 'hono/utils/mime';
import type { Call, Result } from '../../calls/call.ts';
import type { Session } from '../../sessions/session.ts';
import { readInput } from '../files.ts';
import { formatBytes, formatMs } from '../units.ts';
import { type Mock, Mocks } from './mocks.ts';
import { matchingUrls } from './url-pattern.ts';

const MOST_MOCKS = 200;

const bySession = new WeakMap<Session, Mocks>();

function checkHeaders(headers: Record<string, string> = {}): void {
  try {
    for (const [name, value] of Object.entries(headers)) {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    }
  } catch (error) {
    throw new TabwireError('INVALID_ARGUMENT', `${messageOf(error)}.`, 'Give headers as {"X-Name": "value"}.');
  }
}

function bodyOf(call: Call, { body, path }: Args<'mock'>): Mock['body'] {
  if (path !== undefined)
    return { bytes: readInput(call, path), type: getMimeType(path) ?? 'application/octet-stream' };
  if (body === undefined) return undefined;
  const type = /^\s*[[{]/.test(body) ? 'application/json' : /^\s*</.test(body) ? 'text/html' : 'text/plain';
  return { bytes: Buffer.from(body), type: `${type}; charset=utf-8` };
}

/** A secret is bound to a site, so the mock that carries one must name its origin, and is then held to it. */
async function fillSecrets(call: Call, url: string, headers: Mock['requestHeaders']) {
  if (!headers || !Object.values(headers).some((value) => value.includes('{{secret:')))
    return { requestHeaders: headers };
  const origin = /^https?:\/\/[^/*]+(\/|$)/.test(url) ? URL.parse(url)?.origin : undefined;
  if (!origin) {
    const next = 'Start url with it, as in https://api.example/*.';
    throw new TabwireError('INVALID_ARGUMENT', 'A mock that sends a secret must name the origin that gets it.', next);
  }
  const filled = Object.entries(headers).map(async ([name, value]) => [name, await call.secret(value, origin)]);
  return { origin, requestHeaders: Object.fromEntries(await Promise.all(filled)) };
}

function describeMock(mock: Mock): string {
  const { kind, status, body, headers, requestHeaders, delayMs } = mock;
  const response = [
    status ?? (kind === 'answer' && 200),
    body && `a body of ${formatBytes(body.bytes.length)}`,
    mock.merge && 'a JSON patch',
    headers && `the headers ${Object.keys(headers).join(', ')}`,
  ].filter(Boolean);
  const deeds = [
    delayMs && `waits ${formatMs(delayMs)}`,
    requestHeaders && `sends ${Object.keys(requestHeaders).join(', ')}`,
    kind === 'block' && 'blocks',
    kind === 'answer' && `answers with ${response.join(' and ')}`,
    kind === 'alter' && `alters the response with ${response.join(' and ')}`,
  ].filter(Boolean);
  return `#${mock.id} ${mock.method ? `${mock.method} ` : ''}${mock.url} ${deeds.join(', ') || 'only counts'}`;
}

async function add(call: Call, mocks: Mocks, url: string, args: Args<'mock'>): Promise<Result> {
  const { status, headers, merge, delayMs, times } = args;
  if (mocks.list.length >= MOST_MOCKS) {
    throw new TabwireError('LIMIT_EXCEEDED', `A session can have ${MOST_MOCKS} mocks.`, 'Clear some.');
  }
  // Refuses a broken pattern now rather than at the first request.
  matchingUrls([], url);
  checkHeaders({ ...headers, ...args.requestHeaders });
  const body = bodyOf(call, args);
  const answers = (status ?? body) !== undefined;
  const alters = merge !== undefined || (answers ? args.alter : headers !== undefined);
  const mock: Mock = {
    ...{ url, status, headers, merge, delayMs, times, body, method: args.method?.toUpperCase(), used: 0 },
    ...(await fillSecrets(call, url, args.requestHeaders)),
    kind: args.block ? 'block' : alters ? 'alter' : answers ? 'answer' : 'pass',
    id: ++mocks.lastId,
    cleared: new AbortController(),
  };
  setMaxListeners(0, mock.cleared.signal);
  await mocks.replace([mock, ...mocks.list]);
  const lasts = times ? `for ${plural(times, 'request')}` : 'until it is cleared or the session ends';
  return { text: `Mock ${describeMock(mock)}, ${lasts}.`, data: { id: mock.id } };
}

async function clear(mocks: Mocks, { id, url }: Args<'mock'>): Promise<Result> {
  const kept = mocks.list.filter((mock) => mock.id !== (id ?? mock.id) || mock.url !== (url ?? mock.url));
  const cleared = mocks.list.length - kept.length;
  if (!cleared && (id ?? url) !== undefined) {
    throw new TabwireError('NOT_FOUND', `There is no mock ${id ?? `for ${url}`}.`, 'mock lists them.');
  }
  await mocks.replace(kept);
  return { text: `Cleared ${plural(cleared, 'mock')}.`, data: { cleared } };
}

export function hasMocks({ session }: Call): boolean {
  return Boolean(bySession.get(session)?.list.length);
}

export async function mock(call: Call, args: Args<'mock'>): Promise<Result> {
  const mocks = bySession.get(call.session) ?? new Mocks(call.session);
  bySession.set(call.session, mocks);
  if (args.action === 'clear') return clear(mocks, args);
  if (args.action !== 'list' && args.url !== undefined) return add(call, mocks, args.url, args);
  const lines = mocks.list.map((mock) => {
    const used = `used ${plural(mock.used, 'time')}${mock.times ? ` of ${mock.times}` : ''}`;
    return `${describeMock(mock)}; ${used}${mock.problem ? `; ${mock.problem}` : ''}`;
  });
  const data = mocks.list.map(({ id, url, method, kind, used }) => ({ id, url, method, kind, used }));
  return { text: lines.join('\n') || 'No mocks.', data: { mocks: data } };
}
