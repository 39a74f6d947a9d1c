import { text } from 'node:stream/consumers';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip, plural } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import { CdpError } from '../../browsers/browser.ts';
import type { Result } from '../../calls/call.ts';
import { joinLines } from '../../calls/render.ts';
import { writeAtomic } from '../../stores/files.ts';
import type { Page } from '../../tabs/page.ts';
import { readStream } from '../../tabs/streams.ts';
import { loadCheck, quietCheck } from '../../waiting/activity-checks.ts';
import { poll } from '../../waiting/polling.ts';
import { outputPath } from '../files.ts';
import { perTab } from '../per-tab.ts';
import { Sources } from '../sources/sources.ts';
import { formatBytes, formatMs, shortUrl } from '../units.ts';
import { missingFrameEvents } from './trace-frames.ts';
import { type LongTask, summariseTrace, type TraceEvent, type TraceSummary } from './trace-summary.ts';
import { vitals } from './vitals.ts';

const SHOWN = 5;
const LOAD_MS = 10_000;
/** As JSON this is several times larger, and the relay has to hold that. */
const BUFFER_KB = 40_000;
const CATEGORIES = [
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
  'disabled-by-default-devtools.timeline.frame',
  'disabled-by-default-devtools.timeline.stack',
  'disabled-by-default-v8.cpu_profiler',
  'v8.execute',
  'blink.user_timing',
  'blink.console',
  'loading',
];

const stateOf = perTab((tab) => {
  const state = { tracing: false, startUrl: '' };
  // A trace ends with the debugger's session.
  tab.on('attached', (child) => {
    if (!child) state.tracing = false;
  });
  return state;
});

export async function startTrace(page: Page): Promise<Result> {
  const traceConfig = { includedCategories: CATEGORIES, excludedCategories: ['*'], traceBufferSizeInKb: BUFFER_KB };
  try {
    await page.send('Tracing.start', { transferMode: 'ReturnAsStream', traceConfig });
  } catch (error) {
    if (!(error instanceof CdpError)) throw error;
    const next = 'A browser records one trace at a time: end the other with performance stop, in its tab.';
    throw new TabwireError('UNSUPPORTED', `Chrome cannot start a trace: ${error.message}.`, next);
  }
  Object.assign(stateOf(page.tab), { tracing: true, startUrl: page.tab.url });
  return { text: 'Tracing. Act, then call performance with stop.' };
}

async function taskLine(sources: Sources, { ms, startMs, script, layoutMs }: LongTask): Promise<string> {
  const { url = '', functionName = '', scriptId = '', lineNumber = 1, columnNumber = 1 } = script ?? {};
  const frame = {
    url,
    functionName,
    scriptId: String(scriptId),
    lineNumber: lineNumber - 1,
    columnNumber: columnNumber - 1,
  };
  const where = script ? ` in ${sources.formatFrame(await sources.frame(frame))}` : '';
  return `  ${formatMs(ms)} at ${formatMs(startMs)}${where}${layoutMs > ms / 4 ? `, ${formatMs(layoutMs)} of it layout` : ''}`;
}

async function summaryLines(page: Page, { work, longTasks, renderBlocking }: TraceSummary): Promise<string[]> {
  const sources = new Sources(page);
  const spent = Object.entries(work)
    .filter(([, ms]) => ms >= 1)
    .sort((a, b) => b[1] - a[1]);
  const blockers = renderBlocking.slice(0, SHOWN).map((url) => bare(clip(shortUrl(url, page.tab.url), 100)));
  return [
    `Main thread: ${spent.map(([kind, ms]) => `${kind} ${formatMs(ms)}`).join(', ') || 'idle'}.`,
    `${plural(longTasks.length, 'task')} of 50 ms or more${longTasks.length ? ':' : '.'}`,
    ...(await Promise.all(longTasks.slice(0, SHOWN).map((task) => taskLine(sources, task)))),
    ...(blockers.length ? [`Blocked rendering: ${blockers.join(', ')}`] : []),
  ];
}

async function finish(page: Page, path: string): Promise<Result> {
  const { tab, call } = page;
  const ended: Protocol.Tracing.TracingCompleteEvent[] = [];
  const stop = tab.onCdp('Tracing.tracingComplete', (event) => ended.push(event));
  stateOf(tab).tracing = false;
  try {
    await page.send('Tracing.end');
    await page.until(() => ended.length);
  } finally {
    stop();
  }
  const { stream = '', dataLossOccurred } = ended[0] ?? {};
  const trace: { traceEvents: TraceEvent[] } = JSON.parse(await text(readStream(page, stream)));
  const main = { frame: tab.mainFrame.id, url: stateOf(tab).startUrl };
  const traceEvents = [...missingFrameEvents(trace.traceEvents, main), ...trace.traceEvents];
  const json = call.relay.policy.scrub(JSON.stringify({ ...trace, traceEvents }));
  writeAtomic(path, json);
  const summary = summariseTrace(traceEvents);
  const lines = [
    `Saved a trace of ${formatMs(summary.ms)} to ${path} (${formatBytes(json.length)}), for the Performance panel of DevTools.`,
    ...(dataLossOccurred ? ['It filled its buffer, so its end is missing.'] : []),
    ...(await summaryLines(page, summary)),
  ];
  return { text: lines.join('\n'), data: { path, ...summary } };
}

export function stopTrace(page: Page, path?: string): Promise<Result> {
  if (stateOf(page.tab).tracing) return finish(page, outputPath(page.call, path, 'trace.json'));
  throw new TabwireError('NOT_FOUND', 'No trace is being recorded in this tab.', 'Call performance with start first.');
}

export async function traceReload(page: Page, typedPath?: string): Promise<Result> {
  const { tab } = page;
  const path = outputPath(page.call, typedPath, 'trace.json');
  await startTrace(page);
  try {
    await page.call.step('navigate', { reload: true, tab: tab.number }, { quiet: true });
    // Late pictures and data decide LCP and CLS.
    const loaded = await poll(page, [loadCheck(page), quietCheck(page)], LOAD_MS);
    await page.run(tab.mainFrame, 'nextFrame');
    const measured = await vitals(page);
    const traced = await finish(page, path);
    const cut = !loaded.holds && `The trace ends before the load did: ${loaded.words}.`;
    return { text: joinLines(traced.text, cut, measured.text), data: { ...traced.data, ...measured.data } };
  } finally {
    // A failed reload must not leave the browser tracing.
    if (stateOf(tab).tracing) tab.post('Tracing.end');
    stateOf(tab).tracing = false;
  }
}
