#!/usr/bin/env node
// Start-up is most of a call's time, so this file is bundled whole with all that an operation needs.
// `cli/cli.ts` is another bundle with classes of its own: only the words of the command line pass to it.
import operations from 'tabwire:operations';
import { splitName } from './cli/options.ts';
import { printingFailure } from './cli/output.ts';
import { runOperation } from './cli/run-operation.ts';
import { operationNamed } from './help/search.ts';
import { systemCode } from './stores/files.ts';

const runCli = async (words: string[]) => (await import('./cli/cli.ts')).runCli(words);

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error) => process.exit(systemCode(error) === 'EPIPE' ? undefined : 1));

const argv = process.argv.slice(2);
const [name = 'help', rest] = splitName(argv);
const operation = name !== 'help' && operationNamed(operations, name);
await (operation ? printingFailure(argv, () => runOperation(operation, rest, runCli)) : runCli(argv));
