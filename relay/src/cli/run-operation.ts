import { readFileSync } from 'node:fs';
import type { OperationInfo } from '@tabwire/shared/catalogue/describe';
import { RelayClient } from '../client/relay-client.ts';
import { loadBasics } from '../settings/basics.ts';
import { decodeText } from '../stores/text.ts';
import { printReply } from './output.ts';
import { parseCommandLine } from './parse.ts';

export async function runOperation(
  operation: OperationInfo,
  argv: string[],
  runCli: (words: string[]) => Promise<void>,
): Promise<void> {
  const { args, flags, json, help } = parseCommandLine(operation, argv, () =>
    decodeText(readFileSync(0), 'Standard input'),
  );
  if (help) return runCli(['help', operation.name, ...(json ? ['--json'] : [])]);
  const onProgress = (text: string) => process.stderr.isTTY && console.error(text);
  const client = new RelayClient(loadBasics(flags), 'cli');
  printReply(await client.call({ operation: operation.name, args, onProgress }), json);
}
