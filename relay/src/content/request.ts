// A request with the browser's cookies. One to the origin that a tab shows is made from that page, which is quick and
// passes the site's checks against forgery. Any other goes through a spare tab.
import { randomUUID } from 'node:crypto';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import type { Call } from '../calls/call.ts';
import type { Rule } from '../tabs/interceptor.ts';
import { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import { isRepeatable, MAX_BODY_BYTES, outgoing, type Request, type Response, tooLarge, tooSlow } from './exchange.ts';
import type { PageRequest, PageResponse } from './request.page.ts';
import source from './request.page.ts?script';
import { requestInSpare } from './spare-request.ts';

const TIMEOUT_MS = 30_000;
/** A page's request drops these without a word. */
const BROWSERS_OWN = /^(cookie|origin|referer|user-agent|host|date|dnt|via|accept-encoding|sec-.*|proxy-.*)$/;

export interface Options {
  timeoutMs?: number;
  /** The copy that the browser already has will do. */
  cached?: boolean;
}

function canAsk(tab: Tab, { url, headers }: Request): boolean {
  const { pendingUrl, failed } = tab.mainFrame;
  const isReady = tab.attached && !tab.obstacle() && !pendingUrl && !failed;
  const isOwn = url === tab.url || (new URL(url).origin === URL.parse(tab.url)?.origin && /^https?:/.test(url));
  return isReady && isOwn && !Object.keys(headers).some((name) => BROWSERS_OWN.test(name));
}

/** The page's answer, or none in time. A request that is left unfinished is ended. */
async function ask(page: Page, request: PageRequest, timeoutMs: number): Promise<PageResponse | undefined> {
  const { tab } = page;
  const id = randomUUID();
  const origin = `${new URL(request.url).origin}/`;
  let hasLeft = false;
  const rule: Rule = {
    patterns: (['XHR', 'Fetch'] as const).map((resourceType) => ({ urlPattern: `${origin}*`, resourceType })),
    // Chrome would hold the request behind a prompt that nobody sees.
    declinesSignIn: (url) => url.startsWith(origin),
    decide(paused) {
      hasLeft ||= paused.request.url === request.url.replace(/#.*/, '');
      return undefined;
    },
  };
  let objectId: string | undefined;
  try {
    [objectId] = await Promise.all([
      page.load(tab.mainFrame, source, 'isolated'),
      page.race(tab.interceptor.add(rule)),
    ]);
    const sending = page.script<PageResponse>(tab.mainFrame, { source, world: 'isolated' }, 'send', id, request);
    const answer = await page.within(timeoutMs, sending);
    // What the page's policy blocked may have been only a redirect.
    return hasLeft && answer && 'failure' in answer && answer.failure === 'blocked' ? { failure: 'failed' } : answer;
  } catch (error) {
    if (!hasCode(error, 'PAGE_CHANGED', 'PAGE_UNRESPONSIVE', 'DIALOG_OPEN', 'TAB_CLOSED')) throw error;
    return { failure: objectId ? 'failed' : 'blocked' };
  } finally {
    const abort = { objectId, functionDeclaration: String(abortIn), arguments: [{ value: id }] };
    if (objectId) tab.post('Runtime.callFunctionOn', abort);
    // A tab that has gone needs no rule taken off.
    tab.interceptor.remove(rule).catch(() => {});
  }
}

function abortIn(this: { abort(id: string): void }, id: string): void {
  this.abort(id);
}

/** Undefined if the spare tab should try: it follows a redirect to another site, and learns why a request fails. */
async function requestInPage(page: Page, wanted: Request, timeoutMs: number, cached?: boolean) {
  const cache = cached ? 'force-cache' : 'no-cache';
  const answer = await ask(
    page,
    { ...(await outgoing(page.call, wanted)), cache, maxBytes: MAX_BODY_BYTES },
    timeoutMs,
  );
  if (!answer) throw tooSlow(wanted.url, timeoutMs);
  if (!('failure' in answer)) {
    const { base64, ...head } = answer;
    return { ...head, body: Buffer.from(base64, 'base64') };
  }
  if (answer.failure === 'size') throw tooLarge();
  if (answer.failure === 'blocked' || isRepeatable(wanted)) return undefined;
  throw new TabwireError(
    'REQUEST_FAILED',
    `The ${wanted.method} request for ${bare(clip(wanted.url, 200))} broke off, or was redirected to another site. It may have taken effect.`,
    'network shows what became of it. Look before you repeat it.',
  );
}

/** Makes the request, following redirects. Every site on the way must be allowed. */
export async function request(call: Call, wanted: Request, { timeoutMs, cached }: Options): Promise<Response> {
  const { tabs } = call.session;
  const patience = timeoutMs || TIMEOUT_MS;
  await call.relay.policy.requireSite(call, wanted.url);
  const tab = [call.tab, tabs.current].find((each) => each && canAsk(each, wanted));
  const response =
    (tab && (await requestInPage(new Page(tab, call), wanted, patience, cached))) ??
    (await tabs.withSpare((spare) => {
      spare.mayRead = (url) => call.relay.policy.mayRead(call.session, url);
      const page = new Page(spare, call);
      return page.within(patience, requestInSpare(page, wanted));
    }));
  if (response) return response;
  throw tooSlow(wanted.url, patience);
}
