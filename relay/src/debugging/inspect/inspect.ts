import type { Args } from '@tabwire/shared/catalogue/index';
import { INSPECT_SECTIONS } from '@tabwire/shared/catalogue/inspecting';
import { TabwireError } from '@tabwire/shared/errors';
import { bare } from '@tabwire/shared/notation';
import { elementAtPoint, viewportPoint } from '../../actions/points.ts';
import type { Result } from '../../calls/call.ts';
import type { Page } from '../../tabs/page.ts';
import { describe, type Located, locate } from '../../targets/locate.ts';
import { fitLines } from '../budget.ts';
import { Sources } from '../sources/sources.ts';
import { isAskedFor, resolveCascade } from './cascade.ts';
import { css, RulePrinter } from './rules.ts';
import { SECTIONS, type Subject } from './sections.ts';
import { styleAgentOf } from './style-agent.ts';

/** Computed properties that only repeat another. */
const ECHOES =
  /^(-webkit-|(perspective|transform)-origin$)|(^|-)(block|inline|start|end)(-|$)|^(caret|column-rule|row-rule|outline|text-decoration|text-emphasis)-color$/;

async function stylesOf(page: Page, located: Located) {
  const nodeId = await styleAgentOf(page.tab).nodeId(page, located);
  const [matched, { computedStyle }] = await Promise.all([
    page.send('CSS.getMatchedStylesForNode', { nodeId }, located.frame),
    page.send('CSS.getComputedStyleForNode', { nodeId }, located.frame),
  ]);
  return { cascade: resolveCascade(matched), computed: new Map(computedStyle.map(({ name, value }) => [name, value])) };
}

/** Why the element cannot be seen or clicked, down to the declaration. */
async function obstacles({ page, located, facts, cascade, printer }: Subject): Promise<string[]> {
  const { hiding, cover } = facts;
  const lines: string[] = [];
  if (hiding) {
    const self = hiding.key === located.key;
    const { winners } = self ? cascade : (await stylesOf(page, { ...located, key: hiding.key })).cascade;
    const declarations = new Set(hiding.properties.flatMap((name) => winners.get(name) ?? []));
    lines.push(`hidden: ${self ? '' : `its ancestor ${bare(hiding.tag)}: `}${hiding.why}`);
    for (const declaration of declarations) lines.push(`  by ${await printer.declaration(declaration)}`);
  }
  if (cover) lines.push(`covered by ${(await describe(page, located.frame, cover.key)).label}, ${bare(cover.tag)}`);
  const pointer = cascade.winners.get('pointer-events');
  if (pointer?.value === 'none') lines.push(`takes no clicks: ${await printer.declaration(pointer)}`);
  return lines;
}

async function differences(subject: Subject, target: string): Promise<string[]> {
  const other = await locate(subject.page, { target }, { hidden: true });
  const { computed } = await stylesOf(subject.page, other);
  const lines = [...new Set([...subject.computed.keys(), ...computed.keys()])]
    .filter((name) => (subject.asked ? isAskedFor(name, subject.asked) : !ECHOES.test(name)))
    .filter((name) => subject.computed.get(name) !== computed.get(name))
    .map(
      (name) => `  ${css(`${name}: ${subject.computed.get(name) ?? 'unset'}`)} → ${css(computed.get(name) ?? 'unset')}`,
    );
  return [`${lines.length ? 'differs from' : 'has the same computed styles as'} ${other.label}`, ...lines];
}

async function report(args: Args<'inspect'>, page: Page, located: Located): Promise<Result> {
  const { frame } = located;
  const agent = styleAgentOf(page.tab);
  const nodeId = await agent.nodeId(page, located);
  if (args.force)
    await agent.force(
      page,
      frame,
      nodeId,
      args.force.filter((state) => state !== 'none'),
    );
  const sources = new Sources(page);
  const asked = args.properties;
  const subject: Subject = {
    ...(await stylesOf(page, located)),
    facts: await page.run(frame, 'elementFacts', located.key),
    printer: new RulePrinter(page, frame, sources),
    full: args.show !== undefined,
    page,
    located,
    nodeId,
    sources,
    asked,
  };
  const lines = [`${located.label}, ${bare(subject.facts.tag)}`, ...(await obstacles(subject))];
  const forced = agent.forced(frame, nodeId);
  if (forced.length) lines.push(`forced :${forced.join(' :')}, until force is none`);
  if (args.highlight && args.highlight !== 'none') {
    const display = subject.computed.get('display');
    if (args.highlight === 'grid' && !display?.includes('grid'))
      throw new TabwireError(
        'INVALID_ARGUMENT',
        `${located.label} has display: ${display}, so it has no grid.`,
        'Give the grid container, or highlight box.',
      );
    await page.run(frame, 'scrollIntoView', located.key);
    await agent.highlight(page, frame, nodeId, args.highlight);
    const orMoved = args.highlight === 'box' ? ' or the mouse moves over the page' : '';
    lines.push(`highlighted for the user, until highlight is none${orMoved}`);
  }
  if (args.compare) lines.push(...(await differences(subject, args.compare)));

  const usual =
    args.compare || args.highlight ? [] : asked ? (['rules', 'computed', 'variables'] as const) : INSPECT_SECTIONS;
  const sections: Record<string, string[]> = {};
  for (const name of args.show ?? usual) {
    const found = await SECTIONS[name](subject);
    sections[name] = found;
    if (found.length > 1) lines.push(`${name}:`, ...found.map((line) => `  ${line}`));
    else if (found.length || args.show) lines.push(`${name}: ${found[0] ?? 'none'}`);
  }
  const computed = Object.fromEntries([...subject.computed].filter(([name]) => asked && isAskedFor(name, asked)));
  const data = { label: located.label, box: subject.facts.box, hidden: subject.facts.hiding?.why, computed, sections };
  return { text: await fitLines(lines, args.maxTokens, 'narrow with show or properties'), data };
}

export async function inspect(page: Page, args: Args<'inspect'>): Promise<Result> {
  const { target, within, x, y } = args;
  const agent = styleAgentOf(page.tab);
  try {
    if (args.highlight) await agent.unhighlight(page);
    if (target !== undefined) return await report(args, page, await locate(page, { target, within }, { hidden: true }));
    if (x === undefined || y === undefined) return { text: 'Nothing is highlighted now.' };
    const located = await elementAtPoint(page, await viewportPoint(page, { x, y }));
    if (located) return await report(args, page, located);
    throw new TabwireError('TARGET_NOT_FOUND', `No element is at ${x},${y}.`, 'Read the point off a new screenshot.');
  } finally {
    agent.rest(page.tab);
  }
}
