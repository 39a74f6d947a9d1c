import { TabwireError } from '@tabwire/shared/errors';
import { parseOrigin } from '../files/flow.ts';

/** What memory is kept under: the host, with a port that is not the usual one and without `www.`. */
export function siteKey(address: string): string | undefined {
  const origin = /^[a-z-]+:(?!\d|\/\/)/i.test(address) ? undefined : parseOrigin(address.trim());
  return origin && new URL(origin).host.replace(/^www\./, '');
}

/** The site that an argument names. */
export function givenSite(text: string | undefined): string | undefined {
  const site = text === undefined ? undefined : siteKey(text);
  if (site || text === undefined) return site;
  throw new TabwireError('INVALID_ARGUMENT', `${JSON.stringify(text)} is not a site.`, 'Give one, as in shop.example.');
}
