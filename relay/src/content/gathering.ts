// Joins the rows that a list showed at each stop of a scroll. Rows are told apart by where they lie, since equal
// rows are common and a virtual list reuses its elements.
import type { Box } from '@tabwire/shared/runtime/geometry';

/** A list draws its rows closer together than this. Past a wider gap lies a footer, or the row with the focus. */
const GAP_PX = 300;

export interface Sighting {
  /** All that the row says. */
  text: string;
  /** In the viewport. */
  box: Box;
  /** Its number in the whole list, where the list says so. */
  index?: number;
}

export interface Stop<Row> {
  /** How far the list had been scrolled. */
  offset: number;
  rows: Row[];
}

const placeOf = ({ text, box }: Sighting) => `${Math.round(box.y)} ${Math.round(box.x)} ${text}`;

/** The places of the rows that have no equal in their stop. */
function singular({ rows }: Stop<Sighting>): Set<string> {
  const counts = new Map<string, number>();
  for (const { text } of rows) counts.set(text, (counts.get(text) ?? 0) + 1);
  return new Set(rows.filter(({ text }) => counts.get(text) === 1).map(placeOf));
}

/** Rows that stayed where they were while the others moved, as a sticky header or total does. */
function pinnedPlaces(stops: Stop<Sighting>[]): Set<string> {
  const places = stops.map(singular);
  return new Set(places.flatMap((here, at) => [...here].filter((place) => places[at - 1]?.has(place))));
}

function byIndex<Row extends Sighting>(rows: Row[]): Row[] {
  const latest = new Map(rows.map((row) => [row.index ?? 0, row]));
  return [...latest].sort(([a], [b]) => a - b).map(([, row]) => row);
}

export function gather<Row extends Sighting>(stops: Stop<Row>[]): Row[] {
  const all = stops.flatMap(({ rows }) => rows);
  if (stops.length === 1) return all;
  if (all.every(({ index }) => index !== undefined)) return byIndex(all);
  const pinned = pinnedPlaces(stops);
  const placed: { row: Row; top: number }[] = [];
  let [previous, drift]: [typeof placed, number] = [[], 0];
  for (const { offset, rows } of stops) {
    const moving = rows.filter((row) => !pinned.has(placeOf(row)));
    // A list that guessed its rows' heights moves them once it has measured them.
    const last = previous.at(-1);
    const shifts = moving.flatMap(({ text, box }) =>
      text === last?.row.text ? last.top - box.y - offset - drift : [],
    );
    const [shift = 0] = shifts.sort((a, b) => Math.abs(a) - Math.abs(b));
    drift += shift;
    const earlier = new Map(previous.map((known) => [known.row.text, known]));
    previous = moving.map((row) => {
      const { x, y, width, height } = row.box;
      const top = y + offset + drift;
      const isHere = (other: (typeof placed)[number]) =>
        Math.abs(other.top - top) <= Math.min(height, other.row.box.height) / 2 &&
        Math.abs(other.row.box.x - x) <= width / 2;
      const twin = earlier.get(row.text);
      const known = twin && isHere(twin) ? twin : previous.find(isHere);
      if (known) return Object.assign(known, { row, top });
      const fresh = { row, top };
      placed.push(fresh);
      return fresh;
    });
  }
  const still = [...new Map(all.filter((row) => pinned.has(placeOf(row))).map((row) => [placeOf(row), row])).values()];
  const start = stops[0]?.rows.find((row) => !pinned.has(placeOf(row)))?.box.y ?? 0;
  const [above, below] = [still.filter(({ box }) => box.y <= start), still.filter(({ box }) => box.y > start)];
  return [...above, ...placed.sort((a, b) => a.top - b.top).map(({ row }) => row), ...below];
}

/** Where the rows that follow a list's top edge end, and how far it can scroll with no row passing unseen. */
export function drawnFrom(rows: Sighting[], edge: number): { bottom: number; step: number } {
  let [top, bottom] = [edge, edge];
  for (const { y, height } of rows.map(({ box }) => box).sort((a, b) => a.y - b.y)) {
    if (y > bottom + GAP_PX) break;
    [top, bottom] = [Math.max(top, y - height), Math.max(bottom, y + height)];
  }
  return { bottom, step: top - edge };
}
