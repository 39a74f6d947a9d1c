// Chooses the lines that fit a budget. Pure, so it is tested without a browser.
import type { Line } from '@tabwire/shared/runtime/lines';

export type Cost = (line: Line) => number;

/** How many lines from the start fit. The first always does, so that paging moves on. */
export function countFitting(lines: Line[], budget: number, cost: Cost): number {
  let left = budget;
  const over = lines.findIndex((line) => {
    left -= cost(line);
    return left < 0;
  });
  return over === -1 ? lines.length : Math.max(1, over);
}

/** The viewport's lines, and then those that follow its largest parts. Returns their positions, in order. */
export function fromViewport(lines: Line[], budget: number, cost: Cost): number[] {
  const near: number[] = [];
  const tails: { weight: number; positions: number[] }[] = [];
  let weight = 0;
  lines.forEach((line, index) => {
    if (line.near) {
      weight = (lines[index - 1]?.near ? weight : 0) + line.text.length;
      near.push(index);
    } else if (lines[index - 1]?.near === true || index === 0) tails.push({ weight, positions: [index] });
    else tails.at(-1)?.positions.push(index);
  });
  const ranked = [...near, ...tails.sort((a, b) => b.weight - a.weight).flatMap(({ positions }) => positions)];
  const count = countFitting(
    ranked.map((index) => lines[index] as Line),
    budget,
    cost,
  );
  return ranked.slice(0, count).sort((a, b) => a - b);
}

/** For each line, the position of the line that it is indented under. */
export function parentsOf(lines: Line[]): (number | undefined)[] {
  const open: number[] = [];
  return lines.map((line, index) => {
    while (open.length && (lines[open.at(-1) ?? 0]?.depth ?? 0) >= line.depth) open.pop();
    const parent = open.at(-1);
    open.push(index);
    return parent;
  });
}

/** Gives the positions that make sense of a match: what it is under, its heading, its table's head, its neighbours. */
export function contextFinder(lines: Line[]): (match: number) => number[] {
  const parents = parentsOf(lines);
  const isRow = (index: number) => /^row\b/.test(lines[index]?.text ?? '');
  const leads: (number | undefined)[] = [];
  let [heading, head]: (number | undefined)[] = [];
  lines.forEach((line, index) => {
    if (line.kind === 'heading') heading = index;
    head = isRow(index) ? (head ?? index) : undefined;
    leads.push(head ?? heading);
  });
  return (match) => {
    const around = isRow(match) ? [] : [match - 1, match + 1, ...(lines[match]?.kind === 'heading' ? [match + 2] : [])];
    const positions = [match, leads[match], ...around.filter((index) => (lines[index]?.text.length ?? Infinity) < 200)];
    for (let parent = parents[match]; parent !== undefined; parent = parents[parent]) positions.push(parent);
    return [...new Set(positions)].filter((index) => index !== undefined);
  };
}
