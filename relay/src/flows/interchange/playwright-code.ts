// Texts and targets of a flow as Playwright's expressions.
import { parseTarget } from '@tabwire/shared/target';
import { replaceVariables } from '../files/variables.ts';

/** Tabwire finds these by the text in them too, where Playwright would want their accessible name. */
const BY_CONTENT = /^(row|listitem|article|alert|status|list|paragraph|dialog|alertdialog|group|region|form|table)$/;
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

/** A text, or a `/regex/`, to look for. `extent` says how much of what is searched a text must be. */
export function patternCode(text: unknown, extent: 'part' | 'whole' = 'part'): string {
  const [, source, flags] = /^\/(.+)\/([gimsuy]*)$/s.exec(String(text)) ?? [];
  return source ? `new RegExp(${textCode(source)}, ${JSON.stringify(flags)})` : `${extent}(${textCode(text)})`;
}

/** An expression for the ways to find a target, each a function of a frame or a scope, and looser than the last. */
function waysCode(text: string): string {
  const target = parseTarget(text);
  if (target.kind === 'ref') throw new Error('A flow holds no refs.');
  if (target.kind !== 'role') {
    const value = textCode(target.value);
    if (target.kind === 'css' || target.kind === 'xpath')
      return `bySelector(${textCode(`${target.kind}=${target.value}`)})`;
    return target.kind === 'testid' ? `byTestId(${value})` : `byWords(${JSON.stringify(target.kind)}, ${value})`;
  }
  const name = textCode(target.name);
  if (NO_ROLE.test(target.role)) return `byWords("text", ${name})`;
  if (target.role === 'iframe') return `byFrameName(${name})`;
  return `${BY_CONTENT.test(target.role) ? 'byContent' : 'byRole'}(${JSON.stringify(target.role)}, ${name})`;
}

export function locatorCode(page: string, target: unknown, within?: unknown, timeoutMs?: number): string {
  const scope = within === undefined ? page : locatorCode(page, within, undefined, timeoutMs);
  return `(await find(${scope}, ${waysCode(String(target))}${timeoutMs === undefined ? '' : `, ${timeoutMs}`}))`;
}

/** The functions that those expressions call. Each is written only if it is used, and may use those after it. */
export const HELPERS: Record<string, string> = {
  find: `/** The matches of the closest way that has any, in whichever frame they are. */
async function find(scope, ways, timeout = 5000) {
  for (const until = Date.now() + timeout; ; await new Promise((done) => setTimeout(done, 50))) {
    const roots = scope.frames?.() ?? [scope, scope.contentFrame(), scope.frameLocator("iframe")];
    for (const found of ways.flatMap((way) => roots.map(way))) if (await found.count().catch(() => 0)) return found;
    if (Date.now() >= until) return ways.at(-1)(roots[0]);
  }
}`,
  textOf: `const textOf = async (page) =>
  (await Promise.all(page.frames().map((frame) => frame.evaluate(() => document.body?.innerText).catch(() => "")))).join("\\n");`,
  byRole: 'const byRole = (role, name) => [(root) => root.getByRole(role, { name: whole(name) })];',
  byContent: `const byContent = (role, text) => [
  (root) => root.getByRole(role, { name: whole(text) }),
  (root) => root.getByRole(role).filter({ has: root.getByText(whole(text)) }),
  (root) => root.getByRole(role).filter({ hasText: phrase(text) }).or(root.getByRole(role, { name: phrase(text) })),
];`,
  byWords: `function byWords(kind, words) {
  const by = { label: "getByLabel", text: "getByText", placeholder: "getByPlaceholder" }[kind];
  return [whole(words), phrase(words)].map((pattern) => (root) => root[by](pattern).filter({ visible: true }));
}`,
  byFrameName: `const byFrameName = (name) =>
  bySelector(["title", "aria-label"].map((key) => \`iframe[\${key}=\${JSON.stringify(name)}]\`).join());`,
  byTestId: `const byTestId = (id) =>
  bySelector(["testid", "test-id", "test", "cy", "qa"].map((name) => \`[data-\${name}=\${JSON.stringify(id)}]\`).join());`,
  bySelector: 'const bySelector = (selector) => [(root) => root.locator(selector)];',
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
  phrase: String.raw`const phrase = (text) => new RegExp("(?<!\\w[-.@]?)" + part(text).source + "(?![-.@]?\\w)", "i");`,
  address: 'const address = (pattern) => new RegExp(pattern.split("*").map((each) => part(each).source).join(".*"));',
  part: String.raw`const part = (text) => new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s+"), "i");`,
};
