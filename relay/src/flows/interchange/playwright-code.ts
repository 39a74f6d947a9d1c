// Texts and targets of a flow as Playwright's expressions.
import { parseTarget } from '@tabwire/shared/target';
import { replaceVariables } from '../files/variables.ts';

/** Tabwire finds these by the text in them, where Playwright would want their accessible name. */
const BY_CONTENT = /^(row|listitem|article|alert|status|list|paragraph)$/;
const NAMED_OR_BY_CONTENT = /^(dialog|alertdialog|group|region|form|table)$/;
/** What Tabwire shows for an element without a role. */
const NO_ROLE = /^(clickable|element|div|span|label|p|li|td|i|svg|summary)$/;
const GAP = '\u0000';

function variableCode(name: string): string {
  if (name.startsWith('secret:')) return `secret(v, ${JSON.stringify(name.slice('secret:'.length))})`;
  const parts = name.split('.').map((part) => (/^[a-z_]\w*$/i.test(part) ? `.${part}` : `[${JSON.stringify(part)}]`));
  return `v${parts.join('')}`;
}

/** An expression for a text that may hold variables. In an address, those of the query are encoded. */
export function textCode(text: unknown, isAddress = false): string {
  const codes: string[] = [];
  const plain = replaceVariables(String(text), (name, before) => {
    codes.push(isAddress && /[?#]/.test(before) ? `encodeURIComponent(${variableCode(name)})` : variableCode(name));
    return GAP;
  });
  if (!codes.length) return JSON.stringify(plain);
  const parts = plain.split(GAP).map((part) =>
    JSON.stringify(part)
      .slice(1, -1)
      .replace(/`|\$\{/g, '\\$&'),
  );
  return `\`${parts.map((part, index) => part + (codes[index] ? `\${${codes[index]}}` : '')).join('')}\``;
}

/** A text, or a `/regex/`, to look for. */
export function patternCode(text: unknown): string {
  const [, source, flags] = /^\/(.+)\/([gimsuy]*)$/s.exec(String(text)) ?? [];
  return source ? `new RegExp(${textCode(source)}, ${JSON.stringify(flags)})` : `part(${textCode(text)})`;
}

function ownCode(root: string, text: string): string {
  const target = parseTarget(text);
  if (target.kind === 'ref') throw new Error('A flow holds no refs.');
  if (target.kind !== 'role') {
    const value = textCode(target.value);
    if (target.kind === 'css' || target.kind === 'xpath')
      return `${root}.locator(${textCode(`${target.kind}=${target.value}`)})`;
    if (target.kind === 'testid') return `byTestId(${root}, ${value})`;
    return `(await byWords(${root}, ${JSON.stringify(target.kind)}, ${value}))`;
  }
  const [role, name] = [JSON.stringify(target.role), textCode(target.name)];
  if (NO_ROLE.test(target.role)) return `(await byWords(${root}, "text", ${name}))`;
  const named = `${root}.getByRole(${role}, { name: whole(${name}) })`;
  const holding = `${root}.getByRole(${role}).filter({ hasText: ${name} })`;
  if (BY_CONTENT.test(target.role)) return holding;
  return NAMED_OR_BY_CONTENT.test(target.role) ? `${named}.or(${holding})` : named;
}

export function locatorCode(page: string, target: unknown, within?: unknown): string {
  return ownCode(within === undefined ? page : ownCode(page, String(within)), String(target));
}

/** The functions that those expressions call. Each is written only if it is used. */
export const HELPERS: Record<string, string> = {
  byWords: `/** An exact match if there is one, else a partial one. */
async function byWords(root, kind, words) {
  const by = { label: "getByLabel", text: "getByText", placeholder: "getByPlaceholder" }[kind];
  const [exact, partial] = [whole(words), words].map((each) => root[by](each).filter({ visible: true }));
  await partial.first().waitFor({ timeout: 2000 }).catch(() => {});
  return (await exact.count()) ? exact : partial;
}`,
  byTestId: `const byTestId = (root, id) =>
  root.locator(["testid", "test-id", "test", "cy", "qa"].map((name) => \`[data-\${name}=\${JSON.stringify(id)}]\`).join());`,
  fill: `/** Sets a field of any kind. */
async function fill(field, value) {
  const type = await field.evaluate((el) => el.getAttribute("role") ?? el.type);
  if (/^select/.test(type)) await field.selectOption(value.startsWith("[") ? JSON.parse(value) : value);
  else if (type === "radio" && !/^(true|false)$/.test(value)) await field.page().getByRole(type, { name: whole(value) }).check();
  else if (/^(checkbox|radio|switch)$/.test(type)) await field.setChecked(/^(true|yes|on|1|checked)$/i.test(value));
  else await field.fill(value);
}`,
  tab: `/** A flow's tabs count up from 1 as they open. */
async function tab(tabs, number) {
  await expect.poll(() => tabs.length).toBeGreaterThanOrEqual(number);
  return tabs[number - 1];
}`,
  tabsFrom: `function tabsFrom(page) {
  const tabs = [page];
  page.context().on("page", (opened) => tabs.push(opened));
  return tabs;
}`,
  secret: `function secret(values, name) {
  const value = values[name] ?? process.env[\`TABWIRE_SECRET_\${name.toUpperCase()}\`];
  if (value === undefined) throw new Error(\`Set TABWIRE_SECRET_\${name.toUpperCase()}.\`);
  return value;
}`,
  input: `function input(name, fallback) {
  const variable = \`TABWIRE_INPUT_\${name.toUpperCase().replaceAll("-", "_")}\`;
  const value = process.env[variable] ?? fallback;
  if (value === undefined) throw new Error(\`Set \${variable}.\`);
  return value;
}`,
  whole: String.raw`const whole = (text) => new RegExp("^\\s*" + part(text).source + "[\\s:*]*$", "i");`,
  address: 'const address = (pattern) => new RegExp(pattern.split("*").map((each) => part(each).source).join(".*"));',
  part: String.raw`const part = (text) => new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s+"), "i");`,
};
