import { EventEmitter } from 'node:events';
import { bare, clip } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import { firstFew } from './news.ts';
import type { Tab } from './tab.ts';
import { UnreadBodies } from './unread-bodies.ts';

const MAX_REQUESTS = 1000;
const MAX_DATA_URL = 200;
/** Failures of these kinds are news. A missing picture or beacon is left to `network`. */
const NEWSWORTHY = new Set(['XHR', 'Fetch', 'Script', 'Stylesheet', 'Document', 'EventSource']);

/** One request. Each hop of a redirect is a record of its own, with the same `id`. */
export interface RequestRecord {
  /** Counts up within the tab, and is how an agent names a request. */
  number: number;
  id: string;
  /** The CDP session that holds its body. */
  child?: string;
  url: string;
  method: string;
  type: Protocol.Network.ResourceType;
  frameId?: string;
  loaderId: string;
  documentUrl: string;
  initiator: Protocol.Network.Initiator;
  /** Epoch ms, by the relay's clock. */
  startedAt: number;
  endedAt?: number;
  /** Seconds, by the browser's monotonic clock. */
  timestamp: number;
  durationMs?: number;
  request: Protocol.Network.Request;
  response?: Protocol.Network.Response;
  redirectedTo?: string;
  /** Bytes on the wire. */
  bytes?: number;
  /** Chrome's reason, such as `net::ERR_CONNECTION_REFUSED`. */
  failure?: string;
  cancelled?: boolean;
}

export function hasFailed({ failure, cancelled, response }: RequestRecord): boolean {
  return (failure !== undefined && !cancelled) || (response?.status ?? 0) >= 400;
}

/** The latest requests of a tab, in all of its frames and workers. */
export class NetworkLog extends EventEmitter<Record<'started' | 'responded' | 'unread' | 'ended', [RequestRecord]>> {
  readonly entries: RequestRecord[] = [];
  /** How many records have made way for newer ones. */
  dropped = 0;
  readonly #open = new Map<string, RequestRecord>();
  readonly #unread = new UnreadBodies((record) => this.emit('unread', record));
  #failed: RequestRecord[] = [];
  #count = 0;

  constructor(private readonly tab: Tab) {
    super();
    this.setMaxListeners(0);
    tab.onCdp('Network.requestWillBeSent', (event, child) => this.#start(event, child));
    tab.onCdp('Network.responseReceived', ({ requestId, response, type }, child) => {
      const record = this.#open.get(requestId);
      if (!record) return;
      Object.assign(record, { type, child, response: { ...response, url: record.url, securityDetails: undefined } });
      if (hasFailed(record)) this.#noteFailure(record);
      this.#unread.responded(record);
      this.emit('responded', record);
    });
    tab.onCdp('Network.dataReceived', ({ requestId, dataLength }) => {
      const record = this.#open.get(requestId);
      if (record) this.#unread.received(record, dataLength);
    });
    tab.onCdp('Network.loadingFinished', ({ requestId, timestamp, encodedDataLength }, child) => {
      this.#end(requestId, { bytes: encodedDataLength, child }, timestamp);
    });
    tab.onCdp(
      'Network.loadingFailed',
      ({ requestId, timestamp, errorText, canceled, blockedReason, corsErrorStatus }) => {
        const cause = corsErrorStatus ? `CORS: ${corsErrorStatus.corsError}` : blockedReason;
        const failure = [errorText, cause && `(${cause})`].filter(Boolean).join(' ');
        this.#end(requestId, { failure, cancelled: canceled }, timestamp);
      },
    );
    // Chrome says nothing more about the requests of a document that has gone.
    tab.on('document', ({ id, loaderId }) => {
      this.abandon((record) => record.frameId === id && record.loaderId !== loaderId && record.type !== 'Document');
    });
    tab.on('frameRemoved', ({ id }) => this.abandon((record) => record.frameId === id));
    tab.onCdp('Target.detachedFromTarget', ({ sessionId }) => this.abandon((record) => record.child === sessionId));
  }

  inFlight(): RequestRecord[] {
    return [...this.#open.values()].filter(({ endedAt }) => endedAt === undefined);
  }

  /** The request that brought a document, after any redirects. */
  documentRequest(loaderId: string): RequestRecord | undefined {
    return this.entries.findLast((record) => record.id === loaderId);
  }

  clear(): void {
    this.entries.length = this.dropped = 0;
  }

  /** Numbers a record and keeps it, without counting it as in flight. */
  list(unnumbered: Omit<RequestRecord, 'number'>): RequestRecord {
    const record = { ...unnumbered, number: ++this.#count };
    if (this.entries.push(record) > MAX_REQUESTS) {
      const oldest = this.entries.shift();
      this.dropped++;
      if (oldest && this.#open.get(oldest.id) === oldest) this.abandon((open) => open === oldest);
    }
    return record;
  }

  abandon(which: (record: RequestRecord) => boolean): void {
    for (const { id } of [...this.#open.values()].filter(which))
      this.#end(id, { failure: 'abandoned', cancelled: true });
  }

  takeNews(mayRead: (url: string) => boolean): string[] {
    const failed = this.#failed.splice(0).filter((record) => mayRead(record.documentUrl));
    const lines = failed.map(({ method, url, response, failure }) => {
      const address = url.startsWith(`${this.tab.url.split('/', 3).join('/')}/`)
        ? url.replace(/^.*?\/\/[^/]*/, '')
        : url;
      return `Request failed: ${bare(method)} ${bare(clip(address, 120))} → ${response && response.status >= 400 ? response.status : failure}`;
    });
    return firstFew(lines, 'failed request', 'network');
  }

  #start(event: Protocol.Network.RequestWillBeSentEvent, child: string | undefined): void {
    const { requestId: id, request, redirectResponse, frameId, loaderId, initiator, timestamp } = event;
    const url = request.url.startsWith('data:') ? clip(request.url, MAX_DATA_URL) : request.url;
    // A worker's script is announced by the page and again by the worker.
    if (this.#open.has(id) && !redirectResponse) return;
    const previous = this.#open.get(id);
    const record = this.list({
      ...{ id, child, url, frameId, loaderId, initiator, timestamp },
      method: request.method,
      type: event.type ?? 'Other',
      documentUrl: event.documentURL,
      startedAt: Date.now(),
      request: { ...request, url },
    });
    this.#open.set(id, record);
    // The next hop starts before the last one ends, so that a redirect never looks like a quiet network.
    this.emit('started', record);
    if (previous) this.#close(previous, { response: redirectResponse, redirectedTo: url }, timestamp);
  }

  #end(id: string, outcome: Partial<RequestRecord>, timestamp?: number): void {
    const record = this.#open.get(id);
    if (this.#open.delete(id) && record) this.#close(record, outcome, timestamp);
  }

  #close(record: RequestRecord, outcome: Partial<RequestRecord>, timestamp?: number): void {
    this.#unread.forget(record);
    const endedAt = record.endedAt ?? Date.now();
    const durationMs = timestamp ? (timestamp - record.timestamp) * 1000 : endedAt - record.startedAt;
    Object.assign(record, outcome, { endedAt, durationMs });
    if (record.failure && hasFailed(record) && (record.response?.status ?? 0) < 400) this.#noteFailure(record);
    this.emit('ended', record);
  }

  #noteFailure(record: RequestRecord): void {
    // How the page itself loaded is told with the page.
    const isPage = record.type === 'Document' && record.frameId === this.tab.mainFrame.id;
    if (NEWSWORTHY.has(record.type) && !isPage) this.#failed = [...this.#failed.slice(-99), record];
  }
}
