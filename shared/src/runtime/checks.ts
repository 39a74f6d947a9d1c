// What `wait` and `expect` look at.
import { readingOf } from './fields/values.ts';
import { element, type NodeKey } from './nodes.ts';
import { isChecked, isDisabled, statesOf } from './states.ts';
import { activeElement, allElements, contains } from './tree.ts';
import { isVisible, visibleText, visibleTextNodes } from './visibility.ts';

export interface Facts {
  /** Unmasked, for comparison only. */
  value: string;
  secret: boolean;
  /** Those of `expect`'s states that hold. */
  states: string[];
}

/** The text that a person can read in an element or in the whole frame. A button's label counts, a field's value not. */
export function readableText(key?: NodeKey, apart = false): string {
  const root = key === undefined ? document.documentElement : element(key);
  if (!root) return '';
  const labels = [root, ...allElements(root)].flatMap((el) =>
    el instanceof HTMLInputElement && /^(submit|button|reset)$/.test(el.type) && isVisible(el) ? el.value : [],
  );
  // A name and the badge after it often have no space between them.
  const texts = apart ? [...visibleTextNodes(root)].map(({ data }) => data) : [visibleText(root)];
  return [...texts, ...labels].join(' ').trim();
}

export function factsOf(key: NodeKey): Facts {
  const el = element(key);
  const checked = isChecked(el) ?? (el.ariaPressed === null ? undefined : el.ariaPressed === 'true');
  const active = activeElement();
  const states = [
    isVisible(el) ? 'visible' : 'hidden',
    isDisabled(el) ? 'disabled' : 'enabled',
    checked !== undefined && (checked === 'mixed' ? checked : checked ? 'checked' : 'unchecked'),
    active && active !== document.body && document.hasFocus() && contains(el, active) && 'focused',
    el instanceof HTMLDetailsElement && (el.open ? 'expanded' : 'collapsed'),
    el instanceof HTMLOptionElement && el.selected && 'selected',
    ...statesOf(el).filter((state) => /^(expanded|collapsed|selected)$/.test(state)),
  ];
  const { value, secret } = readingOf(el);
  return { value, secret, states: states.filter((state) => typeof state === 'string') };
}
