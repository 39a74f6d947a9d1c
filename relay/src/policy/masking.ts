// Credentials that sites put in headers, addresses and bodies. They are known by their names, not their values.

export const MASK = '***';

const CREDENTIAL_WORDS =
  /(^|_)(password|passwd|passphrase|passcode|pwd|secret|token|apikey|api_key|access_key|private_key|auth|authorization|credentials?|signature|sig|jwt|otp|sessionid|session_id|session_key|jsessionid|phpsessid|sid|csrf|xsrf|csrftoken|assertion|saml_?response|code_verifier|cvv|cvc|card_number)(_|$)/;
/** Paging tokens and descriptions of a token are no credentials, and an agent needs them. */
const HARMLESS =
  /(page|next|prev|previous|continuation|pagination|sync)_token$|_(type|method|url|uri|endpoint|version)$/;
const CREDENTIAL_HEADERS = new Set(['authorization', 'proxy-authorization', 'cookie', 'set-cookie']);
const MIN_KEY_LENGTH = 16;

const ADDRESS = /\b(?:https?|wss?):\/\/[^\s"'<>\\|`]+/gi;
const PAIR = /(^|[?&#;])([^\s=?&#;/]+)=([^\s&#;]+)/g;
const JSON_PAIR = /("((?:[^"\\]|\\.){1,80})"\s*:\s*)("(?:[^"\\]|\\.)*("|$)|\d+)/g;
const FORM_PART = /(;\s*name="([^"]*)"\r?\n\r?\n)[^\r\n]+/g;

export function isCredentialName(name: string): boolean {
  const words = name
    .replace(/%5[bd]/gi, '_')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '_');
  return CREDENTIAL_WORDS.test(words) && !HARMLESS.test(words);
}

function maskPairs(text: string): string {
  // `code` is a credential in an OAuth redirect, and `key` when it is long. Elsewhere both are plain words.
  const oauth = /(^|[?&#])(state|grant_type)=/.test(text);
  return text.replace(PAIR, (pair, before: string, name: string, value: string) => {
    const credential =
      isCredentialName(name) || (name === 'code' && oauth) || (name === 'key' && value.length >= MIN_KEY_LENGTH);
    return credential ? `${before}${name}=${MASK}` : pair;
  });
}

export function maskUrl(url: string): string {
  return maskPairs(url.replace(/^([a-z]+:\/\/)(?:([^/?#@:]*:)[^/?#]*|[^/?#]+)@/i, `$1$2${MASK}@`));
}

/** Masks the credentials of every address in a text. */
export function maskAddresses(text: string): string {
  if (!text.includes('://')) return text;
  return text.replace(ADDRESS, (found) => {
    const address = found.replace(/[).,;\]]{1,8}$/, '');
    return maskUrl(address) + found.slice(address.length);
  });
}

/** Keeps what helps with debugging: an authorization's scheme, and cookies' names and attributes. */
export function maskHeader(name: string, value: string): string {
  const lower = name.toLowerCase();
  if (lower === 'cookie') return value.replace(/(^|;\s*)([^=;]*=)?[^;]*/g, `$1$2${MASK}`);
  if (lower === 'set-cookie') return value.replace(/^([^=;\n]*=)?[^;\n]*/gm, `$1${MASK}`);
  if (CREDENTIAL_HEADERS.has(lower)) return `${/^[A-Za-z][\w-]{1,19} (?=\S)/.exec(value)?.[0] ?? ''}${MASK}`;
  if (isCredentialName(name) && !lower.startsWith('access-control-')) return MASK;
  return lower === ':path' || lower === 'location' ? maskUrl(value) : maskAddresses(value);
}

export function maskHeaders(headers: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, maskHeader(name, value)]));
}

/** Masks credentials in a JSON, form or multipart body. The body may be cut short. */
export function maskBody(text: string, mimeType = ''): string {
  if (mimeType.includes('x-www-form-urlencoded')) return maskPairs(text);
  const multipart = mimeType.includes('multipart/');
  if (!multipart && !mimeType.includes('json') && !/^\s*\d*[[{]/.test(text)) return maskAddresses(text);
  const masked = text.replace(multipart ? FORM_PART : JSON_PAIR, (pair, head: string, name: string) =>
    isCredentialName(name) ? `${head}${multipart ? MASK : `"${MASK}"`}` : pair,
  );
  return maskAddresses(masked);
}
