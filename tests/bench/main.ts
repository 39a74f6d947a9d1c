// `npm run bench`: Tabwire beside its peers, in one run. Progress goes to stderr and Markdown to stdout.
import { statSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { messageOf } from '../../shared/src/errors.ts';
import { Tabwire } from '../harness/tabwire.ts';
import type { Driver } from './drivers/driver.ts';
import { PEERS, preparePeer } from './drivers/peers.ts';
import { TabwireDriver } from './drivers/tabwire.ts';
import type { Bench, Row } from './measuring.ts';
import { markdown } from './report.ts';
import { click, fill, form, screenshot } from './scenarios/actions.ts';
import { idle, moreCalls, moreRows, sessions } from './scenarios/scaling.ts';
import { bigTable, pages } from './scenarios/snapshots.ts';
import { cli, start } from './scenarios/starting.ts';

const SCENARIOS = {
  start,
  cli,
  click,
  fill,
  screenshot,
  form,
  pages,
  table: bigTable,
  idle,
  sessions,
  calls: moreCalls,
  rows: moreRows,
};
const TOOLS = { tabwire: undefined, ...PEERS };
const USAGE = `npm run bench -- [options]
  --scenarios A,B  ${Object.keys(SCENARIOS).join(', ')}
  --tools A,B      ${Object.keys(TOOLS).join(', ')}
  --rounds N       default 5; a short action is sampled three times a round
  --pages FOLDER   further .html files for the scenario "pages"
  --out FILE       also write the Markdown there`;

function chosen<Name extends string>(known: Record<Name, unknown>, list: string | undefined): Name[] {
  const names = Object.keys(known) as Name[];
  const wanted = list?.split(',').map((name) => name.trim()) ?? names;
  const unknown = wanted.find((name) => !Object.hasOwn(known, name));
  if (unknown !== undefined) throw new Error(`${JSON.stringify(unknown)} is not one of ${names.join(', ')}.`);
  return names.filter((name) => wanted.includes(name));
}

function readOptions() {
  const text = { type: 'string' } as const;
  const options = {
    scenarios: text,
    tools: text,
    rounds: text,
    pages: text,
    out: text,
    help: { type: 'boolean' },
  } as const;
  try {
    const { values } = parseArgs({ options });
    const rounds = Number(values.rounds ?? 5);
    if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number from 1.');
    if (values.pages && !statSync(values.pages).isDirectory()) throw new Error('--pages takes a folder.');
    if (!values.help)
      return { ...values, rounds, scenarios: chosen(SCENARIOS, values.scenarios), tools: chosen(TOOLS, values.tools) };
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${messageOf(error)}\n${USAGE}`);
    process.exit(2);
  }
}

async function conditions({ t, drivers, rounds }: Bench): Promise<string> {
  const { product } = await t.chrome.cdp.send<{ product: string }>('Browser.getVersion');
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const tools = drivers.map(({ name, version }) => `${name} ${version}`).join(', ');
  return `${tools}. ${product}, Node ${process.versions.node}, ${machine}. Rounds: ${rounds}. Medians, with the middle half of the samples in brackets; tokens by o200k_base.`;
}

const options = readOptions();
const t = new Tabwire({ chromeArgs: ['--window-size=1280,860'] });
const drivers: Driver[] = [];
const cleanUp = () => Promise.allSettled(drivers.map((driver) => driver.close())).then(() => t.stop());
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => cleanUp().finally(() => process.exit(1)));
try {
  await t.start();
  for (const tool of options.tools)
    drivers.push(tool === 'tabwire' ? new TabwireDriver(t) : await preparePeer(tool, t.folder));
  const bench = {
    t,
    drivers,
    own: drivers.find(({ name }) => name === 'Tabwire'),
    rounds: options.rounds,
    pages: options.pages,
  };
  const rows: Row[] = [];
  for (const name of options.scenarios) {
    const began = performance.now();
    // A scenario that breaks is a row of its own, and the others still run.
    const broken = (error: unknown) => [{ measure: name, cells: new Map([['Tabwire', new Error(messageOf(error))]]) }];
    rows.push(...(await SCENARIOS[name](bench).catch(broken)));
    console.error(`${name}: ${Math.round((performance.now() - began) / 1000)} s`);
  }
  const names = drivers.map(({ name }) => name);
  const report = `${await conditions(bench)}\n\n${markdown(rows, names)}\n`;
  console.log(report);
  if (options.out) writeFileSync(options.out, report);
  if (rows.some(({ cells }) => cells.get('Tabwire') instanceof Error)) process.exitCode = 1;
} finally {
  await cleanUp();
}
