import type { Args } from '@tabwire/shared/catalogue/index';
import type { Result } from '../../calls/call.ts';
import type { Page } from '../../tabs/page.ts';
import { heapSnapshot } from './heap.ts';
import { startTrace, stopTrace, traceReload } from './trace.ts';
import { vitals } from './vitals.ts';

export function measurePerformance(page: Page, { action = 'vitals', path }: Args<'performance'>): Promise<Result> {
  return { vitals, trace: traceReload, start: startTrace, stop: stopTrace, heap: heapSnapshot }[action](page, path);
}
