import operations from 'tabwire:operations';
import { TabwireError } from '@tabwire/shared/errors';
import { nearestWord } from '@tabwire/shared/nearest';
import { failure } from '@tabwire/shared/reply';
import { VERSION } from '@tabwire/shared/version';
import { operationNamed } from '../help/search.ts';
import { systemCode } from '../stores/files.ts';
import { COMMANDS } from './commands.ts';
import { takesValue } from './options.ts';
import { printReply } from './output.ts';

/** Finds the command's name, which settings may come before. */
function splitName(argv: string[]): [name: string | undefined, rest: string[]] {
  let at = 0;
  while (argv[at]?.startsWith('-')) at += takesValue(argv[at]) ? 2 : 1;
  return [argv[at], argv.toSpliced(at, 1)];
}

function unknownCommand(name: string): TabwireError {
  const meant = nearestWord(
    name,
    [...operations, ...COMMANDS].map((known) => known.name),
  );
  return new TabwireError(
    'UNKNOWN_OPERATION',
    `There is no command or operation ${JSON.stringify(name)}.`,
    `${meant ? `Did you mean ${meant}? ` : ''}tabwire help lists them all.`,
  );
}

// Each branch loads its own code, since start-up time is most of a call's time.
async function dispatch(argv: string[]): Promise<void> {
  const [name, rest] = splitName(argv);
  if (!name && argv.some((word) => /^(-v|-V|--version)$/.test(word))) return console.log(VERSION);
  const command = COMMANDS.find((entry) => entry.name === name);
  if (command) return (await import('./run-command.ts')).runCommand(command, rest);
  if (!name || name === 'help') return (await import('./show-help.ts')).showHelp(rest);
  const operation = operationNamed(operations, name);
  if (!operation) throw unknownCommand(name);
  return (await import('./run-operation.ts')).runOperation(operation, rest);
}

export async function runCli(argv: string[]): Promise<void> {
  // A reader such as `head` may stop early, which is no failure.
  process.stdout.on('error', (error) => process.exit(systemCode(error) === 'EPIPE' ? undefined : 1));
  try {
    await dispatch(argv);
  } catch (error) {
    printReply(failure(error), argv.includes('--json'));
  }
}
