// Writes flows as a Playwright test file, which is both JavaScript and TypeScript and needs nothing of Tabwire's.
import { TabwireError } from '@tabwire/shared/errors';
import { type Flow, isRecord, originOf, type Step } from '../files/flow.ts';
import type { FlowStore } from '../files/store.ts';
import { stepWords } from '../files/words.ts';
import { relativeTo } from '../recording/compose.ts';
import { calledBy, missingFrom } from '../replay/preflight.ts';
import { HELPERS, locatorCode, patternCode, textCode } from './playwright-code.ts';
import { type Setting, statementsOf, Untranslatable } from './playwright-steps.ts';

const json = JSON.stringify;
const indented = (lines: string[]) => lines.map((line) => `  ${line}`);
const suffixOf = (session?: string) => (session ? `_${session.replaceAll('-', '$')}` : '');

function settingOf(flow: Flow, { session, args }: Step): Setting {
  const [current, tabs] = [`page${suffixOf(session)}`, `tabs${suffixOf(session)}`];
  const relative = (url: unknown) => relativeTo(originOf(flow), String(url));
  return {
    current,
    tabs,
    page: args.tab === undefined ? current : `(await tab(${tabs}, ${Number(args.tab)}))`,
    path: (url) => textCode(relative(url), true),
    address: (url) => `${relative(url).startsWith('/') ? 'origin + ' : ''}${textCode(relative(url), true)}`,
  };
}

function callCode(store: FlowStore, flow: Flow, step: Step, { current }: Setting): string[] {
  const called = calledBy(step);
  if (!called || step.args.from) throw new Untranslatable('the flow to call must be named, and run whole');
  const own = originOf(store.read(called));
  const inherited = !own || own === originOf(flow) ? 'origin' : json(own);
  const given = Object.entries(isRecord(step.args.inputs) ? step.args.inputs : {});
  const inputs = `{${given.map(([name, value]) => ` ${json(name)}: ${textCode(value)}`).join(',')} }`;
  return [
    `await flows[${json(store.nameOf(called))}](${current}, ${step.args.origin ? textCode(step.args.origin) : inherited}, ${inputs});`,
  ];
}

/** Playwright must be told of a dialog's answer before the step that opens it. */
function answersAfter(flow: Flow, index: number, { page }: Setting): string[] {
  const after = flow.steps.slice(index + 1);
  const end = after.findIndex(({ op }) => op !== 'dialog');
  const answers = after.slice(0, end < 0 ? undefined : end).map(({ args: { accept, text, message } }) => {
    const check = message === undefined ? '' : `expect(dialog.message()).toMatch(${patternCode(message, 'whole')}); `;
    return `${check}dialog.${accept ? `accept(${text === undefined ? '' : textCode(text)})` : 'dismiss()'}`;
  });
  const listen = answers.reduceRight(
    (next, answer) => `${page}.once("dialog", (dialog) => { ${next}${next && ' '}${answer}; });`,
    '',
  );
  return listen ? [listen] : [];
}

function stepCode(store: FlowStore, flow: Flow, step: Step, index: number): string[] {
  if (step.op === 'dialog') return [];
  const setting = settingOf(flow, step);
  const { op, args, as, optional } = step;
  const lines = op === 'flow_run' ? callCode(store, flow, step, setting) : statementsOf(setting, step);
  if (as && !/^(read|evaluate|flow_run)$/.test(op)) throw new Untranslatable(`the value of ${op} cannot be kept`);
  if (as) lines.push(`v[${json(as)}] = ${lines.pop()}`);
  const all = [...answersAfter(flow, index, setting), ...lines];
  if (!optional) return all;
  if (op === 'expect' || op === 'wait') return ['try {', ...indented(all), '} catch {}'];
  const { target, within = args.within } = Array.isArray(args.fields) ? args.fields[0] : args;
  if (target === undefined) return all;
  const appears = `await ${locatorCode(setting.page, target, within, 1500)}.first().isVisible()`;
  return [`if (${appears}) {`, ...indented(all), '}'];
}

function flowCode(store: FlowStore, name: string): string[] {
  const flow = store.read(name);
  const body = flow.steps.flatMap((step, index) => {
    try {
      return stepCode(store, flow, step, index);
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      throw new TabwireError(
        'UNSUPPORTED',
        `${store.fileOf(name)}, line ${step.line}: ${stepWords(step)} cannot be exported: ${error.message}.`,
        'Nothing was written. Export a copy of the flow without that step.',
      );
    }
  });
  const sessions = [...new Set([undefined, ...flow.steps.map(({ session }) => session)])].map(suffixOf);
  const defaults = Object.entries(flow.inputs).flatMap(([key, input]) =>
    input.default === undefined ? [] : `${json(key)}: ${json(input.default)}`,
  );
  const start = sessions.flatMap((suffix) => [
    ...(suffix ? [`let page${suffix} = await page.context().browser().newPage();`] : []),
    ...(body.some((line) => line.includes(`tabs${suffix}`)) ? [`const tabs${suffix} = tabsFrom(page${suffix});`] : []),
  ]);
  const lines = [`const v = { ${[...defaults, '...inputs'].join(', ')} };`, ...start, ...body, 'return v;'];
  return [`async ${json(name)}(page, origin, inputs) {`, ...indented(lines), '},'];
}

function testCode(store: FlowStore, name: string): string {
  const flow = store.read(name);
  const required = missingFrom({ store, hasSecret: () => true }, [name], flow, []);
  const inputs = [...new Set([...Object.keys(flow.inputs), ...required])].map((key) => {
    const fallback = flow.inputs[key]?.default;
    return `${json(key)}: input(${json(key)}${fallback === undefined ? '' : `, ${json(fallback)}`})`;
  });
  const tags = flow.tags?.length ? `{ tag: ${json(flow.tags.map((tag) => `@${tag}`))} }, ` : '';
  return `test(${json(name)}, ${tags}async ({ page }) => {
  await flows[${json(name)}](page, process.env.TABWIRE_ORIGIN ?? ${json(originOf(flow) ?? '')}, { ${inputs.join(', ')} });
});`;
}

export function toPlaywright(store: FlowStore, names: string[]): string {
  const tests = names.map((name) => testCode(store, name));
  const all = new Set(names);
  for (const name of all) {
    for (const called of store.read(name).steps.flatMap((step) => calledBy(step) ?? [])) all.add(store.nameOf(called));
  }
  const flows = ['const flows = {', ...indented([...all].flatMap((name) => flowCode(store, name))), '};'].join('\n');
  const parts = [...tests, flows];
  for (const [name, code] of Object.entries(HELPERS))
    if (parts.some((part) => part.includes(`${name}(`))) parts.push(code);
  const head = `// Exported from Tabwire. TABWIRE_ORIGIN, TABWIRE_INPUT_<NAME> and TABWIRE_SECRET_<NAME> set what it runs with.
import { expect, test } from "@playwright/test";`;
  return `${[head, ...parts].join('\n\n')}\n`;
}
