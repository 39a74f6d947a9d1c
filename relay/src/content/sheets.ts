// Rows of values as CSV, JSON or a Markdown table.

/** Null is a field that the record does not have. */
export type Values = (string | null)[];

export interface Sheet {
  /** One for each row. */
  lines: string[];
  /** Makes a whole table of any run of the lines. */
  assemble(lines: string[]): string;
}

const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const NUMBER = /^[+-]?[$€£]?\d[\d,. ]*%?$/;

/** A spreadsheet runs a cell that starts like a formula, and shows one with a leading apostrophe as text. */
function csvCell(value: string | null): string {
  const guarded = (part: string) => (FORMULA.test(part) && !NUMBER.test(part) ? `'${part}` : part);
  // Some locales part cells at a semicolon, and some programs at a tab, wherever the quotes are.
  const text = (value ?? '').replace(/[^;\t]+/g, guarded);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvLine(values: Values): string {
  return values.map(csvCell).join(',') || '""';
}

export function markdownTable(columns: string[], rows: Values[]): string[] {
  const cell = (value: string | null) => (value ?? '').replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ');
  return [columns, columns.map(() => '---'), ...rows].map((values) => `| ${values.map(cell).join(' | ')} |`);
}

/** Names that can be keys: none empty, and no two alike. */
export function distinctNames(headings: string[]): string[] {
  const names = new Set<string>();
  for (const [at, heading] of headings.entries()) {
    const base = heading || `column ${at + 1}`;
    let name = base;
    for (let count = 2; names.has(name); count++) name = `${base} ${count}`;
    names.add(name);
  }
  return [...names];
}

export function recordOf(columns: string[], values: Values): Record<string, string | null> {
  return Object.fromEntries(columns.map((name, at) => [name, values[at] ?? null]));
}

export function sheetOf(format: 'csv' | 'json' | 'markdown', columns: string[], rows: Values[]): Sheet {
  if (format === 'json') {
    const lines = rows.map((values) => JSON.stringify(recordOf(columns, values)));
    return { lines, assemble: (some) => `[${some.join(',\n')}]` };
  }
  const lines = format === 'csv' ? [columns, ...rows].map(csvLine) : markdownTable(columns, rows);
  const head = lines.splice(0, format === 'csv' ? 1 : 2);
  return { lines, assemble: (some) => [...head, ...some].join('\n') };
}
