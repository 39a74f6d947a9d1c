// Fields whose options are all in the page: selects, list boxes, radio groups, checkboxes and switches.
import { hasCode, type TabwireError } from '@tabwire/shared/errors';
import type { Choices, Option } from '@tabwire/shared/runtime/fields/options';
import { clickElement } from '../actions/click.ts';
import { modifierMask } from '../keyboard/chords.ts';
import { describe } from '../targets/locate.ts';
import { type Filling, fieldError, type ReadBack, refused, shown } from './filling.ts';
import { commaList, jsonList, matchOptions, optionList, parseSwitch } from './matching.ts';
import { setValue } from './pickers.ts';

const MAX_REDRAWS = 4;

export function listOptions({ page, located, field }: Filling): Promise<Choices> {
  return page.run(located.frame, 'listOptions', field.key);
}

/** Why the value does not name one option that can be chosen, if it does not. */
export function choiceError(
  filling: Filling,
  options: Option[],
  value: string,
  next?: string,
): TabwireError | undefined {
  const matches = matchOptions(options, value);
  const given = shown(filling, value);
  if (matches[0]?.disabled) {
    return fieldError(filling, 'DISABLED', `has the option ${given}, but it is disabled.`, 'Choose another.');
  }
  if (matches.length === 1) return undefined;
  if (matches.length > 1) {
    const told = matches.map((option) => ({ ...option, label: [option.label, ...option.aliases].join(' = ') }));
    const problem = `has ${matches.length} options that match ${given}: ${optionList(told, value)}.`;
    return fieldError(filling, 'OPTION_NOT_FOUND', problem, "Give the whole label or the option's value, or click it.");
  }
  const offered = options.length ? `Its options: ${optionList(options, value)}.` : 'It offers none.';
  const usual = options.length ? 'Give one of those.' : 'Take a snapshot, and click the choice itself.';
  return fieldError(filling, 'OPTION_NOT_FOUND', `has no option ${given}. ${offered}`, next ?? usual);
}

export function namedBy(value: string, { options, multiple }: Choices): string[] {
  if (matchOptions(options, value).length && (value || !multiple)) return [value];
  return multiple ? (jsonList(value) ?? commaList(value)) : [value];
}

/** The options to choose. An earlier field may still be loading them, so a miss is tried again once settled. */
async function choose(filling: Filling, settled = false): Promise<Choices & { chosen: Option[] }> {
  const choices = await listOptions(filling);
  const names = namedBy(filling.value, choices);
  const error = names.map((name) => choiceError(filling, choices.options, name)).find(Boolean);
  if (!error) return { ...choices, chosen: names.flatMap((name) => matchOptions(choices.options, name)) };
  if (settled) throw error;
  await filling.settle();
  return choose(filling, true);
}

function labelsOf(options: Option[]): string {
  return [...new Set(options.map(({ label }) => label))].sort().join(', ');
}

function readChoice(filling: Filling, chosen: Option[]): ReadBack {
  return async () => {
    const [reading, { options }] = await Promise.all([
      filling.page.run(filling.located.frame, 'readField', filling.field.key),
      listOptions(filling),
    ]);
    if (!reading) return null;
    const value = labelsOf(options.filter(({ selected }) => selected));
    if (value !== labelsOf(chosen)) throw refused(filling, value);
    return { value };
  };
}

/** A list may draw its options anew as it scrolls or as the mouse arrives, so one that has gone is sought again. */
export async function clickOption(filling: Filling, option: Option, name: string, adds = false): Promise<void> {
  const { page, located, timeoutMs } = filling;
  const modifiers = adds ? modifierMask(['Mod'], page.tab.browser.platform) : 0;
  for (let { key } = option, tries = 1; ; tries++) {
    try {
      return await clickElement(page, await describe(page, located.frame, key), { timeoutMs, modifiers });
    } catch (error) {
      if (!hasCode(error, 'STALE_REF') || tries === MAX_REDRAWS) throw error;
      const [again, twin] = matchOptions((await listOptions(filling)).options, name);
      if (!again || twin) throw error;
      key = again.key;
    }
  }
}

export async function fillSelect(filling: Filling): Promise<ReadBack> {
  const { options, chosen } = await choose(filling);
  const indices = chosen.map(({ index }) => index);
  if (options.some((option) => option.selected !== chosen.includes(option))) await setValue(filling, indices);
  return readChoice(filling, chosen);
}

/** A list box or a radio group. */
export async function fillList(filling: Filling): Promise<ReadBack> {
  const { options, chosen, multiple } = await choose(filling);
  for (const option of multiple ? options : chosen) {
    if (option.selected !== chosen.includes(option)) await clickOption(filling, option, option.label, multiple);
  }
  return readChoice(filling, chosen);
}

export async function fillToggle(filling: Filling): Promise<ReadBack> {
  const { page, located, surface, field, value, timeoutMs } = filling;
  // "Yes" and "No" are labels in many radio groups.
  if (field.type === 'radio' && !/^(true|false)$/i.test(value.trim())) return fillList(filling);
  const state = parseSwitch(value);
  if (state === undefined) {
    throw fieldError(filling, 'VALUE_REJECTED', `cannot take ${shown(filling, value)}.`, 'Give true or false.');
  }
  const wanted = String(state);
  const read = async () => (await page.run(located.frame, 'readField', field.key))?.value;
  if (field.state !== wanted) {
    if (field.type === 'radio' && !state) {
      throw fieldError(filling, 'VALUE_REJECTED', 'cannot be unchecked.', 'Choose another of its group.');
    }
    await clickElement(page, surface, { timeoutMs });
    if (field.state === 'mixed') {
      await filling.settle();
      if ((await read()) === String(!state)) await clickElement(page, surface, { timeoutMs });
    }
  }
  return async () => {
    const held = await read();
    if (held !== undefined && held !== wanted) throw refused(filling, held);
    return held === undefined ? null : { value: held };
  };
}
