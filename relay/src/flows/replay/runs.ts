// The history of a project's runs.
import { plural } from '@tabwire/shared/notation';
import { z } from 'zod';
import type { Result } from '../../calls/call.ts';
import type { Session } from '../../sessions/session.ts';
import { Journal, timeWords } from '../memory/journal.ts';
import { duration, type RunReport } from './report.ts';

const SHOWN_RUNS = 20;

const pastRun = z.object({
  at: z.number(),
  flow: z.string(),
  verdict: z.string(),
  ms: z.number(),
  origin: z.string().optional(),
  healed: z.number(),
  cause: z.string().optional(),
});

const journalOf = (session: Session) => new Journal(session, 'runs', pastRun);

export function logRun(
  session: Session,
  { startedAt, flow, verdict, ms, origin, heals, steps, missing }: RunReport,
): void {
  const step = steps.find(({ status }) => status === 'failed');
  // Without the error's words, which quote the page.
  const cause = step ? `step ${step.number}, ${step.error?.code}` : missing && `needs ${missing.join(', ')}`;
  journalOf(session).add({ at: startedAt, flow, verdict, ms, origin, healed: heals.length, cause });
}

export function showRuns(session: Session, name?: string): Result {
  const all = journalOf(session)
    .read()
    .filter(({ flow }) => name === undefined || flow === name);
  const runs = all.slice(-SHOWN_RUNS).reverse();
  const lines = runs.map(({ at, flow, verdict, ms, origin, healed, cause }) =>
    [timeWords(at), `${flow} ${verdict}`, cause, duration(ms), healed && `${healed} healed`, origin]
      .filter(Boolean)
      .join(' · '),
  );
  const passed = all.filter(({ verdict }) => verdict === 'passed').length;
  const text = all.length
    ? [`${passed} of ${plural(all.length, 'run')} passed. The latest:`, ...lines].join('\n')
    : 'No runs yet.';
  return { text, data: { runs, total: all.length, passed } };
}
