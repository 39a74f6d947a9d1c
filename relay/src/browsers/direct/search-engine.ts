// CDP has no word for the default search engine, but Chrome's settings page knows it.
import { TabwireError } from '@tabwire/shared/errors';
import type { Protocol } from 'devtools-protocol';
import type { CdpConnection } from './cdp-connection.ts';
import source from './search-engine.page.ts?script';

/** The address at which the browser's default engine looks the words up. */
export async function searchAddress(connection: CdpConnection, words: string): Promise<string> {
  const { targetId } = await connection.call('Target.createTarget', { url: 'about:blank', background: true });
  try {
    const { sessionId } = await connection.call('Target.attachToTarget', { targetId, flatten: true });
    await connection.send('Page.navigate', { url: 'chrome://settings/search' }, sessionId);
    const request = { expression: `(${source})()`, awaitPromise: true, returnByValue: true };
    const { result } = (await connection.send(
      'Runtime.evaluate',
      request,
      sessionId,
    )) as Protocol.Runtime.EvaluateResponse;
    const address = String(result.value)
      .replace('{google:baseURL}', 'https://www.google.com/')
      .replace(/\{[^}]*\}/g, '')
      .replace('%s', encodeURIComponent(words));
    if (/^https?:/.test(address)) return address;
  } finally {
    await connection.call('Target.closeTarget', { targetId });
  }
  throw new TabwireError(
    'UNSUPPORTED',
    'This browser does not tell its search engine.',
    'navigate to a search engine.',
  );
}
