import { expect, test } from 'vitest';
import { summariseTrace, type TraceEvent } from './trace-summary.ts';

const span = (name: string, startMs: number, ms: number, more: Partial<TraceEvent> = {}): TraceEvent => ({
  name,
  ph: 'X',
  pid: 1,
  tid: 1,
  ts: startMs * 1000,
  dur: ms * 1000,
  ...more,
});
const mainThread = (pid: number) => span('thread_name', 0, 0, { ph: 'M', pid, args: { name: 'CrRendererMain' } });

test("nested work is counted once, and other tabs' not at all", () => {
  const script = { url: 'http://localhost/app.js', functionName: 'sort' };
  const summary = summariseTrace([
    span('TracingStartedInBrowser', 0, 0, { ph: 'I', pid: 9, args: { data: { frames: [{ processId: 1 }] } } }),
    mainThread(1),
    mainThread(2),
    span('RunTask', 0, 10),
    span('RunTask', 20, 100),
    span('FunctionCall', 25, 90, { args: { data: script } }),
    span('Layout', 30, 40),
    span('RunTask', 0, 500, { pid: 2 }),
  ]);
  expect(summary.work).toEqual({ script: 50, layout: 40 });
  expect(summary.longTasks).toEqual([{ startMs: 20, ms: 100, script, layoutMs: 40 }]);
});
