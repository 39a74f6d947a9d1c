import type { INSPECT_SECTIONS } from '@tabwire/shared/catalogue/inspecting';
import { bare, clip, fence, quote } from '@tabwire/shared/notation';
import type { Component } from '@tabwire/shared/runtime/component';
import type { elementFacts } from '@tabwire/shared/runtime/debugging/element-facts';
import componentScript from '../../../../shared/src/runtime/component.ts?script';
import { Handle } from '../../tabs/invoking.ts';
import type { Page } from '../../tabs/page.ts';
import type { Located } from '../../targets/locate.ts';
import type { Sources } from '../sources/sources.ts';
import { type Cascade, isAskedFor } from './cascade.ts';
import { css, type RulePrinter } from './rules.ts';

export type Section = (typeof INSPECT_SECTIONS)[number];

/** One element, and what has been read of it. */
export interface Subject {
  page: Page;
  located: Located;
  nodeId: number;
  facts: ReturnType<typeof elementFacts>;
  cascade: Cascade;
  computed: Map<string, string>;
  asked: string[] | undefined;
  /** Few sections were asked for, so each may say more. */
  full: boolean;
  sources: Sources;
  printer: RulePrinter;
}

const USUAL = [
  'display',
  'position',
  'color',
  'background-color',
  'font-size',
  'font-weight',
  'line-height',
  'z-index',
];
const SIDES = ['top', 'right', 'bottom', 'left'];

async function box({ page, located, facts, computed }: Subject): Promise<string[]> {
  const { x, y, width, height } = facts.box;
  const edges = ['margin-%', 'border-%-width', 'padding-%'].flatMap((pattern) => {
    const sides = SIDES.map((side) => computed.get(pattern.replace('%', side)) ?? '0px');
    const distinct = [...new Set(sides)];
    return distinct.join() === '0px'
      ? []
      : `${pattern.split('-')[0]} ${(distinct.length === 1 ? distinct : sides).join(' ')}`;
  });
  const round = (value: number) => Math.round(value * 100) / 100;
  const place = `${round(width)}×${round(height)} at ${round(x)},${round(y)}${located.frame === page.tab.mainFrame ? '' : ' in its frame'}`;
  return [[place, ...edges, computed.get('box-sizing'), `parent is ${facts.parentDisplay ?? 'none'}`].join(', ')];
}

async function component({ page, located, sources }: Subject): Promise<string[]> {
  const { frame } = located;
  const element = new Handle(await page.handle(frame, located.key, 'main'));
  const found = await page.script<Component | undefined>(frame, componentScript, element);
  if (!found) return [];
  const { name = 'unnamed', framework, owners, file, line, generated } = found;
  const served = generated && {
    url: generated.url,
    lineNumber: generated.line - 1,
    columnNumber: generated.column - 1,
  };
  const mapped = served && (await sources.frame({ ...served, scriptId: '', functionName: '' }, frame.child));
  const place = mapped ?? (file && line ? { file, line } : undefined);
  const where = place ? sources.format({ file: place.file, line: place.line }) : file && bare(file);
  return [`${[name, ...owners].map(bare).join(' in ')} (${bare(framework)})${where ? `, ${where}` : ''}`];
}

async function accessibility({ page, located, nodeId }: Subject): Promise<string[]> {
  const { nodes } = await page.send('Accessibility.getPartialAXTree', { nodeId, fetchRelatives: false }, located.frame);
  const [node] = nodes;
  if (!node || node.ignored) return [`ignored (${node?.ignoredReasons?.map(({ name }) => name).join(', ')})`];
  const from = node.name?.sources?.find(({ value, superseded }) => value?.value && !superseded);
  // A field's value stays out: only the runtime knows whether it is a secret.
  const states = (node.properties ?? []).filter(
    ({ name, value }) => value.value && value.value !== 'false' && !/^(valuetext|url)$/.test(name),
  );
  return [
    [
      `role ${bare(String(node.role?.value))}`,
      from
        ? `name ${quote(clip(String(node.name?.value), 200))} from ${from.attribute ?? from.nativeSource ?? from.type}`
        : 'no name',
      ...(node.description?.value ? [`description ${quote(clip(String(node.description.value), 200))}`] : []),
      ...states.map(({ name, value }) => (value.value === true ? name : `${name}=${bare(String(value.value))}`)),
    ].join(', '),
  ];
}

async function listeners({ page, located, sources }: Subject): Promise<string[]> {
  const { frame } = located;
  const objectId = await page.handle(frame, located.key, 'main');
  const [native, own] = await Promise.all([
    page.send('DOMDebugger.getEventListeners', { objectId }, frame),
    page.send('Runtime.getProperties', { objectId, ownProperties: true }, frame),
  ]);
  const lines: string[] = [];
  const where = async (location: { scriptId: string; lineNumber: number; columnNumber: number }) =>
    sources.frame({ ...location, url: '', functionName: '' }, frame.child);
  // React listens at the root, and keeps each element's handlers in its props.
  const props = own.result.find(({ name }) => name.startsWith('__reactProps$'))?.value?.objectId;
  for (const listener of native.listeners) {
    const place = await where(listener);
    const flags = [listener.useCapture && 'capture', listener.once && 'once', listener.passive && 'passive'].filter(
      Boolean,
    );
    if (!props || !place.library)
      lines.push(`${[bare(listener.type), ...flags].join(' ')} at ${sources.format(place)}`);
  }
  const handlers = props
    ? (await page.send('Runtime.getProperties', { objectId: props, ownProperties: true }, frame)).result
    : [];
  for (const { name, value } of handlers) {
    if (!/^on[A-Z]/.test(name) || value?.type !== 'function' || !value.objectId) continue;
    const { internalProperties } = await page.send(
      'Runtime.getProperties',
      { objectId: value.objectId, ownProperties: true },
      frame,
    );
    const location = internalProperties?.find((it) => it.name === '[[FunctionLocation]]')?.value?.value;
    lines.push(`${bare(name)} (React)${location ? ` at ${sources.format(await where(location))}` : ''}`);
  }
  return lines;
}

function computedStyles({ computed, cascade, asked, full }: Subject): string[] {
  const isSet = (name: string) =>
    !name.startsWith('--') && cascade.winners.has(name) && cascade.winners.get(name)?.rule.origin !== 'browser';
  const shown = [...computed].filter(([name]) =>
    asked ? isAskedFor(name, asked) : USUAL.includes(name) || (full && isSet(name)),
  );
  return shown.length ? [shown.map(([name, value]) => css(`${name}: ${value}`)).join('; ')] : [];
}

/** The custom properties that the winning declarations use, directly or through others; in full, all in scope. */
async function variables({ cascade, computed, printer, asked, full }: Subject): Promise<string[]> {
  const usedBy = (value = '') => [...value.matchAll(/var\(\s*(--[^\s,)]+)/g)].flatMap(([, name]) => name ?? []);
  const winners = [...cascade.winners].filter(([name]) => isAskedFor(name, asked));
  const names = new Set(
    winners.flatMap(([name, { value }]) => (name.startsWith('--') ? (full || asked ? [name] : []) : usedBy(value))),
  );
  const lines: string[] = [];
  for (const name of names) {
    const winner = cascade.winners.get(name);
    for (const inner of usedBy(winner?.value)) names.add(inner);
    const value = computed.get(name);
    lines.push(
      `${css(name)} ${value === undefined ? 'is not defined' : `= ${css(value)}`}${winner ? `, from ${await printer.declaration(winner)}` : ''}`,
    );
  }
  return lines;
}

async function fonts({ page, located, nodeId, computed }: Subject): Promise<string[]> {
  const { fonts } = await page.send('CSS.getPlatformFontsForNode', { nodeId }, located.frame);
  const used = fonts.map(({ familyName, isCustomFont }) => `${bare(familyName)} (${isCustomFont ? 'web' : 'local'})`);
  return used.length ? [`drawn with ${used.join(', ')}; asked for ${css(computed.get('font-family') ?? '')}`] : [];
}

export const SECTIONS: Record<Section, (subject: Subject) => string[] | Promise<string[]>> = {
  html: ({ facts, full }) => [fence(full ? facts.html : clip(facts.html, 400))],
  box,
  component,
  accessibility,
  listeners,
  rules: ({ printer, cascade, asked }) => printer.rules(cascade, asked),
  computed: computedStyles,
  variables,
  fonts,
};
