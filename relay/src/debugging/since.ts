import { TabwireError } from '@tabwire/shared/errors';

const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const AGE = /^(\d+(?:\.\d+)?)\s*(ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:ours?)?|d(?:ays?)?)(?:\s+ago)?$/;

/** The moment, in epoch ms, that a `since` argument names. `moments` are the words that the operation adds. */
export function parseSince(since: string | undefined, moments: Record<string, number> = {}, now = Date.now()): number {
  if (since === undefined) return 0;
  const text = since.trim().toLowerCase();
  const named = Object.entries(moments).find(([word]) => word === text);
  if (named) return named[1];
  const [, amount, unit] = AGE.exec(text) ?? [];
  if (unit) return now - Number(amount) * UNIT_MS[(unit === 'ms' ? unit : unit[0]) as keyof typeof UNIT_MS];
  const time = /^\d{4}-\d\d-\d\d/.test(text) ? Date.parse(since.trim()) : Number.NaN;
  if (!Number.isNaN(time)) return time;
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `since: ${JSON.stringify(since)} is not a time.`,
    `Give ${['30s', '5m', '2h', '1d', ...Object.keys(moments)].join(', ')} or an ISO time.`,
  );
}
