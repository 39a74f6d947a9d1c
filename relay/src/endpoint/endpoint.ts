import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { TabwireError } from '@tabwire/shared/errors';
import { LIMITS } from '@tabwire/shared/limits';
import { fence } from '@tabwire/shared/notation';
import { WebSocketServer } from 'ws';
import { CdpError } from '../browsers/browser.ts';
import type { Handlers, Hooks } from '../calls/call.ts';
import { fitText, tokenBudget } from '../debugging/budget.ts';
import { sameSecret } from '../http/protocol.ts';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';
import type { Method } from '../tabs/cdp.ts';
import { admitClient, Client } from './client.ts';
import { isReserved, refusal, vet } from './vetting.ts';

/** Kept in memory alone. Unlike the relay's token, a key opens one session's tabs and nothing else. */
const endpoints = new Map<Session, { key: string; client?: Client }>();
const server = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: LIMITS.messageBytes });

async function stop(session: Session): Promise<void> {
  const client = endpoints.get(session)?.client;
  endpoints.delete(session);
  client?.close();
  await client?.ended;
}

export async function acceptClient(
  relay: Relay,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): Promise<void> {
  const given = request.url?.split(/[/?]/)[2] ?? '';
  const found = [...endpoints].find(([, { key }]) => sameSecret(given, key));
  if (!found)
    throw new TabwireError('UNAUTHORIZED', 'This CDP address is not in use.', 'cdp_endpoint gives a new one.');
  const [session, endpoint] = found;
  await admitClient(session);
  if (endpoint.client?.connected) {
    throw new TabwireError('LIMIT_EXCEEDED', 'A session takes one CDP client at a time.', 'Disconnect the other.');
  }
  server.handleUpgrade(request, socket, head, (webSocket) => {
    relay.policy.decided(session.name, 'cdp_endpoint', 'connected');
    endpoint.client = new Client(session, webSocket, endpoint.client?.ended);
  });
}

export const endpointHandlers: Handlers = {
  async cdp_endpoint({ session, relay }, { action }) {
    if (action === 'stop') {
      await stop(session);
      return { text: 'This session has no CDP address now.' };
    }
    await admitClient(session);
    const endpoint = endpoints.get(session) ?? { key: randomBytes(24).toString('hex') };
    endpoints.set(session, endpoint);
    const url = `ws://127.0.0.1:${relay.settings.port}/cdp/${endpoint.key}`;
    const usage = 'chromium.connectOverCDP(url), then contexts()[0]; or puppeteer.connect({browserWSEndpoint: url}).';
    return { text: `${url}\n${usage} Keep it private: it needs no other credential.`, data: { url } };
  },

  async cdp(page, { method, params = {}, maxTokens }) {
    if (isReserved(method, params)) throw refusal(method, 'its own work on the tab depends on that setting');
    await vet(page.call, page.tab, method, params);
    page.call.acted(method);
    const result = await page.send(method as Method, params).catch((error: unknown) => {
      if (!(error instanceof CdpError)) throw error;
      const next = "Check the command against the protocol's reference. Chrome keeps some domains from extensions.";
      throw new TabwireError('INVALID_ARGUMENT', `Chrome refused ${method}: ${error.message}`, next);
    });
    const { text, note } = fitText(page.call.relay.policy.redact(JSON.stringify(result)), tokenBudget(maxTokens));
    return { text: fence(text) + note, data: { result } };
  },
};

export const endpointHooks: Hooks = {
  start(relay) {
    relay.sessions.on('changed', () => {
      for (const session of endpoints.keys()) if (session.state === 'stopped') void stop(session);
    });
  },
  sessionEnded: stop,
  close() {
    for (const { client } of endpoints.values()) client?.close();
  },
};
