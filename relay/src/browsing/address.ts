import { TabwireError } from '@tabwire/shared/errors';
import { clip } from '@tabwire/shared/notation';

const HOST_AND_PORT = /^[^\s/:?#]+:\d+([/?#]|$)/;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
/** Hosts that rarely have a certificate. */
const LOCAL = /^(localhost|[\d.]+|\[.*\]|[^.]+|.*\.(localhost|local|test|internal|lan))$/;
/** The policy has the last word, and allows an extension's pages in a launched browser only. */
const OPENABLE = /^(https?:|file:|data:|chrome-extension:|about:blank)/;

function withScheme(text: string): string | undefined {
  if (SCHEME.test(text) && !HOST_AND_PORT.test(text)) return text;
  if (!URL.canParse(`http://${text}`)) return undefined;
  const { hostname, port } = new URL(`http://${text}`);
  if (!/[.:]/.test(hostname) && !port && hostname !== 'localhost') return undefined;
  return `${LOCAL.test(hostname) && port !== '443' ? 'http' : 'https'}://${text}`;
}

/** Completes an address as the address bar would. One that starts with `/`, `./`, `?` or `#` is relative to `base`. */
export function completeAddress(given: string, base = ''): string {
  const text = given.trim();
  const relative = /^(\.{0,2}\/|[?#])/.test(text);
  const full = relative ? /^(https?|file):/.test(base) && text : withScheme(text);
  if (!full || !URL.canParse(full, relative ? base : undefined)) {
    const next = relative
      ? 'Give it whole, as in https://example.com/path.'
      : 'Give one, as in example.com. search looks words up.';
    throw new TabwireError('INVALID_ARGUMENT', `${JSON.stringify(clip(given, 200))} is not an address.`, next);
  }
  const { href, protocol } = new URL(full, relative ? base : undefined);
  if (OPENABLE.test(href)) return href;
  throw new TabwireError(
    'UNSUPPORTED',
    `Tabwire does not open ${protocol} addresses.`,
    protocol === 'javascript:'
      ? 'Run code with evaluate.'
      : 'Give an http or https address, or ask the user to open it.',
  );
}
