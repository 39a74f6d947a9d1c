import type { Protocol } from 'devtools-protocol';

export interface Declaration {
  name: string;
  value: string;
  important: boolean;
  longhands: string[];
  invalid: boolean;
  range?: Protocol.CSS.SourceRange;
  rule: Rule;
  /** Set when all of its longhands lose. */
  overriddenBy?: Declaration;
}

export interface Rule {
  selector: string;
  /** The at-rules and parent selectors around it, outermost first. */
  conditions: string[];
  origin: 'page' | 'browser' | 'inline';
  layer: string;
  /** How many ancestors up it matched; 0 for the element itself. */
  depth: number;
  styleSheetId?: string;
  range?: Protocol.CSS.SourceRange;
  declarations: Declaration[];
}

export interface Cascade {
  /** The strongest first. */
  rules: Rule[];
  /** By longhand. */
  winners: Map<string, Declaration>;
}

// CDP reports all of an ancestor's declarations, and not which of them are inherited.
const INHERITED =
  /^(--|font|list-style|text-(align|indent|shadow|transform|wrap|rendering)|white-space|word-|fill|stroke|(accent-color|border-collapse|border-spacing|caret-color|color|color-scheme|cursor|direction|hyphens|letter-spacing|line-height|overflow-wrap|pointer-events|quotes|tab-size|visibility|writing-mode)$)/;

function withDeclarations(base: Omit<Rule, 'declarations'>, style: Protocol.CSS.CSSStyle): Rule {
  const rule: Rule = { ...base, declarations: [] };
  // What the author wrote has a range. Chrome appends the longhands that it implies, without one.
  const written = style.cssProperties.filter((property) => property.range);
  rule.declarations = (written.length ? written : style.cssProperties)
    .filter(({ disabled, name, value }) => !disabled && value !== '' && (!rule.depth || INHERITED.test(name)))
    .map((property) => ({
      name: property.name,
      value: property.value.replace(/\s*!\s*important\s*$/i, ''),
      important: property.important ?? false,
      longhands: property.longhandProperties?.length
        ? property.longhandProperties.map(({ name }) => name)
        : [property.name.startsWith('--') ? property.name : property.name.toLowerCase()],
      invalid: property.parsedOk === false,
      range: property.range,
      rule,
    }));
  return rule;
}

function fromMatch({ rule, matchingSelectors }: Protocol.CSS.RuleMatch, depth: number): Rule {
  const selectors = rule.selectorList.selectors.filter((_, index) => matchingSelectors.includes(index));
  const around = (keyword: string, list: { text: string }[] = []) =>
    list.map(({ text }) => `@${keyword} ${text}`.trim()).reverse();
  const layers = around('layer', rule.layers);
  return withDeclarations(
    {
      selector: selectors.map(({ text }) => text).join(', ') || '&',
      conditions: [
        ...layers,
        ...around('media', rule.media),
        ...around('supports', rule.supports),
        ...around('container', rule.containerQueries),
        ...around('scope', rule.scopes),
        ...(rule.nestingSelectors ?? []).toReversed(),
      ],
      origin: rule.origin === 'user-agent' ? 'browser' : 'page',
      layer: layers.join(),
      depth,
      styleSheetId: rule.styleSheetId,
      range: selectors[0]?.range ?? rule.style.range,
    },
    rule.style,
  );
}

function rulesAt(styles: Protocol.CSS.GetMatchedStylesForNodeResponse, depth: number): Rule[] {
  const ofElement = (selector: string, style?: Protocol.CSS.CSSStyle) =>
    style ? [withDeclarations({ selector, conditions: [], origin: 'inline', layer: '', depth }, style)] : [];
  const matched = (styles.matchedCSSRules ?? []).map((match) => fromMatch(match, depth)).reverse();
  return [
    ...ofElement('style attribute', styles.inlineStyle),
    ...matched.filter(({ origin }) => origin === 'page'),
    ...ofElement('HTML attributes', styles.attributesStyle),
    ...matched.filter(({ origin }) => origin === 'browser'),
  ].filter(({ declarations }) => declarations.length);
}

/** `!important` turns the order of origins and of layers round, but not the order inside a layer. */
function importantOrder(rules: Rule[]): Rule[] {
  const layers = [...new Set(rules.filter(({ origin }) => origin === 'page').map(({ layer }) => layer))].reverse();
  const rank = ({ origin, layer }: Rule) => ({ browser: -2, inline: -1, page: layers.indexOf(layer) })[origin];
  return rules.toSorted((a, b) => rank(a) - rank(b));
}

/** Works out which declaration wins each property. Chrome lists matched rules weakest first, importance aside. */
export function resolveCascade(styles: Protocol.CSS.GetMatchedStylesForNodeResponse): Cascade {
  const levels = [styles, ...(styles.inherited ?? [])].map(rulesAt);
  const valid = (rules: Rule[], important: boolean) =>
    rules
      .flatMap(({ declarations }) => declarations.toReversed())
      .filter((it) => !it.invalid && it.important === important);
  const winners = new Map<string, Declaration>();
  for (const declaration of levels.flatMap((rules) => [
    ...valid(importantOrder(rules), true),
    ...valid(rules, false),
  ])) {
    const open = declaration.longhands.filter((name) => !winners.has(name));
    if (!open.length) declaration.overriddenBy = winners.get(declaration.longhands[0] ?? '');
    for (const name of open) winners.set(name, declaration);
  }
  return { rules: levels.flat(), winners };
}

/** Whether a property is one of those asked for, or a longhand of one. */
export function isAskedFor(name: string, asked: string[] | undefined): boolean {
  return !asked || asked.some((it) => name === it || (it !== 'color' && name.startsWith(`${it}-`)));
}
