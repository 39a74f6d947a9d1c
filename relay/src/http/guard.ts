// The three checks that stand before every route and upgrade. Each throws a refusal.
import type { IncomingHttpHeaders } from 'node:http';
import { TabwireError } from '@tabwire/shared/errors';
import { readToken } from '../settings/home.ts';
import { sameSecret } from './protocol.ts';

// Any port, since a forwarded one differs from ours. DNS rebinding shows in the name.
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/i;

export function checkHost({ host }: IncomingHttpHeaders): void {
  if (LOOPBACK_HOST.test(host ?? '')) return;
  throw new TabwireError('FORBIDDEN', 'The Host is not a loopback name.', 'Use 127.0.0.1 or localhost.');
}

/** Some programs name the address that they call as their origin. No page has it, since the relay serves none. */
export function checkOrigin({ origin, host }: IncomingHttpHeaders, allowed: (origin: string) => boolean): void {
  if (origin === undefined || origin === `http://${host}` || allowed(origin)) return;
  throw new TabwireError(
    'FORBIDDEN',
    'Pages from this origin may not call Tabwire.',
    "The user can list an origin under allowedOrigins in Tabwire's config.json.",
  );
}

/** The token is read each time, so removing its file revokes it at once. */
export function checkToken({ authorization }: IncomingHttpHeaders, home: string): void {
  const given = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
  if (given && sameSecret(given, readToken(home))) return;
  throw new TabwireError(
    'UNAUTHORIZED',
    'The bearer token is missing or wrong.',
    "Send Authorization: Bearer TOKEN, with the content of the file named token in Tabwire's home folder.",
  );
}
