import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import type { Result } from '../../calls/call.ts';
import { maskUrl } from '../../policy/masking.ts';
import { mapStrings } from '../../policy/redaction.ts';
import { writeAtomic } from '../../stores/files.ts';
import { hasFailed, type RequestRecord } from '../../tabs/network-log.ts';
import type { Page } from '../../tabs/page.ts';
import { fit } from '../budget.ts';
import { framesOf } from '../console/messages.ts';
import { sinceIn } from '../moments.ts';
import { perTab } from '../per-tab.ts';
import { Sources } from '../sources/sources.ts';
import { formatBytes, formatMs } from '../units.ts';
import { type Exchange, exchangeOf } from './exchange.ts';
import { harOf } from './har.ts';
import { oneRequest } from './one-request.ts';
import { requestWords } from './request-lines.ts';
import { matchingUrls } from './url-pattern.ts';
import { mockedIn } from './wire.ts';

const clearedOf = perTab(() => ({ upTo: 0 }));

const typeOf = ({ type }: RequestRecord) => (type === 'XHR' ? 'fetch' : type.toLowerCase());

/** What an app says to its server matters more than the files that it is made of. */
function weightOf(record: RequestRecord): number {
  return 2 * Number(hasFailed(record)) + Number(/^(fetch|document|websocket|eventsource)$/.test(typeOf(record)));
}

function select(page: Page, records: RequestRecord[], args: Args<'network'>): RequestRecord[] {
  const since = sinceIn(page.tab, args.since);
  const type = args.type === 'xhr' ? 'fetch' : args.type;
  const kept = records.filter(
    (record) =>
      record.number > clearedOf(page.tab).upTo &&
      record.startedAt >= since &&
      (!args.failed || hasFailed(record)) &&
      record.method === (args.method?.toUpperCase() ?? record.method) &&
      typeOf(record) === (type ?? typeOf(record)),
  );
  if (args.query === undefined) return kept;
  // Matching the real address would let a query guess at what is masked in it.
  const found = new Set(
    matchingUrls(
      kept.map(({ url }) => maskUrl(url)),
      args.query,
    ),
  );
  return kept.filter((_, index) => found.has(index));
}

async function lineOf(page: Page, sources: Sources, record: RequestRecord): Promise<string> {
  const { response, initiator, durationMs, bytes, type } = record;
  const [caller] = weightOf(record) ? await sources.ownFrames(framesOf(initiator.stack), 1, record.child) : [];
  const parsed =
    initiator.type === 'parser' && initiator.url && initiator.lineNumber !== undefined && hasFailed(record);
  const from = caller ?? (parsed ? { file: initiator.url ?? '', line: (initiator.lineNumber ?? 0) + 1 } : undefined);
  const facts = [
    typeOf(record),
    durationMs === undefined ? response && 'open' : formatMs(durationMs),
    bytes && type !== 'WebSocket' && formatBytes(bytes),
    response?.fromDiskCache && 'cached',
    response?.fromServiceWorker && 'from a service worker',
    mockedIn(page.tab).has(record.id) && 'mocked',
    from && `by ${sources.format({ file: from.file, line: from.line })}`,
  ];
  return `#${record.number} ${requestWords(record, page.tab.url)} (${facts.filter(Boolean).join(', ')})`;
}

async function saveHar(page: Page, records: RequestRecord[], typedPath: string): Promise<Result> {
  const path = page.call.writablePath(typedPath);
  const exchanges: Exchange[] = [];
  // One at a time, so that no message and no moment holds many large bodies.
  for (const record of records) if (/^(http|ws)/.test(record.url)) exchanges.push(await exchangeOf(page, record));
  const har = mapStrings(harOf(exchanges), (text) => page.call.relay.policy.redact(text));
  writeAtomic(path, JSON.stringify(har, null, 1));
  const lacking = exchanges.filter(({ responseBody }) => responseBody && 'missing' in responseBody).length;
  const note = lacking ? ` ${lacking} of them without a body, each saying why.` : '';
  return {
    text: `Saved ${plural(exchanges.length, 'request')} to ${path}, with credentials masked.${note}`,
    data: { path, requests: exchanges.length },
  };
}

async function list(page: Page, records: RequestRecord[], args: Args<'network'>): Promise<Result> {
  const sources = new Sources(page);
  const wanted = records.toReversed().sort((a, b) => weightOf(b) - weightOf(a));
  const shown = await fit(wanted, args.maxTokens, (record) => lineOf(page, sources, record));
  const failed = records.filter(hasFailed).length;
  const { dropped } = page.tab.network;
  const rest = records.length - shown.size;
  const lines = [
    `${plural(records.length, 'request')}${failed ? `, ${failed} failed` : ''}${records.length ? '. Give id for headers and bodies.' : '.'}`,
    ...records.map((record) => shown.get(record)),
    rest > 0 && `… ${rest} more: narrow with query, type or since, or raise maxTokens`,
    dropped > clearedOf(page.tab).upTo && !args.since && `The ${dropped} oldest are no longer kept.`,
    page.tab.lent && !records.length && 'Requests from before the tab was lent are not known: reload to see them.',
  ];
  const requests = records.map((record) => {
    const { number: id, method, url, response, failure, durationMs, bytes } = record;
    return {
      id,
      method,
      url: maskUrl(url),
      type: typeOf(record),
      status: response?.status,
      failure,
      durationMs,
      bytes,
    };
  });
  return { text: lines.filter(Boolean).join('\n'), data: { requests } };
}

export async function readNetwork(page: Page, args: Args<'network'>): Promise<Result> {
  const { tab } = page;
  const readable = tab.network.entries.filter(({ documentUrl }) => tab.mayRead(documentUrl));
  if (args.id !== undefined) {
    const record = readable.find(({ number }) => number === args.id);
    if (record) return oneRequest(page, record, args);
    throw new TabwireError('NOT_FOUND', `This tab has no request ${args.id}.`, 'network lists those it has.');
  }
  const records = select(page, readable, args);
  const upTo = tab.network.entries.at(-1)?.number ?? 0;
  const result = await (args.path === undefined ? list(page, records, args) : saveHar(page, records, args.path));
  if (!args.clear) return result;
  clearedOf(tab).upTo = upTo;
  return { ...result, text: `${result.text}\nCleared.` };
}
