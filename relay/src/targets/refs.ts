import type { Identity } from '@tabwire/shared/runtime/identity';

const RESERVE_STEP = 1000;
const MAX_DOCUMENTS = 300;
const MAX_REFS = 200_000;

/** The document that a ref was given in. */
export interface Home {
  tab: number;
  frameId: string;
  documentId: string;
}

export interface Referent {
  home: Home;
  identity: Identity;
  /** `role "name"`, as the agent saw it. */
  seenAs: string;
}

/** A session's refs. One element keeps one ref, and no number is ever given twice. */
export class Refs {
  readonly #referents = new Map<number, Referent>();
  /** In order of last use. */
  readonly #documents = new Map<string, { home: Home; refs: Map<Identity, number> }>();
  #latest?: string;
  #reserved: number;

  /** `reserve` stores a number below which refs may have been given, from which a restarted relay goes on. */
  constructor(
    private next: number,
    private readonly reserve: (upTo: number) => void,
  ) {
    this.#reserved = next;
  }

  give(home: Home, identity: Identity, seenAs: string): number {
    const document = this.#use(home);
    let ref = document.refs.get(identity);
    if (ref === undefined) {
      if (this.next >= this.#reserved) {
        this.reserve(this.next + RESERVE_STEP);
        this.#reserved = this.next + RESERVE_STEP;
      }
      ref = this.next++;
      document.refs.set(identity, ref);
    }
    this.#referents.set(ref, { home: document.home, identity, seenAs });
    if (this.#referents.size > MAX_REFS) this.#forgetOldest();
    return ref;
  }

  find(ref: number): Referent | undefined {
    return this.#referents.get(ref);
  }

  /** Whether the ref was given once, even if it has since been forgotten. */
  wasGiven(ref: number): boolean {
    return ref > 0 && ref < this.next;
  }

  /** The most digits that the next refs will have, for budgeting lines before they get theirs. */
  get width(): number {
    return String(this.next + 300).length;
  }

  /** One long-lived page can use up the limit by itself. A tenth goes at once, which keeps this rare. */
  #forgetOldest(): void {
    for (const [ref, { home, identity }] of this.#referents) {
      if (this.#referents.size <= MAX_REFS * 0.9) return;
      this.#referents.delete(ref);
      this.#documents.get(home.documentId)?.refs.delete(identity);
    }
  }

  #use(home: Home): { home: Home; refs: Map<Identity, number> } {
    const document = this.#documents.get(home.documentId) ?? { home, refs: new Map<Identity, number>() };
    if (this.#latest === home.documentId) return document;
    this.#latest = home.documentId;
    this.#documents.delete(home.documentId);
    for (const [id, oldest] of this.#documents) {
      if (this.#documents.size < MAX_DOCUMENTS && this.#referents.size < MAX_REFS) break;
      for (const ref of oldest.refs.values()) this.#referents.delete(ref);
      this.#documents.delete(id);
    }
    this.#documents.set(home.documentId, document);
    return document;
  }
}
