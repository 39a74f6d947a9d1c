import { execFile } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { likeness } from '@tabwire/shared/nearest';
import { squash } from '@tabwire/shared/notation';
import { systemCode } from '../stores/files.ts';
import { decodeText } from '../stores/text.ts';
import { canBeSecret, MIN_SECRET_LENGTH, Redactor } from './redaction.ts';
import { closeness, isWeb, parseSitePattern, siteOf } from './sites.ts';
import type { PolicyStore, SecretBinding } from './store.ts';

const PLACEHOLDER = /\{\{\s*secret\s*:\s*([^{}]*?)\s*\}\}/gi;
const LIKE_PLACEHOLDER = /^\s*\{+\s*(\w+)\s*:\s*(\w+)\s*\}+\s*$/;
const SITES_VARIABLE = /^(TABWIRE_SECRET_(\w+))_SITES$/;

export function secretNamesIn(value: string): string[] {
  return [...value.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

/** A mistyped reference would be sent as the password, and the field's mask would hide that. */
export function refuseMistypedSecret(value: string): void {
  const [, word = '', name] = LIKE_PLACEHOLDER.exec(value) ?? [];
  if (likeness(word, 'secret') < 0.55 || secretNamesIn(value).length) return;
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `${value.trim()} is not how a secret is named. It was not entered.`,
    `Write {{secret:${name}}}.`,
  );
}

/** `TABWIRE_SECRET_NAME` with `TABWIRE_SECRET_NAME_SITES` sets up a secret with no file, as CI wants. */
export function environmentBindings(env: NodeJS.ProcessEnv): SecretBinding[] {
  return Object.entries(env).flatMap(([variable, sites = '']) => {
    const [, from, name] = SITES_VARIABLE.exec(variable) ?? [];
    return from && name ? [{ name, source: 'env' as const, from, sites: sites.split(/[\s,]+/).filter(Boolean) }] : [];
  });
}

/** A file's content as an editor or a shell saves it, without the mark at its start or the line end at its end. */
export function decodeSecret(bytes: Buffer): string {
  return decodeText(bytes, 'The secret').replace(/[\r\n]+$/, '');
}

export function readSecretFile(path: string): string {
  if (process.platform !== 'win32' && statSync(path).mode & 0o077) {
    throw new Error(`other users can read ${path} (chmod 600 mends that)`);
  }
  return decodeSecret(readFileSync(path));
}

async function readFromOp(reference: string, signal: AbortSignal): Promise<string> {
  try {
    return (await promisify(execFile)('op', ['read', '--no-newline', reference], { signal })).stdout;
  } catch (error) {
    throw new Error(systemCode(error) === 'ENOENT' ? "1Password's op is not on the relay's PATH" : messageOf(error));
  }
}

/** Values that the agent can have typed, but never see. */
export class Secrets {
  readonly #redactor = new Redactor();
  readonly #fromEnvironment: SecretBinding[];
  #learnt: SecretBinding[] | undefined;

  constructor(
    private readonly store: PolicyStore,
    private readonly env = process.env,
  ) {
    this.#fromEnvironment = environmentBindings(env);
  }

  bindings(): SecretBinding[] {
    return [...this.store.secrets.get(), ...this.#fromEnvironment];
  }

  /** Reads the values that need no prompt, so that they are redacted even before their first use. */
  learn(): void {
    const stored = this.store.secrets.get();
    if (stored === this.#learnt) return;
    this.#learnt = stored;
    for (const binding of this.bindings().filter(({ source }) => source !== 'op')) {
      try {
        this.#redactor.add(binding.name, this.#readLocal(binding));
      } catch {
        // A secret that cannot be read says so when it is used.
      }
    }
  }

  redact(text: string): string {
    return this.#redactor.redact(text);
  }

  /** Fills the placeholders of a value that is bound for the document at `url`. */
  async fill(value: string, url: string, signal: AbortSignal): Promise<string> {
    const values = new Map<string, string>();
    for (const name of new Set(secretNamesIn(value)))
      values.set(name, await this.#read(this.#bound(name, url), signal));
    return value.replace(PLACEHOLDER, (_, name: string) => values.get(name) ?? '');
  }

  #bound(name: string, url: string): SecretBinding {
    const all = this.bindings();
    const binding = all.find((known) => known.name.toUpperCase() === name.toUpperCase());
    if (!binding) {
      throw new TabwireError(
        'SECRET_UNAVAILABLE',
        `There is no secret ${JSON.stringify(name)}.${all.length ? ` There are: ${all.map((known) => known.name).join(', ')}.` : ''}`,
        `Ask the user to set it up: tabwire secrets set ${/^\w+$/.test(name) ? name : 'NAME'} --site ${siteOf(url)}`,
      );
    }
    if (binding.sites.some((site) => closeness(parseSitePattern(site), url) > 0)) return binding;
    throw new TabwireError(
      'SECRET_UNAVAILABLE',
      `The secret ${binding.name} is bound to ${binding.sites.join(', ') || 'no site'}, and this field is on ${isWeb(url) ? new URL(url).origin : siteOf(url)}. It was not used.`,
      'Check that this is the right page or frame. Only the user can bind a secret to another site.',
    );
  }

  #readLocal({ source, from }: SecretBinding): string {
    if (source === 'file') return readSecretFile(from);
    const value = this.env[from];
    if (value) return value;
    throw new Error(
      `${from} was not set when the relay started (after tabwire relay stop, the next call starts it anew)`,
    );
  }

  async #read(binding: SecretBinding, signal: AbortSignal): Promise<string> {
    try {
      const value = binding.source === 'op' ? await readFromOp(binding.from, signal) : this.#readLocal(binding);
      if (!canBeSecret(value)) throw new Error(`it has fewer than ${MIN_SECRET_LENGTH} characters`);
      this.#redactor.add(binding.name, value);
      return value;
    } catch (error) {
      signal.throwIfAborted();
      throw new TabwireError(
        'SECRET_UNAVAILABLE',
        `The secret ${binding.name} could not be read: ${squash(messageOf(error))}.`,
        'Tell the user. tabwire secrets lists where each one comes from.',
      );
    }
  }
}
