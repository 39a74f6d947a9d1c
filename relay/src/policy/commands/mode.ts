import { TabwireError } from '@tabwire/shared/errors';
import type { Command } from 'commander';
import { print } from '../../cli/context.ts';
import { MODES, type Mode } from '../store.ts';
import { editing } from './editing.ts';

const MEANINGS: Record<Mode, string> = {
  'read-only': 'agents can navigate, scroll and read, and nothing else',
  confirm: 'each write waits for your approval in the side panel',
  normal: 'agents act freely on the sites that you allow',
};

function parseMode(typed: string): Mode {
  const letters = (text: string) => text.toLowerCase().replace(/[\s_-]/g, '');
  const mode = MODES.find((known) => letters(known) === letters(typed));
  if (mode) return mode;
  throw new TabwireError('INVALID_ARGUMENT', `${JSON.stringify(typed)} is not a mode.`, `Give ${MODES.join(', ')}.`);
}

export function define(command: Command): void {
  command.argument('[mode]', MODES.join(', ')).action(async (typed?: string) => {
    const { store, log } = editing(command);
    if (typed !== undefined) {
      store.mode.set(parseMode(typed));
      await log('mode', store.mode.get());
    }
    const mode = store.mode.get();
    print(command, { text: `The mode is ${mode}: ${MEANINGS[mode]}.`, data: { mode } });
  });
}
