// Which options a value names.
import { likeness } from '@tabwire/shared/nearest';
import { clip, quote, squash } from '@tabwire/shared/notation';

const LISTED_OPTIONS = 20;

export interface Labelled {
  label: string;
  aliases: string[];
  disabled: boolean;
}

function fold(text: string): string {
  return squash(
    text
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]/g, '')
      .replace(/[‘’]/g, "'"),
  ).toLowerCase();
}

export function isSameLabel(a: string, b: string): boolean {
  return fold(a) === fold(b);
}

/** Whether `part` stands in the text as whole words, so that "male" is not found in "Female". */
export function holdsWords(text: string, part: string): boolean {
  const words = (of: string) => ` ${squash(fold(of).replace(/[^\p{L}\p{N}+#-]+/gu, ' '))} `;
  return words(part).trim() !== '' && words(text).includes(words(part));
}

/**
 * The options that the value names most closely: by label, by value, or by either apart from case and accents.
 * Part of a label names nothing, since "Guinea" is not "Papua New Guinea".
 */
export function matchOptions<Option extends Labelled>(options: Option[], value: string): Option[] {
  const tests = [
    (option: Option) => option.label === squash(value),
    (option: Option) => isSameLabel(option.label, value),
    (option: Option) => option.aliases.includes(value),
    (option: Option) => option.aliases.some((alias) => isSameLabel(alias, value)),
  ];
  const matches = tests.map((test) => options.filter(test)).find((found) => found.length) ?? [];
  const enabled = matches.filter((option) => !option.disabled);
  return enabled.length ? enabled : matches;
}

/** The items of a value written as a JSON array. */
export function jsonList(value: string): string[] | undefined {
  if (!value.trimStart().startsWith('[')) return undefined;
  try {
    const items: unknown[] = JSON.parse(value);
    return items.every((item) => typeof item !== 'object') ? items.map(String) : undefined;
  } catch {
    // A label may start with a bracket.
    return undefined;
  }
}

export function commaList(value: string): string[] {
  return value.split(',').map(squash).filter(Boolean);
}

/** The options for an error, those most like the value first when not all fit. */
export function optionList(options: Labelled[], value: string): string {
  const score = ({ label }: Labelled) => Number(holdsWords(label, value)) + likeness(label, value);
  const listed = options.length > LISTED_OPTIONS ? options.toSorted((a, b) => score(b) - score(a)) : options;
  const labels = listed
    .slice(0, LISTED_OPTIONS)
    .map(({ label, disabled }) => `${quote(clip(label, 80))}${disabled ? ' (disabled)' : ''}`);
  const rest = options.length - labels.length;
  return `${labels.join(', ')}${rest ? ` and ${rest} more` : ''}`;
}

export function parseSwitch(value: string): boolean | undefined {
  if (/^(true|yes|on|1|checked)$/i.test(value.trim())) return true;
  return /^(false|no|off|0|unchecked|)$/i.test(value.trim()) ? false : undefined;
}
