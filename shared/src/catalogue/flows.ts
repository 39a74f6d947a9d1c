import { z } from 'zod';
import { argument, operation, optional } from './operation.ts';

const name = z.string().describe('As in add-product: the file is .tabwire/flows/add-product.yaml');
const position = (description: string) => z.int().min(1).optional().describe(description);
const overwrite = optional.flag('Replace a flow of the same name');

export const flows = [
  operation({
    name: 'flow_save',
    group: 'flows',
    summary: 'Save what this session has done as a flow: a file that flow_run replays without a model.',
    details:
      'Takes the actions, waits and expectations since the last save; `flows trace` numbers them. Passwords become secret references.',
    effect: 'read',
    page: false,
    browserless: true,
    input: {
      name,
      description: optional.text('What the flow does'),
      tags: z.array(z.string()).optional(),
      inputs: z
        .record(z.string(), z.string())
        .optional()
        .describe('Typed values to turn into inputs, as in {"product":"Desk lamp"}'),
      from: position('The first step of the trace to take'),
      to: position('The last'),
      overwrite,
    },
    positionals: ['name'],
    examples: [{ name: 'add-product', inputs: { product: 'Desk lamp' } }],
  }),
  operation({
    name: 'flow_run',
    group: 'flows',
    keywords: 'repeat again playback',
    summary: 'Replay a flow. A target that has changed is healed only if one element is clearly it.',
    details: 'Nothing runs while an input is missing. Heals are written to the file once the whole run has passed.',
    effect: 'write',
    // Each step passes the policy on its own.
    effectOf: () => 'read',
    page: false,
    input: {
      name,
      inputs: z.record(z.string(), z.string()).optional().describe('Values by name'),
      origin: optional.text("Run on this origin in place of the flow's own"),
      from: position('Resume at this step, with the values of the run that failed'),
      strict: optional.flag('Fail rather than heal'),
      accept: optional.flag('Make each compared screenshot the reference'),
      timeoutMs: optional.count('For the whole run; default 55000'),
    },
    positionals: ['name'],
    examples: [{ name: 'add-product', inputs: { product: 'Chair' }, origin: 'https://staging.shop.example' }],
  }),
  operation({
    name: 'flows',
    group: 'flows',
    summary: "List, show, delete, import or export the project's flows; show past runs or this session's trace.",
    details:
      '`import` reads a bundle, a flow file or a Chrome DevTools Recorder file. `export` writes a bundle, or a Playwright test if `path` ends in .js or .ts.',
    effect: 'write',
    effectOf: ({ action }) => (action === 'delete' || action === 'import' ? 'write' : 'read'),
    page: false,
    browserless: true,
    input: {
      action: z.enum(['list', 'show', 'delete', 'import', 'export', 'runs', 'trace']).optional(),
      name: name.optional(),
      query: optional.text('For list: a task in words, or a tag'),
      url: optional.text('For list: an address'),
      path: optional.text('The file to import or export'),
      overwrite: optional.flag('For import and export: replace what is there'),
    },
    check: ({ action, name, path }) =>
      ((action === 'show' || action === 'delete') && !name && `${action} needs name`) ||
      ((action === 'import' || action === 'export') && !path && `${action} needs path`),
    positionals: ['action', 'name'],
    examples: [
      { query: 'add a product' },
      { action: 'import', path: 'recording.json' },
      { action: 'export', name: 'add-product', path: 'tests/add-product.spec.ts' },
    ],
  }),
  operation({
    name: 'flow_draft',
    group: 'flows',
    summary: 'Write a draft flow from a form on the page, with an input for each field. Nothing is filled or sent.',
    effect: 'read',
    page: true,
    input: { name, target: optional.text('The form; default the one with most fields'), overwrite },
    positionals: ['name', 'target'],
    examples: [{ name: 'sign-up' }],
  }),
  operation({
    name: 'compare',
    group: 'flows',
    summary: 'Compare a screenshot with its reference, and fail with an image of the difference.',
    effect: 'write',
    effectOf: ({ accept }) => (accept ? 'write' : 'read'),
    page: true,
    input: {
      name: z.string().describe('As in cart: the reference is .tabwire/references/cart.png'),
      target: argument.target.optional(),
      within: argument.within,
      fullPage: z.boolean().optional(),
      masks: z.array(z.string()).optional().describe('Targets to leave out, such as a clock'),
      threshold: z.number().min(0).max(1).optional().describe('The share of pixels that may differ; default 0'),
      tolerance: z.number().min(0).max(1).optional().describe("How far a pixel's colour may be off; default 0.1"),
      accept: optional.flag('Make this screenshot the reference'),
    },
    positionals: ['name', 'target'],
    examples: [{ name: 'cart', masks: ['testid=clock'], threshold: 0.001 }],
  }),
  operation({
    name: 'qa',
    group: 'flows',
    summary: 'Load an address and check it for expected text, console errors and failed requests.',
    effect: 'read',
    page: false,
    input: {
      url: z.string(),
      text: z.array(z.string()).optional().describe('Each must be on the page'),
      ignore: z.array(z.string()).optional().describe('Errors and requests to pass over: text or /regex/'),
      timeoutMs: optional.count('How long to wait for the text; default 5000'),
    },
    positionals: ['url', 'text'],
    examples: [{ url: 'localhost:5173/cart', text: ['Your cart'] }],
  }),
  operation({
    name: 'notes',
    group: 'flows',
    summary: 'Save, search or forget notes for later sessions, on a site or on the project.',
    effect: 'write',
    effectOf: ({ action }) => (action === 'forget' ? 'write' : 'read'),
    page: false,
    browserless: true,
    input: {
      action: z.enum(['search', 'save', 'forget']).optional(),
      text: z.string().max(4000).optional().describe('The note to save'),
      site: optional.text('An address or host. A note without one is on the project'),
      query: argument.query,
      id: position('The note to forget'),
      maxTokens: argument.maxTokens,
    },
    check: ({ action, text, id }) =>
      (action === 'save' && !text?.trim() && 'save needs text') ||
      (action !== 'save' && text !== undefined && 'text is for save; search takes query, and forget takes id') ||
      (action === 'forget' && id === undefined && 'forget needs id'),
    positionals: ['action', 'text'],
    examples: [{ action: 'save', text: 'Export is under Reports > More', site: 'shop.example' }, { query: 'export' }],
  }),
  operation({
    name: 'history',
    group: 'flows',
    summary: "Search what this project's sessions have done, or forget it.",
    details: 'It holds addresses and the elements acted on, never typed values.',
    effect: 'write',
    effectOf: ({ action }) => (action === 'forget' ? 'write' : 'read'),
    page: false,
    browserless: true,
    input: {
      action: z.enum(['search', 'forget']).optional(),
      query: argument.query,
      site: optional.text('An address or host. With forget, its remembered intents go too'),
      maxTokens: argument.maxTokens,
    },
    check: ({ action, query }) => action === 'forget' && query !== undefined && 'forget takes site, or nothing for all',
    positionals: ['query'],
    examples: [{ query: 'invoice' }],
  }),
];
