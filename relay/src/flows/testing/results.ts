import type { ErrorBody } from '@tabwire/shared/errors';
import type { RunReport } from '../replay/report.ts';

/** A flow's run as a test. One that could not start has an error and no steps. */
export interface TestResult extends RunReport {
  error?: ErrorBody;
}

export function countsOf(results: TestResult[]): Record<RunReport['verdict'], number> {
  const count = (verdict: string) => results.filter((result) => result.verdict === verdict).length;
  return { passed: count('passed'), failed: count('failed'), blocked: count('blocked') };
}

export function tally(results: TestResult[]): string {
  const healed = results.filter(({ verdict, heals }) => verdict === 'passed' && heals.length).length;
  const counts = Object.entries(countsOf(results)).filter(([verdict, count]) => count || verdict === 'passed');
  return counts
    .map(([verdict, count]) => `${count} ${verdict}${verdict === 'passed' && healed ? ` (${healed} healed)` : ''}`)
    .join(', ');
}

/** Text for XML or HTML, without the characters that XML cannot hold. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
