// Turns a command line into an operation's arguments. Values stay text: the relay converts and validates them.
import type { OperationInfo, Schema } from '@tabwire/shared/catalogue/describe';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { isMeantFor } from '../help/usage.ts';
import type { Flags } from '../settings/basics.ts';
import { isSettingFlag } from './options.ts';

export interface Parsed {
  args: Record<string, unknown>;
  flags: Flags;
  json: boolean;
  help: boolean;
}

// Anything else that starts with a dash, such as -5 or "-- note", is a value.
const FLAG = /^--([a-z][\w-]*)(?:=(.*))?$/is;

function camelCase(name: string): string {
  return name.replace(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase());
}

class Parser {
  readonly parsed: Parsed = { args: {}, flags: {}, json: false, help: false };
  readonly #given = new Map<string, string[]>();
  readonly #schemas: Map<string, Schema>;
  readonly #loose: string[] = [];
  #stdinUsed = false;

  constructor(
    private readonly operation: OperationInfo,
    private readonly words: string[],
    private readonly readStdin: () => string,
  ) {
    this.#schemas = new Map(Object.entries(operation.input.properties ?? {}));
  }

  parse(): Parsed {
    for (let word = this.words.shift(); word !== undefined; word = this.words.shift()) {
      const [, flag, inline] = FLAG.exec(word) ?? [];
      if (word === '--') this.#loose.push(...this.words.splice(0));
      else if (word === '-h' || word === '--help') return { ...this.parsed, help: true };
      else if (flag) this.#takeFlag(flag, inline);
      else this.#loose.push(this.#expand(word));
    }
    this.#placePositionals();
    for (const [name, values] of this.#given) this.parsed.args[name] = this.#combine(name, values);
    return this.parsed;
  }

  #takeFlag(flag: string, inline: string | undefined): void {
    const name = camelCase(flag);
    const negated = flag.startsWith('no-') ? camelCase(flag.slice(3)) : '';
    const type = this.#schemas.get(name)?.type;
    if (flag === 'json' && inline === undefined) this.parsed.json = true;
    else if (type === 'boolean') this.#add(name, inline ?? this.#takeIf(/^(true|false)$/i) ?? 'true');
    else if (this.#schemas.get(negated)?.type === 'boolean') this.#add(negated, 'false');
    else if (this.#schemas.has(name)) this.#add(name, inline ?? this.#takeValue(flag));
    else if (isSettingFlag(name)) this.parsed.flags[name] = inline ?? this.#takeValue(flag);
    else if (name === 'args') Object.assign(this.parsed.args, this.#object(inline ?? this.#takeValue(flag)));
    // Passed on, so that the relay can name the argument that was meant.
    else this.#add(name, inline ?? this.#takeIf(/^(?!--)/) ?? 'true');
  }

  #takeIf(pattern: RegExp): string | undefined {
    return this.words[0] !== undefined && pattern.test(this.words[0]) ? this.words.shift() : undefined;
  }

  #takeValue(flag: string): string {
    const word = this.words.shift();
    if (word !== undefined && !FLAG.test(word)) return this.#expand(word);
    throw this.#wrong(`--${flag} needs a value. One that starts with two dashes is written --${flag}=VALUE`);
  }

  #expand(word: string): string {
    if (word !== '-') return word;
    if (this.#stdinUsed) throw this.#wrong('only one argument can be read from stdin');
    this.#stdinUsed = true;
    return this.readStdin().replace(/\r?\n$/, '');
  }

  #object(text: string): object {
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch (error) {
      throw this.#wrong(`--args is not valid JSON (${messageOf(error)})`);
    }
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
    throw this.#wrong('--args must be a JSON object');
  }

  #add(name: string, value: string): void {
    this.#given.set(name, [...(this.#given.get(name) ?? []), value]);
  }

  #placePositionals(): void {
    const open = (this.operation.positionals ?? []).filter((name) => !this.#given.has(name));
    for (const word of this.#loose) {
      const name = open.find((key) => isMeantFor(key, this.#schemas.get(key), word)) ?? open[0];
      if (!name) throw this.#wrong(`${JSON.stringify(word)} is one argument too many. Quote a value that has spaces`);
      this.#add(name, word);
      if (this.#schemas.get(name)?.type !== 'array') open.splice(open.indexOf(name), 1);
    }
  }

  #combine(name: string, values: string[]): unknown {
    if (values.length === 1) return values[0];
    if (this.#schemas.get(name)?.type === 'array') return values;
    throw this.#wrong(`${name} is given more than once`);
  }

  #wrong(problem: string): TabwireError {
    const { name } = this.operation;
    return new TabwireError('INVALID_ARGUMENT', `${name}: ${problem}.`, `tabwire help ${name} shows its usage.`);
  }
}

export function parseCommandLine(operation: OperationInfo, argv: string[], readStdin: () => string): Parsed {
  return new Parser(operation, [...argv], readStdin).parse();
}
