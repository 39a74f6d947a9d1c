import { z } from 'zod';
import { advanced, argument, acting as common, operation, optional } from './operation.ts';

const point = {
  x: optional.number('In the last screenshot, in place of target'),
  y: z.number().optional(),
  fraction: advanced(z.boolean().optional(), 'x and y are fractions of the viewport, from 0 to 1'),
};
const modifiers = z.array(z.enum(['Alt', 'Control', 'Meta', 'Shift', 'Mod'])).optional();

function checkPlace({ target, x, y }: { target?: string; x?: number; y?: number }): string | false {
  const valid = target === undefined ? x !== undefined && y !== undefined : x === undefined && y === undefined;
  return !valid && 'give either target, or both x and y';
}

export const acting = [
  operation({
    name: 'click',
    group: 'core',
    keywords: 'tap double dblclick',
    summary: 'Click an element or a point. Waits for what it sets off, and replies with what changed.',
    details:
      'Waits until the element is visible, enabled, still and uncovered. `Mod` is Meta on macOS and Control elsewhere.',
    effect: 'write',
    page: true,
    input: {
      target: argument.target.optional(),
      ...point,
      button: z.enum(['left', 'right', 'middle']).optional(),
      count: z.int().min(1).max(3).optional(),
      modifiers,
      ...common,
    },
    check: checkPlace,
    positionals: ['target'],
    examples: [{ target: 'e7' }, { target: 'button "Cancel"', within: 'row "1042"' }, { x: 320, y: 200, count: 2 }],
  }),
  operation({
    name: 'fill',
    group: 'core',
    keywords: 'form input select option check uncheck',
    summary: "Set fields of any kind and read them back. A checkbox takes true or false, a dropdown an option's label.",
    details:
      'Dates and times are ISO, but in a plain text field as the page writes them. A list of several choices is a JSON array or comma-separated, and replaces the old ones. Nested menus take a path, as in `Norway / Oslo`. A radio group takes the label to choose. `{{secret:NAME}}` stands for a secret that the user has set up.',
    effect: 'write',
    page: true,
    input: {
      target: argument.target.optional(),
      value: z.string().optional(),
      fields: z
        .array(z.strictObject({ target: z.string(), value: z.string(), within: argument.advancedWithin }))
        .optional()
        .describe('Many at once. A target can be label=Email, so no snapshot is needed'),
      submit: optional.flag('Then submit the form'),
      ...common,
    },
    check: ({ target, value, fields }) =>
      (fields?.length ? target !== undefined || Boolean(value) : target === undefined || value === undefined) &&
      'give either target and value, or fields',
    positionals: ['target', 'value'],
    examples: [
      { target: 'e3', value: 'lamp', submit: true },
      {
        fields: [
          { target: 'label=Name', value: 'Desk lamp' },
          { target: 'label=In stock', value: 'true' },
        ],
      },
    ],
  }),
  operation({
    name: 'press',
    group: 'core',
    keywords: 'type key keyboard shortcut',
    summary: 'Press a key or chord, or type text key by key.',
    effect: 'write',
    page: true,
    input: {
      key: optional.text('Enter, Mod+a, or several with spaces between'),
      text: optional.text('Text to type'),
      target: optional.text('Focus this first'),
      delayMs: advanced(z.int().min(0).max(5000).optional(), 'Pause between keys'),
      ...common,
      within: argument.advancedWithin,
    },
    check: ({ key, text }) => key === undefined && text === undefined && 'give key or text',
    positionals: ['key', 'target'],
    examples: [{ key: 'Escape' }, { key: 'ArrowDown ArrowDown Enter' }, { target: 'e3', text: 'lamp' }],
  }),
  operation({
    name: 'scroll',
    group: 'core',
    summary:
      'Scroll the page, or the panel at target, and show what came into view. A target alone is brought into view.',
    effect: 'read',
    page: true,
    input: {
      target: argument.target.optional(),
      direction: z.enum(['down', 'up', 'left', 'right', 'top', 'bottom']).optional(),
      amount: z.number().min(0).optional().describe('Pixels; default one screen'),
      ...common,
      within: argument.advancedWithin,
    },
    positionals: ['target', 'direction', 'amount'],
    examples: [{ direction: 'down' }, { target: 'e12', direction: 'bottom' }],
  }),
  operation({
    name: 'hover',
    group: 'act',
    keywords: 'tooltip',
    summary: 'Move the mouse over an element or a point.',
    effect: 'read',
    page: true,
    input: { target: argument.target.optional(), ...point, ...common },
    check: checkPlace,
    positionals: ['target'],
    examples: [{ target: 'link "Products"' }],
  }),
  operation({
    name: 'drag',
    group: 'act',
    summary: 'Drag an element or a point onto another, or by a distance.',
    details:
      'Works with HTML drag and drop, pointer-based lists and sliders. With `to`, `dx` and `dy` shift the drop from its middle.',
    effect: 'write',
    page: true,
    input: {
      target: argument.target.optional(),
      ...point,
      to: optional.text('The target to drop on'),
      toWithin: optional.text('A target to look for `to` inside'),
      toX: optional.number('The point to drop on, in place of `to`'),
      toY: z.number().optional(),
      dx: optional.number('Pixels to the right'),
      dy: optional.number('Pixels down'),
      modifiers,
      ...common,
    },
    check: (args) =>
      checkPlace(args) ||
      ((args.toX === undefined) !== (args.toY === undefined) && 'give both toX and toY') ||
      ((args.to ?? args.toX ?? args.dx ?? args.dy) === undefined && 'say where to drop: to, toX and toY, or dx and dy'),
    positionals: ['target', 'to'],
    examples: [
      { target: 'e4', to: 'e9' },
      { target: 'slider "Volume"', dx: 80 },
    ],
  }),
  operation({
    name: 'upload',
    group: 'act',
    keywords: 'attach',
    summary: 'Give files to a file input, a button that opens a chooser, or a drop zone.',
    details: 'Without `target` it answers the chooser that the last action opened. No system picker opens.',
    effect: 'write',
    page: true,
    input: {
      target: argument.target.optional(),
      paths: z.array(z.string()).optional().describe('Files in the project folder'),
      files: z
        .array(z.strictObject({ name: z.string(), base64: z.base64(), mimeType: z.string().optional() }))
        .optional()
        .describe('Files given as bytes'),
      via: z.enum(['chooser', 'drop', 'paste']).optional().describe('Default: whichever fits the target'),
      ...common,
    },
    check: ({ paths, files }) => !paths?.length && !files?.length && 'give paths or files',
    positionals: ['target', 'paths'],
    examples: [{ target: 'e5', paths: ['report.pdf'] }],
  }),
  operation({
    name: 'dialog',
    group: 'core',
    summary: 'Answer an alert, confirm, prompt or leave-page dialog.',
    effect: 'write',
    effectOf: (args) => (args.accept ? 'write' : 'read'),
    page: true,
    input: {
      accept: z.boolean(),
      text: optional.text('The answer to a prompt'),
      message: advanced(z.string().optional(), 'Answer only if this is its whole text, or it matches this /regex/'),
    },
    positionals: ['accept', 'text'],
    examples: [{ accept: true }],
  }),
  operation({
    name: 'clipboard',
    group: 'act',
    keywords: 'copy paste',
    summary: "Read the system clipboard's text, write it or clear it. Nothing else touches the clipboard.",
    effect: 'sensitive',
    page: false,
    input: {
      action: z.enum(['read', 'write', 'clear']),
      text: optional.text('What to write'),
      maxTokens: argument.maxTokens,
    },
    check: ({ action, text }) =>
      action === 'write' && text === undefined && 'write needs text; clear empties the clipboard',
    positionals: ['action', 'text'],
    examples: [{ action: 'read' }],
  }),
];
