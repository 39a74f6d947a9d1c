import { setTimeout as delay } from 'node:timers/promises';
import type { Args } from '@tabwire/shared/catalogue/index';
import type { Protocol } from 'devtools-protocol';
import { siteOf } from '../../policy/sites.ts';
import type { Session } from '../../sessions/session.ts';
import { headerIn } from '../../tabs/headers.ts';
import type { Decision, Rule } from '../../tabs/interceptor.ts';
import type { Tab } from '../../tabs/tab.ts';
import { perTab } from '../per-tab.ts';
import { mergePatch } from './merge-patch.ts';
import { fetchPattern, matchingUrls } from './url-pattern.ts';
import { mockedIn } from './wire.ts';

type Paused = Protocol.Fetch.RequestPausedEvent;
type Headers = Record<string, string>;

const REMEMBERED_REQUESTS = 1000;

export interface Mock
  extends Pick<Args<'mock'>, 'method' | 'status' | 'headers' | 'merge' | 'requestHeaders' | 'delayMs' | 'times'> {
  id: number;
  url: string;
  /** `pass` only delays the request or adds headers to it. */
  kind: 'block' | 'answer' | 'alter' | 'pass';
  body?: { bytes: Buffer; type: string };
  /** Set when its headers hold a secret, which no other origin may get. */
  origin?: string;
  cleared: AbortController;
  used: number;
  problem?: string;
}

/** Later headers replace earlier ones of the same name, in any case. */
function withHeaders(base: Protocol.Fetch.HeaderEntry[], added: Headers): Protocol.Fetch.HeaderEntry[] {
  const byName = new Map(Object.entries(added).map(([name, value]) => [name.toLowerCase(), { name, value }]));
  return [...base.filter(({ name }) => !byName.has(name.toLowerCase())), ...byName.values()];
}

/** Whether it would open a site's real answers to the page, or change what the site gets from the user. */
function touchesSite({ kind, requestHeaders, headers = {} }: Mock): boolean {
  return kind === 'alter' || requestHeaders !== undefined || headerIn(headers, 'set-cookie') !== undefined;
}

const headerOf = ({ request }: Paused, name: string) => headerIn(request.headers, name);

/** A page on another origin may read a made-up answer, as it would the real server's. */
function corsHeaders(paused: Paused): Headers {
  const origin = headerOf(paused, 'origin');
  return origin ? { 'Access-Control-Allow-Origin': origin, 'Access-Control-Allow-Credentials': 'true' } : {};
}

function answer(paused: Paused, { status = 200, body, headers }: Mock): Decision {
  const content = { ...(body && { 'Content-Type': body.type }), 'Content-Length': String(body?.bytes.length ?? 0) };
  const usual = { ...corsHeaders(paused), ...content, 'Cache-Control': 'no-store' };
  const responseHeaders = withHeaders([], { ...usual, ...headers });
  return { fulfill: { responseCode: status, responseHeaders, body: body?.bytes.toString('base64') ?? '' } };
}

function allowPreflight(paused: Paused, method: string): Decision {
  const responseHeaders = withHeaders([], {
    ...corsHeaders(paused),
    'Access-Control-Allow-Methods': method,
    'Access-Control-Allow-Headers': headerOf(paused, 'access-control-request-headers') ?? '',
    'Access-Control-Max-Age': '0',
  });
  return { fulfill: { responseCode: 204, responseHeaders } };
}

async function patchedBody(tab: Tab, { requestId }: Paused, mock: Mock, child?: string): Promise<Buffer | undefined> {
  const { body, base64Encoded } = await tab.send('Fetch.getResponseBody', { requestId }, child);
  const bytes = Buffer.from(body, base64Encoded ? 'base64' : 'utf8');
  try {
    return Buffer.from(JSON.stringify(mergePatch(JSON.parse(bytes.toString()), mock.merge)));
  } catch {
    // The page gets what the server sent, and the list of mocks says why.
    mock.problem = 'a response was not JSON, and went through unchanged';
    return bytes;
  }
}

/** A session's mocks, in force in each of its tabs for as long as the tab is the session's. */
export class Mocks {
  /** The newest first. */
  list: Mock[] = [];
  lastId = 0;
  readonly #ruleOf = perTab((tab): Rule => {
    tab.on('attached', (child) => this.list.length && this.#bypassCaches(tab, child));
    return { patterns: [], decide: (paused, child) => this.#decide(tab, paused, child) };
  });

  constructor(private readonly session: Session) {
    // A tab that closes at once has no requests left to mock.
    session.tabs.on('added', (tab) => void (this.list.length && this.#enforce(tab).catch(() => {})));
  }

  async replace(list: Mock[]): Promise<void> {
    for (const mock of this.list) if (!list.includes(mock)) mock.cleared.abort();
    this.list = list;
    await Promise.all(this.session.tabs.all().map((tab) => this.#enforce(tab)));
  }

  /** The memory cache and a service worker would each answer before a mock is asked. */
  #bypassCaches(tab: Tab, child?: string): void {
    tab.post('Network.setCacheDisabled', { cacheDisabled: this.list.length > 0 }, child);
    tab.post('Network.setBypassServiceWorker', { bypass: this.list.length > 0 }, child);
  }

  #enforce(tab: Tab): Promise<void> {
    const rule = this.#ruleOf(tab);
    rule.patterns = this.list.flatMap(({ url, kind }): Protocol.Fetch.RequestPattern[] => {
      const urlPattern = fetchPattern(url);
      return [{ urlPattern }, ...(kind === 'alter' ? [{ urlPattern, requestStage: 'Response' as const }] : [])];
    });
    for (const child of [undefined, ...tab.children().map(({ id }) => id)]) this.#bypassCaches(tab, child);
    return this.list.length ? tab.interceptor.add(rule) : tab.interceptor.remove(rule);
  }

  /** The newest mock that decides the response, and all that only delay the request or add to it. */
  #matching(url: string, method: string): { decisive?: Mock; passing: Mock[] } {
    const matching = this.list.filter(
      (mock) =>
        mock.used !== mock.times &&
        (mock.method ?? method) === method &&
        (!mock.origin || mock.origin === URL.parse(url)?.origin) &&
        matchingUrls([url], mock.url).length > 0,
    );
    const allowed = this.session.relay.policy.mayRead(this.session, url);
    const barred = allowed ? [] : matching.filter(touchesSite);
    for (const mock of barred) mock.problem = `it left ${siteOf(url)} alone, which the user has not allowed`;
    const live = matching.filter((mock) => !barred.includes(mock));
    return { decisive: live.find(({ kind }) => kind !== 'pass'), passing: live.filter(({ kind }) => kind === 'pass') };
  }

  #use(tab: Tab, { networkId = '' }: Paused, mock: Mock): void {
    mock.used++;
    const mocked = mockedIn(tab).add(networkId);
    const [oldest = ''] = mocked;
    if (mocked.size > REMEMBERED_REQUESTS) mocked.delete(oldest);
  }

  async #decide(tab: Tab, paused: Paused, child?: string): Promise<Decision | undefined> {
    const { url, method, headers } = paused.request;
    const intended = method === 'OPTIONS' ? headerOf(paused, 'access-control-request-method') : undefined;
    const { decisive, passing } = this.#matching(url, intended ?? method);
    const atResponse = (paused.responseStatusCode ?? paused.responseErrorReason) !== undefined;
    if (intended) return decisive?.kind === 'answer' && !atResponse ? allowPreflight(paused, intended) : undefined;
    if (atResponse) return decisive?.kind === 'alter' ? this.#alter(tab, paused, decisive, child) : undefined;

    const mocks = [...passing.toReversed(), ...(decisive ? [decisive] : [])];
    for (const mock of mocks) if (mock.kind !== 'alter') this.#use(tab, paused, mock);
    // Clearing a mock ends its delay, and the request then goes on as if it had never been.
    await Promise.allSettled(
      mocks.map(({ delayMs, cleared: { signal } }) => delayMs && delay(delayMs, undefined, { ref: false, signal })),
    );
    if (decisive?.cleared.signal.aborted) return undefined;
    if (decisive?.kind === 'block') return { fail: 'BlockedByClient' };
    if (decisive?.kind === 'answer') return answer(paused, decisive);
    const added: Headers = Object.assign({}, ...mocks.map((mock) => mock.requestHeaders));
    return Object.keys(added).length ? { continue: { headers: withHeaders([], { ...headers, ...added }) } } : undefined;
  }

  async #alter(tab: Tab, paused: Paused, mock: Mock, child?: string): Promise<Decision | undefined> {
    const { responseStatusCode: status, responseHeaders: sent = [] } = paused;
    const redirects = status && status >= 300 && status < 400 && sent.some(({ name }) => /^location$/i.test(name));
    if (!status || redirects) return undefined;
    this.#use(tab, paused, mock);
    const body = mock.merge ? await patchedBody(tab, paused, mock, child) : mock.body?.bytes;
    const kept = body ? sent.filter(({ name }) => !/^content-(length|encoding)$/i.test(name)) : sent;
    const responseHeaders = withHeaders(kept, mock.headers ?? {});
    // Without a body, Chrome streams the server's own.
    return { fulfill: { responseCode: mock.status ?? status, responseHeaders, body: body?.toString('base64') } };
  }
}
