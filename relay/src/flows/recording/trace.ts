import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Evidence } from '@tabwire/shared/evidence';
import type { Session } from '../../sessions/session.ts';

const MAX_ENTRIES = 2000;
const DICTIONARY_BYTES = 4096;

/** One thing that was done, in words that outlive the page. */
export interface Entry {
  op: string;
  /** With no refs, and a secret reference in place of a password. */
  args: Record<string, unknown>;
  /** In the order of `targetsIn`. */
  evidence: (Evidence | undefined)[];
  /** The tab that it was done in or to, and the address there before it. */
  tab?: number;
  url: string;
  /** The session's tabs before it. */
  tabs: number[];
  /** Why it cannot be replayed. */
  problem?: string;
}

/** A name for a variable, from a field's label. */
export function nameFrom(label: string, fallback: string, taken: string[]): string {
  const words = label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const stem =
    words
      .slice(0, 3)
      .join('_')
      .replace(/^[\p{N}_]+/u, '') || fallback;
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}_${count}`;
  return name;
}

/** What a session has done, numbered from 1. It holds typed values, so it is kept in memory alone. */
export class Trace {
  /** Deflated, since most are never read again. */
  readonly #packed: string[] = [];
  /**
   * The first entries, with which the later ones have most of their text in common. It grows at its
   * start, since deflated text refers to it by the distance from its end.
   */
  #dictionary = Buffer.alloc(0);
  /** The number of the first entry that is still held. */
  first = 1;
  /** The numbers at which a saved flow began, or the entries after one did. */
  readonly #starts: number[] = [];
  /** The name that stands for each password that was typed. */
  readonly passwords = new Map<string, string>();

  get entries(): Entry[] {
    return this.slice(this.first, this.last);
  }

  get last(): number {
    return this.first + this.#packed.length - 1;
  }

  add(entry: Entry): void {
    const json = JSON.stringify(entry);
    if (this.#dictionary.length < DICTIONARY_BYTES)
      this.#dictionary = Buffer.concat([Buffer.from(json), this.#dictionary]);
    const packed = deflateRawSync(json, { dictionary: this.#dictionary }).toString('latin1');
    if (this.#packed.push(packed) <= MAX_ENTRIES) return;
    this.#packed.shift();
    this.first++;
  }

  get latest(): Entry | undefined {
    return this.slice(this.last, this.last)[0];
  }

  dropLatest(): void {
    this.#packed.pop();
  }

  saved(from: number, to: number): void {
    this.#starts.push(from, to + 1);
  }

  /** Where a flow that ends at this entry begins, unless the agent says. */
  startFor(to: number): number {
    return Math.max(this.first, ...this.#starts.filter((start) => start <= to));
  }

  slice(from: number, to: number): Entry[] {
    return this.#packed.slice(from - this.first, to - this.first + 1).map((text) => {
      const entry: Entry = JSON.parse(
        String(inflateRawSync(Buffer.from(text, 'latin1'), { dictionary: this.#dictionary })),
      );
      return { ...entry, evidence: entry.evidence.map((each) => each ?? undefined) };
    });
  }

  /** The reference to write for a password. The same one typed twice, as in a confirmation, is one secret. */
  secretFor(value: string, label = ''): string {
    if (!value || value.includes('{{secret:')) return value;
    const taken = [...this.passwords.values()].map((each) => each.toLowerCase());
    // A secret's name is also that of an environment variable.
    const name = this.passwords.get(value) ?? nameFrom(label.replace(/[^ -~]/g, ''), 'password', taken).toUpperCase();
    this.passwords.set(value, name);
    return `{{secret:${name}}}`;
  }
}

const traces = new WeakMap<Session, Trace>();

export function traceOf(session: Session): Trace {
  const trace = traces.get(session) ?? new Trace();
  traces.set(session, trace);
  return trace;
}

export function tabNumbers(session: Session): number[] {
  return session.tabs.all().map(({ number }) => number);
}
