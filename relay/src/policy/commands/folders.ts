import { statSync } from 'node:fs';
import { TabwireError } from '@tabwire/shared/errors';
import type { Command } from 'commander';
import { print } from '../../cli/context.ts';
import { expandPath, realPath } from '../paths.ts';
import { editing } from './editing.ts';

function list(_: unknown, command: Command): void {
  const folders = editing(command).store.folders.get();
  const text = `Agents can read and write files in their project folder and in the artifacts folder${folders.length ? ', and in:' : '.'}`;
  print(command, { text: [text, ...folders].join('\n'), data: { folders } });
}

async function add(typed: string, _: unknown, command: Command): Promise<void> {
  const { store, log } = editing(command);
  const folder = realPath(expandPath(typed, process.cwd()));
  if (!typed || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new TabwireError('NOT_FOUND', `There is no folder ${JSON.stringify(typed)}.`, 'Give one that exists.');
  }
  store.folders.set([...new Set([...store.folders.get(), folder])]);
  await log(`folder ${folder}`, 'allow always');
  list(undefined, command);
}

async function remove(typed: string, _: unknown, command: Command): Promise<void> {
  const { store, log } = editing(command);
  const folder = realPath(expandPath(typed, process.cwd()));
  const folders = store.folders.get();
  if (!folders.includes(folder)) {
    throw new TabwireError('NOT_FOUND', `${folder} has not been added.`, 'tabwire folders lists those that have.');
  }
  store.folders.set(folders.filter((other) => other !== folder));
  await log(`folder ${folder}`, 'revoke');
  list(undefined, command);
}

export function define(command: Command): void {
  command.command('list', { isDefault: true }).description('List the added folders').action(list);
  command.command('add').argument('<folder>').description('Let agents read and write in a folder').action(add);
  command.command('remove').argument('<folder>').description('Take that back').action(remove);
}
