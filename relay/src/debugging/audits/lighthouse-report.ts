import { clip, defang, squash } from '@tabwire/shared/notation';

/** The parts of a Lighthouse result that are read here. */
export interface Report {
  lighthouseVersion: string;
  runtimeError?: { message: string };
  runWarnings: string[];
  categories: Record<string, { score: number | null; auditRefs: { id: string; weight: number; group?: string }[] }>;
  audits: Record<string, { title: string; score: number | null; displayValue?: string; errorMessage?: string }>;
}

/** Lighthouse's own line between a passed audit and one to look at. */
const PASS = 0.9;

const words = (text: string) => defang(clip(squash(text), 300));

export function scoresOf({ categories }: Report): Record<string, number | null> {
  const percent = (score: number | null) => (score === null ? null : Math.round(score * 100));
  return Object.fromEntries(Object.entries(categories).map(([id, { score }]) => [id, percent(score)]));
}

/** The scores and metrics, then the failed audits, those that weigh most first. */
export function reportLines(report: Report): string[] {
  const audits = Object.entries(report.categories).flatMap(([category, { auditRefs }]) =>
    auditRefs.flatMap((ref) => {
      const audit = report.audits[ref.id];
      return audit ? { ...audit, ...ref, category } : [];
    }),
  );
  const metrics = audits.filter(({ group, displayValue }) => group === 'metrics' && displayValue);
  const failed = audits
    .filter(({ group, score }) => group !== 'metrics' && group !== 'hidden' && score !== null && score < PASS)
    .sort((a, b) => b.weight - a.weight);
  const broken = audits.filter(({ errorMessage }) => errorMessage);
  const scores = Object.entries(scoresOf(report)).map(([id, score]) => `${id} ${score ?? 'not scored'}`);
  return [
    scores.join(', '),
    metrics.map(({ title, displayValue }) => words(`${title} ${displayValue}`)).join(', '),
    ...report.runWarnings.map((warning) => `Warning: ${words(warning)}`),
    broken.length
      ? words(`Could not be run: ${broken.map(({ id }) => id).join(', ')} (${broken[0]?.errorMessage})`)
      : '',
    ...failed.map(({ category, id, title, displayValue }) =>
      words(`${category} ${id}: ${title}${displayValue ? ` (${displayValue})` : ''}`),
    ),
  ].filter(Boolean);
}
