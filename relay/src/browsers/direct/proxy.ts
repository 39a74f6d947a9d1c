import { unescape as percentDecode } from 'node:querystring';
import type { CdpConnection } from './cdp-connection.ts';

const REMEMBERED_CHALLENGES = 1000;

/** Answers the proxy's challenges for the whole browser, since Chrome takes no credentials on its command line. */
export async function signInToProxy(connection: CdpConnection, proxy: URL): Promise<void> {
  if (!proxy.username) return;
  const credentials = { username: percentDecode(proxy.username), password: percentDecode(proxy.password) };
  const answered = new Set<string>();
  // A request may be cancelled before the answer reaches it.
  const ignore = () => {};

  connection.onBrowser('Fetch.requestPaused', ({ requestId }) => {
    connection.call('Fetch.continueRequest', { requestId }).catch(ignore);
  });
  connection.onBrowser('Fetch.authRequired', ({ requestId, authChallenge }) => {
    // A site never gets them, and a second challenge for one request means that they are wrong.
    const give = authChallenge.source === 'Proxy' && !answered.has(requestId);
    if (answered.size >= REMEMBERED_CHALLENGES) answered.clear();
    answered.add(requestId);
    connection
      .call('Fetch.continueWithAuth', {
        requestId,
        authChallengeResponse: give ? { response: 'ProvideCredentials', ...credentials } : { response: 'CancelAuth' },
      })
      .catch(ignore);
  });
  await connection.call('Fetch.enable', { handleAuthRequests: true });
}
