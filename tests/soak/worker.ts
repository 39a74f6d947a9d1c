// One agent of the soak. It works from refs that it saw earlier, as a model does, so some have gone stale.
import { type Agent, textOf } from '../harness/agent.ts';
import { type Deed, SHELVES } from './depot.ts';
import type { Attempt } from './ledger.ts';

/** A whole number below the limit. */
export type Random = (below: number) => number;

const LOOKS = 20;
const EXPECTED = /^(ok|STALE_REF|OUTCOME_UNKNOWN|BROWSER_UNAVAILABLE)$/;

export function seeded(seed: number): Random {
  let state = ((seed * 2654435761) % 2147483646) + 1;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

export class Worker {
  readonly attempts: Attempt[] = [];
  #parcels: { parcel: string; ref: string }[] = [];
  #shelves = new Map<string, string | undefined>();

  constructor(
    readonly session: string,
    private readonly agent: Agent,
    private readonly random: Random,
  ) {}

  /** Does one write, and never repeats it. */
  async act(): Promise<void> {
    if (this.#parcels.length < 3) await this.#look();
    const [operation, args, deed] = this.random(3) === 0 ? this.#storing() : this.#shipping();
    const result = await this.agent.result(operation, args);
    const text = textOf(result);
    const outcome = result.isError ? (text.split(':')[0] ?? '') : 'ok';
    const mayHave = outcome === 'OUTCOME_UNKNOWN' || text.includes('Already sent');
    const told = outcome === 'ok' ? 'done' : mayHave ? 'unknown' : 'failed';
    this.attempts.push({ ...deed, outcome, told, surprise: EXPECTED.test(outcome) ? undefined : text });
    if (result.isError) this.#parcels = [];
  }

  #shipping(): [string, object, Deed] {
    const [{ parcel, ref } = { parcel: '', ref: '' }] = this.#parcels.splice(this.random(this.#parcels.length), 1);
    return ['click', { target: ref }, { what: parcel, where: this.session }];
  }

  #storing(): [string, object, Deed] {
    const shelf = SHELVES[this.random(SHELVES.length)] ?? '';
    const value = `crate-${this.attempts.length}`;
    const args = { target: this.#shelves.get(shelf), value, submit: true };
    return ['fill', args, { what: value, where: `${this.session} ${shelf}` }];
  }

  /** A read can be repeated, and one that a fault cuts short is. */
  async #look(): Promise<void> {
    let text = '';
    for (let look = 0; look < LOOKS; look++) {
      text = textOf(await this.agent.result('snapshot'));
      const rows = [...text.matchAll(/Parcel (\w{10})[^[]*button "Ship" \[(e\d+)\]/g)];
      if (rows.length === 0) continue;
      this.#parcels = rows.map(([, parcel = '', ref = '']) => ({ parcel, ref }));
      for (const shelf of SHELVES) this.#shelves.set(shelf, new RegExp(`"${shelf} shelf" \\[(e\\d+)`).exec(text)?.[1]);
      return;
    }
    throw new Error(`${this.session} did not get its page back: ${text}`);
  }
}
