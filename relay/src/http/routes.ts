import operations from 'tabwire:operations';
import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { TabwireError } from '@tabwire/shared/errors';
import { failure } from '@tabwire/shared/reply';
import { VERSION } from '@tabwire/shared/version';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { installedBuild } from '../installation.ts';
import type { Relay } from '../relay.ts';
import { readToken } from '../settings/home.ts';
import { answerCall, respond } from './calls.ts';
import { checkHost, checkOrigin, checkToken } from './guard.ts';
import type { McpEndpoint } from './mcp-endpoint.ts';
import { openApiDocument } from './openapi.ts';
import { type Health, proofOf, type RelayStatus } from './protocol.ts';

function statusOf({ settings, browsers }: Relay): RelayStatus {
  return {
    pid: process.pid,
    port: settings.port,
    home: settings.home,
    version: VERSION,
    uptimeSeconds: Math.round(process.uptime()),
    memoryBytes: process.memoryUsage.rss(),
    profiles: browsers.links.all().flatMap(({ name, connected }) => (connected ? [name] : [])),
    linkProblem: browsers.links.problem,
  };
}

export function createRoutes(relay: Relay, stop: () => void) {
  const { home, port, config } = relay.settings;
  const origins = config.allowedOrigins ?? [];
  const startedFrom = installedBuild();
  const allowListed = cors({ origin: origins, exposeHeaders: ['Mcp-Session-Id'], maxAge: 600 });
  let mcp: Promise<McpEndpoint> | undefined;
  let running = 0;
  const call: Relay['call'] = (request) => {
    running++;
    return relay.call(request).finally(() => running--);
  };

  const app = new Hono<{ Bindings: HttpBindings }>({ strict: false });
  app.onError((error, context) => {
    const reply = failure(error);
    if (reply.error.code === 'UNAUTHORIZED') context.header('WWW-Authenticate', 'Bearer');
    if (reply.error.code === 'INTERNAL') console.error(error);
    return respond(context, reply);
  });
  app.notFound(({ req }) => {
    throw new TabwireError(
      'UNKNOWN_OPERATION',
      `There is no route ${req.method} ${req.path}.`,
      'An operation is POST /v1/sessions/{session}/{operation}. /openapi.json lists them.',
    );
  });

  app.use((context, next) => {
    const { headers } = context.env.incoming;
    checkHost(headers);
    checkOrigin(headers, (origin) => origins.includes(origin));
    return headers.origin ? allowListed(context, next) : next();
  });

  app.get('/health', (context) => {
    const challenge = context.req.query('challenge');
    const health: Health = { ok: true, name: 'tabwire', version: VERSION };
    if (!challenge) return context.json(health);
    const proof = proofOf(readToken(home), port, challenge);
    return context.json({ ...health, proof, stale: installedBuild() !== startedFrom });
  });

  // Everything below needs the token.
  app.use((context, next) => {
    checkToken(context.env.incoming.headers, home);
    return next();
  });

  app.post('/v1/sessions/:session/:operation', (context) => answerCall(context, call, context.req.param()));
  app.get('/v1/operations', (context) => context.json({ ok: true, operations }));
  app.get('/openapi.json', (context) => context.json(openApiDocument(operations, port)));
  app.all('/mcp', async (context) => {
    mcp ??= import('./mcp-endpoint.ts').then(({ McpEndpoint }) => new McpEndpoint(call));
    return (await mcp).answer(context);
  });
  app.get('/v1/relay', (context) => context.json(statusOf(relay)));
  app.post('/v1/relay/stop', (context) => {
    if (running > 0 && context.req.query('ifIdle') !== undefined) return context.body(null, 409);
    // The answer is never ended: the caller sees the connection close when this process has gone.
    context.env.outgoing.writeHead(202).flushHeaders();
    stop();
    return RESPONSE_ALREADY_SENT;
  });
  return app;
}
