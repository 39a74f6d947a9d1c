export interface TraceEvent {
  name: string;
  ph: string;
  pid: number;
  tid: number;
  /** Microseconds. */
  ts: number;
  dur?: number;
  args?: {
    name?: string;
    frame?: string;
    data?: {
      frame?: string;
      url?: string;
      functionName?: string;
      scriptId?: string | number;
      lineNumber?: number;
      columnNumber?: number;
      renderBlocking?: string;
      frames?: { processId?: number; parent?: string }[];
      processId?: number;
      parent?: string;
    };
  };
}

export interface LongTask {
  startMs: number;
  ms: number;
  /** The longest script in it. Its line and column count from 1. */
  script?: NonNullable<TraceEvent['args']>['data'];
  layoutMs: number;
}

export interface TraceSummary {
  ms: number;
  /** Main-thread time by kind of work, each moment counted once. */
  work: Record<string, number>;
  /** The longest first. */
  longTasks: LongTask[];
  renderBlocking: string[];
}

const LONG_TASK_US = 50_000;
const KINDS: [string, RegExp][] = [
  [
    'script',
    /^(EvaluateScript|FunctionCall|TimerFire|EventDispatch|RunMicrotasks|FireAnimationFrame|v8\.(compile|evaluate))/,
  ],
  ['style', /^(UpdateLayoutTree|RecalculateStyles|ParseAuthorStyleSheet)$/],
  ['layout', /^Layout$/],
  ['paint', /^(PrePaint|Paint|Layerize|Commit)$/],
  ['HTML', /^ParseHTML$/],
  ['garbage collection', /^(MinorGC|MajorGC)$/],
];

const endOf = (event: TraceEvent) => event.ts + (event.dur ?? 0);

/** The processes that held the tab's top frame. A trace has the browser's other processes in it too. */
function pageProcesses(events: TraceEvent[]): Set<number | undefined> {
  const frames = events.flatMap(({ name, args }) => {
    if (name === 'TracingStartedInBrowser') return args?.data?.frames ?? [];
    return name === 'FrameCommittedInBrowser' && args?.data ? [args.data] : [];
  });
  return new Set(frames.filter(({ parent }) => !parent).map(({ processId }) => processId));
}

function selfTimes(spans: TraceEvent[]): Record<string, number> {
  const work: Record<string, number> = {};
  const open: { event: TraceEvent; kind: string }[] = [];
  for (const event of spans) {
    const kind = KINDS.find(([, names]) => names.test(event.name))?.[0];
    if (!kind) continue;
    let parent = open.at(-1);
    while (parent && (endOf(parent.event) <= event.ts || parent.event.pid !== event.pid)) {
      open.pop();
      parent = open.at(-1);
    }
    const ms = (event.dur ?? 0) / 1000;
    if (parent) work[parent.kind] = (work[parent.kind] ?? 0) - ms;
    work[kind] = (work[kind] ?? 0) + ms;
    open.push({ event, kind });
  }
  return work;
}

export function summariseTrace(events: TraceEvent[]): TraceSummary {
  const processes = pageProcesses(events);
  const own = events.filter(({ pid }) => !processes.size || processes.has(pid));
  const thread = ({ pid, tid }: TraceEvent) => `${pid}:${tid}`;
  const main = new Set(own.filter((it) => it.name === 'thread_name' && it.args?.name === 'CrRendererMain').map(thread));
  const spans = own
    .filter((event) => event.ph === 'X' && main.has(thread(event)))
    .sort((a, b) => a.pid - b.pid || a.ts - b.ts || endOf(b) - endOf(a));
  const start = spans.reduce((least, { ts }) => Math.min(least, ts), Number.POSITIVE_INFINITY);
  const longestFirst = (a: TraceEvent, b: TraceEvent) => (b.dur ?? 0) - (a.dur ?? 0);

  const longTasks = spans
    .filter(({ name, dur = 0 }) => name === 'RunTask' && dur >= LONG_TASK_US)
    .sort(longestFirst)
    .map((task) => {
      const inside = spans.filter(({ pid, ts }) => pid === task.pid && ts >= task.ts && ts < endOf(task));
      return {
        startMs: (task.ts - start) / 1000,
        ms: (task.dur ?? 0) / 1000,
        script: inside
          .filter((it) => /^(FunctionCall|EvaluateScript)$/.test(it.name) && it.args?.data?.url)
          .sort(longestFirst)[0]?.args?.data,
        layoutMs: selfTimes(inside).layout ?? 0,
      };
    });
  const blocking = own.filter(
    ({ name, args }) => name === 'ResourceSendRequest' && args?.data?.renderBlocking === 'blocking',
  );
  return {
    ms: spans.reduce((most, event) => Math.max(most, endOf(event) - start), 0) / 1000,
    work: selfTimes(spans),
    longTasks,
    renderBlocking: [...new Set(blocking.flatMap(({ args }) => args?.data?.url ?? []))],
  };
}
