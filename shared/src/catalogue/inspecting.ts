import { z } from 'zod';
import { advanced, argument, operation, optional } from './operation.ts';

export const INSPECT_SECTIONS = [
  'html',
  'box',
  'component',
  'accessibility',
  'listeners',
  'rules',
  'computed',
  'variables',
  'fonts',
] as const;

export const DEVICES = ['iphone', 'iphone-se', 'pixel', 'galaxy', 'ipad', 'laptop', 'desktop'] as const;

/** People also write a list as one string with commas. */
const names = z
  .array(z.string())
  .overwrite((items) => items.flatMap((item) => item.split(/[\s,]+/).filter(Boolean)))
  .optional();

const STORE_ACTIONS = ['list', 'set', 'clear', 'export', 'import'] as const;

function checkStore(args: { action?: string; name?: string; value?: string; path?: string }): string | false {
  const { action, name, value, path } = args;
  return (
    (action === 'set' && (name === undefined || value === undefined) && 'set needs name and value') ||
    (action !== 'set' && Boolean(value) && 'value goes with the action set') ||
    (action === 'import' && path === undefined && 'import needs path') ||
    (action !== 'import' && action !== 'export' && path !== undefined && 'path goes with export or import')
  );
}

/** Operations on how a page is styled, what it stores, where it thinks it runs, and how well. */
export const inspecting = [
  operation({
    name: 'inspect',
    group: 'debug',
    keywords: 'css style invisible',
    summary: "An element's HTML, box, CSS rules with their source, listeners and component, and why it is hidden.",
    details: 'Finds hidden elements too. A declaration that loses in the cascade is marked with what overrides it.',
    effect: 'read',
    page: true,
    input: {
      target: argument.target.optional(),
      within: argument.within,
      x: optional.number('In the last screenshot, in place of target'),
      y: z.number().optional(),
      show: z.array(z.enum(INSPECT_SECTIONS)).optional().describe('Only these sections'),
      properties: names.describe('Only these CSS properties, and their longhands'),
      force: z
        .array(z.enum(['hover', 'focus', 'focus-visible', 'focus-within', 'active', 'none']))
        .optional()
        .describe('Hold the element in these states, until none or the next page'),
      compare: optional.text('Another target: list the computed styles that differ'),
      highlight: z.enum(['box', 'grid', 'none']).optional().describe('Draw it for the user, until none'),
      maxTokens: argument.maxTokens,
    },
    check: ({ target, x, y, highlight }) =>
      !(target === undefined
        ? (x !== undefined && y !== undefined) || highlight === 'none'
        : x === undefined && y === undefined) && 'give either target, or both x and y',
    positionals: ['target'],
    examples: [
      { target: 'button "Pay"' },
      { target: 'e7', force: ['hover'], properties: ['color', 'background'] },
      { target: 'e7', compare: 'e9' },
    ],
  }),
  operation({
    name: 'emulate',
    group: 'debug',
    keywords: 'resize mobile phone responsive dark throttle geolocation',
    summary: 'Emulate a device, viewport, colour scheme, locale, time zone, location, or a slow network or CPU.',
    details:
      'Settings add up, hold for this tab across navigations, and end with reset or the session. The reply gives what the page then measures.',
    effect: 'read',
    page: true,
    input: {
      device: z.enum(DEVICES).optional(),
      landscape: optional.flag('Turn the device on its side'),
      width: z.int().min(50).max(10_000).optional().describe('Viewport, in CSS pixels'),
      height: z.int().min(50).max(10_000).optional(),
      pixelRatio: z.number().min(0.25).max(5).optional(),
      touch: z.boolean().optional(),
      window: optional.flag("Resize the real window to width and height instead, if it is the session's own"),
      colorScheme: z.enum(['light', 'dark']).optional(),
      reducedMotion: z.boolean().optional(),
      media: z.enum(['screen', 'print']).optional(),
      locale: optional.text('As in de-DE'),
      timeZone: optional.text('As in Asia/Tokyo'),
      latitude: z.number().min(-90).max(90).optional(),
      longitude: z.number().min(-180).max(180).optional(),
      userAgent: z.string().optional(),
      network: z.enum(['offline', '3g', 'slow-4g', 'fast-4g', 'online']).optional(),
      cpu: z.number().min(1).max(20).optional().describe('Slow the CPU this many times'),
      reset: optional.flag('End all emulation first'),
    },
    check: (args) =>
      ((args.latitude === undefined) !== (args.longitude === undefined) && 'give both latitude and longitude') ||
      (args.window === true &&
        (args.width === undefined || args.height === undefined) &&
        'window needs width and height'),
    positionals: ['device'],
    examples: [
      { device: 'iphone', colorScheme: 'dark' },
      { locale: 'de-DE', timeZone: 'Europe/Berlin' },
      { network: 'slow-4g', cpu: 4 },
      { reset: true },
    ],
  }),
  operation({
    name: 'cookies',
    group: 'debug',
    summary: "List, set, clear, export or import a site's cookies, HttpOnly ones too.",
    details: 'Covers one site at a time, never the whole profile. An export holds live credentials: keep it private.',
    effect: 'sensitive',
    page: true,
    input: {
      action: z.enum(STORE_ACTIONS).optional(),
      name: optional.text('One cookie. list shortens long values unless it is given'),
      value: z.string().optional(),
      url: optional.text("Default: the tab's address"),
      attributes: optional.text('For set, as in Set-Cookie: "Path=/; Max-Age=3600; HttpOnly; SameSite=Lax"'),
      path: optional.text('The file to export to or import from'),
      maxTokens: argument.maxTokens,
    },
    check: checkStore,
    positionals: ['action', 'name', 'value'],
    examples: [{}, { action: 'set', name: 'beta', value: '1' }, { action: 'clear', name: 'beta' }],
  }),
  operation({
    name: 'storage',
    group: 'debug',
    summary:
      "List, set, clear, export or import the page's localStorage or sessionStorage; list or clear IndexedDB and caches.",
    effect: 'sensitive',
    page: true,
    input: {
      action: z.enum(STORE_ACTIONS).optional(),
      area: z
        .enum(['local', 'session', 'indexeddb', 'cache'])
        .optional()
        .describe('Default: all for list, local for set and clear, local and session for export and import'),
      name: optional.text('One key, database or cache. list then shows it in full'),
      value: z.string().optional(),
      path: optional.text('The file to export to or import from'),
      maxTokens: argument.maxTokens,
    },
    check: (args) =>
      checkStore(args) ||
      ((args.area === 'indexeddb' || args.area === 'cache') &&
        !['list', 'clear'].includes(args.action ?? 'list') &&
        `${args.area} can only be listed or cleared`),
    positionals: ['action', 'name', 'value'],
    examples: [{}, { action: 'set', name: 'theme', value: 'dark' }, { area: 'indexeddb', name: 'drafts' }],
  }),
  operation({
    name: 'performance',
    group: 'debug',
    keywords: 'slow speed memory leak profile lcp jank',
    summary: 'Core Web Vitals with their culprits, a trace that DevTools opens, or a heap snapshot.',
    details:
      '`trace` records a reload; `start` and `stop` record whatever happens between them. `heap` needs a launched or remote browser.',
    effect: 'sensitive',
    sensitivePart: '`heap`',
    // A heap holds every secret that the page has seen.
    effectOf: (args) => (args.action === 'heap' ? 'sensitive' : 'read'),
    page: true,
    input: {
      action: z.enum(['vitals', 'trace', 'start', 'stop', 'heap']).optional(),
      path: optional.text('For trace, stop and heap. Default: among the artifacts'),
    },
    positionals: ['action', 'path'],
    examples: [{}, { action: 'trace', path: 'load.json' }, { action: 'heap' }],
  }),
  operation({
    name: 'audit',
    group: 'debug',
    keywords: 'a11y wcag seo contrast',
    summary: 'Check accessibility with axe-core, or run Lighthouse where that package is installed.',
    effect: 'read',
    effectOf: (args) => (args.action === 'lighthouse' ? 'write' : 'read'),
    page: true,
    input: {
      action: z.enum(['accessibility', 'lighthouse']).optional(),
      target: optional.text('For accessibility: only this element'),
      within: argument.advancedWithin,
      only: names.describe('axe rules or tags (color-contrast, wcag2aa), or Lighthouse categories (performance, seo)'),
      mobile: optional.flag('For Lighthouse: as a slow phone. Default: as a desktop'),
      path: optional.text('Save the full report as JSON, or for Lighthouse as .html too'),
      timeoutMs: advanced(z.int().min(0).optional(), 'How long it may take; default 55000'),
      maxTokens: argument.maxTokens,
    },
    check: ({ action, target }) => action === 'lighthouse' && target !== undefined && 'Lighthouse takes no target',
    positionals: ['action'],
    examples: [{}, { target: 'form', only: ['wcag2aa'] }, { action: 'lighthouse', path: 'report.html' }],
  }),
];
