// Makes a flow from entries of a trace: its own tab numbers, an origin, inputs, and the evidence apart from the steps.
import { TabwireError } from '@tabwire/shared/errors';
import type { Evidence } from '@tabwire/shared/evidence';
import { MASK } from '../../policy/masking.ts';
import type { Redactor } from '../../policy/redaction.ts';
import { isWeb } from '../../policy/sites.ts';
import { type Flow, originOf, placesOf, type Step, variableName } from '../files/flow.ts';
import { escapeVariables, extractVariables, mapTexts, variablesIn } from '../files/variables.ts';
import { redactorOf, withoutEchoes } from './passwords.ts';
import type { Entry } from './trace.ts';

/** These come before the first address, or bring their own. */
const NEEDS_NO_PAGE = /^(emulate|mock|flow_run|qa)$/;
const MASKED_PART = /(?:([^?&#;=/]+)=|(?<=\/\/(?:[^/@:]*:)?))\*\*\*/g;

interface Recorded extends Step {
  evidence?: Entry['evidence'];
}

/** A flow numbers its tabs from the one that it starts in, and opens any that were there before the recording. */
function withOwnTabs(entries: Entry[]): Recorded[] {
  const steps: Recorded[] = [];
  const [first] = entries;
  const older = new Set(first?.tabs);
  const order = [first?.tab];
  let current = first?.tab;
  let hasPage = false;
  for (const [index, { op, args, evidence, tab, url, tabs }] of entries.entries()) {
    order.push(...tabs.filter((number) => !older.has(number) && !order.includes(number)));
    const action = op === 'tabs' ? args.action : undefined;
    const opens = op === 'navigate' && args.url !== undefined;
    if (!order.includes(tab)) {
      if (action === 'close' || action === 'release') continue;
      if (action !== 'open') steps.push({ op: 'tabs', args: { action: 'open', ...(!opens && isWeb(url) && { url }) } });
      order.push(tab);
      current = tab;
    } else if (!hasPage && !opens && action !== 'open' && !NEEDS_NO_PAGE.test(op) && isWeb(url)) {
      steps.push({ op: 'navigate', args: { url } });
    }
    hasPage ||= !/^(emulate|mock)$/.test(op);
    if (index === 0 && action === 'open') {
      if (args.url) steps.push({ op: 'navigate', args: { url: args.url } });
      continue;
    }
    const named = action ? action !== 'open' : tab !== current && op !== 'flow_run' && op !== 'qa';
    steps.push({ op, args: named ? { ...args, tab: order.indexOf(tab) + 1 } : args, evidence });
    if (action === 'select') current = tab;
    else if (action && action !== 'open' && tab === current) current = undefined;
  }
  return steps;
}

/** A credential in an address was masked as it was recorded. It becomes an input. */
function withMaskedAsInputs(url: string, inputs: Flow['inputs']): string {
  if (!url.includes(MASK)) return url;
  return url.replace(MASKED_PART, (_, parameter?: string) => {
    const name = variableName.safeParse(parameter).data ?? 'credential';
    inputs[name] = { secret: true };
    return `${parameter ? `${parameter}=` : ''}{{${name}}}`;
  });
}

/** A password can come again where no field says what it is. One such as "admin" is also a name, or part of a path. */
function withoutPasswords(redactor: Redactor, op: string, key: string, text: string): string {
  if (key === 'url') return text.replace(/[?#].*/s, (query) => redactor.redact(query));
  return op === 'fill' || /^(target|within|to)/.test(key) ? text : redactor.redact(text);
}

export function relativeTo(origin: string | undefined, url: string): string {
  return origin && url.startsWith(`${origin}/`) && !url.startsWith(`${origin}//`) ? url.slice(origin.length) : url;
}

/** `typed` are the values that become inputs, by name; `passwords` the names of secrets, by value. */
export function compose(entries: Entry[], typed: Record<string, string>, passwords: Map<string, string>): Flow {
  const redactor = redactorOf(passwords);
  const recorded = withOwnTabs(entries);
  const inputs: Flow['inputs'] = {};
  const origin = originOf({ steps: recorded });
  const found = new Set<string>();
  const steps = recorded.map(({ op, args }) => {
    const written = mapTexts(args, (text, key) => {
      const safe = escapeVariables(withoutPasswords(redactor, op, key, text));
      return key === 'url' ? withMaskedAsInputs(op === 'mock' ? safe : relativeTo(origin, safe), inputs) : safe;
    });
    return { op, args: extractVariables(written, typed, found) };
  });
  for (const [name, value] of Object.entries(typed)) {
    const problem = !variableName.safeParse(name).success
      ? `${JSON.stringify(name)} cannot name an input: use letters, digits, _ and -`
      : passwords.has(value)
        ? `The input ${name} is a password, which becomes {{secret:${passwords.get(value)}}} by itself`
        : !found.has(name) && `No step holds ${JSON.stringify(value)}, the value given for the input ${name}`;
    if (problem) {
      throw new TabwireError('INVALID_ARGUMENT', `${problem}. Nothing was saved.`, 'flows trace shows the steps.');
    }
    inputs[name] = { default: value };
  }
  const evidence = new Map<string, Evidence>();
  const places = placesOf(steps);
  for (const place of places) {
    const position = places.filter(({ step }) => step === place.step).indexOf(place);
    const kept = recorded[place.step]?.evidence?.[position];
    if (kept && !variablesIn(place.target).length) evidence.set(place.key, withoutEchoes(kept, redactor));
  }
  return { origin, inputs, steps, evidence };
}
