import { z } from 'zod';
import { advanced, argument, operation, optional } from './operation.ts';

const paging = { query: argument.query, cursor: argument.cursor, maxTokens: argument.maxTokens };
const paper = z.enum(['a3', 'a4', 'a5', 'letter', 'legal']);

export const content = [
  operation({
    name: 'read',
    group: 'core',
    keywords: 'text html article',
    summary: "The page's main content, a target or a PDF, as Markdown.",
    details:
      'Covers all frames and shadow roots, and only what a person can see. `target: "body"` reads the whole page, and `query` searches all of it.',
    effect: 'read',
    page: true,
    input: {
      target: argument.target.optional(),
      within: argument.advancedWithin,
      ...paging,
      format: advanced(z.enum(['markdown', 'text', 'html']).optional(), 'Default markdown'),
      urls: advanced(z.boolean().optional(), 'false leaves out link addresses'),
    },
    positionals: ['target'],
    examples: [{ query: 'refund' }, { target: 'article', saveTo: 'article.md' }],
  }),
  operation({
    name: 'extract',
    group: 'content',
    keywords: 'scrape data',
    summary: 'A table, the links, or records from a list, as CSV, JSON or Markdown.',
    details:
      'For a table or links, `target` is where to look. For records it matches each one, and `fields` says what to take from it: a target inside the record, `target@attribute`, or `.` for its own text.',
    effect: 'read',
    page: true,
    input: {
      kind: z.enum(['table', 'links', 'records']).optional().describe('Default: records with fields, else table'),
      target: argument.target.optional(),
      within: argument.within,
      fields: z.record(z.string(), z.string()).optional().describe('For records: a selector by the name of each field'),
      format: z.enum(['csv', 'json', 'markdown']).optional().describe("Default: saveTo's ending, else csv"),
      scroll: optional.flag('Scroll through a list that draws or loads its rows as they come into view'),
      limit: z.int().min(1).optional().describe('Stop after this many rows'),
      ...paging,
      timeoutMs: advanced(z.int().min(0).optional(), 'How long to go on scrolling; default 45000'),
    },
    check: ({ kind, fields }) =>
      (kind ?? (fields && 'records')) === 'records'
        ? Object.keys(fields ?? {}).length === 0 && 'records need fields, as in {"name": "h3", "link": "a@href"}'
        : fields !== undefined && 'fields are for records',
    positionals: ['target', 'kind'],
    examples: [
      { kind: 'table', scroll: true, saveTo: 'orders.csv' },
      { kind: 'links', target: 'main' },
      { target: '.product', fields: { name: 'h3', price: '.price', link: 'a@href' }, format: 'json' },
    ],
  }),
  operation({
    name: 'fetch',
    group: 'content',
    keywords: 'download api http',
    summary: "Request an address with the browser's cookies, without rendering it or leaving the current page.",
    details:
      'HTML and PDFs are answered as Markdown, JSON and text as they are, and anything else is saved to a file. A status of 400 or more is a failure.',
    effect: 'write',
    effectOf: ({ method, body }) =>
      /^(GET|HEAD)$/.test(method ?? (body === undefined ? 'GET' : '')) ? 'read' : 'write',
    page: false,
    input: {
      url: optional.text('Whole, or relative to the current tab'),
      method: z
        .enum(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'])
        .optional()
        .describe('Default: GET, or POST with a body'),
      headers: z.record(z.string(), z.string()).optional().describe('Request headers, by name'),
      body: optional.text('Sent as JSON if it is JSON, else as a form, unless a Content-Type header says otherwise'),
      format: z
        .enum(['markdown', 'text', 'json'])
        .optional()
        .describe('Default: by its type. text is the body as sent'),
      path: optional.text('Save the body to this file'),
      ...paging,
      timeoutMs: advanced(z.int().min(0).optional(), 'Default 30000'),
    },
    check: ({ url, cursor, method = '', body }) =>
      url === undefined && cursor === undefined
        ? 'give url'
        : body !== undefined && /^(GET|HEAD)$/.test(method) && `${method} takes no body`,
    positionals: ['url'],
    examples: [{ url: '/api/orders' }, { url: 'example.com/invoice.pdf', path: 'invoice.pdf' }],
  }),
  operation({
    name: 'search',
    group: 'content',
    summary: "Look words up with the browser's default search engine. Replies with a snapshot of the results.",
    effect: 'read',
    page: true,
    input: { query: z.string().trim().min(1).describe('What to look up'), maxTokens: argument.maxTokens },
    positionals: ['query'],
    examples: [{ query: 'desk lamp reviews' }],
  }),
  operation({
    name: 'pdf',
    group: 'content',
    summary: 'Print the page to a PDF file.',
    details: 'A tab that shows a PDF has that file saved as it is.',
    effect: 'read',
    page: true,
    input: {
      path: argument.path,
      paper: paper.optional().describe("Default: the page's own, else a4"),
      landscape: optional.flag('Turn the paper sideways'),
      background: optional.flag('false leaves out background colours and images'),
      pages: optional.text('Which to keep, as in 1-3,5'),
    },
    positionals: ['path'],
    examples: [{ path: 'receipt.pdf' }],
  }),
];
