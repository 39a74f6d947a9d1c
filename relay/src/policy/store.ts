import { statSync } from 'node:fs';
import { join } from 'node:path';
import { OPERATIONS } from '@tabwire/shared/catalogue/index';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { z } from 'zod';
import { JsonFile } from '../stores/json-file.ts';
import { parseSitePattern } from './sites.ts';

export const MODES = ['read-only', 'confirm', 'normal'] as const;
export type Mode = (typeof MODES)[number];

/** The sensitive subject for running scripts on a page that holds a secret. */
export const SECRET_SCRIPTS = 'secret-scripts';

const grantSchema = z.object({ kind: z.enum(['site', 'sensitive']), subject: z.string(), allow: z.boolean() });
export type Grant = z.output<typeof grantSchema>;

export const sessionGrantSchema = grantSchema.extend({ at: z.number() });
export type SessionGrant = z.output<typeof sessionGrantSchema>;

const MAX_OVERRULED = 1000;

const secretSchema = z.object({
  name: z.string().regex(/^\w+$/),
  sites: z.array(z.string()),
  source: z.enum(['env', 'file', 'op']),
  /** The variable's name, the file's path, or the `op://` reference. Never the value. */
  from: z.string(),
});
export type SecretBinding = z.output<typeof secretSchema>;

export function sensitiveSubjects(): string[] {
  return [...OPERATIONS.filter(({ effect }) => effect === 'sensitive').map(({ name }) => name), SECRET_SCRIPTS];
}

/** A grant as typed, in the form that is stored. */
export function parseGrant({ kind, subject, allow }: Grant): Grant {
  if (kind === 'site') return { kind, subject: parseSitePattern(subject), allow };
  const typed = subject.trim().toLowerCase();
  const known = ['*', ...sensitiveSubjects()];
  const found = known.find((name) => name.replaceAll('_', '-') === typed.replaceAll('_', '-'));
  if (found) return { kind, subject: found, allow };
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `${JSON.stringify(subject)} is not a sensitive operation.`,
    `Give one of ${known.join(', ')}.`,
  );
}

/** A denial that was typed into the file in another spelling must not go unheeded. */
const storedGrantSchema = grantSchema.transform((grant, context) => {
  try {
    return parseGrant(grant);
  } catch (error) {
    context.addIssue(messageOf(error));
    return z.NEVER;
  }
});

export function withoutGrant<T extends Grant>(grants: readonly T[], { kind, subject }: Omit<Grant, 'allow'>): T[] {
  return grants.filter((grant) => grant.kind !== kind || grant.subject !== subject);
}

/** One setting in a file of its own, so that damage to one loses no other. It is parsed again only when it changes. */
class Setting<T> {
  readonly #file: JsonFile<T>;
  #cached: { stamp: string; value: T } | undefined;

  constructor(
    path: string,
    schema: z.ZodType<T>,
    empty: T,
    /** What takes the place of a damaged file, where starting empty would allow more than the user did. */
    private readonly cautious?: T,
  ) {
    this.#file = new JsonFile(path, { version: 1, schema, empty: () => empty });
  }

  get path(): string {
    return this.#file.path;
  }

  get(): T {
    const stamp = this.#stamp();
    if (this.#cached?.stamp === stamp) return this.#cached.value;
    const value = this.#file.read();
    if (this.cautious !== undefined && stamp && !this.#stamp()) {
      this.set(this.cautious);
      return this.cautious;
    }
    this.#cached = { stamp, value };
    return value;
  }

  set(value: T): void {
    this.#file.write(value);
    this.#cached = undefined;
  }

  #stamp(): string {
    const stats = statSync(this.path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : '';
  }
}

/** What the user has decided for good. The CLI and the panel write it, and no operation can. */
export class PolicyStore {
  readonly mode: Setting<Mode>;
  readonly grants: Setting<Grant[]>;
  readonly folders: Setting<string[]>;
  readonly secrets: Setting<SecretBinding[]>;
  readonly #overruled: Setting<Record<string, number>>;

  constructor(home: string) {
    const path = (name: string) => join(home, 'policy', `${name}.json`);
    this.mode = new Setting<Mode>(path('mode'), z.enum(MODES), 'normal', 'read-only');
    this.grants = new Setting(path('grants'), z.array(storedGrantSchema), []);
    this.folders = new Setting(path('folders'), z.array(z.string()), []);
    this.secrets = new Setting(path('secrets'), z.array(secretSchema), []);
    this.#overruled = new Setting(path('overruled'), z.record(z.string(), z.number()), {});
  }

  /** The files whose change can settle a prompt or alter what the panel shows. */
  get watched(): string[] {
    return [this.mode.path, this.grants.path, this.#overruled.path];
  }

  grant(grant: Grant): void {
    this.grants.set([...withoutGrant(this.grants.get(), grant), grant]);
    this.#overrule(grant);
  }

  revoke(grant: Omit<Grant, 'allow'>): void {
    this.grants.set(withoutGrant(this.grants.get(), grant));
    this.#overrule(grant);
  }

  /** Those of a session's grants that no later decision for good has overruled. */
  inForce(grants: readonly SessionGrant[]): Grant[] {
    const overruled = grants.length > 0 ? this.#overruled.get() : {};
    return grants
      .filter(({ kind, subject, at }) => at > (overruled[`${kind} ${subject}`] ?? 0))
      .map(({ at: _at, ...grant }) => grant);
  }

  /** Sessions' files are the relay's to write, so this is how the CLI reaches the grants in them. */
  #overrule({ kind, subject }: Omit<Grant, 'allow'>): void {
    const key = `${kind} ${subject}`;
    const others = Object.entries(this.#overruled.get()).filter(([other]) => other !== key);
    this.#overruled.set(Object.fromEntries([...others.slice(-MAX_OVERRULED), [key, Date.now()]]));
  }
}
