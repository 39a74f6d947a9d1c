import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { messageOf } from '../../shared/src/errors.ts';
import type { Tabwire } from '../harness/tabwire.ts';
import type { Driver } from './drivers/driver.ts';

export interface Bench {
  t: Tabwire;
  drivers: Driver[];
  /** Tabwire's own driver, unless it was left out. */
  own?: Driver;
  rounds: number;
  /** A folder of further pages. */
  pages?: string;
}

/** By tool: its samples, or why it has none. */
export type Cells<Sample = number> = Map<string, Sample[] | Error>;

export interface Target {
  text: string;
  limit: number;
  /** What is held against the limit, from Tabwire's median and the peers' by name. */
  figure(own: number, peers: Map<string, number>): number;
  unit?: string;
}

export interface Row {
  measure: string;
  cells: Cells;
  target?: Target;
  /** Where the comparison is not like for like. */
  note?: string;
}

export type Scenario = (bench: Bench) => Promise<Row[]>;

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function quantile(samples: number[], fraction: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * fraction;
  const [low = Number.NaN, high = Number.NaN] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
  return low + (high - low) * (at % 1);
}

export function median(samples: number[]): number {
  return quantile(samples, 0.5);
}

export function tokensOf(text: string): number {
  return countTokens(text, { disallowedSpecial: new Set() });
}

/** A tool's part in a comparison, once it is set up. */
export interface Turn<Sample> {
  sample(round: number): Promise<Sample>;
  /** Throws unless all that was timed really happened. */
  confirm?(): Promise<unknown>;
}

/** The tools take turns, and another goes first in each round. A tool that fails drops out, with its reason. */
export async function takeTurns<Sample>(
  drivers: Driver[],
  rounds: number,
  setUp: (driver: Driver) => Promise<Turn<Sample>>,
): Promise<Cells<Sample>> {
  const cells: Cells<Sample> = new Map();
  const turns = new Map<Driver, Turn<Sample>>();
  const attempt = async (driver: Driver, work: (samples: Sample[]) => unknown) => {
    const samples = cells.get(driver.name) ?? [];
    if (samples instanceof Error) return;
    cells.set(driver.name, samples);
    driver.replies = [];
    try {
      await work(samples);
    } catch (error) {
      cells.set(driver.name, new Error(messageOf(error)));
    }
  };
  for (const driver of drivers) await attempt(driver, async () => turns.set(driver, await setUp(driver)));
  for (let round = 0; round < rounds; round++) {
    const first = round % drivers.length;
    for (const driver of [...drivers.slice(first), ...drivers.slice(0, first)]) {
      const turn = turns.get(driver);
      if (turn) await attempt(driver, async (samples) => samples.push(await turn.sample(round)));
    }
  }
  for (const [driver, turn] of turns) await attempt(driver, () => turn.confirm?.());
  return cells;
}

export function mapCells<Sample>(cells: Cells<Sample>, change: (samples: Sample[]) => number[]): Cells {
  return new Map([...cells].map(([name, samples]) => [name, samples instanceof Error ? samples : change(samples)]));
}

/** A row that only Tabwire has. */
export function ownRow(measure: string, samples: number[] | Error, target?: Target): Row {
  return { measure, cells: new Map([['Tabwire', samples]]), target };
}

export function againstBest(limit: number, text: string, apartFrom?: string): Target {
  const figure = (own: number, peers: Map<string, number>) => {
    const others = [...peers].filter(([name]) => name !== apartFrom).map(([, value]) => value);
    return others.length ? own / Math.min(...others) : Number.NaN;
  };
  return { text: `${limit}× ${text}`, limit, figure, unit: '×' };
}

export function against(base: number[], limit: number, text: string): Target {
  return { text: `${limit}× ${text}`, limit, figure: (own) => own / median(base), unit: '×' };
}

export function atMost(limit: number): Target {
  return { text: limit.toLocaleString('en'), limit, figure: (own) => own };
}
