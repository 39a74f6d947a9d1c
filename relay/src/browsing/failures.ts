import { STATUS_CODES } from 'node:http';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import type { RequestRecord } from '../tabs/network-log.ts';

const SIGN_IN = 'Have the user sign in, with ask.';
const CAUSES: [RegExp, cause: string, next: string][] = [
  [/NAME_NOT_RESOLVED|NAME_RESOLUTION|DNS_/, 'the host name was not found in DNS', 'Check its spelling.'],
  [/CONNECTION_REFUSED/, 'the connection was refused', 'Check the port, and that the server is running.'],
  [/CERT_/, "the site's certificate is not trusted", 'Only the user can accept that risk: ask them.'],
  [/SSL_/, 'no secure connection could be made', 'If the server has no TLS, start the address with http://.'],
  [/TOO_MANY_REDIRECTS/, 'it redirects in a loop', 'The site may want a fresh sign-in. Try another of its pages.'],
  [/AUTH_/, 'the server asks for HTTP authentication', SIGN_IN],
  [/INTERNET_DISCONNECTED/, 'the browser is offline', 'Try again once it is online.'],
  [/TIMED_OUT/, 'the server did not answer in time', 'Try again.'],
  [/EMPTY_RESPONSE|CONNECTION_(RESET|CLOSED)/, 'the server closed the connection', 'Try again.'],
  [/UNSAFE_PORT/, 'Chrome never connects to that port', 'Serve it on another port.'],
  [/FILE_NOT_FOUND/, 'there is no such file', 'Check the path.'],
  [
    /BLOCKED_BY_CLIENT/,
    'it was blocked by the site policy, a mock or an extension',
    'Ask the user whether it is allowed.',
  ],
  [/ABORTED/, 'the navigation was cancelled', 'Take a snapshot to see where the tab is.'],
];

export function statusWords(status: number): string {
  return `HTTP ${status} ${STATUS_CODES[status] ?? ''}`.trim();
}

/** Chrome's network error in plain words, with what to do about it. */
export function explainNetworkError(error: string): { cause: string; next: string } {
  const [, cause, next = 'Check the address, and try again.'] = CAUSES.find(([pattern]) => pattern.test(error)) ?? [];
  return { cause: cause ? `${cause} (${error})` : error, next };
}

export function asksForAuthentication(response?: { status: number; headers: Record<string, string> }): boolean {
  const challenges = Object.entries(response?.headers ?? {}).filter(([name]) =>
    /^(www|proxy)-authenticate$/i.test(name),
  );
  return (
    [401, 407].includes(response?.status ?? 0) &&
    challenges.some(([, value]) => /^(basic|digest|ntlm|negotiate)/im.test(value))
  );
}

export function navigationFailed(url: string, error: string | undefined, request?: RequestRecord): TabwireError {
  const status = request?.response?.status ?? 0;
  let { cause, next } = explainNetworkError(error ?? request?.failure ?? 'Chrome shows an error page');
  if (asksForAuthentication(request?.response)) {
    [cause, next] = [`the server asks for HTTP authentication (${statusWords(status)})`, SIGN_IN];
  } else if (status >= 400) {
    cause = `the server answered ${statusWords(status)}, with no page`;
  }
  return new TabwireError('NAVIGATION_FAILED', `${bare(clip(url, 200))} did not load: ${cause}.`, next);
}
