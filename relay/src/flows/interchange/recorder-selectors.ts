// Chrome DevTools Recorder gives each element several selectors, each a chain through shadow roots. One becomes the target.
import type { Evidence, LastingTarget } from '@tabwire/shared/evidence';
import { formatTarget, type Locator } from '@tabwire/shared/target';

/** Chrome's inner roles, which no page declares. */
const INNER_ROLES = /^(generic|none|presentation|[A-Z]\w*)$/;

function ariaOf(selector: string): { name: string; role?: string } | undefined {
  const [, name, role] = /^aria\/(.*?)(?:\[role="(\w+)"\])?$/s.exec(selector) ?? [];
  if (name === undefined) return undefined;
  return { name: name.trim(), role: role === 'image' ? 'img' : role && !INNER_ROLES.test(role) ? role : undefined };
}

function locatorOf(selector: string, isField: boolean): Locator | undefined {
  const aria = ariaOf(selector);
  if (aria?.name && aria.role) return { kind: 'role', role: aria.role, name: aria.name };
  if (aria) return aria.name && isField ? { kind: 'label', value: aria.name } : undefined;
  const [, kind, value = selector] = /^(xpath|text|pierce)\/(.+)$/s.exec(selector) ?? [];
  // A field's text selector is what was typed into it.
  if (kind === 'text') return isField ? undefined : { kind, value };
  return { kind: kind === 'xpath' ? kind : 'css', value };
}

/** Words last longer than ids, and ids longer than positions. */
function rank(chain: Locator[]): number {
  const last = chain.at(-1);
  const isId = last?.kind === 'css' && /^(#[^\s>]+|\[data-[^\]]+\])$/.test(last.value);
  return (isId ? 2 : { role: 0, label: 1, text: 3, css: 4 }[String(last?.kind)]) ?? 5;
}

export function chooseTarget(
  selectors: (string | string[])[],
  isField: boolean,
): (LastingTarget & { evidence?: Evidence }) | undefined {
  const chains = selectors.map((chain) => [chain].flat());
  const usable = chains
    .map((chain) => chain.map((selector) => locatorOf(selector, isField)))
    .filter((chain): chain is Locator[] => chain.length > 0 && chain.every(Boolean));
  // Without a role, a name is still the text of a link or button.
  const aria = chains.flatMap(([first = '', second]) => (second ? [] : (ariaOf(first) ?? []))).find(({ name }) => name);
  const [chain = aria && [{ kind: 'text', value: aria.name } as const]] = usable.sort((a, b) => rank(a) - rank(b));
  const [target, within] = (chain ?? []).toReversed().map(formatTarget);
  if (!target) return undefined;
  const id = chains.map((each) => /^#([\w-]+)$/.exec(each.at(-1) ?? '')?.[1]).find(Boolean);
  return {
    target,
    within,
    evidence: aria && { role: aria.role ?? (isField ? 'textbox' : 'clickable'), name: aria.name, id },
  };
}
