// What an action put into a page is taken out once its reply is on its way, since the two would compete for the CPU.
const DELAY_MS = 20;

export class Tidying<Key extends object> {
  readonly #timers = new WeakMap<Key, NodeJS.Timeout>();

  later(key: Key, tidy: () => void): void {
    this.cancel(key);
    const run = () => {
      this.#timers.delete(key);
      tidy();
    };
    this.#timers.set(key, setTimeout(run, DELAY_MS));
  }

  /** For the next action, which needs the same things in place. */
  cancel(key: Key): void {
    clearTimeout(this.#timers.get(key));
    this.#timers.delete(key);
  }
}
