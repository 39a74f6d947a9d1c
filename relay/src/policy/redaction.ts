import { defang } from '@tabwire/shared/notation';

/** A shorter value cannot be told from ordinary text. */
export const MIN_SECRET_LENGTH = 4;
/** A start or end of a secret that is left beside an ellipsis is removed from this many characters on. */
const MIN_CUT_LENGTH = 4;
const MAX_PIECE_LENGTH = 64;
/** A noncharacter, which holds the place of a secret's pieces until they are joined. */
const MARK = '\ufdd0';
const MARKS = /\ufdd0+/g;
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };
const SPACES = String.raw`(?:[\s+]|%(?:25)?(?:20|0[9AD])|\\{1,4}[nrt]|&nbsp;)+`;
const BACKSLASHES = String.raw`(?:\\|%(?:25)?5C)+`;
/** A cut may fall in the middle of an escape. */
const CUT = String.raw`(?:%\w?|\\+)?…`;

export function canBeSecret(value: string): boolean {
  return defang(value).trim().length >= MIN_SECRET_LENGTH;
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The base64 characters that a value alone decides, at each of the three offsets that it can have in a message. */
function base64Forms(bytes: Buffer): string[] {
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

/** A pattern for one character, as an address, JSON, HTML, Markdown or our own notation may write it. */
function spellings(char: string): string {
  if (/^[a-z\d]$/i.test(char)) return char;
  if (char.startsWith('\\')) return BACKSLASHES;
  if (!char.trim()) return SPACES;
  const point = char.codePointAt(0) ?? 0;
  const forms = [
    String.raw`\\{0,7}${literal(char)}`,
    Buffer.from(char).toString('hex').replace(/../g, '%(?:25)?$&'),
    `%(?:25)?u?0*${point.toString(16)}`,
    Buffer.from(char, 'utf16le').swap16().toString('hex').replace(/.{4}/g, String.raw`\\{1,4}u$&`),
    `&(?:#0*${point}|#x0*${point.toString(16)}${ENTITIES[char] ? `|${ENTITIES[char]}` : ''});`,
  ];
  // What cannot be seen is left out of replies.
  return `(?:${forms.join('|')})${defang(char) ? '' : '?'}`;
}

/** A pattern for these characters, and for what is left of them where a text was cut short. */
function patternOf(parts: string[]): string {
  const start = parts.slice(MIN_CUT_LENGTH).reduceRight((rest, part) => `(?:${part}${rest}|${CUT})`, '');
  const end = parts.slice(0, -MIN_CUT_LENGTH).reduce((rest, part) => `(?:${rest}${part})?`, '');
  return `${parts.slice(0, MIN_CUT_LENGTH).join('')}${start}|…${end}${parts.slice(-MIN_CUT_LENGTH).join('')}`;
}

/** A long value is looked for in even pieces, which keeps each pattern small. */
function patternsOf(value: string): RegExp[] {
  const parts = (value.trim().match(/\s+|\\+|./gsu) ?? []).map(spellings);
  const count = Math.ceil(parts.length / MAX_PIECE_LENGTH);
  const edge = (piece: number) => Math.round((piece * parts.length) / count);
  return Array.from({ length: count }, (_, at) => new RegExp(patternOf(parts.slice(edge(at), edge(at + 1))), 'gi'));
}

/** Puts `{{secret:NAME}}` wherever a secret's value shows. It remembers every value that it has been told. */
export class Redactor {
  /** The longest first, since one may hold another. */
  readonly #known: { name: string; value: string; forms: (string | RegExp)[] }[] = [];
  #placeholders = /$^/;

  add(name: string, value: string): void {
    if (this.#known.some((other) => other.value === value) || !canBeSecret(value)) return;
    // A page's `btoa` takes Latin-1.
    const encoded = [...new Set([Buffer.from(value), Buffer.from(value, 'latin1')].flatMap(base64Forms))].sort(
      (a, b) => b.length - a.length,
    );
    this.#known.push({ name, value, forms: [...encoded, ...patternsOf(value.toWellFormed())] });
    this.#known.sort((a, b) => b.value.length - a.value.length);
    this.#placeholders = new RegExp(`(${this.#known.map((known) => literal(`{{secret:${known.name}}}`)).join('|')})`);
  }

  redact(text: string): string {
    return this.#known.reduce((sofar, { name, forms }) => {
      const placeholder = `{{secret:${name}}}`;
      // Placeholders are left alone, so that redacting twice is the same as redacting once.
      const pieces = sofar.split(this.#placeholders);
      const redacted = pieces.map((piece, index) => {
        if (index % 2) return piece;
        const marked = forms.reduce<string>((rest, form) => rest.replaceAll(form, MARK), piece.replaceAll(MARK, ''));
        return marked.replace(MARKS, placeholder);
      });
      return redacted.join('');
    }, text);
  }
}

/** Applies `change` to every string of a JSON value, keys included. */
export function mapStrings<T>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T;
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change)) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [change(key), mapStrings(item, change)])) as T;
}
