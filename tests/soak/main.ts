// npm run soak -- [--sessions 8] [--actions 5000] [--fault-every 100] [--seed 1]
import { parseArgs } from 'node:util';
import { soak } from './soak.ts';

/** The most that the relay's heap may grow over the second half of the run. */
const FLAT_GROWTH = 0.1;

const option = (value: number) => ({ type: 'string', default: String(value) }) as const;
const { values } = parseArgs({
  options: { sessions: option(8), actions: option(5000), 'fault-every': option(100), seed: option(1) },
});

function whole(name: keyof typeof values): number {
  if (/^[1-9]\d{0,5}$/.test(values[name])) return Number(values[name]);
  throw new Error(`--${name} takes a whole number from 1 to 999999, not ${values[name]}.`);
}

function tally(words: string[]): string {
  return [...new Set(words)].map((word) => `${words.filter((other) => other === word).length} ${word}`).join(', ');
}

const megabytes = (bytes: number) => (bytes / 2 ** 20).toFixed(1);
const plan = {
  sessions: whole('sessions'),
  actions: whole('actions'),
  faultEvery: whole('fault-every'),
  seed: whole('seed'),
};
const stopping = new AbortController();
process.once('SIGTERM', () => stopping.abort());
const onProgress = (actions: number) => actions % 250 === 0 && console.error(`${actions} of ${plan.actions}`);
const startedAt = Date.now();
const { attempts, seen, faults, caused, memory } = await soak({ ...plan, signal: stopping.signal, onProgress });
const growth = (memory.at(-1)?.heapBytes ?? 0) / (memory[0]?.heapBytes ?? 0) - 1;

console.log(`${plan.sessions} sessions, ${attempts.length} actions, ${Math.round((Date.now() - startedAt) / 1000)} s`);
console.log(`Faults: ${tally(caused)}`);
console.log(`Replies: ${tally(attempts.map(({ outcome }) => outcome))}`);
for (const { surprise } of attempts) if (surprise) console.log(surprise);
console.log(`The pages saw ${seen} actions.`);
for (const [kind, deeds] of Object.entries(faults)) console.log(`${kind}: ${deeds.length}`, ...deeds.slice(0, 10));
for (const { actions, heapBytes, rssBytes } of memory) {
  console.log(`After ${actions}: heap ${megabytes(heapBytes)} MB, resident ${megabytes(rssBytes)} MB`);
}
console.log(`The heap grew by ${(growth * 100).toFixed(1)}% over the second half.`);
process.exitCode = Object.values(faults).flat().length === 0 && growth <= FLAT_GROWTH ? 0 : 1;
