// Checks of what a tab is doing: loading, requests, downloads and an expression.
import { effectOf } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip, plural, quote } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import type { Hooks } from '../calls/call.ts';
import { matchingUrls } from '../debugging/network/url-pattern.ts';
import { downloadLine } from '../tabs/downloads.ts';
import type { RequestRecord } from '../tabs/network-log.ts';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import type { Check } from './polling.ts';

const QUIET_MS = 500;
const ENDLESS = new Set(['EventSource', 'WebSocket', 'Media']);
const SETS_THINGS_OFF = new Set(['navigate', 'scroll', 'hover']);

const lastActions = new WeakMap<Tab, number>();

/** What an action set off may be over before the wait for it begins, so a wait looks back to the action. */
export const waitHooks: Hooks = {
  beforePage({ tab, call: { operation, args } }) {
    if (SETS_THINGS_OFF.has(operation.name) || effectOf(operation, args) === 'write') lastActions.set(tab, Date.now());
  },
};

function requestsOf({ tab, call }: Page): RequestRecord[] {
  return tab.network.entries.filter(({ documentUrl }) => call.relay.policy.mayRead(call.session, documentUrl));
}

function requestWords({ method, url }: RequestRecord): string {
  return `${bare(method)} ${bare(clip(url, 120))}`;
}

export function loadCheck(page: Page): Check {
  return () => {
    const { pendingUrl, stage } = page.tab.mainFrame;
    const holds = !pendingUrl && stage === 'loaded';
    return { holds, words: holds ? 'the page has loaded' : 'the page is still loading' };
  };
}

export function quietCheck(page: Page): Check {
  return () => {
    const requests = requestsOf(page).filter(({ type }) => !ENDLESS.has(type));
    const running = requests.filter(({ endedAt }) => endedAt === undefined);
    if (running[0]) {
      return {
        holds: false,
        words: `${plural(running.length, 'request')} still running, such as ${requestWords(running[0])}`,
      };
    }
    const holds = requests.every(({ endedAt = 0 }) => Date.now() - endedAt >= QUIET_MS);
    return { holds, words: holds ? 'the network is quiet' : 'requests keep coming' };
  };
}

export function requestCheck(page: Page, pattern: string): Check {
  const since = lastActions.get(page.tab) ?? 0;
  return () => {
    // Chrome calls a request cancelled when the page has no use for the body of its answer.
    const recent = requestsOf(page).filter(
      ({ endedAt = Infinity, cancelled, response }) => endedAt >= since && (!cancelled || response),
    );
    const urls = recent.map(({ url }) => page.call.relay.policy.redact(url));
    const matches = matchingUrls(urls, pattern).flatMap((index) => recent[index] ?? []);
    // One that was already under way is not what the action asked for.
    const own = matches.filter(({ startedAt }) => startedAt >= since);
    const ended = (own.length ? own : matches).findLast(({ endedAt }) => endedAt !== undefined);
    if (ended) {
      const outcome = (!ended.cancelled && ended.failure) || ended.response?.status;
      return { holds: true, words: `${requestWords(ended)} ended with ${outcome}` };
    }
    const words = matches[0] ? `${requestWords(matches[0])} is still running` : `no request matched ${quote(pattern)}`;
    return { holds: false, words };
  };
}

export function downloadCheck(page: Page): Check {
  const since = lastActions.get(page.tab) ?? 0;
  return () => {
    const recent = page.tab.downloads.entries.filter(({ endedAt = Infinity }) => endedAt >= since);
    const running = recent.find(({ state }) => state === 'running');
    if (running)
      return { holds: false, words: `${quote(running.name)} is still downloading, ${running.bytes} bytes so far` };
    const saved = recent.filter(({ state }) => state === 'saved');
    const [failed] = recent;
    if (!failed) return { holds: false, words: 'no download has begun since the last action' };
    if (saved.length === 0) throw new TabwireError('REQUEST_FAILED', `${downloadLine(failed)}.`, 'Start it again.');
    // The reply tells of these itself, so the tab's news need not.
    page.tab.downloads.takeNews();
    return { holds: true, words: recent.map(downloadLine).join('; ') };
  };
}

function isTruthy({ value, objectId, unserializableValue, type }: Protocol.Runtime.RemoteObject): boolean {
  if (unserializableValue) return !/^(NaN|-0|0n)$/.test(unserializableValue);
  return Boolean(objectId ?? value) || type === 'symbol';
}

export function codeCheck(page: Page, code: string): Check {
  const refuse = (cause: string) =>
    new TabwireError(
      'SCRIPT_ERROR',
      `wait: ${cause}.`,
      'Give an expression that only reads and awaits nothing, such as window.app?.ready.',
    );
  return async () => {
    const frame = page.tab.mainFrame;
    const { result, exceptionDetails } = await page.send('Runtime.evaluate', {
      expression: `((v) => (typeof v === 'function' ? v() : v))(${code.replace(/;\s*$/, '')}\n)`,
      uniqueContextId: (await page.context(frame, 'main')).uniqueId,
      objectGroup: page.objectGroup(frame),
      throwOnSideEffect: true,
      silent: true,
    });
    if (exceptionDetails) {
      const thrown = clip((result.description ?? exceptionDetails.text).split('\n')[0] ?? '', 200);
      if (result.className === 'EvalError') throw refuse('the code may change the page');
      if (result.className === 'SyntaxError') throw refuse(quote(thrown));
      // What it reads may not exist yet.
      return { holds: false, words: `the code throws ${quote(thrown)}` };
    }
    if (result.subtype === 'promise') throw refuse('the code gives a promise, which is always truthy');
    const holds = isTruthy(result);
    return {
      holds,
      words: `the code ${holds ? 'holds' : `gives ${result.description ?? JSON.stringify(result.value)}`}`,
    };
  };
}
