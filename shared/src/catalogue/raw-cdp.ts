import { z } from 'zod';
import { argument, operation } from './operation.ts';

export const rawCdp = [
  operation({
    name: 'cdp_endpoint',
    group: 'debug',
    summary: "An address on which Playwright's connectOverCDP or puppeteer.connect drives this session's tabs.",
    details:
      'The address is its own credential, and takes one client at a time. It lasts until `stop`, the end of the session or a restart of the relay. The site policy holds for the client too.',
    effect: 'sensitive',
    effectOf: ({ action }) => (action === 'stop' ? 'read' : 'sensitive'),
    page: false,
    input: { action: z.enum(['start', 'stop']).optional().describe('Default start') },
    positionals: ['action'],
    examples: [{}, { action: 'stop' }],
  }),
  operation({
    name: 'cdp',
    group: 'debug',
    summary: 'Send one raw Chrome DevTools Protocol command to the tab.',
    details: 'Commands that reach beyond the tab, such as those of Browser and Target, are refused.',
    effect: 'sensitive',
    page: true,
    input: {
      method: z
        .string()
        .regex(/^[A-Z]\w+\.\w+$/, 'expected Domain.command')
        .describe('Such as Page.getLayoutMetrics'),
      params: z.record(z.string(), z.unknown()).optional(),
      maxTokens: argument.maxTokens,
    },
    positionals: ['method', 'params'],
    examples: [{ method: 'Page.getLayoutMetrics' }, { method: 'DOM.getDocument', params: { depth: 1 } }],
  }),
];
