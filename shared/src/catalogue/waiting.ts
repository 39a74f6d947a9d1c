import { z } from 'zod';
import { advanced, argument, operation, optional } from './operation.ts';

export const ELEMENT_STATES = [
  'visible',
  'hidden',
  'enabled',
  'disabled',
  'checked',
  'unchecked',
  'focused',
  'expanded',
  'collapsed',
  'selected',
] as const;

function checkSought(args: Partial<Record<'text' | 'url' | 'title' | 'target' | 'within', string>>): string | false {
  const { text, target, within } = args;
  const blank = (['text', 'url', 'title'] as const).find((name) => args[name]?.trim() === '');
  if (blank) return `${blank} is blank, and would match anything`;
  return within !== undefined && (text ?? target) === undefined && 'within needs text or target';
}

export const waiting = [
  operation({
    name: 'wait',
    group: 'core',
    keywords: 'sleep',
    summary: 'Wait for text, an element or an address. Actions already wait for their own effects.',
    details:
      'All the conditions given must hold. Text matches as whole words in any case, and an address in part, with * as a wildcard. Either can be a /regex/.',
    effect: 'read',
    page: true,
    input: {
      text: z.string().optional(),
      target: argument.target.optional(),
      within: argument.advancedWithin,
      url: z.string().optional(),
      gone: optional.flag('Wait for it to go instead'),
      until: advanced(
        z.enum(['load', 'networkQuiet', 'download']).optional(),
        'The page has loaded, no request has run for 500 ms, or a download has finished',
      ),
      request: advanced(z.string().optional(), 'A request to this address has finished since the last action began'),
      code: advanced(z.string().optional(), 'This JavaScript expression, which may only read, is truthy'),
      durationMs: advanced(z.int().min(0).optional(), 'Plain time'),
      timeoutMs: optional.count('Default 10000'),
    },
    check: (args) =>
      checkSought(args) ||
      (args.gone && !(args.text ?? args.target ?? args.url) && 'gone needs text, target or url') ||
      ((args.text ?? args.target ?? args.url ?? args.until ?? args.request ?? args.code ?? args.durationMs) ===
        undefined &&
        'say what to wait for: text, target, url, until, request, code, or durationMs for plain time'),
    positionals: ['text'],
    examples: [{ text: 'Saved' }, { target: 'progressbar "Upload"', gone: true }, { until: 'download' }],
  }),
  operation({
    name: 'expect',
    group: 'act',
    keywords: 'assert verify',
    summary:
      'Check the address, title, text, value, state or count, retrying until it holds. A failure says what was found.',
    details:
      'Text and titles match as whole words in any case, and addresses in part, or each as a /regex/; a value matches whole. With `target`, text is looked for inside it.',
    effect: 'read',
    page: true,
    input: {
      target: argument.target.optional(),
      within: argument.within,
      text: z.string().optional(),
      value: z.string().optional(),
      state: z.enum(ELEMENT_STATES).optional(),
      count: optional.count('How many visible elements match the target'),
      url: z.string().optional(),
      title: z.string().optional(),
      gone: optional.flag('The text or target must be absent'),
      timeoutMs: optional.count('Default 5000'),
    },
    // A check that was dropped for being empty, as a flow's input may be, would pass.
    keepsEmpty: ['text', 'url', 'title'],
    check: (args) =>
      checkSought(args) ||
      (args.gone && (args.value ?? args.state ?? args.count) !== undefined && 'gone takes no value, state or count') ||
      (args.state === 'hidden' && (args.text ?? args.value) !== undefined && 'what is hidden has no text or value') ||
      ((args.target ?? args.text ?? args.url ?? args.title) === undefined && 'give target, text, url or title') ||
      (args.target === undefined &&
        (args.value ?? args.state ?? args.count) !== undefined &&
        'value, state and count need a target'),
    positionals: ['text'],
    examples: [{ text: 'Order placed' }, { target: 'label=Email', value: 'a@shop.example' }],
  }),
];
