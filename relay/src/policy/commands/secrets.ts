import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import type { Command } from 'commander';
import { print } from '../../cli/context.ts';
import { writeAtomic } from '../../stores/files.ts';
import { expandPath, realPath } from '../paths.ts';
import { canBeSecret, MIN_SECRET_LENGTH } from '../redaction.ts';
import { decodeSecret, environmentBindings, readSecretFile } from '../secrets.ts';
import { parseSitePattern } from '../sites.ts';
import type { SecretBinding } from '../store.ts';
import { editing } from './editing.ts';

interface Options {
  site: string[];
  env?: string;
  file?: string;
  op?: string;
}

const USAGE = 'For example: tabwire secrets set SHOP_PASSWORD --site shop.example';

function invalid(message: string): TabwireError {
  return new TabwireError('INVALID_ARGUMENT', message, USAGE);
}

function keptFile(home: string, name: string): string {
  return join(home, 'secrets', name);
}

/** Never an argument, which other programs and the shell's history would see. */
async function readValue(name: string): Promise<string> {
  if (!process.stdin.isTTY) return decodeSecret(await buffer(process.stdin));
  const silent = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: silent, terminal: true });
  terminal.on('SIGINT', () => process.exit(130));
  process.stderr.write(`The value of ${name} (not shown): `);
  const value = await terminal.question('');
  terminal.close();
  process.stderr.write('\n');
  return value;
}

function checkLength(value: string): string {
  if (canBeSecret(value)) return value;
  throw invalid(
    value
      ? `A secret has at least ${MIN_SECRET_LENGTH} characters, or it could not be told from other text.`
      : 'There is no value. Type it at the prompt, pipe it in, or give --env, --file or --op.',
  );
}

async function sourceFor(home: string, name: string, { env, file, op }: Options) {
  if ([env, file, op].filter((given) => given !== undefined).length > 1)
    throw invalid('Give one of --env, --file and --op.');
  if (env !== undefined) {
    if (!/^[A-Za-z_]\w*$/.test(env)) throw invalid('--env takes the name of a variable, without $, and not its value.');
    return { source: 'env', from: env } as const;
  }
  if (op !== undefined) {
    if (!/^op:\/\/[^/]+\/[^/]+\/.+/.test(op)) throw invalid('--op takes a reference such as op://vault/item/password.');
    return { source: 'op', from: op } as const;
  }
  if (file === undefined) {
    writeAtomic(keptFile(home, name), checkLength(await readValue(name)));
    return { source: 'file', from: keptFile(home, name) } as const;
  }
  const from = realPath(expandPath(file, process.cwd()));
  try {
    checkLength(readSecretFile(from));
  } catch (error) {
    throw invalid(`${file} cannot be used: ${messageOf(error).replace(/\.$/, '')}.`);
  }
  return { source: 'file', from } as const;
}

function lineOf({ name, sites, source, from }: SecretBinding): string {
  return `{{secret:${name}}}  on ${sites.join(', ')}  from ${source === 'env' ? '$' : ''}${from}`;
}

async function set(typed: string, options: Options, command: Command): Promise<void> {
  const { home, store, log } = editing(command);
  const name = typed.toUpperCase();
  if (!/^\w{1,64}$/.test(name)) throw invalid("A secret's name is letters, digits and underscores.");
  const sites = options.site.flatMap((list) => list.split(',')).map(parseSitePattern);
  const binding = { name, sites, ...(await sourceFor(home, name, options)) };
  store.secrets.set([...store.secrets.get().filter((other) => other.name !== name), binding]);
  if (options.env ?? options.op) rmSync(keptFile(home, name), { force: true });
  await log(`secret ${name}`, `bound to ${sites.join(', ')}`);
  print(command, { text: lineOf(binding), data: { secret: binding } });
}

async function remove(typed: string, _: unknown, command: Command): Promise<void> {
  const { home, store, log } = editing(command);
  const name = typed.toUpperCase();
  const all = store.secrets.get();
  if (!all.some((binding) => binding.name === name)) {
    throw new TabwireError('NOT_FOUND', `No secret ${name} is stored.`, 'tabwire secrets lists them.');
  }
  store.secrets.set(all.filter((binding) => binding.name !== name));
  rmSync(keptFile(home, name), { force: true });
  await log(`secret ${name}`, 'removed');
  print(command, { text: `Removed ${name}.`, data: { removed: name } });
}

function list(_: unknown, command: Command): void {
  const secrets = [...editing(command).store.secrets.get(), ...environmentBindings(process.env)];
  print(command, { text: secrets.map(lineOf).join('\n') || `No secrets. ${USAGE}`, data: { secrets } });
}

export function define(command: Command): void {
  command.command('list', { isDefault: true }).description('List the secrets, without their values').action(list);
  command
    .command('set')
    .description('Bind a secret to sites. With no source, the value is asked for or read from standard input')
    .argument('<name>')
    .requiredOption('--site <sites...>', "Where it may be filled in: example.com or '*.example.com'")
    .option('--env <variable>', "Read it from the relay's environment")
    .option('--file <path>', 'Read it from a file that only you can read')
    .option('--op <reference>', 'Read it from 1Password: op://vault/item/field')
    .action(set);
  command.command('remove').description('Forget a secret').argument('<name>').action(remove);
}
