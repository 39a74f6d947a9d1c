import { z } from 'zod';
import { argument, operation, optional } from './operation.ts';

const since = optional.text('30s, 5m, 2h, 1d, an ISO time, or "load" for this page and "action" for the last action');
const headers = z.record(z.string(), z.string()).optional();
const URL_PATTERN = 'Part of the address, with * as a wildcard, or a /regex/';
// biome-ignore format: a plain list
const REQUEST_TYPES = [
  'fetch', 'xhr', 'document', 'script', 'stylesheet', 'image', 'media', 'font', 'websocket', 'eventsource', 'preflight', 'ping', 'other',
] as const;

/** Operations that tell what a page did, or change what its requests get. */
export const debugging = [
  operation({
    name: 'console',
    group: 'debug',
    keywords: 'js javascript log',
    summary: 'Console messages, uncaught errors and browser issues, with stack traces mapped to source.',
    details:
      'Covers frames and workers. Repeats are folded. When they do not all fit, errors and the newest are shown.',
    effect: 'read',
    page: true,
    input: {
      id: optional.count('One message in full, with its stack, source line and logged objects'),
      level: z.enum(['error', 'warning', 'info', 'debug']).optional().describe('This level and worse'),
      query: argument.query,
      since,
      clear: optional.flag('Leave the messages so far out of later replies'),
      maxTokens: argument.maxTokens,
    },
    positionals: ['id'],
    examples: [{ level: 'error' }, { query: 'checkout', since: '5m' }, { id: 3 }],
  }),
  operation({
    name: 'network',
    group: 'debug',
    keywords: 'failed requests xhr traffic',
    summary:
      "List requests with status, timing and initiator; show one's headers, bodies or WebSocket frames; export HAR.",
    details: 'Credentials are masked. When the requests do not all fit, failed ones and the newest are shown.',
    effect: 'read',
    page: true,
    input: {
      id: optional.count('One request in full'),
      query: optional.text(URL_PATTERN),
      failed: optional.flag('Only requests that failed or got a status of 400 or more'),
      method: optional.text('Only this method'),
      type: z.enum(REQUEST_TYPES).optional().describe('fetch includes XHR'),
      since,
      path: optional.text('Save the list as a HAR file, or with id the response body'),
      clear: optional.flag('Leave the requests so far out of later replies'),
      maxTokens: argument.maxTokens,
    },
    positionals: ['id'],
    examples: [{ failed: true }, { query: '/api/*', type: 'fetch' }, { id: 12 }, { path: 'checkout.har' }],
  }),
  operation({
    name: 'mock',
    group: 'debug',
    keywords: 'intercept route stub fake response',
    summary: 'Answer, alter, delay or block matching requests, or add headers to them. Without url, lists the mocks.',
    details:
      'With `status` or `body` the server is not asked, unless `alter` is set. Mocks hold for all tabs of the session, the newest first, and end with it.',
    effect: 'write',
    effectOf: (args) => (args.url === undefined || args.action === 'clear' ? 'read' : 'write'),
    page: false,
    input: {
      action: z.enum(['add', 'list', 'clear']).optional(),
      url: optional.text(URL_PATTERN),
      method: optional.text('Only this method'),
      status: z.int().min(200).max(599).optional(),
      body: z
        .preprocess((body) => (typeof body === 'object' ? JSON.stringify(body) : body), z.string())
        .optional()
        .describe('Text or JSON'),
      path: optional.text('A file to answer with, in place of body'),
      headers: headers.describe('Response headers'),
      alter: optional.flag("Ask the server, then change its response's status, headers or body"),
      merge: z.record(z.string(), z.unknown()).optional().describe("A JSON merge patch for the server's response"),
      requestHeaders: headers.describe('Headers to add to the request'),
      delayMs: z.int().min(0).max(600_000).optional(),
      block: optional.flag('Fail the request as a network error'),
      times: z.int().min(1).optional().describe('End the mock after this many requests'),
      id: optional.count('For clear: one mock. Default: those with this url, or all'),
    },
    check: (args) => {
      const response = args.status ?? args.body ?? args.path ?? args.headers ?? args.merge;
      const changes = (response ?? args.requestHeaders ?? args.delayMs) !== undefined || Boolean(args.block);
      if (args.action === 'clear' || args.action === 'list') return changes && `${args.action} takes no response`;
      if (args.url === undefined) return (changes || args.action === 'add') && 'a mock needs url';
      return (
        (!changes && 'say what to do: status, body, path, headers, merge, requestHeaders, delayMs or block') ||
        (args.block === true && response !== undefined && 'a blocked request has no response') ||
        ([args.body, args.path, args.merge].filter((it) => it !== undefined).length > 1 &&
          'give one of body, path and merge')
      );
    },
    positionals: ['url', 'action'],
    examples: [
      { url: '/api/orders', status: 500, body: '{"error":"down"}' },
      { url: '/api/me', merge: { plan: 'free' } },
      { url: '*.png', block: true },
      { action: 'clear' },
    ],
  }),
  operation({
    name: 'timeline',
    group: 'debug',
    summary: 'Actions, navigations, requests and errors in one order, each under the action that led to it.',
    details:
      'Includes what the user did in a lent tab, without what they typed. It is stored, so it outlives the tab and the relay.',
    effect: 'read',
    page: false,
    browserless: true,
    input: {
      of: optional.text('The name of a session, or "all". Default: this one, or with site all'),
      site: optional.text('Only this host and its subdomains'),
      tab: z.int().min(1).optional().describe('Only this tab'),
      failed: optional.flag('Only failures, and the actions that led to them'),
      query: argument.query,
      since: optional.text('30s, 5m, 2h, 1d or an ISO time'),
      maxTokens: argument.maxTokens,
    },
    examples: [{ failed: true }, { site: 'shop.example', since: '2h' }],
  }),
  operation({
    name: 'logpoint',
    group: 'debug',
    keywords: 'breakpoint variable debugger',
    summary: 'Log an expression each time a source line runs, without pausing. Without file, lists points and values.',
    details:
      'Follows source maps and survives a reload. The values also appear in `console`. Log points end with the session.',
    effect: 'write',
    effectOf: (args) => (args.code === undefined ? 'read' : 'write'),
    page: true,
    input: {
      action: z.enum(['add', 'list', 'clear']).optional(),
      file: optional.text("The end of a source file's path or a script's address"),
      line: z.int().min(1).optional(),
      column: z
        .int()
        .min(1)
        .optional()
        .describe('For a function that begins on the line, such as a one-line handler: a column inside its body'),
      code: optional.text('An expression, evaluated just before the line runs'),
      id: optional.count('For clear: one log point. Default: all'),
    },
    check: ({ action, file, line, code }) => {
      const given = [file, line, code].filter((it) => it !== undefined).length;
      if (action === 'clear' || action === 'list') return given > 0 && `${action} takes no file, line or code`;
      return (given > 0 || action === 'add') && given < 3 && 'a log point needs file, line and code';
    },
    positionals: ['file', 'line', 'code', 'action'],
    examples: [{ file: 'src/cart.ts', line: 42, code: '{ total, items }' }, { action: 'clear' }],
  }),
  operation({
    name: 'page_tools',
    group: 'debug',
    summary: 'List or call the tools that the page itself offers, by WebMCP or the devtoolstooldiscovery event.',
    effect: 'write',
    effectOf: (args) => (args.name === undefined ? 'read' : 'write'),
    page: true,
    input: {
      name: optional.text('The tool to call'),
      input: z.record(z.string(), z.unknown()).optional().describe('Its arguments'),
      query: argument.query,
      maxTokens: argument.maxTokens,
    },
    check: ({ name, input }) => name === undefined && input !== undefined && 'input needs name',
    positionals: ['name', 'input'],
    examples: [{}, { name: 'add_to_cart', input: { sku: 'lamp' } }],
  }),
  operation({
    name: 'record',
    group: 'debug',
    keywords: 'video gif film',
    summary: 'Record what happens in a tab as a GIF, or as a video where ffmpeg is installed.',
    details: 'Clicks are marked and idle time is cut short.',
    effect: 'read',
    page: true,
    input: {
      action: z.enum(['start', 'stop']),
      path: optional.text('For stop: a .gif, .mp4 or .webm file. Default: a GIF among the artifacts'),
    },
    check: ({ path }) =>
      path !== undefined && !/\.(gif|mp4|webm)$/i.test(path) && 'path must end in .gif, .mp4 or .webm',
    positionals: ['action', 'path'],
    examples: [{ action: 'start' }, { action: 'stop', path: 'checkout.gif' }],
  }),
];
