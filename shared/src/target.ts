import { TabwireError } from './errors.ts';

export type Locator =
  | { kind: 'role'; role: string; name: string }
  | { kind: 'text' | 'label' | 'placeholder' | 'testid' | 'xpath' | 'css'; value: string };

export type Target = { kind: 'ref'; ref: number } | Locator;

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const REF = /^(?:@|ref=)?e(\d+)$|^\[(?:ref=)?e(\d+)\]$/;
const ELEMENT_LINE = new RegExp(String.raw`^([a-z]+)(?:\s+(${QUOTED}))?\s+\[e(\d+)\]`, 's');
const ROLE_AND_NAME = new RegExp(String.raw`^([a-zA-Z]+)\s+(${QUOTED}|'.*'|“.*”)$`, 's');
const PREFIXED = /^(text|label|placeholder|testid|xpath|css)\s*=(.*)$/s;
const ALL_QUOTED = new RegExp(`^(?:${QUOTED}|'[^']*'|“.*”)$`, 's');

function unquote(text: string): string {
  if (!ALL_QUOTED.test(text)) return text;
  return text.slice(1, -1).replace(/\\(.)/gs, (_, char: string) => (char === 'n' ? '\n' : char));
}

/** Reads the target notation. A whole snapshot line is accepted too, and stands for its ref. */
export function parseTarget(input: string): Target {
  const text = input.trim();
  const ref = REF.exec(text);
  if (ref) return { kind: 'ref', ref: Number(ref[1] ?? ref[2]) };
  const line = ELEMENT_LINE.exec(text);
  if (line) return { kind: 'ref', ref: Number(line[3]) };
  const [, role, name] = ROLE_AND_NAME.exec(text) ?? [];
  if (role && name) return { kind: 'role', role: role.toLowerCase(), name: unquote(name) };
  if (ALL_QUOTED.test(text) && text.length > 2) return { kind: 'text', value: unquote(text) };

  const [, prefix, rest = text] = PREFIXED.exec(text) ?? [];
  const kind = (prefix ?? (/^\(*\.?\//.test(text) ? 'xpath' : 'css')) as Exclude<Locator['kind'], 'role'>;
  const value = kind === 'css' || kind === 'xpath' ? rest.trim() : unquote(rest.trim());
  if (value) return { kind, value };
  throw new TabwireError('INVALID_ARGUMENT', 'The target is empty.', TARGET_FORMS);
}

/** The ref that a value names, if it is a target that does. */
export function refIn(value: unknown): number | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  const target = REF.test(text) || ELEMENT_LINE.test(text) ? parseTarget(text) : undefined;
  return target?.kind === 'ref' ? target.ref : undefined;
}

export const TARGET_FORMS =
  'A target is a ref (e8), a role and name (button "Save"), text=, label=, placeholder=, testid=, xpath= or CSS.';

/** The inverse of `parseTarget`. */
export function formatTarget(target: Target): string {
  const quoted = (text: string) => `"${text.replace(/[\\"]/g, '\\$&').replace(/\n/g, '\\n')}"`;
  if (target.kind === 'ref') return `e${target.ref}`;
  if (target.kind === 'role') return `${target.role} ${quoted(target.name)}`;
  if (target.kind === 'css' || target.kind === 'xpath') return `${target.kind}=${target.value}`;
  const plain = target.value === target.value.trim() && !/["'“\n]/.test(target.value);
  return `${target.kind}=${plain ? target.value : quoted(target.value)}`;
}
