import { z } from 'zod';
import { advanced, argument, operation, optional } from './operation.ts';

export const seeing = [
  operation({
    name: 'snapshot',
    group: 'core',
    summary: 'Text and controls with refs, from the viewport on. Rarely needed: actions reply with what changed.',
    details:
      'Covers all frames and shadow roots. `query` searches the whole page. Text in double quotes, and the cells of a row, are the page speaking.',
    effect: 'read',
    page: true,
    input: {
      target: argument.target.optional(),
      within: argument.advancedWithin,
      query: argument.query,
      cursor: argument.cursor,
      maxTokens: argument.maxTokens,
      controlsOnly: advanced(z.boolean().optional(), 'Leave out plain text'),
      urls: optional.flag('Add link addresses'),
      boxes: advanced(z.boolean().optional(), "Add each control's x,y,width,height in its frame's viewport"),
      testIds: advanced(z.boolean().optional(), 'Add test ids'),
    },
    positionals: ['target'],
    examples: [{ query: 'invoice' }, { target: 'main', maxTokens: 0 }],
  }),
  operation({
    name: 'screenshot',
    group: 'core',
    summary: 'An image of the viewport, the page or an element. Its pixels are the x and y of click.',
    details: 'The image is always saved. An inline image is at most 2,000 px a side; the file holds the full one.',
    effect: 'read',
    page: true,
    input: {
      target: argument.target.optional(),
      within: argument.advancedWithin,
      fullPage: z.boolean().optional(),
      annotate: optional.flag('Draw the refs'),
      path: optional.text('Save here instead of replying with the image'),
      format: advanced(z.enum(['png', 'jpeg', 'webp']).optional(), "Default: the path's ending, else png"),
      quality: advanced(z.int().min(1).max(100).optional(), 'For jpeg and webp; default 80'),
      scale: advanced(z.number().min(0.1).max(4).optional(), 'Image pixels for each CSS pixel; default 1'),
    },
    positionals: ['path'],
    examples: [{ fullPage: true, path: 'page.png' }],
  }),
  operation({
    name: 'evaluate',
    group: 'core',
    summary: 'Run JavaScript in the page: an expression, a function or statements. Awaits promises.',
    details:
      "With `target` the code runs in that element's frame, and gets it as `element` or as a function's argument.",
    effect: 'write',
    effectOf: (args) => (args.readOnly ? 'read' : 'write'),
    page: true,
    input: {
      code: z.string(),
      target: optional.text('Given to the code as `element`'),
      within: argument.advancedWithin,
      frame: advanced(z.string().optional(), 'An iframe, as a target, to run inside'),
      readOnly: advanced(z.boolean().optional(), 'Have the browser refuse any side effect'),
      maxTokens: advanced(z.int().min(0).optional(), 'Default 2000; 0 for no limit'),
      timeoutMs: advanced(z.int().min(0).optional(), 'Default 30000'),
    },
    positionals: ['code'],
    examples: [{ code: 'document.title' }, { code: 'el => el.dataset.id', target: 'e8' }],
  }),
];
