import { isAbsolute } from 'node:path';
import { TabwireError } from '@tabwire/shared/errors';
import { nearestWord } from '@tabwire/shared/nearest';
import { z } from 'zod';

const ADDRESS = /^(https?|wss?):\/\//i;
const HOST_AND_PORT = /^(localhost|[\w-]+(\.[\w-]+)+|\[[\d:a-f]+\]):\d+$/i;

const proxy = z.url({ protocol: /^(https?|socks[45])$/, error: 'expected an address such as http://host:3128' });
const launchOptions = z.strictObject({
  profile: z
    .string()
    .regex(/^\w[\w.-]{0,63}$/, 'expected letters, digits, dots and dashes')
    .optional(),
  throwaway: z.boolean().optional(),
  headless: z.boolean().optional(),
  proxy: proxy.refine((text) => !/^socks.*@/i.test(text), 'Chrome takes no credentials for a SOCKS proxy').optional(),
  proxyBypass: z.string().optional(),
  extensions: z.array(z.string().refine(isAbsolute, 'expected an absolute path')).optional(),
  args: z.array(z.string().startsWith('--')).optional(),
});
const remoteOptions = z.strictObject({
  address: z.url({ protocol: /^(https?|wss?)$/, error: 'expected an http or ws address' }),
  headers: z.record(z.string(), z.string()).optional(),
  lendPages: z.boolean().optional(),
});

export type LaunchOptions = z.output<typeof launchOptions>;
export type RemoteOptions = z.output<typeof remoteOptions>;
/** A browser that Tabwire drives without the extension. */
export type DirectChoice = ({ kind: 'launched' } & LaunchOptions) | ({ kind: 'remote' } & RemoteOptions);

function invalid(where: string, problem: string): TabwireError {
  return new TabwireError(
    'INVALID_ARGUMENT',
    `${where}: ${problem}.`,
    'A browser is auto, extension, launch, launch:OPTION,… (profile=NAME, throwaway, headless, windowed, proxy=URL, proxyBypass=HOSTS, extension=PATH), a CDP address, or a name.',
  );
}

function validate<Shape extends z.ZodRawShape>(
  schema: z.ZodObject<Shape, z.core.$strict>,
  raw: unknown,
  where: string,
) {
  const result = schema.safeParse(raw);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => [...path, message].join(': '));
  throw invalid(where, problems.join('; '));
}

function launched(raw: unknown, where: string): DirectChoice {
  const options = validate(launchOptions, raw, where);
  if (options.profile && options.throwaway) throw invalid(where, 'give profile or throwaway, not both');
  return { kind: 'launched', ...options };
}

const FLAGS = new Map<string, LaunchOptions>([
  ['throwaway', { throwaway: true }],
  ['headless', { headless: true }],
  ['windowed', { headless: false }],
]);
const VALUED = ['profile', 'proxy', 'proxyBypass', 'extension'];

function inlineOptions(list: string): LaunchOptions {
  const options: LaunchOptions = {};
  for (const item of list.split(',').filter((part) => part.trim())) {
    const [, key = '', value] = /^\s*([^=]*?)\s*(?:=\s*(.*?)\s*)?$/s.exec(item) ?? [];
    if (value === undefined && FLAGS.has(key)) Object.assign(options, FLAGS.get(key));
    else if (value && key === 'extension') options.extensions = [...(options.extensions ?? []), value];
    else if (value && VALUED.includes(key)) Object.assign(options, { [key]: value });
    else if (FLAGS.has(key)) throw invalid('launch', `${key} takes no value`);
    else if (VALUED.includes(key)) throw invalid('launch', `${key} needs a value`);
    else {
      const meant = nearestWord(key, [...FLAGS.keys(), ...VALUED]);
      throw invalid('launch', `unknown option${meant ? ` (did you mean ${meant}?)` : ''}`);
    }
  }
  return options;
}

/**
 * Reads a `--browser` value; `named` is the `browsers` table of the config file.
 * Undefined means that it can only be the name of a connected profile.
 */
export function parseDirectChoice(choice: string, named: Record<string, unknown> = {}): DirectChoice | undefined {
  const inline = /^launch(?::(.*))?$/s.exec(choice);
  if (inline) return launched(inlineOptions(inline[1] ?? ''), 'launch');
  if (ADDRESS.test(choice) || HOST_AND_PORT.test(choice)) {
    const address = ADDRESS.test(choice) ? choice : `http://${choice}`;
    return { kind: 'remote', ...validate(remoteOptions, { address }, 'browser') };
  }
  if (!Object.hasOwn(named, choice)) return undefined;
  const entry = named[choice];
  const where = `browsers.${choice} in config.json`;
  if (typeof entry !== 'object' || entry === null || !('address' in entry)) return launched(entry, where);
  return { kind: 'remote', ...validate(remoteOptions, entry, where) };
}
