import { z } from 'zod';
import { advanced, operation, optional } from './operation.ts';

export const browsing = [
  operation({
    name: 'navigate',
    group: 'core',
    keywords: 'go goto open visit url back forward reload refresh',
    summary: "Open an address in the user's signed-in Chrome, in a background tab. Replies with a snapshot.",
    effect: 'read',
    page: true,
    input: {
      url: z.string().optional(),
      back: z.boolean().optional(),
      forward: z.boolean().optional(),
      reload: z.boolean().optional(),
      maxTokens: advanced(z.int().min(0).optional(), 'For the snapshot: default 2000; 0 for no limit'),
      timeoutMs: advanced(z.int().min(0).optional(), 'How long to wait for the server to answer; default 30000'),
    },
    check: ({ url, back, forward, reload }) =>
      [url, back, forward, reload].filter(Boolean).length !== 1 && 'give one of url, back, forward and reload',
    positionals: ['url'],
    examples: [{ url: 'example.com' }, { back: true }],
  }),
  operation({
    name: 'tabs',
    group: 'core',
    keywords: 'tab close switch window popup',
    summary: "List, open, select or close this session's tabs. release hands one to the user to keep.",
    details: 'A tab that the user lent is returned, never closed. Tabs still in the session when it ends are closed.',
    effect: 'write',
    effectOf: (args) => (args.action === 'close' || args.action === 'release' ? 'write' : 'read'),
    page: false,
    input: {
      action: z.enum(['list', 'open', 'select', 'close', 'release']).optional(),
      url: optional.text('For open'),
      tab: z.int().min(1).optional(),
    },
    check: ({ action, tab }) => action === 'select' && tab === undefined && 'select needs tab',
    positionals: ['action', 'url', 'tab'],
    examples: [
      { action: 'open', url: 'example.com' },
      { action: 'select', tab: 2 },
    ],
  }),
  operation({
    name: 'batch',
    group: 'core',
    summary: 'Run steps in order, stopping at the first failure, with one combined reply. Runs any operation in help.',
    details: 'Every step is validated before any runs.',
    effect: 'write',
    // Each step passes the policy on its own.
    effectOf: () => 'read',
    page: false,
    browserless: true,
    input: {
      steps: z
        .array(z.looseObject({ op: z.string() }))
        .min(1)
        .describe('Each is {op, ...arguments}, as in {"op":"click","target":"e7"}'),
      tab: advanced(z.int().min(1).optional(), 'The tab for steps that name none'),
    },
    positionals: ['steps'],
    examples: [
      {
        steps: [
          { op: 'hover', target: 'e4' },
          { op: 'click', target: 'link "Settings"' },
        ],
      },
    ],
  }),
  operation({
    name: 'help',
    group: 'core',
    summary: 'Find more operations (upload, drag, extract, flows, network, console, ask…) and all their arguments.',
    effect: 'read',
    page: false,
    browserless: true,
    input: { query: optional.text("An operation's name, or words") },
    positionals: ['query'],
    examples: [{ query: 'upload' }],
  }),
  operation({
    name: 'sessions',
    group: 'session',
    summary: 'List the sessions, or end one and close its tabs.',
    effect: 'write',
    effectOf: (args) => (args.action === 'end' ? 'write' : 'read'),
    page: false,
    browserless: true,
    input: { action: z.enum(['list', 'end']).optional(), name: optional.text('The session to end; default this one') },
    positionals: ['action', 'name'],
    examples: [{ action: 'end' }],
  }),
];
