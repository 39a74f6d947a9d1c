import { TabwireError } from '@tabwire/shared/errors';
import { formatTarget, parseTarget } from '@tabwire/shared/target';
import { type Flow, isRecord } from './flow.ts';

/** `{{name}}`, `{{name.part}}` or `{{secret:NAME}}`. A backslash before it makes it plain text. */
const VARIABLE = /(\\?)\{\{\s*((?:secret\s*:\s*)?[\p{L}_][\p{L}\p{N}_.-]*)\s*\}\}/gu;
const TARGET_KEYS = new Set(['target', 'within', 'to', 'toWithin', 'frame', 'masks']);

export type Values = Map<string, unknown>;

/** Rebuilds a value with each text in it changed. `key` is the name of the argument that holds the text. */
export function mapTexts<T>(value: T, change: (text: string, key: string) => string, key = ''): T {
  if (typeof value === 'string') return change(value, key) as T;
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, key)) as T;
  if (!isRecord(value)) return value;
  // The names inside `inputs` are the user's, and say nothing of what their values are.
  const entries = Object.entries(value).map(([name, item]) => [
    name,
    mapTexts(item, change, key === 'inputs' ? 'value' : name),
  ]);
  return Object.fromEntries(entries) as T;
}

/** The variables that a value uses, a secret as `secret:NAME`. */
export function variablesIn(value: unknown): string[] {
  const names: string[] = [];
  mapTexts(value, (text) => {
    for (const [, escaped, name = ''] of text.matchAll(VARIABLE)) {
      if (!escaped) names.push(name.replace(/\s|\..*/g, ''));
    }
    return text;
  });
  return [...new Set(names)];
}

/** The names of the secrets that the steps use. */
export function secretsIn({ steps }: Flow): string[] {
  return variablesIn(steps.map(({ args }) => args)).flatMap((name) => /^secret:(.*)/.exec(name)?.[1] ?? []);
}

/** The names under which a caller may give a value that must not be shown. */
export function secretInputs(flow: Flow): string[] {
  return [...Object.keys(flow.inputs).filter((name) => flow.inputs[name]?.secret), ...secretsIn(flow)];
}

/** Keeps text that only looks like a variable from being taken for one. */
export function escapeVariables(text: string): string {
  return text.replace(VARIABLE, (whole, escaped: string, name: string) =>
    name.includes(':') ? whole : `${escaped}\\${whole.slice(escaped.length)}`,
  );
}

/** Replaces each variable by what `fill` gives for its name and for the text before it. */
export function replaceVariables(text: string, fill: (name: string, before: string) => string): string {
  return text.replace(VARIABLE, (whole, escaped: string, name: string, at: number) =>
    escaped ? whole.slice(1) : fill(name.replace(/\s/g, ''), text.slice(0, at)),
  );
}

function textOf(name: string, values: Values): string {
  // A secret is filled in further down the road, for its own site only, unless the caller gave a value for it.
  if (name.startsWith('secret:')) return String(values.get(name.slice('secret:'.length)) ?? `{{${name}}}`);
  const [first = '', ...parts] = name.split('.');
  const value = parts.reduce<unknown>(
    (at, part) => (typeof at === 'object' && at && Object.hasOwn(at, part) ? Reflect.get(at, part) : undefined),
    values.get(first),
  );
  if (value !== undefined && value !== null) return typeof value === 'object' ? JSON.stringify(value) : String(value);
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `{{${name}}} has no value.`,
    `Give ${first} in inputs, or check the step that sets it.`,
  );
}

/** A value must stay a value: it may not end the quotes or the query that it stands in. */
function encodeFor(key: string, value: string, before: string): string {
  if (value.startsWith('{{secret:')) return value;
  if (key === 'url') return /[?#]/.test(before) ? encodeURIComponent(value) : value;
  return key === 'code' || TARGET_KEYS.has(key) ? JSON.stringify(value).slice(1, -1).replace(/['`$]/g, '\\$&') : value;
}

export function fillVariables<T>(args: T, values: Values): T {
  return mapTexts(args, (text, key) => {
    const fill = (part: string, as: string) =>
      replaceVariables(part, (name, before) => encodeFor(as, textOf(name, values), before));
    if (!TARGET_KEYS.has(key) || !text.includes('{{')) return fill(text, key);
    if (/^\{\{[^{}]*\}\}$/.test(text)) return fill(text, 'value');
    const target = parseTarget(text);
    if (target.kind === 'role') return formatTarget({ ...target, name: fill(target.name, 'value') });
    if (target.kind === 'ref' || target.kind === 'css' || target.kind === 'xpath') return fill(text, key);
    return formatTarget({ ...target, value: fill(target.value, 'value') });
  });
}

/** Puts `{{name}}` wherever an input's value stands as whole words. Returns the names that were found. */
export function extractVariables<T>(args: T, inputs: Record<string, string>, found: Set<string>): T {
  const byLength = Object.entries(inputs).sort(([, a], [, b]) => b.length - a.length);
  const inText = (text: string, whole: boolean) =>
    byLength.reduce((done, [name, value]) => {
      // A short value, such as 2, would be found everywhere.
      if (!value || ((whole || value.length < 3) && done !== value)) return done;
      const escaped = value.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
      const pattern = new RegExp(String.raw`\{\{.*?\}\}|(?<![\p{L}\p{N}])(${escaped})(?![\p{L}\p{N}])`, 'gu');
      return done.replace(pattern, (match, own?: string) => (own && found.add(name) ? `{{${name}}}` : match));
    }, text);
  return mapTexts(args, (text, key) => {
    if (key === 'url') {
      // Only a query's values and whole parts of a path, never the host.
      return text.replace(/(?<=^\/|[^/]\/|=)[^/?&#=]+(?=$|[/?&#])/g, (part) => {
        const decoded = new URLSearchParams(`v=${part}`).get('v') ?? part;
        const changed = inText(decoded, true);
        return changed === decoded ? part : changed;
      });
    }
    if (!TARGET_KEYS.has(key))
      return ['value', 'text', 'title', 'message', 'paths'].includes(key) ? inText(text, false) : text;
    const target = parseTarget(text);
    if (target.kind === 'role')
      return formatTarget({ ...target, name: inText(target.name, /box$|^button$/.test(target.role)) });
    return target.kind === 'text' ? formatTarget({ ...target, value: inText(target.value, false) }) : text;
  });
}
