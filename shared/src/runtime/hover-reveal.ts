// Controls that a style sheet shows only while something is hovered: a row's buttons, a menu's items.
import { closest } from './tree.ts';

interface Rule {
  /** Matches the element that has to be hovered. */
  host: string;
  /** Matches what then appears. */
  shown: string;
}

let rules: Rule[] = [];
let scanned = '';
let isFresh = false;

function reveals({ opacity, visibility, display }: CSSStyleDeclaration): boolean {
  return (opacity !== '' && opacity !== '0') || visibility === 'visible' || (display !== '' && display !== 'none');
}

function scan(list: CSSRuleList, outer: string): void {
  for (const rule of list) {
    if (rule instanceof CSSStyleRule) {
      const text = outer ? rule.selectorText.replaceAll('&', outer) : rule.selectorText;
      if (text.includes(':hover') && reveals(rule.style)) {
        for (const selector of text.split(/,(?![^(]*\))/)) add(selector.trim());
      }
      if (rule.cssRules.length) scan(rule.cssRules, text.includes(',') ? `:is(${text})` : text);
    } else if (rule instanceof CSSGroupingRule) scan(rule.cssRules, outer);
  }
}

function add(selector: string): void {
  const [before, after] = selector.split(/(?<!\\):hover/);
  if (!before || !after || !/[\s>+~]/.test(after) || after.includes('::')) return;
  // Tailwind writes `.item:is(:where(.group):hover *)`, where the host is inside the brackets.
  const host = /:is\((:where\([^)]*\))$/.exec(before)?.[1] ?? before;
  const shown = selector.replace(/(?<!\\):hover/g, '');
  if (CSS.supports(`selector(${host})`) && CSS.supports(`selector(${shown})`)) rules.push({ host, shown });
}

function currentRules(): Rule[] {
  // A walk asks for each hidden element, and no sheet can change until it ends.
  if (isFresh) return rules;
  isFresh = true;
  queueMicrotask(() => {
    isFresh = false;
  });
  const lists = [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) => {
    try {
      return [sheet.cssRules];
    } catch {
      // A sheet from another origin cannot be read; `hover` still reveals what it hides.
      return [];
    }
  });
  const shape = lists.map((list) => list.length).join();
  if (shape !== scanned) {
    [rules, scanned] = [[], shape];
    for (const list of lists) scan(list, '');
  }
  return rules;
}

/** The visible element to hover so that this hidden one appears, if a style sheet says so. */
export function hoverHost(hidden: Element): Element | undefined {
  for (const { host, shown } of currentRules()) {
    if (!hidden.matches(shown)) continue;
    const found = hidden.parentElement?.closest(host);
    if (found?.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return found;
  }
  return undefined;
}

export function hoverHostAbove(el: Element): Element | undefined {
  const hidden = closest(el, hoverHost);
  return hidden && hoverHost(hidden);
}
