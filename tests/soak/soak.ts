// Many sessions work at once through real MCP clients while the link is broken under them.
import { Cable, linked, linkFaults } from '../faults/causes.ts';
import { until } from '../harness/processes.ts';
import { Tabwire } from '../harness/tabwire.ts';
import { type Deed, depotPage } from './depot.ts';
import { type Attempt, audit, type Faults } from './ledger.ts';
import { seeded, Worker } from './worker.ts';

export interface Plan {
  sessions: number;
  actions: number;
  /** The mean number of actions between two faults. */
  faultEvery: number;
  seed: number;
  /** Ends the run early. What was done until then is still audited. */
  signal?: AbortSignal;
  onProgress?(actions: number): void;
}

export interface Findings {
  attempts: Attempt[];
  /** How many deeds the pages saw. */
  seen: number;
  faults: Faults;
  caused: string[];
  /** Of the last relay process, by the number of actions done. */
  memory: { actions: number; heapBytes: number; rssBytes: number }[];
}

/** A killed relay forgets its memory, so it is killed only in this first part of the run. */
const KILLING_PART = 0.4;
const MEMORY_SAMPLES = 10;
const PROBE = new URL('memory-probe.js', import.meta.url);

async function work(t: Tabwire, cable: Cable, plan: Plan): Promise<Findings> {
  const { sessions, actions, faultEvery, seed, signal, onProgress } = plan;
  const workers: Worker[] = [];
  for (let index = 1; index <= sessions; index++) {
    const session = `depot-${index}`;
    const agent = await t.agent({ session });
    await agent.call('navigate', { url: t.site.route(`/${session}/`, depotPage(session, seed * 1000 + index)) });
    workers.push(new Worker(session, agent, seeded(seed * 1000 + index)));
  }

  let begun = 0;
  const isOver = () => begun >= actions || signal?.aborted;
  const random = seeded(seed);
  const caused: string[] = [];
  const memory: Findings['memory'] = [];
  const causes = Object.entries(linkFaults(t, cable));
  const breakLink = async () => {
    const allowed = begun < actions * KILLING_PART ? causes : causes.filter(([name]) => !name.includes('relay'));
    // Each kind comes once before chance decides, so that a short run has them all.
    const [name = '', cause] = causes[caused.length] ?? allowed[random(allowed.length)] ?? [];
    caused.push(name);
    const { links } = cable;
    await cause?.();
    // After the last action no client is left to start the relay.
    await until('the link to return', () => cable.links > links || isOver());
    if (!isOver()) await linked(t);
  };
  const sampleMemory = () => {
    const [, heap, rss] = [...t.relayLog().matchAll(/^memory (\d+) (\d+)$/gm)].at(-1) ?? [];
    memory.push({ actions: begun, heapBytes: Number(heap), rssBytes: Number(rss) });
  };

  let breaking = Promise.resolve();
  let nextFault = faultEvery;
  const toil = async (worker: Worker) => {
    while (!isOver()) {
      begun++;
      onProgress?.(begun);
      if (begun >= nextFault) {
        nextFault = Number.POSITIVE_INFINITY;
        breaking = breakLink().then(() => {
          nextFault = begun + faultEvery / 2 + random(faultEvery);
        });
      }
      if (begun >= actions / 2 && begun % Math.ceil(actions / 2 / MEMORY_SAMPLES) === 0) sampleMemory();
      await worker.act();
    }
  };
  await Promise.all(workers.map(toil));
  await breaking;

  const attempts = workers.flatMap((worker) => worker.attempts);
  const seen = (await Promise.all(workers.map(({ session }) => t.eval<Deed[]>('deeds', `/${session}/`)))).flat();
  return { attempts, seen: seen.length, faults: audit(attempts, seen), caused, memory };
}

export async function soak(plan: Plan): Promise<Findings> {
  const t = new Tabwire({ env: { NODE_OPTIONS: `--expose-gc --import=${PROBE}` } });
  const cable = new Cable(t);
  try {
    await t.start();
    await cable.plugIn();
    return await work(t, cable, plan);
  } finally {
    cable.close();
    await t.stop();
  }
}
