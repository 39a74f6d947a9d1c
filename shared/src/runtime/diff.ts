// The difference between two lists of lines. Pure, so it is tested without a browser.
import { type Line, PLACEHOLDER } from './lines.ts';

export interface Change {
  /** Added, removed, changed, or moved. */
  sign: '+' | '-' | '~' | '↕';
  line: Line;
  /** The line that a changed one replaces. */
  was?: Line;
  /** The line that a moved one now follows, unless that is the change before it. */
  after?: Line;
}

/** The state that follows a ref, and not the word in quotes or in a cell. */
const FOCUS = /(\](?:"(?:[^"\\]|\\.)*"|[^"|[])*?) focused\b/g;

/** Focus moves with every click, so it is not a change of the element. */
function gist(line: Line): string {
  return line.text.includes(' focused') ? line.text.replace(FOCUS, '$1') : line.text;
}

/** The positions that belong to a longest rising run of the values. */
function longestRising(values: number[]): Set<number> {
  const tails: number[] = [];
  const previous: (number | undefined)[] = [];
  values.forEach((value, index) => {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((values[tails[middle] ?? 0] ?? 0) < value) low = middle + 1;
      else high = middle;
    }
    previous[index] = tails[low - 1];
    tails[low] = index;
  });
  const run = new Set<number>();
  for (let index = tails.at(-1); index !== undefined; index = previous[index]) run.add(index);
  return run;
}

/** For each new line, the position of the old line that it continues: the same node, or else the same text. */
function pair(before: Line[], after: Line[]): (number | undefined)[] {
  const byKey = new Map(before.map((line, index) => [line.key, index]));
  const pairs = after.map((line) => byKey.get(line.key));
  const taken = new Set(pairs);
  const spare = new Map<string, number[]>();
  before.forEach((line, index) => {
    if (!taken.has(index)) spare.set(gist(line), [...(spare.get(gist(line)) ?? []), index]);
  });
  return after.map((line, index) => pairs[index] ?? spare.get(gist(line))?.shift());
}

/** `isAnnounced` tells the lines that are news when their node is new, even with the words of one that has gone. */
export function diffLines(before: Line[], after: Line[], isAnnounced = (_line: Line) => false): Change[] {
  const pairs = pair(before, after);
  const taken = new Set(pairs);
  const kept = pairs.filter((index) => index !== undefined);
  const inOrder = longestRising(kept);
  const changes: Change[] = [];
  let [position, rank] = [-1, 0];
  after.forEach((line, index) => {
    const from = pairs[index];
    if (from !== undefined) {
      const was = before[from] as Line;
      if (gist(was) !== gist(line)) changes.push({ sign: '~', line, was });
      else if (was.key !== line.key && isAnnounced(line)) changes.push({ sign: '+', line });
      else if (!inOrder.has(rank)) changes.push({ sign: '↕', line });
      position = from;
      rank++;
      return;
    }
    // Text that takes the place of other text reads best as one change.
    const was = before[position + 1];
    if (was && !taken.has(position + 1) && was.kind === 'text' && line.kind === 'text') {
      taken.add(++position);
      changes.push({ sign: '~', line, was });
    } else changes.push({ sign: '+', line });
  });
  const removed = before.filter((_, index) => !taken.has(index));
  // An element that is drawn anew elsewhere, as a card is in another column, has moved in all but its node.
  const wordsOf = (line: Line) => gist(line).replace(PLACEHOLDER, '');
  const gone = new Set(removed.map(wordsOf));
  // The changes are in the order of their lines, so each search goes on from the last.
  let at = 0;
  for (const [index, change] of changes.entries()) {
    if (change.sign !== '↕' && !(change.sign === '+' && gone.has(wordsOf(change.line)))) continue;
    at = after.indexOf(change.line, at);
    if (changes[index - 1]?.line !== after[at - 1]) change.after = after[at - 1];
  }
  return [...changes, ...removed.map((line): Change => ({ sign: '-', line }))];
}
