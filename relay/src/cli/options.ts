import { DEFAULT_PORT } from '@tabwire/shared/limits';
import type { Flags } from '../settings/basics.ts';

/** The flags that every command takes, each with its value's name and its meaning. */
export const SETTING_FLAGS: Record<keyof Flags, [value: string, meaning: string]> = {
  session: ['name', 'The session to use or resume; default one for each project folder'],
  browser: ['choice', "For a new session: auto, extension, launch, a profile's name or a CDP address"],
  project: ['folder', 'Where flows and files are kept; default the current folder'],
  chrome: ['path', 'The executable to launch, read when the relay starts'],
  port: ['number', `The relay's port; default ${DEFAULT_PORT}`],
  home: ['folder', "Tabwire's own files; default ~/.tabwire"],
};

export const JSON_MEANING = 'Print {ok, text, data} or {ok, error}';

export function isSettingFlag(name: string): name is keyof Flags {
  return Object.hasOwn(SETTING_FLAGS, name);
}

/** Whether the next word of a command line belongs to this one. */
export function takesValue(word = ''): boolean {
  return word.startsWith('--') && isSettingFlag(word.slice(2));
}

/** Finds the command's name, which settings may come before. */
export function splitName(argv: string[]): [name: string | undefined, rest: string[]] {
  let at = 0;
  while (argv[at]?.startsWith('-')) at += takesValue(argv[at]) ? 2 : 1;
  return [argv[at], argv.toSpliced(at, 1)];
}
