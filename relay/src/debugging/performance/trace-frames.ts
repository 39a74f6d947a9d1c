import type { TraceEvent } from './trace-summary.ts';

/**
 * chrome.debugger traces the page's processes alone, and DevTools learns which page a trace is of from events of the
 * browser's process. These are those events, made from what the page's processes said.
 */
export function missingFrameEvents(events: TraceEvent[], main: { frame: string; url: string }): TraceEvent[] {
  if (events.some(({ name }) => name === 'TracingStartedInBrowser')) return [];
  const timed = events.filter(({ ph }) => ph !== 'M').sort((a, b) => a.ts - b.ts);
  const [first] = timed;
  if (!first) return [];
  const { pid } = timed.find(({ args }) => (args?.frame ?? args?.data?.frame) === main.frame) ?? first;
  const inBrowser = { cat: 'disabled-by-default-devtools.timeline', ph: 'I', s: 't', pid: 0, tid: 0 };
  const frames = [{ ...main, name: '', processId: pid, isInPrimaryMainFrame: true, isOutermostMainFrame: true }];
  const commits = timed.filter(({ name }) => name === 'CommitLoad');
  return [
    { ...inBrowser, name: 'TracingStartedInBrowser', ts: first.ts, args: { data: { frames } } },
    ...commits.map(({ ts, pid: processId, args }) => ({
      ...inBrowser,
      name: 'FrameCommittedInBrowser',
      ts,
      args: { data: { ...args?.data, processId } },
    })),
  ];
}
