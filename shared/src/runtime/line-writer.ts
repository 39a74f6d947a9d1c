import { bare, quote } from '../notation.ts';
import { overlaps, type Region } from './geometry.ts';
import type { Line } from './lines.ts';
import { tidy } from './names.ts';
import { keyOf } from './nodes.ts';

const PIECE_LENGTH = 400;
const MIN_COUNTING = 5;
const MAX_ROW_LENGTH = 1500;
/** What is left between links once they have lines of their own. */
const SEPARATORS = /^[\s,.;:|·•()[\]/]+$/;

export interface Draft extends Line {
  /** The page's words, for a line of plain text. */
  words?: string;
  /** Marks where a table cell starts. */
  cell?: boolean;
  row?: boolean;
}

function pieces(text: string): string[] {
  const result: string[] = [];
  for (let start = 0; start < text.length; ) {
    let end = start + PIECE_LENGTH;
    if (end < text.length) {
      const space = text.slice(start, end).search(/\s\S*$/);
      if (space > PIECE_LENGTH / 2) end = start + space + 1;
      else if (/[\ud800-\udbff]/.test(text.charAt(end - 1))) end--;
    }
    result.push(text.slice(start, end).trim());
    start = end;
  }
  return result;
}

/** An editor's line numbers become one line. */
function joinCounting(lines: Draft[]): Draft[] {
  const runs: Draft[][] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    const counts =
      line.kind === 'text' && /^\d+$/.test(line.words ?? '') && Number(run?.at(-1)?.words) + 1 === Number(line.words);
    if (run && counts) run.push(line);
    else runs.push([line]);
  }
  return runs.flatMap((run) =>
    run[0] && run.length >= MIN_COUNTING ? { ...run[0], text: quote(run.map(({ words }) => words).join(' ')) } : run,
  );
}

/** Gathers inline text into lines, and counts what has been written in and beyond the viewport. */
export class LineWriter {
  lines: Draft[] = [];
  depth = 0;
  nearLength = 0;
  farLength = 0;
  private run = '';
  private start?: { node: Node; box: Region; view: Region };

  text(node: Node, data: string, box: Region, view: Region): void {
    if (!this.start && !data.trim()) return;
    this.start ??= { node, box, view };
    this.run += data;
  }

  get isInRun(): boolean {
    return this.start !== undefined;
  }

  space(): void {
    if (this.start) this.run += ' ';
  }

  /** Ends the current run of text. */
  flush(): void {
    if (!this.start) return;
    const { node, box, view } = this.start;
    const text = this.run.split('\n').map(tidy).filter(Boolean).join('\n');
    [this.start, this.run] = [undefined, ''];
    if (!text || SEPARATORS.test(text)) return;
    const parts = pieces(text);
    const step = (box.bottom - box.top) / parts.length;
    parts.forEach((words, index) => {
      const share = {
        left: box.left,
        right: box.right,
        top: box.top + index * step,
        bottom: box.top + (index + 1) * step,
      };
      const near = overlaps(parts.length > 3 ? share : box, view);
      this.push({
        key: keyOf(node) + index / 2 ** 20,
        depth: this.depth,
        text: quote(words),
        kind: 'text',
        words,
        near,
      });
    });
  }

  push(line: Draft): void {
    this.lines.push(line);
    if (line.near) this.nearLength += line.text.length;
    else this.farLength += line.text.length;
  }

  /** Runs `write` and takes back the lines that it wrote. */
  capture(write: () => void): Draft[] {
    this.flush();
    const { nearLength, farLength } = this;
    const from = this.lines.length;
    write();
    this.flush();
    Object.assign(this, { nearLength, farLength });
    return this.lines.splice(from);
  }

  finish(): Line[] {
    this.flush();
    return joinCounting(this.lines.filter((line) => !line.cell)).map(({ key, depth, text, kind, near }) => ({
      key,
      depth,
      text,
      kind,
      near,
    }));
  }
}

/** A row's cells on one line, or nothing if the table only lays the page out. */
export function joinCells(parts: Draft[]): string | undefined {
  const cells: string[][] = [];
  for (const part of parts) {
    if (part.row || (part.kind && part.kind !== 'text')) return undefined;
    if (part.cell || !cells.length) cells.push([]);
    if (!part.cell) cells.at(-1)?.push(part.words === undefined ? part.text : bare(part.words));
  }
  const text = cells.map((cell) => cell.join(' ')).join(' | ');
  return text.length > MAX_ROW_LENGTH || parts.every((part) => part.cell) ? undefined : text.trimEnd();
}
