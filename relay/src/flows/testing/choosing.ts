// Which flows a test run takes, and which inputs each of them gets.
import { TabwireError } from '@tabwire/shared/errors';
import { nearestWord } from '@tabwire/shared/nearest';
import type { FlowStore, Listed } from '../files/store.ts';
import { namesTaken } from '../replay/preflight.ts';

function nothing(what: string, word: string, known: string[]): TabwireError {
  const meant = nearestWord(word, known);
  const next = `${meant ? `Did you mean ${meant}? ` : ''}tabwire flows lists them.`;
  return new TabwireError('INVALID_ARGUMENT', `No flow ${what}. Nothing ran.`, next);
}

function named(store: FlowStore, all: Listed[], given: string): Listed[] {
  const parts = (given.includes('*') ? given : store.nameOf(given)).split('*');
  const pattern = new RegExp(`^${parts.map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, '\\$&')).join('.*')}$`, 'i');
  const found = all.filter(({ name }) => pattern.test(name));
  if (!found.length) throw nothing(`is named ${given}`, given, store.names());
  return found;
}

export function chooseFlows(store: FlowStore, names: string[], tags: string[], skipTags: string[]): Listed[] {
  const all = store.list();
  if (!all.length)
    throw new TabwireError('INVALID_ARGUMENT', `There are no flows in ${store.folder}.`, 'flow_save makes one.');
  const known = all.flatMap(({ flow }) => flow?.tags ?? []);
  const unknown = tags.find((tag) => !known.includes(tag));
  if (unknown && all.every(({ flow }) => flow)) throw nothing(`has the tag ${unknown}`, unknown, known);
  const has = ({ flow }: Listed, wanted: string[]) => flow?.tags?.some((tag) => wanted.includes(tag));
  const chosen = (names.length ? [...new Set(names.flatMap((name) => named(store, all, name)))] : all)
    // A file that cannot be read may have the tag, and must fail rather than drop out of the run.
    .filter((each) => !each.flow || ((!tags.length || has(each, tags)) && !has(each, skipTags)));
  if (!chosen.length) throw nothing('has those names and tags', '', []);
  return chosen;
}

/** Shares `name=value` pairs among the flows that take them. */
export function inputsFor(store: FlowStore, flows: Listed[], pairs: string[]): Record<string, string>[] {
  const given = pairs.map((pair) => {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (name) return [name, value] as const;
    throw new TabwireError('INVALID_ARGUMENT', 'An --input has no name or no "=".', 'Write it as --input name=value.');
  });
  const taken = flows.map(({ flow }) => (flow && given.length ? namesTaken(store, flow) : []));
  const [stray] = given.find(([name]) => !taken.flat().includes(name)) ?? [];
  if (stray && flows.every(({ flow }) => flow))
    throw nothing(`of this run takes the input ${stray}`, stray, taken.flat());
  return taken.map((names) => Object.fromEntries(given.filter(([name]) => names.includes(name))));
}
