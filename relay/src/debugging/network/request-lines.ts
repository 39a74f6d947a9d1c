import { bare, clip, defang } from '@tabwire/shared/notation';
import { maskUrl } from '../../policy/masking.ts';
import type { RequestRecord } from '../../tabs/network-log.ts';
import { shortUrl } from '../units.ts';

export function outcomeOf({ response, failure, cancelled, endedAt }: RequestRecord): string {
  const ending = cancelled ? 'cancelled' : failure && defang(clip(failure, 150));
  if (!response) return ending ?? (endedAt ? 'no answer' : 'pending');
  // A page cancels a body that it does not want, which is no news.
  return ending && !cancelled && response.status < 400 ? `${response.status}, then ${ending}` : String(response.status);
}

/** As in `POST /api/orders → 500`. An address is masked before it is cut, since half a credential is not known for one. */
export function requestWords(record: RequestRecord, pageUrl: string): string {
  return `${bare(record.method)} ${bare(clip(shortUrl(maskUrl(record.url), pageUrl), 140))} → ${outcomeOf(record)}`;
}
