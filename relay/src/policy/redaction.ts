import { defang, quote, squash } from '@tabwire/shared/notation';

/** A shorter value cannot be told from ordinary text. */
export const MIN_SECRET_LENGTH = 4;
/** A start or end of a secret that is left beside an ellipsis is removed from this length on. */
const MIN_CUT_LENGTH = 4;
const MAX_CUT_LENGTH = 400;

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** The base64 characters that a value alone decides, at each of the three offsets that it can have in a message. */
function base64Forms(value: string): string[] {
  const bytes = Buffer.from(value);
  const inner = [0, 1, 2].map((offset) =>
    Buffer.concat([Buffer.alloc(offset), bytes])
      .toString('base64')
      .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3)),
  );
  const forms = [bytes.toString('base64'), ...inner];
  return [...forms, ...forms.map((form) => form.replaceAll('+', '-').replaceAll('/', '_'))].filter(
    (form) => form.length >= 8,
  );
}

/** The ways in which a page, a request or our own notation writes a value down. */
function writtenForms(value: string): string[] {
  const json = JSON.stringify(value).slice(1, -1);
  const plain = [value, squash(value), json, escapeHtml(value), escapeHtml(value).replaceAll('"', '&quot;')];
  return [
    ...plain.flatMap((form) => [form, defang(form), quote(form).slice(1, -1)]),
    // Markdown.
    value.replace(/[\\*_`[\]]/g, '\\$&'),
    encodeURIComponent(value),
    encodeURI(value),
    new URLSearchParams({ '': value }).toString().slice(1),
    ...base64Forms(value),
  ];
}

function cutForms(value: string): string[] {
  const lengths = Array.from({ length: Math.min(value.length, MAX_CUT_LENGTH) }, (_, length) => length);
  return lengths.slice(MIN_CUT_LENGTH).flatMap((length) => [`${value.slice(0, length)}…`, `…${value.slice(-length)}`]);
}

/** Puts `{{secret:NAME}}` wherever a secret's value shows. It remembers every value that it has been told. */
export class Redactor {
  readonly #names = new Map<string, string>();
  readonly #known = new Set<string>();
  #pattern: RegExp | undefined;

  add(name: string, value: string): void {
    if (this.#known.has(value) || value.length < MIN_SECRET_LENGTH) return;
    this.#known.add(value);
    for (const form of [...writtenForms(value.toWellFormed()), ...cutForms(value)]) {
      if (form.length >= MIN_SECRET_LENGTH) this.#names.set(form, name);
    }
    const forms = [...this.#names.keys()]
      .sort((a, b) => b.length - a.length)
      .map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    // A placeholder is matched first and kept, so that redacting twice is the same as redacting once.
    const placeholders = [...new Set(this.#names.values())].map((known) => `\\{\\{secret:${known}\\}\\}`);
    this.#pattern = new RegExp(`(${placeholders.join('|')})|${forms.join('|')}`, 'gi');
  }

  redact(text: string): string {
    if (!this.#pattern) return text;
    return text.replace(this.#pattern, (found, kept?: string) => kept ?? `{{secret:${this.#nameOf(found)}}}`);
  }

  #nameOf(found: string): string {
    const upper = found.toUpperCase();
    return this.#names.get(found) ?? [...this.#names].find(([form]) => form.toUpperCase() === upper)?.[1] ?? '';
  }
}

/** Applies `change` to every string of a JSON value, keys included. */
export function mapStrings<T>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T;
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change)) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [change(key), mapStrings(item, change)])) as T;
}
