import operations from 'tabwire:operations';
import { didYouMean } from '@tabwire/shared/catalogue/suggest';
import { TabwireError } from '@tabwire/shared/errors';
import { VERSION } from '@tabwire/shared/version';
import { COMMANDS } from './commands.ts';
import { splitName } from './options.ts';
import { printingFailure } from './output.ts';

function unknownCommand(name: string): TabwireError {
  return new TabwireError(
    'UNKNOWN_OPERATION',
    `There is no command or operation ${JSON.stringify(name)}.`,
    `${didYouMean(name, [...operations, ...COMMANDS])}tabwire help lists them all.`,
  );
}

async function dispatch(argv: string[]): Promise<void> {
  const [name, rest] = splitName(argv);
  if (!name && argv.some((word) => /^(-v|-V|--version)$/.test(word))) return console.log(VERSION);
  const command = COMMANDS.find((entry) => entry.name === name);
  if (command) return (await import('./run-command.ts')).runCommand(command, rest);
  if (!name || name === 'help') return (await import('./show-help.ts')).showHelp(rest);
  throw unknownCommand(name);
}

/** Every command line that is not the call of an operation. */
export function runCli(argv: string[]): Promise<void> {
  return printingFailure(argv, () => dispatch(argv));
}
