import { TabwireError } from '@tabwire/shared/errors';
import { Command, CommanderError } from 'commander';
import type { CommandEntry } from './commands.ts';
import { JSON_MEANING, SETTING_FLAGS } from './options.ts';

export async function runCommand({ name, summary, load }: CommandEntry, argv: string[]): Promise<void> {
  const program = new Command('tabwire')
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: () => {} })
    .option('--json', JSON_MEANING);
  for (const [flag, [value, meaning]] of Object.entries(SETTING_FLAGS)) program.option(`--${flag} <${value}>`, meaning);
  (await load()).define(program.command(name).description(summary));
  try {
    await program.parseAsync([name, ...argv], { from: 'user' });
  } catch (error) {
    // Commander throws both for wrong usage and after it has shown help.
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return;
    const problem = error.code === 'commander.help' ? 'say which of its commands to run' : error.message;
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `${name}: ${problem.replace(/^error: /, '').replaceAll('\n', ' ')}`,
      `tabwire ${name} --help shows its usage.`,
    );
  }
}
