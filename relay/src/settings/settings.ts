import { TabwireError } from '@tabwire/shared/errors';
import { nearestWord } from '@tabwire/shared/nearest';
import { z } from 'zod';
import { type BasicSettings, badConfig, configPath, type Flags, loadBasics, readRawConfig } from './basics.ts';

const CONFIG_VERSION = 1;

const origin = z
  .string()
  .refine((text) => /^https?:\/\/[^/*?#@]+\/?$/i.test(text) && URL.canParse(text), {
    error: 'expected an origin, such as http://localhost:5173',
  })
  .transform((text) => new URL(text).origin);

/** `config.json` in the home folder. The user writes it, and Tabwire only reads it. */
const configSchema = z.strictObject({
  version: z.literal(CONFIG_VERSION).optional(),
  port: z.union([z.int(), z.string()]).optional(),
  session: z.string().optional(),
  browser: z.string().optional(),
  chrome: z.string().optional(),
  browsers: z.record(z.string(), z.unknown()).optional(),
  allowedOrigins: z.array(origin).optional(),
  approvalWaitMs: z.int().min(0).max(50_000).optional(),
  idleDetachMs: z.int().min(100).optional(),
  abandonAfterMs: z.int().min(100).optional(),
});

export type Config = z.output<typeof configSchema>;

export interface Settings extends BasicSettings {
  config: Config;
}

function explain(issue: z.core.$ZodIssue): string {
  const where = issue.path.map(String).join('.');
  if (issue.code !== 'unrecognized_keys' || where) return `${where}: ${issue.message}`;
  const unknown = issue.keys.map((key) => {
    const meant = nearestWord(key, Object.keys(configSchema.shape));
    return `unknown key ${JSON.stringify(key)}${meant ? ` (did you mean "${meant}"?)` : ''}`;
  });
  return unknown.join('; ');
}

export function loadConfig(home: string): Config {
  const raw = readRawConfig(home);
  if (typeof raw.version === 'number' && raw.version > CONFIG_VERSION) {
    throw new TabwireError(
      'VERSION_MISMATCH',
      `${configPath(home)} has format ${raw.version}, and this Tabwire reads up to ${CONFIG_VERSION}.`,
      'Update Tabwire.',
    );
  }
  const parsed = configSchema.safeParse(raw);
  if (!parsed.success) throw badConfig(home, parsed.error.issues.map(explain).join('; '));
  return parsed.data;
}

export function loadSettings(flags: Flags = {}, env = process.env): Settings {
  const basics = loadBasics(flags, env);
  return { ...basics, config: loadConfig(basics.home) };
}
