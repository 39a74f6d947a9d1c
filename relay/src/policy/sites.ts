import { TabwireError } from '@tabwire/shared/errors';

export type Verdict = 'allow' | 'deny' | 'ask';

export interface Rule {
  /** A pattern that has been through `parseSitePattern`. */
  subject: string;
  allow: boolean;
}

const WEB = new Set(['http:', 'https:']);
/** These would run code in, or show the source of, a site that no rule was asked about. */
const NEVER = new Set(['javascript:', 'view-source:', 'devtools:', 'chrome-extension:']);
const SCHEME_ONLY = /^([a-z][a-z\d+-]*:)(?:\/\/\*?)?$/;
const PATTERN = /^(https:\/\/|http:\/\/)?(\*\.)?(\[[\da-f:.]+\]|[^\s/:?#@*\\,]+)(?::(\d+))?$/;

function badPattern(text: string, problem: string): TabwireError {
  return new TabwireError(
    'INVALID_ARGUMENT',
    `${JSON.stringify(text)} is not a site: ${problem}.`,
    'Give a host (example.com, example.com:8443), a wildcard (*.example.com, *) or a scheme (file:).',
  );
}

function hostOf(url: URL): string {
  return url.hostname.replace(/\.$/, '');
}

/** `www.` is the same site to a person, unless what is left is no site at all. */
function withoutWww(host: string): string {
  return host.replace(/^www\.(?=.+\.)/, '');
}

/** The stored form of a site as a person types it. */
export function parseSitePattern(text: string): string {
  const typed = text.trim().toLowerCase();
  if (typed === '*') return typed;
  const scheme = SCHEME_ONLY.exec(typed)?.[1];
  if (scheme && WEB.has(scheme)) throw badPattern(text, 'use * for every web site');
  if (scheme && NEVER.has(scheme)) throw badPattern(text, 'that scheme can never be allowed');
  if (scheme) return scheme;
  const [, protocol = '', wildcard = '', host, port] = PATTERN.exec(typed.replace(/\/\*?$/, '')) ?? [];
  const url = host ? URL.parse(`http://${host}:${port ?? 80}`) : null;
  if (!url) {
    throw badPattern(
      text,
      /[^/]\/[^/]/.test(typed) ? 'a grant covers a whole site, so it takes no path' : 'no valid host',
    );
  }
  return `${protocol}${wildcard}${wildcard ? hostOf(url) : withoutWww(hostOf(url))}${port ? `:${Number(port)}` : ''}`;
}

/** The address that answers for a document: a blob belongs to the site that made it. */
function ownerOf(address: string): URL | null {
  const url = URL.parse(address);
  return (url && /^(blob|filesystem):$/.test(url.protocol) && URL.parse(url.pathname)) || url;
}

/** What the user is asked about: a host, or a scheme other than http and https. */
export function siteOf(address: string): string {
  const url = ownerOf(address);
  if (!url) return 'an invalid address';
  return WEB.has(url.protocol) ? withoutWww(hostOf(url)) : url.protocol;
}

export function isWeb(address: string): boolean {
  return WEB.has(ownerOf(address)?.protocol ?? '');
}

/** A document with no site of its own: empty, or Chrome's error page. */
export function isBlank(address: string): boolean {
  return /^(about:(blank|srcdoc)([?#].*)?|chrome-error:\/\/chromewebdata\/?|:?)$/.test(address);
}

function isLoopback(host: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(host);
}

/** How closely a pattern names an address: 0 when it does not, 1 for `*`, and more the narrower it is. */
export function closeness(pattern: string, address: string): number {
  const url = ownerOf(address);
  if (!url) return 0;
  if (!WEB.has(url.protocol)) return pattern === url.protocol && !NEVER.has(pattern) ? 1 : 0;
  if (pattern === '*') return 1;
  const [, protocol, wildcard, host, port] = PATTERN.exec(pattern) ?? [];
  if (!host || (protocol && protocol !== `${url.protocol}//`)) return 0;
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return 0;
  const actual = hostOf(url);
  const named = wildcard ? actual === host || actual.endsWith(`.${host}`) : withoutWww(actual) === host;
  return named ? host.split('.').length * 8 + (wildcard ? 0 : 4) + (port ? 2 : 0) + (protocol ? 1 : 0) : 0;
}

/** The narrowest rule decides, and a denial wins a tie. Only a rule that names a loopback site denies it. */
export function judgeSite(rules: readonly Rule[], address: string): Verdict {
  if (isBlank(address)) return 'allow';
  const floor = isLoopback(siteOf(address)) ? 1 : 0;
  const [best] = rules
    .map((rule) => ({ ...rule, rank: closeness(rule.subject, address) }))
    .filter(({ rank }) => rank > floor)
    .sort((a, b) => b.rank - a.rank || Number(a.allow) - Number(b.allow));
  if (best) return best.allow ? 'allow' : 'deny';
  if (!isWeb(address)) return 'deny';
  return floor ? 'allow' : 'ask';
}

/** A pattern for Chrome's Fetch domain that matches at least every address of a site pattern. */
export function requestGlob(pattern: string): string {
  const host = PATTERN.exec(pattern)?.[3];
  return host ? `*${host}*` : pattern === '*' ? '*' : `${pattern}*`;
}
