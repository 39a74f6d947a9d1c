// Opening, searching and choosing in a dropdown that a script draws. Its options come only once it is opened or typed into.
import { setTimeout as delay } from 'node:timers/promises';
import type { ComboboxState, Option } from '@tabwire/shared/runtime/fields/options';
import { clickElement } from '../actions/click.ts';
import { pressKey } from '../keyboard/keys.ts';
import { describe } from '../targets/locate.ts';
import { choiceError, clickOption, listOptions } from './choices.ts';
import { type Filling, refused } from './filling.ts';
import { matchOptions } from './matching.ts';
import { replaceText } from './text.ts';

const DEFAULT_WAIT_MS = 3000;
const POLL_MS = 50;
const MAX_SCREENS = 200;

export function stateOf({ page, located, field }: Filling): Promise<ComboboxState | null> {
  return page.run(located.frame, 'comboboxState', field.key);
}

export function textsOf({ typed, shown: texts }: ComboboxState): string[] {
  return [...new Set([typed, ...texts])].filter(Boolean);
}

/** Options can come by a way that settling does not follow, such as a socket or a long timer. */
async function awaitOptions(filling: Filling, enough: (options: Option[]) => unknown): Promise<Option[]> {
  const until = Date.now() + (filling.timeoutMs ?? DEFAULT_WAIT_MS);
  for (;;) {
    const { options } = await listOptions(filling);
    if (enough(options) || Date.now() >= until) return options;
    await delay(POLL_MS, undefined, { signal: filling.page.call.signal });
  }
}

/** Goes through a list that draws only the options in view, until the value is among them. */
async function scrollFor(filling: Filling, value: string, first: Option[]): Promise<Option[]> {
  const seen = new Map(first.map((option) => [option.label, option]));
  let options = first;
  for (let screen = 0; screen < MAX_SCREENS && options[0]; screen++) {
    const to = screen === 0 ? 'start' : 'next';
    if (!(await filling.page.run(filling.located.frame, 'scrollOptions', options[0].key, to)) && screen > 0) break;
    ({ options } = await listOptions(filling));
    if (matchOptions(options, value).length) return options;
    for (const option of options) seen.set(option.label, option);
  }
  return [...seen.values()];
}

export async function open(filling: Filling): Promise<void> {
  const { page, located, surface, field, timeoutMs } = filling;
  if ((await page.run(located.frame, 'beforeOpening', field.key))?.open) return;
  // The choices made so far may have changed the words by which it was known.
  await clickElement(page, await describe(page, located.frame, surface.key), { timeoutMs });
  await filling.settle();
}

/** Searches the open list if need be. Without a match, it resolves to the options worth listing. */
async function optionsFor(filling: Filling, value: string): Promise<Option[]> {
  const { page, located, field } = filling;
  const matches = (options: Option[]) => matchOptions(options, value).length;
  const unfiltered = await awaitOptions(filling, (options) => field.typable || options.length);
  if (matches(unfiltered)) return unfiltered;
  // Some dropdowns put a search box in their popup.
  const search = field.typable ? field.key : await page.run(located.frame, 'popupSearchBox', field.key);
  if (!search) return scrollFor(filling, value, unfiltered);
  await replaceText({ ...filling, field: { ...field, key: search } }, value);
  await filling.settle();
  const filtered = await awaitOptions(filling, matches);
  return filtered.length ? filtered : unfiltered;
}

export async function close(filling: Filling): Promise<void> {
  // With no popup to take it, Escape would close the dialog around the field.
  if (!(await stateOf(filling))?.open) return;
  await pressKey(filling.page, 'Escape');
  await filling.settle();
}

async function undo(filling: Filling, before: ComboboxState): Promise<void> {
  const now = await stateOf(filling);
  if (now && now.typed !== before.typed) {
    await replaceText(filling, before.typed);
    await filling.settle();
  }
  await close(filling);
}

export async function pick(filling: Filling, value: string, before: ComboboxState): Promise<Option> {
  const options = await optionsFor(filling, value);
  const next = filling.field.typable
    ? 'Give one of its options. To leave other text in it, use press with text.'
    : undefined;
  const error = choiceError(filling, options, value, next);
  const [option] = matchOptions(options, value);
  if (error || !option) {
    await undo(filling, before);
    throw error;
  }
  if (option.selected && (await listOptions(filling)).multiple) return option;
  await clickOption(filling, option, value);
  await filling.settle();
  const after = await stateOf(filling);
  // Our own search text is no sign of a choice while the option still stands unchosen.
  if (after?.open && after.typed === value) {
    const { options: left } = await listOptions(filling);
    if (left.some(({ key, selected }) => key === option.key && !selected)) {
      await undo(filling, before);
      throw refused(filling, textsOf(before).join(' '));
    }
  }
  return option;
}
