import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { nearestWord } from '@tabwire/shared/nearest';
import { bare, clip, plural, quote } from '@tabwire/shared/notation';
import type { Result } from '../../calls/call.ts';
import { writeAtomic } from '../../stores/files.ts';
import type { Frame } from '../../tabs/frames.ts';
import type { Page } from '../../tabs/page.ts';
import { framesIn, isFrameShown, readableFrames } from '../../targets/frames.ts';
import { describe, locate } from '../../targets/locate.ts';
import { fit } from '../budget.ts';
import { nodeKeysOf, pageScript } from '../page-script.ts';
import type auditing from './axe.page.ts';
import source from './axe.page.ts?script';

const inPage = pageScript<typeof auditing>(source);

const IMPACTS = ['critical', 'serious', 'moderate', 'minor'];
const SHOWN_ELEMENTS = 3;

type Found = Awaited<ReturnType<typeof auditing.run>>['violations'][number];
type Violation = Omit<Found, 'nodes'> & { nodes: (Found['nodes'][number] & { frame: Frame })[] };

async function checkNames(page: Page, only: string[]): Promise<void> {
  const known = await inPage(page, page.tab.mainFrame, 'known');
  const unknown = only.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const meant = nearestWord(unknown, known);
  const next = meant ? `Did you mean ${meant}?` : 'Tags include wcag2a, wcag2aa, wcag22aa and best-practice.';
  throw new TabwireError('INVALID_ARGUMENT', `axe has no rule or tag ${JSON.stringify(unknown)}.`, next);
}

async function linesOf(page: Page, { id, impact, help, nodes }: Violation, most: number): Promise<string> {
  const elements = nodes.slice(0, most).map(async ({ frame, key, selector, problem }) => {
    const label = key === undefined ? '' : `${(await describe(page, frame, key)).label}, `;
    return `  ${label}${bare(clip(selector, 80))}: ${quote(clip(problem, 200))}`;
  });
  const rest = nodes.length > most ? [`  … ${nodes.length - most} more`] : [];
  return [`${impact} ${id}: ${help}`, ...(await Promise.all(elements)), ...rest].join('\n');
}

export async function auditAccessibility(page: Page, args: Args<'audit'>): Promise<Result> {
  const { target, within, only = [] } = args;
  const path = args.path === undefined ? undefined : page.call.writablePath(args.path);
  if (only.length) await checkNames(page, only);
  const root = target === undefined ? undefined : await locate(page, { target, within });
  const frames = root ? [root.frame, ...(await framesIn(page, root.frame, root.key))] : readableFrames(page);
  const byRule = new Map<string, Violation>();
  const [passed, undecided] = [new Set<string>(), new Set<string>()];
  for (const frame of frames) {
    if (!(await isFrameShown(page, frame))) continue;
    const key = frame === root?.frame ? root.key : null;
    const report = await inPage(page, frame, 'run', await nodeKeysOf(page, frame), key, only, Boolean(frame.parent));
    for (const id of report.passed) passed.add(id);
    for (const id of report.undecided) undecided.add(id);
    for (const found of report.violations) {
      const nodes = [...(byRule.get(found.id)?.nodes ?? []), ...found.nodes.map((node) => ({ ...node, frame }))];
      byRule.set(found.id, { ...found, nodes });
    }
  }
  const violations = [...byRule.values()].sort((a, b) => IMPACTS.indexOf(a.impact) - IMPACTS.indexOf(b.impact));
  const most = violations.length === 1 || args.maxTokens === 0 ? 10 * SHOWN_ELEMENTS : SHOWN_ELEMENTS;
  const shown = await fit(violations, args.maxTokens, (violation) => linesOf(page, violation, most));
  const rest = violations.slice(shown.size).map(({ id }) => id);
  const data = {
    violations: violations.map(({ nodes, ...rule }) => ({
      ...rule,
      elements: nodes.map(({ selector, problem, frame }) => ({ selector, problem, url: frame.url })),
    })),
    passed: [...passed].filter((id) => !byRule.has(id)),
    undecided: [...undecided],
  };
  if (path) writeAtomic(path, page.call.relay.policy.redact(JSON.stringify({ version: 1, ...data }, null, 2)));
  const lines = [
    `${plural(violations.length, 'rule')} broken, ${data.passed.length} passed.`,
    ...shown.values(),
    rest.length > 0 && `… also ${rest.join(', ')}: name one in only`,
    undecided.size > 0 && `A person must judge: ${data.undecided.join(', ')}.`,
    path && `Saved the report to ${path}.`,
  ];
  return { text: lines.filter(Boolean).join('\n'), data: { ...data, path } };
}
