// All that can be known to be wrong before a step runs, in the flow and in those that it calls.
import { TabwireError } from '@tabwire/shared/errors';
import { nearestWord } from '@tabwire/shared/nearest';
import { type Flow, isRecord } from '../files/flow.ts';
import type { FlowStore } from '../files/store.ts';
import { secretsIn, variablesIn } from '../files/variables.ts';

export interface Preflight {
  store: FlowStore;
  hasSecret(name: string): boolean;
}

function mistake(store: FlowStore, name: string, line: number | undefined, cause: string): TabwireError {
  const message = `${store.fileOf(name)}, line ${line}: ${cause}.`;
  return new TabwireError('FLOW_INVALID', message, 'Correct the file. Nothing was run or changed.', { line });
}

/** The flow that a step calls, unless a variable names it. */
export function calledBy({ op, args }: Flow['steps'][number]): string | undefined {
  return op === 'flow_run' && !variablesIn(args.name).length ? String(args.name) : undefined;
}

/** The secrets of a flow and of all that it calls. */
export function allSecrets(store: FlowStore, flow: Flow, seen = new Set<string>()): string[] {
  const called = flow.steps
    .flatMap((step) => calledBy(step) ?? [])
    .filter((name) => !seen.has(name) && store.has(name));
  for (const name of called) seen.add(name);
  return [...new Set([...secretsIn(flow), ...called.flatMap((name) => allSecrets(store, store.read(name), seen))])];
}

/** Every name that a caller may give: inputs, declared or only used, secrets, and what steps keep. */
export function namesTaken(store: FlowStore, flow: Flow): string[] {
  const used = variablesIn(flow.steps.map(({ args }) => args)).filter((name) => !name.startsWith('secret:'));
  return [...new Set([...Object.keys(flow.inputs), ...used, ...allSecrets(store, flow)])];
}

export function unknownInput(name: string, taken: string[]): string {
  const meant = nearestWord(name, taken);
  return `no input ${JSON.stringify(name)}${meant ? ` (did you mean "${meant}"?)` : ''}; it takes ${taken.join(', ') || 'none'}`;
}

/** The inputs and secrets that the steps from `from` on lack, a secret as `secret:NAME`. Throws for a mistake. */
export function missingFrom(
  checks: Preflight,
  names: string[],
  flow: Flow,
  given: Iterable<string>,
  from = 1,
): string[] {
  const { store } = checks;
  const name = names.at(-1) ?? '';
  const known = new Set(given);
  for (const [input, { default: value }] of Object.entries(flow.inputs)) if (value !== undefined) known.add(input);
  const missing = new Set(from === 1 ? Object.keys(flow.inputs).filter((input) => !known.has(input)) : []);
  for (const step of flow.steps.slice(from - 1)) {
    for (const variable of variablesIn(step.args)) {
      const secret = /^secret:(.*)/.exec(variable)?.[1];
      if (!known.has(secret ?? variable) && !(secret && checks.hasSecret(secret))) missing.add(variable);
    }
    const called = calledBy(step);
    if (called) {
      const fault = (cause: string) => mistake(store, name, step.line, cause);
      if (!store.has(called)) throw fault(`there is no flow ${JSON.stringify(called)}`);
      const chain = [...names, store.nameOf(called)];
      if (names.includes(store.nameOf(called))) throw fault(`flows call each other in a circle: ${chain.join(' → ')}`);
      const inner = store.read(called);
      const passed = Object.keys(isRecord(step.args.inputs) ? step.args.inputs : {});
      const taken = namesTaken(store, inner);
      const stray = passed.find((input) => !taken.includes(input));
      if (stray) throw fault(`${called} has ${unknownInput(stray, taken)}`);
      const inherited = allSecrets(store, inner).filter((secret) => known.has(secret));
      for (const lack of missingFrom(checks, chain, inner, [...passed, ...inherited])) {
        missing.add(
          lack.includes(':') || lack.includes(' ') ? lack : `${lack} (which line ${step.line} must give ${called})`,
        );
      }
    }
    if (step.as) known.add(step.as);
  }
  return [...missing];
}
