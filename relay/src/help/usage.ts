// How an operation is written in a shell, and as a batch step.
import type { OperationInfo, Schema } from '@tabwire/shared/catalogue/describe';

export function flagName(argument: string): string {
  return `--${argument.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A schema in a few characters, such as `[{target, value, within?}]`. */
export function kindOf({ type = 'any', enum: choices, items, properties, required = [] }: Schema): string {
  if (choices) return choices.join('|');
  if (items) return `[${kindOf(items)}]`;
  const keys = Object.keys(properties ?? {}).map((key) => (required.includes(key) ? key : `${key}?`));
  return keys.length ? `{${keys.join(', ')}}` : type;
}

export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

export function shellUsage({ name, positionals = [], input }: OperationInfo): string {
  const words = positionals.map((key) => {
    const { type, items } = input.properties?.[key] ?? {};
    const word = type === 'boolean' ? 'true|false' : items?.type === 'string' ? `${key}…` : key;
    return input.required?.includes(key) ? `<${word}>` : `[${word}]`;
  });
  return [name, ...words].join(' ');
}

/** Whether a word says by itself which positional it is: a ref, an image file, one of its choices or a number. */
export function isMeantFor(key: string, schema: Schema | undefined, word: string): boolean {
  if (key === 'target') return /^@?e\d+$/.test(word);
  if (key === 'path') return /\.(png|jpe?g|webp)$/i.test(word);
  return schema?.enum?.includes(word) ?? (/^(integer|number)$/.test(schema?.type ?? '') && /^\d+$/.test(word));
}

/** The words after the operation's name that give these arguments. */
export function commandLine({ positionals = [], input }: OperationInfo, example: object): string[] {
  const args = new Map<string, unknown>(Object.entries(example));
  const text = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));
  const words: string[] = [];
  let inPlace = true;
  for (const key of positionals) {
    inPlace &&= args.has(key);
    const value = args.get(key);
    if (!inPlace && !isMeantFor(key, input.properties?.[key], text(value))) continue;
    const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
    words.push(...(isList ? value : [text(value)]));
    args.delete(key);
  }
  for (const [key, value] of args) {
    if (value === true) words.push(flagName(key));
    else if (key === 'json' || text(value).startsWith('-')) words.push(`${flagName(key)}=${text(value)}`);
    else words.push(flagName(key), text(value));
  }
  return words;
}

export function shellExample(operation: OperationInfo, example: object): string {
  return ['tabwire', operation.name, ...commandLine(operation, example).map(shellWord)].join(' ');
}
