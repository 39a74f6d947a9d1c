// What only Tabwire is measured for: growth, many sessions, and doing nothing.
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type { Driver } from '../drivers/driver.ts';
import { TabwireDriver } from '../drivers/tabwire.ts';
import { against, type Bench, ownRow, type Scenario, timed } from '../measuring.ts';
import { COUNTER, table } from '../pages.ts';
import { clicking, repeat } from './actions.ts';

const SESSIONS = 8;
const CALLS_A_ROUND = 20;
const IDLE_MS_A_ROUND = 2000;
/** The unit of CPU time in `/proc`. */
const TICKS_A_SECOND = 100;

type Figures = Record<string, number[] | Error>;

async function onTable(bench: Bench, own: Driver, rows: number): Promise<Figures> {
  const turn = await clicking(bench, own, table(rows));
  const snapshots = (whole: boolean, times: number) =>
    repeat(bench, { sample: () => timed(() => own.snapshot(whole)) }, times).catch((error: Error) => error);
  const click = await repeat(bench, { sample: turn.sample });
  const snapshot = await snapshots(false, bench.rounds);
  await turn.confirm?.();
  // Last, and in a tab that is then closed, since a walk that fails can hold the page for a long time.
  await clicking(bench, own, table(rows));
  const whole = await snapshots(true, Math.min(bench.rounds, 2));
  const memory = [await own.memory()];
  await own.close();
  own.replies = [];
  return { 'click, ms': click, 'default snapshot, ms': snapshot, 'whole snapshot, ms': whole, 'memory, MB': memory };
}

async function manyClicks(bench: Bench, own: Driver, calls: number) {
  const samples = await repeat(bench, await clicking(bench, own, COUNTER), calls);
  return { 'time, ms': [samples.reduce((sum, ms) => sum + ms)], 'memory, MB': [await own.memory()] };
}

function growthRows(small: Figures, large: Figures, subject: string, base: string) {
  return Object.entries(large).map(([what, samples]) => {
    const before = small[what];
    return ownRow(`${subject}: ${what}`, samples, against(Array.isArray(before) ? before : [], 10, base));
  });
}

export const moreCalls: Scenario = async (bench) => {
  const { own, rounds } = bench;
  if (!own) return [];
  const calls = rounds * CALLS_A_ROUND;
  const [few, many] = [await manyClicks(bench, own, calls), await manyClicks(bench, own, calls * 10)];
  return growthRows(few, many, `${calls * 10} clicks`, `that of ${calls}`);
};

export const moreRows: Scenario = async (bench) => {
  const { own } = bench;
  if (!own) return [];
  const [small, large] = [await onTable(bench, own, 5000), await onTable(bench, own, 50_000)];
  return growthRows(small, large, '50,000 rows', 'that of 5,000');
};

export const sessions: Scenario = async (bench) => {
  const { t, own } = bench;
  if (!own) return [];
  const [hung, ...others] = Array.from({ length: SESSIONS }, (_, index) => new TabwireDriver(t, `many-${index}`));
  const together = async () => {
    const turns = await Promise.all(others.map((driver) => clicking(bench, driver, COUNTER)));
    const samples = await Promise.all(turns.map(({ sample }) => repeat(bench, { sample })));
    await Promise.all(turns.map((turn) => turn.confirm?.()));
    return samples.flat();
  };
  try {
    // A request that is never answered blocks the page without taking a core from the others.
    const blocked = new Promise((reached) => t.site.route('/never', reached));
    const hang = "const request = new XMLHttpRequest(); request.open('GET', '/never', false); request.send()";
    await hung?.navigate(t.site.page(`<button onclick="${hang}">Hang</button>`, 'localhost'));
    const calm = await together();
    // It fails, as a call on a hung tab should.
    const stuck = hung?.click('button "Hang"').catch(() => {});
    await blocked;
    const beside = await together();
    await hung?.close();
    await stuck;
    return [
      ownRow(`click in each of ${others.length} sessions at once, ms`, calm),
      ownRow('the same, while the tab of an eighth hangs, ms', beside, against(calm, 1.2, 'the row above')),
    ];
  } finally {
    await Promise.all([hung, ...others].map((driver) => driver?.close()));
  }
};

async function idleCpu({ t, rounds }: Bench): Promise<number[]> {
  const { pid } = await t.status();
  const cpuSeconds = async () => {
    const { processInfo } = await t.chrome.cdp.send<{ processInfo: { id: number; cpuTime: number }[] }>(
      'SystemInfo.getProcessInfo',
    );
    const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/.*\) /, '').split(' ').slice(11, 13);
    const relay = { id: pid, cpuTime: (Number(user) + Number(system)) / TICKS_A_SECOND };
    return new Map([relay, ...processInfo].map(({ id, cpuTime }) => [id, cpuTime]));
  };
  const samples: number[] = [];
  for (let round = 0; round <= rounds; round++) {
    const before = await cpuSeconds();
    await delay(IDLE_MS_A_ROUND);
    const used = [...(await cpuSeconds())].reduce((sum, [id, seconds]) => sum + seconds - (before.get(id) ?? 0), 0);
    samples.push((used * 1000 * 100) / IDLE_MS_A_ROUND);
  }
  // The first still holds the end of the page's load.
  return samples.slice(1);
}

export const idle: Scenario = async (bench) => {
  const { t, own } = bench;
  if (!own) return [];
  await own.close();
  const without = await idleCpu(bench);
  await own.navigate(t.site.page(COUNTER));
  return [
    ownRow('CPU of Chrome and the relay with no session, % of a core', without),
    ownRow('the same with an attached, idle tab', await idleCpu(bench)),
  ];
};
