import { allElements } from '../tree.ts';

/** The dropdown that a library has put after, or around, a select which it hid. */
export function replacementOf(el: Element): Element | undefined {
  if (!(el instanceof HTMLSelectElement)) return undefined;
  const { width, height } = el.getBoundingClientRect();
  if (width > 2 && height > 2) return undefined;
  const next = el.nextElementSibling;
  const after = next ? [next, ...allElements(next)].find((at) => at.role === 'combobox') : undefined;
  return el.parentElement?.closest('[role=combobox]') ?? after;
}
