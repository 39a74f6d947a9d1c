import type { Args } from '@tabwire/shared/catalogue/index';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { bare, clip, plural, quote } from '@tabwire/shared/notation';
import type { Call, Result } from '../../calls/call.ts';
import { requestWords } from '../../debugging/network/request-lines.ts';
import { hasFailed } from '../../tabs/network-log.ts';
import type { Page } from '../../tabs/page.ts';
import { holdsText } from '../../waiting/text.ts';

const TEXT_MS = 5000;
const QUIET_MS = 3000;
const SHOWN = 10;

/** What a check that does not hold says, or nothing. */
async function faultOf(call: Call, op: string, args: Record<string, unknown>): Promise<string | undefined> {
  try {
    await call.step(op, args, { quiet: true });
    return undefined;
  } catch (error) {
    if (hasCode(error, 'EXPECTATION_FAILED', 'TIMEOUT') && !call.signal.aborted) return error.message;
    throw error;
  }
}

function troubles({ tab, call }: Page, since: number, ignore: string[]) {
  const mayRead = (url: string) => call.relay.policy.mayRead(call.session, url);
  const counts = (...texts: string[]) => !ignore.some((pattern) => texts.some((text) => holdsText(text, pattern)));
  const consoleErrors = tab.console.entries
    .filter(
      ({ at, level, source, frameUrl }) =>
        at >= since && level === 'error' && source !== 'network' && mayRead(frameUrl),
    )
    .filter(({ text, url = '' }) => counts(text, url))
    .map(({ text }) => clip(text.split(/\n\s+at /)[0] ?? '', 300));
  const failedRequests = tab.network.entries
    .filter((record) => record.startedAt >= since && hasFailed(record) && mayRead(record.documentUrl))
    // The browser asks for this one by itself.
    .filter(({ url, type }) => !(type === 'Other' && url.endsWith('/favicon.ico')))
    .filter((record) => counts(record.url, requestWords(record, tab.url)))
    .map((record) => requestWords(record, tab.url));
  // They are told here, and need not be again.
  tab.console.takeNews(mayRead);
  tab.network.takeNews(mayRead);
  return { url: tab.url, consoleErrors: [...new Set(consoleErrors)], failedRequests: [...new Set(failedRequests)] };
}

function listed(label: string, lines: string[]): string[] {
  const more = lines.length > SHOWN ? [`… and ${lines.length - SHOWN} more`] : [];
  return [...lines.slice(0, SHOWN).map((line) => `${label}: ${line}`), ...more];
}

export async function qa(
  call: Call,
  { url, text = [], ignore = [], timeoutMs = TEXT_MS }: Args<'qa'>,
): Promise<Result> {
  const before = (await call.session.tabs.currentOrNew()).mainFrame.loaderId;
  const since = Date.now();
  await call.step('navigate', { url }, { quiet: true });
  const { number: tab, mainFrame } = await call.session.tabs.get();
  // An address that differs only after its # loads nothing, and the errors of loading are the point.
  if (mainFrame.loaderId === before) await call.step('navigate', { reload: true, tab }, { quiet: true });
  const until = Date.now() + timeoutMs;
  const missingText: string[] = [];
  const misses: string[] = [];
  for (const wanted of text) {
    const miss = await faultOf(call, 'expect', { text: wanted, tab, timeoutMs: Math.max(0, until - Date.now()) });
    if (miss) missingText.push(wanted);
    if (miss) misses.push(miss);
  }
  const isBusy = await faultOf(call, 'wait', { until: 'networkQuiet', tab, timeoutMs: QUIET_MS });
  const data = { ...(await call.onPage(tab, async (page) => troubles(page, since, ignore))), missingText };
  const faults = [
    ...listed('Missing text', misses),
    ...listed('Console error', data.consoleErrors.map(quote)),
    ...listed('Failed request', data.failedRequests),
  ];
  const address = bare(clip(data.url, 200));
  if (faults.length) {
    const next = 'console and network give the details; ignore passes over known ones.';
    throw new TabwireError('EXPECTATION_FAILED', [`${address} failed its check.`, ...faults].join('\n'), next, data);
  }
  const found = text.length ? `${plural(text.length, 'text')} found, ` : '';
  const caveat = isBusy ? ' Requests were still running, and those were not judged.' : '';
  return { text: `${address} passed: ${found}no console errors, no failed requests.${caveat}`, data };
}
