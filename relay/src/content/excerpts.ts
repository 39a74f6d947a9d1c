// Finds a query in a text, and keeps what makes sense of each match.
import { matching } from '../seeing/query.ts';

const LONG_LINE = 1000;
/** Pieces of a long line overlap, so that a phrase is whole in one of them. */
const PIECE = { length: 400, step: 300 };

const isHeading = (line = '') => /^#{1,6} /.test(line);
const isRow = (line = '') => line.startsWith('| ');

/** A line as a person reads it, so that a link or emphasis inside a phrase does not hide it. */
export function unmarked(line: string): string {
  return line.replace(/\[([^[\]]*)\]\([^)\s]*\)/g, '$1').replace(/\\(.)|[*`]/g, '$1');
}

function around(line: string, query: string): string {
  if (line.length <= LONG_LINE) return line;
  const starts = Array.from({ length: Math.ceil(line.length / PIECE.step) }, (_, at) => at * PIECE.step);
  const pieces = starts.map((start) => line.slice(start, start + PIECE.length));
  const found = new Set([...matching(pieces.map(unmarked), query), ...matching(pieces, query)]);
  const kept = pieces.map((piece, at) => {
    if (!found.has(at)) return '';
    return found.has(at + 1) ? piece.slice(0, PIECE.step) : `${piece} … `;
  });
  return found.size ? `${found.has(0) ? '' : '… '}${kept.join('').trimEnd()}` : line;
}

/** The matching lines, each under its heading or its table's head. A matching heading brings its first paragraph. */
export function excerpts(text: string, query: string): { text: string; count: number } {
  const lines = text.split('\n').filter((line) => line.trim());
  const plain = matching(lines.map(unmarked), query);
  const matches = new Set((plain.length ? plain : matching(lines, query)).filter((at) => at < lines.length));
  const kept = new Set<number>();
  let [heading, head]: (number | undefined)[] = [];
  for (const [at, line] of lines.entries()) {
    if (isHeading(line)) heading = at;
    head = isRow(line) ? (head ?? at) : undefined;
    if (!matches.has(at)) continue;
    const context = [heading, ...(head === undefined ? [] : [head, head + 1]), isHeading(line) ? at + 1 : at];
    for (const position of [at, ...context]) if (position !== undefined && lines[position]) kept.add(position);
  }
  const shown = [...kept]
    .sort((a, b) => a - b)
    .flatMap((at, index) => {
      const line = matches.has(at) ? around(lines[at] ?? '', query) : (lines[at] ?? '');
      return index > 0 && !kept.has(at - 1) && !isRow(line) ? ['…', line] : line;
    });
  return { text: shown.join('\n'), count: matches.size };
}
