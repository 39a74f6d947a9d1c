import { clip } from '@tabwire/shared/notation';
import type { RequestRecord } from '../../tabs/network-log.ts';
import type { Tab } from '../../tabs/tab.ts';
import { perTab } from '../per-tab.ts';

const MOST_REQUESTS = 1000;
const MOST_FRAMES = 1000;
const FRAME_LENGTH = 4000;
const BINARY_OPCODE = 2;

type Headers = Record<string, string>;

/** A WebSocket frame or a server-sent event. */
export interface Message {
  requestId: string;
  at: number;
  sent: boolean;
  /** Base64 when binary. */
  text: string;
  binary: boolean;
}

/** One entry for each hop of a redirect that went to the network. */
interface Hops {
  requests: { headers: Headers; blockedCookies: string[] }[];
  responses: { headers: Headers; blockedCookies: string[]; status: number }[];
}

/** What passes below a page's own view of its requests: the headers as sent, cookies and all, and sockets' frames. */
export class Wire {
  readonly #messages: Message[] = [];
  readonly #hops = new Map<string, Hops>();
  readonly #sockets = new Map<string, RequestRecord>();

  constructor(private readonly tab: Tab) {
    tab.onCdp('Network.requestWillBeSentExtraInfo', ({ requestId, headers, associatedCookies }) => {
      // Cookies of other paths and hosts are listed too, and were never meant for this request.
      const blocked = associatedCookies.filter(
        ({ blockedReasons: why }) => why.length && !/Domain|Path/.test(`${why}`),
      );
      const blockedCookies = blocked.map(({ cookie, blockedReasons }) => `${cookie.name} (${blockedReasons})`);
      this.#hopsOf(requestId).requests.push({ headers, blockedCookies });
    });
    tab.onCdp('Network.responseReceivedExtraInfo', ({ requestId, headers, statusCode, blockedCookies: blocked }) => {
      const blockedCookies = blocked.map((it) => `${/^[^=;]*(?==)/.exec(it.cookieLine) ?? ''} (${it.blockedReasons})`);
      this.#hopsOf(requestId).responses.push({ headers, blockedCookies, status: statusCode });
    });
    tab.onCdp('Network.eventSourceMessageReceived', ({ requestId, eventName, data }) => {
      this.#keep({
        requestId,
        sent: false,
        text: eventName === 'message' ? data : `${eventName}: ${data}`,
        binary: false,
      });
    });
    for (const event of ['Network.webSocketFrameSent', 'Network.webSocketFrameReceived'] as const) {
      tab.onCdp(event, ({ requestId, response: { opcode, payloadData } }) => {
        this.#keep({ requestId, sent: event.endsWith('Sent'), text: payloadData, binary: opcode === BINARY_OPCODE });
      });
    }
    this.#watchSockets();
  }

  messagesOf({ id }: RequestRecord): Message[] {
    return this.#messages.filter(({ requestId }) => requestId === id);
  }

  /** Nothing for a request that a cache or a mock answered. */
  hopOf(record: RequestRecord): { request?: Hops['requests'][number]; response?: Hops['responses'][number] } {
    const hops = this.#hops.get(record.id);
    const chain = this.tab.network.entries.filter(({ id }) => id === record.id);
    const own = <Hop>(list: Hop[] = []) => (list.length === chain.length ? list[chain.indexOf(record)] : undefined);
    return { request: own(hops?.requests), response: own(hops?.responses) };
  }

  #hopsOf(requestId: string): Hops {
    const hops = this.#hops.get(requestId) ?? { requests: [], responses: [] };
    const [oldest = ''] = this.#hops.set(requestId, hops).keys();
    if (this.#hops.size > MOST_REQUESTS) this.#hops.delete(oldest);
    return hops;
  }

  #keep(message: Omit<Message, 'at'>): void {
    // A slice of a string would keep the whole of it alive.
    const text = Buffer.from(clip(message.text, FRAME_LENGTH)).toString();
    if (this.#messages.push({ ...message, text, at: Date.now() }) > MOST_FRAMES) this.#messages.shift();
  }

  /** A socket is listed among the requests, but is never one that an action waits for. */
  #watchSockets(): void {
    const { tab } = this;
    const update = (id: string, change: (record: RequestRecord) => Partial<RequestRecord>) => {
      const record = this.#sockets.get(id);
      if (record) Object.assign(record, change(record));
    };
    tab.onCdp('Network.webSocketCreated', ({ requestId: id, url, initiator = { type: 'other' as const } }, child) => {
      const request = {
        url,
        method: 'GET',
        headers: {},
        initialPriority: 'Medium',
        referrerPolicy: 'no-referrer',
      } as const;
      const documentUrl = tab.frames().find((frame) => frame.child === child)?.url ?? tab.url;
      const known = {
        id,
        url,
        child,
        initiator,
        request,
        documentUrl,
        loaderId: '',
        timestamp: 0,
        startedAt: Date.now(),
      };
      this.#sockets.set(id, tab.network.list({ ...known, method: 'GET', type: 'WebSocket' }));
    });
    tab.onCdp('Network.webSocketWillSendHandshakeRequest', ({ requestId, request: { headers } }) => {
      update(requestId, ({ request }) => ({ request: { ...request, headers } }));
    });
    tab.onCdp(
      'Network.webSocketHandshakeResponseReceived',
      ({ requestId, response: { status, statusText, headers } }) => {
        const unknown = { mimeType: '', charset: '', connectionReused: false, connectionId: 0, encodedDataLength: 0 };
        update(requestId, ({ url }) => ({
          response: { ...unknown, url, status, statusText, headers, securityState: 'unknown' },
        }));
      },
    );
    tab.onCdp('Network.webSocketFrameError', ({ requestId, errorMessage }) => {
      update(requestId, () => ({ failure: errorMessage || 'the connection failed' }));
    });
    const close = (id: string) => {
      update(id, ({ startedAt }) => ({ endedAt: Date.now(), durationMs: Date.now() - startedAt }));
      this.#sockets.delete(id);
    };
    tab.onCdp('Network.webSocketClosed', ({ requestId }) => close(requestId));
    tab.on('document', ({ parent }) => parent || [...this.#sockets.keys()].forEach(close));
  }
}

/** The ids of a tab's requests that a mock had a hand in. */
export const mockedIn = perTab(() => new Set<string>());

export const wireOf = perTab((tab) => new Wire(tab));
