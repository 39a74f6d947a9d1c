// What a run of a flow comes to, as data and in words.
import type { ErrorBody } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';

/** The time that a run gets where no agent's client is waiting for it. */
export const LONG_RUN_MS = 300_000;

export interface StepReport {
  number: number;
  line?: number;
  /** The step as it is written. */
  step: string;
  status: 'passed' | 'healed' | 'skipped' | 'failed' | 'not run';
  ms?: number;
  /** How each of its targets was found. */
  found?: string[];
  /** What a step that reads has read. */
  text?: string;
  error?: ErrorBody;
  /** Those of the flow that it called. */
  steps?: StepReport[];
}

export interface HealReport {
  flow: string;
  step: number;
  from: string;
  to: string;
  score: number;
  written: boolean;
}

export type RunReport = {
  flow: string;
  verdict: 'passed' | 'failed' | 'blocked';
  origin?: string;
  /** Epoch ms. */
  startedAt: number;
  ms: number;
  steps: StepReport[];
  heals: HealReport[];
  /** What steps kept with `as`. */
  values: Record<string, unknown>;
  missing?: string[];
  failedStep?: number;
  /** The paths of images of the failure: `screenshot`, and for a comparison `reference`, `actual` and `difference`. */
  images?: Record<string, string>;
};

export function duration(ms: number): string {
  return ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function stepLines(steps: StepReport[], indent = ''): string[] {
  return steps
    .filter(({ status }) => status !== 'not run')
    .flatMap(({ number, step, status, ms = 0, found = [], text, steps: inner = [] }) => {
      const facts = [step, (status === 'skipped' || status === 'failed') && status, duration(ms), ...new Set(found)];
      const line = `${indent}${number}. ${facts.filter(Boolean).join(' · ')}`;
      return [line, ...(text ? [text] : []), ...stepLines(inner, `${indent}  `)];
    });
}

export function summaryOf({ steps, heals, ms }: RunReport): string {
  const skipped = steps.filter(({ status }) => status === 'skipped').length;
  const ran = steps.filter(({ status }) => status !== 'not run').length;
  const counts = [heals.length && `${heals.length} healed`, skipped && `${skipped} skipped`];
  return [`${plural(ran, 'step')} in ${duration(ms)}`, ...counts.filter(Boolean)].join(', ');
}
