// Gives a scripted dropdown its value: one choice, a path through nested menus, or several choices.
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import type { Chip, ComboboxState, Option } from '@tabwire/shared/runtime/fields/options';
import { clickElement } from '../actions/click.ts';
import { pressKey } from '../keyboard/keys.ts';
import { describe } from '../targets/locate.ts';
import { clickOption, listOptions, namedBy } from './choices.ts';
import { close, open, pick, stateOf, textsOf } from './dropdown.ts';
import { type Filling, type ReadBack, refused, shown } from './filling.ts';
import { holdsWords, isSameLabel, jsonList, matchOptions } from './matching.ts';
import { replaceText } from './text.ts';

const PATH_STEP = /\s+[/>]\s+/;

function chipsOf({ page, located, field }: Filling): Promise<Chip[]> {
  return page.run(located.frame, 'chipsOf', field.key);
}

const labelsOf = (chips: Chip[]) => chips.map(({ label }) => label).join(', ');

/** In an empty input, Backspace takes away the last choice that is shown beside it. */
async function dropLast(filling: Filling, typed = ''): Promise<void> {
  await replaceText(filling, '');
  if (!typed) await pressKey(filling.page, 'Backspace');
  await filling.settle();
}

/** Takes away every choice that is not wanted. Where only the last can go, wanted ones may go before it. */
async function removeOthers(filling: Filling, isWanted: (label: string) => boolean): Promise<void> {
  const { page, located, field, timeoutMs } = filling;
  for (let last = Infinity; ; ) {
    const [chips, { options }] = await Promise.all([chipsOf(filling), listOptions(filling)]);
    const chosen = options.filter(({ selected }) => selected);
    const chip = chips.find(({ label }) => !isWanted(label));
    const option = chosen.find(({ label, aliases }) => ![label, ...aliases].some(isWanted));
    if (!(chip ?? option) || chips.length + chosen.length >= last) return;
    last = chips.length + chosen.length;
    if (option) await clickOption(filling, option, option.label);
    else if (chip?.remover) await clickElement(page, await describe(page, located.frame, chip.remover), { timeoutMs });
    else if (field.typable) await dropLast(filling);
    await filling.settle();
  }
}

/** Adds before it removes, so that a name which is no option costs none of the earlier choices. */
async function fillSeveral(filling: Filling, names: string[], before: ComboboxState): Promise<ReadBack> {
  const wanted = new Map(names.map((name) => [name, [name]]));
  const means = (name: string, label: string) => wanted.get(name)?.some((each) => isSameLabel(each, label));
  const isWanted = (label: string) => names.some((name) => means(name, label));
  const addMissing = async () => {
    const held = [...(await chipsOf(filling)).map(({ label }) => label), ...((await stateOf(filling))?.shown ?? [])];
    for (const name of names.filter((each) => !held.some((label) => means(each, label)))) {
      await open(filling);
      const { label, aliases } = await pick(filling, name, before);
      wanted.set(name, [name, label, ...aliases]);
    }
  };
  await addMissing().catch(async (error: unknown) => {
    if (!hasCode(error, 'OPTION_NOT_FOUND', 'DISABLED')) throw error;
    const held = labelsOf(await chipsOf(filling)) || (await stateOf(filling))?.shown.at(-1);
    throw held
      ? new TabwireError(error.code, `${error.message} It now holds ${shown(filling, held)}.`, error.next)
      : error;
  });
  await open(filling);
  await removeOthers(filling, isWanted);
  await addMissing();
  await close(filling);
  return async () => {
    const after = await stateOf(filling);
    if (!after) return null;
    const [chips, texts] = [await chipsOf(filling), textsOf(after).join(' ')];
    if (chips.some(({ label }) => !isWanted(label))) throw refused(filling, labelsOf(chips));
    const showsAll = [...wanted.values()].every((labels) => labels.some((label) => holdsWords(texts, label)));
    if (showsAll) return { value: labelsOf(chips) || names.join(', ') };
    if (texts === textsOf(before).join(' ')) throw refused(filling, texts);
    return { value: texts, note: `shows ${shown(filling, texts)}` };
  };
}

/** The options to click in turn: one, or those of a path such as `Europe / Norway / Oslo`. */
function stepsOf(value: string, options: Option[]): string[] {
  const path = value.split(PATH_STEP);
  const isPath = !matchOptions(options, value).length && matchOptions(options, path[0] ?? '').length;
  return jsonList(value) ?? (isPath ? path : [value]);
}

export async function fillCombobox(filling: Filling): Promise<ReadBack> {
  const { value, field } = filling;
  const [state, chips] = await Promise.all([stateOf(filling), chipsOf(filling)]);
  const before = state ?? { open: false, typed: '', shown: [] };
  const chosen: Option[] = [];
  if (value === '' && field.typable && !chips.length) await dropLast(filling, before.typed);
  else {
    await open(filling);
    const { options, multiple } = await listOptions(filling);
    if (multiple || chips.length) {
      return fillSeveral(filling, jsonList(value) ?? namedBy(value, { options, multiple: true }), before);
    }
    for (const name of stepsOf(value, options)) {
      if (chosen.length) await open(filling);
      chosen.push(await pick(filling, name, before));
    }
  }
  await close(filling);
  return async () => {
    const after = await stateOf(filling);
    if (!after) return null;
    const texts = textsOf(after).join(' ');
    const shows = ({ label, aliases }: Option) => [label, ...aliases].some((name) => holdsWords(texts, name));
    if (chosen.length && chosen.every(shows)) return { value: chosen.map(({ label }) => label).join(', ') };
    const unchanged = texts === textsOf(before).join(' ');
    if (unchanged && chosen.some((option) => !option.selected)) throw refused(filling, texts);
    return { value: texts, note: texts ? `shows ${shown(filling, texts)}` : undefined };
  };
}
