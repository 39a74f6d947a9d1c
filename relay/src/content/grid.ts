// Lays a table or an ARIA grid out as rows of equal length, as the browser does with spanning cells.
import type { Copy } from '@tabwire/shared/runtime/content/copy';
import type { Box } from '@tabwire/shared/runtime/geometry';
import { descendants, lineOf, roleOf } from './tree.ts';

const MAX_COLUMNS = 1000;

export interface GridRow {
  /** A cell that spans is in each of its places. */
  cells: (Copy | undefined)[];
  /** Its place in the whole of a grid that draws only some rows. */
  index?: number;
  box?: Box;
}

export interface Grid {
  head: GridRow[];
  body: GridRow[];
  width: number;
}

export function isTable(copy: Copy): boolean {
  return /^(table|grid|treegrid)$/.test(roleOf(copy));
}

function numberIn({ attributes }: Copy, ...names: string[]): number | undefined {
  return names.map((name) => Number.parseInt(attributes[name] ?? '', 10)).find((value) => value >= 0);
}

/** A span ends with its group of rows. A grid with pinned columns draws one row in several pieces, in any order. */
function drawnRows(table: Copy) {
  const groups = descendants(table, (copy) => /^t(head|body|foot)$/.test(copy.tag) || roleOf(copy) === 'row');
  const rank = ({ tag }: Copy) => (tag === 'thead' ? -1 : tag === 'tfoot' ? 1 : 0);
  const rows = groups
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((group) =>
      descendants(group, (copy) => roleOf(copy) === 'row').map((row) => ({
        group: group === row ? table : group,
        cells: descendants(row, (copy) => /^(cell|gridcell|columnheader|rowheader)$/.test(roleOf(copy))),
        index: numberIn(row, 'aria-rowindex'),
        box: row.box,
      })),
    );
  if (rows.some(({ index }) => index === undefined)) {
    return table.tag === 'table' ? rows : rows.sort((a, b) => Math.round((a.box?.y ?? 0) - (b.box?.y ?? 0)));
  }
  const whole = new Map<number | undefined, (typeof rows)[number]>();
  for (const row of rows.sort((a, b) => (a.index ?? 0) - (b.index ?? 0))) {
    const first = whole.get(row.index);
    if (first) first.cells.push(...row.cells);
    else whole.set(row.index, row);
  }
  return [...whole.values()];
}

export function gridOf(table: Copy): Grid {
  const drawn = drawnRows(table);
  const rows = drawn.map(({ index, box }): GridRow => ({ cells: [], index, box }));
  let width = 0;
  for (const [at, { cells, group }] of drawn.entries()) {
    let column = 0;
    for (const cell of cells) {
      while (rows[at]?.cells[column]) column++;
      column = (numberIn(cell, 'aria-colindex') || column + 1) - 1;
      const end = Math.min(column + (numberIn(cell, 'colspan', 'aria-colspan') || 1), MAX_COLUMNS);
      const last = at + ((numberIn(cell, 'rowspan', 'aria-rowspan') ?? 1) || Infinity);
      for (let down = at; down < last && drawn[down]?.group === group; down++) {
        const { cells: places } = rows[down] as GridRow;
        for (let across = column; across < end; across++) places[across] ??= cell;
      }
      // A span that reaches past every cell's start adds no column.
      width = Math.max(width, Math.min(column + 1, MAX_COLUMNS));
      column = end;
    }
  }
  const isHead = ({ cells, group }: (typeof drawn)[number]) =>
    group.tag === 'thead' ||
    (cells.some((cell) => roleOf(cell) === 'columnheader') &&
      cells.every((cell) => roleOf(cell) === 'columnheader' || (cell === cells[0] && !lineOf(cell))));
  const firstOfBody = drawn.findIndex((row) => row.cells.length > 0 && !isHead(row));
  const split = firstOfBody === -1 ? rows.length : firstOfBody;
  const saysSomething = ({ cells }: GridRow) => cells.some((cell) => cell && lineOf(cell));
  return { head: rows.slice(0, split).filter(saysSomething), body: rows.slice(split).filter(saysSomething), width };
}

/** Each column's heading, with those of the groups above it. */
export function headings({ head, width }: Grid): string[] {
  return Array.from({ length: width }, (_, column) => {
    const above = head.map(({ cells }) => lineOf(cells[column] ?? ''));
    return [...new Set(above)].filter(Boolean).join(' / ');
  });
}
