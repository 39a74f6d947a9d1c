import { afterAll, beforeAll, beforeEach } from 'vitest';
import { Tabwire, type TabwireOptions } from './tabwire.ts';

export { Agent, textOf } from './agent.ts';
export { freePort, run, until } from './processes.ts';
export { refOf } from './refs.ts';
export { ROOT, Tabwire } from './tabwire.ts';

/** One product and one browser for all the tests of a file, or of a `describe`. */
export function useTabwire(options?: TabwireOptions): Tabwire {
  const t = new Tabwire(options);
  beforeAll(() => t.start());
  afterAll(() => t.stop());
  beforeEach(({ onTestFailed }) => {
    const before = t.relayLog().length;
    onTestFailed(() => {
      const logged = t.relayLog().slice(before);
      if (logged) console.error(`The relay logged:\n${logged}`);
    });
  });
  return t;
}
