// A request as the user would make it from the address bar: with all of the site's cookies, and no CORS in its way.
// It is a navigation of a spare tab, stopped when the response comes, so nothing is rendered and no script runs.
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import { CdpError } from '../browsers/browser.ts';
import type { Call } from '../calls/call.ts';
import type { Rule } from '../tabs/interceptor.ts';
import type { Page } from '../tabs/page.ts';
import { readStream } from '../tabs/streams.ts';
import { failed, MAX_BODY_BYTES, outgoing, type Request, type Response, tooLarge } from './exchange.ts';

const MAX_REDIRECTS = 20;

type Paused = Protocol.Fetch.RequestPausedEvent;

function redirectOf({ status, headers, url }: Omit<Response, 'body'>): URL | null {
  return [301, 302, 303, 307, 308].includes(status) && headers.location ? URL.parse(headers.location, url) : null;
}

async function bodyOf(page: Page, requestId: string): Promise<Buffer> {
  const { stream } = await page.race(page.tab.send('Fetch.takeResponseBodyAsStream', { requestId }));
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of readStream(page, stream)) {
    bytes += chunk.length;
    chunks.push(chunk);
    if (bytes > MAX_BODY_BYTES) throw tooLarge();
  }
  return Buffer.concat(chunks);
}

async function withChanges(call: Call, wanted: Request, paused: Paused) {
  const { method, headers, body } = await outgoing(call, wanted);
  const own = Object.entries(paused.request.headers).map(([name, value]) => [name.toLowerCase(), value]);
  const all = Object.entries<string>({ ...Object.fromEntries(own), ...headers });
  return {
    method,
    headers: all.map(([name, value]) => ({ name, value })),
    postData: body && Buffer.from(body).toString('base64'),
  };
}

async function responseOf(page: Page, { method }: Request, paused: Paused): Promise<Response> {
  const { requestId, responseStatusCode: status = 0, responseHeaders = [] } = paused;
  const headers = Object.fromEntries(responseHeaders.map(({ name, value }) => [name.toLowerCase(), value]));
  const head = { url: paused.request.url, status, headers };
  if (method === 'HEAD' || redirectOf(head)) return { ...head, body: Buffer.alloc(0) };
  const body = await bodyOf(page, requestId);
  if (headers['content-encoding'] || !(body.length < Number(headers['content-length']))) return { ...head, body };
  throw failed(head.url, 'net::ERR_CONNECTION_CLOSED');
}

/** One request and its response. A redirect is not followed. */
async function exchange(page: Page, wanted: Request): Promise<Response> {
  const { tab, call } = page;
  let response: Response | undefined;
  let problem: unknown;
  const rule: Rule = {
    patterns: (['Request', 'Response'] as const).map((requestStage) => ({ resourceType: 'Document', requestStage })),
    async decide(paused) {
      // Only the navigation gives a failure's exact cause. And after a try at https, Chrome goes on to http.
      if (paused.responseErrorReason) return undefined;
      try {
        if (!paused.responseStatusCode) return { continue: await withChanges(call, wanted, paused) };
        response = await responseOf(page, wanted, paused);
      } catch (error) {
        // It is thrown once the navigation has been stopped.
        problem = error instanceof CdpError ? failed(wanted.url, error.message) : error;
      }
      return { fail: 'Aborted' };
    },
  };
  await tab.interceptor.add(rule);
  const { errorText = 'net::ERR_FAILED' } = await page.race(
    tab.send('Page.navigate', { url: wanted.url.replace(/#.*/, '') }),
  );
  await tab.interceptor.remove(rule);
  if (response) return response;
  throw problem ?? failed(wanted.url, errorText);
}

/** What a redirect asks for. Headers that were meant for one site do not follow it to another. */
function redirected(request: Request, status: number, to: URL): Request {
  const keepsMethod = status >= 307 || request.method === 'HEAD' || (status !== 303 && request.method !== 'POST');
  const kept = Object.entries(request.headers).filter(([name]) =>
    name === 'content-type' ? keepsMethod : name === 'accept' || to.origin === new URL(request.url).origin,
  );
  return { ...(keepsMethod ? request : { method: 'GET' }), url: to.href, headers: Object.fromEntries(kept) };
}

async function requireWeb(call: Call, url: string): Promise<void> {
  if (/^https?:/.test(url)) return call.relay.policy.requireSite(call, url);
  throw new TabwireError(
    'UNSUPPORTED',
    `${bare(clip(url, 100))} is no http or https address.`,
    'navigate to it instead.',
  );
}

export async function requestInSpare(page: Page, first: Request): Promise<Response> {
  const { tab, call } = page;
  await page.race(
    Promise.all([
      tab.send('Network.enable', {}),
      // A service worker would answer where nothing can be stopped.
      tab.send('Network.setBypassServiceWorker', { bypass: true }),
      tab.send('Network.setCacheDisabled', { cacheDisabled: true }),
    ]),
  );
  for (let [wanted, hops] = [first, 0]; hops <= MAX_REDIRECTS; hops++) {
    await requireWeb(call, wanted.url);
    const response = await exchange(page, wanted);
    const to = redirectOf(response);
    if (!to) return response;
    wanted = redirected(wanted, response.status, to);
  }
  throw failed(first.url, 'net::ERR_TOO_MANY_REDIRECTS');
}
