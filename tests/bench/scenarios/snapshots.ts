import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startNodeRed } from '../../apps/node-red.ts';
import { startSwaggerUi } from '../../apps/swagger-ui.ts';
import { until } from '../../harness/processes.ts';
import {
  against,
  againstBest,
  type Bench,
  type Cells,
  mapCells,
  median,
  ownRow,
  type Row,
  type Scenario,
  takeTurns,
  timed,
  tokensOf,
} from '../measuring.ts';
import { COUNTER, table } from '../pages.ts';
import { clicking, repeat } from './actions.ts';

/** Saved pages still name outside hosts. */
const NO_REQUESTS = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'";

interface Subject {
  name: string;
  url: string;
  /** Text that shows once an app has drawn itself. */
  ready?: string;
}

async function snapshots({ drivers, rounds }: Bench, { url, ready }: Subject, whole: boolean) {
  const cells = await takeTurns(drivers, rounds, async (driver) => {
    await driver.navigate(url);
    if (ready) await until(`"${ready}" in a snapshot`, async () => (await driver.snapshot(true)).includes(ready));
    return {
      async sample(round) {
        const ms = await timed(() => driver.snapshot(whole));
        return { ms, text: round === rounds - 1 ? driver.replies.join('') : '' };
      },
    };
  });
  return {
    ms: mapCells(cells, (samples) => samples.map(({ ms }) => ms)),
    tokens: mapCells(cells, (samples) => [tokensOf(samples.at(-1)?.text ?? '')]),
  };
}

/** A tool that failed on one page has no mean. */
function geometricMeans(pages: Cells[]): Cells {
  const means = [...(pages[0]?.keys() ?? [])].map((name): [string, number[] | Error] => {
    const all = pages.map((cells) => cells.get(name) ?? []);
    const logs = all.map((samples) => (samples instanceof Error ? Number.NaN : Math.log(median(samples))));
    const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
    return [name, all.find((samples) => samples instanceof Error) ?? [mean]];
  });
  return new Map(means);
}

function savedPages({ t, pages }: Bench): Subject[] {
  if (!pages) return [];
  const files = readdirSync(pages).filter((file) => /\.html?$/i.test(file));
  return files.sort().map((file) => {
    const html = readFileSync(join(pages, file));
    const headers = { 'Content-Security-Policy': NO_REQUESTS };
    const url = t.site.route(`/saved/${encodeURIComponent(file)}`, (_, response) =>
      response.writeHead(200, headers).end(html),
    );
    return { name: file.replace(/\.\w+$/, ''), url };
  });
}

export const pages: Scenario = async (bench) => {
  const [nodeRed, swagger] = await Promise.all([startNodeRed(), startSwaggerUi()]);
  const subjects = [
    { name: 'Node-RED', url: nodeRed.url, ready: 'inject' },
    { name: 'Swagger UI', url: swagger.url, ready: 'List pets' },
    ...savedPages(bench),
  ];
  const results: (Subject & Record<'ms' | 'tokens', Cells>)[] = [];
  try {
    for (const subject of subjects) results.push({ ...subject, ...(await snapshots(bench, subject, true)) });
  } finally {
    await Promise.all([nodeRed.close(), swagger.close()]);
  }
  const measure = `whole snapshot, geometric mean of ${results.length} pages`;
  const note = '@playwright/mcp and chrome-devtools-mcp print the addresses of links, and the other two do not.';
  const mean = (key: 'ms' | 'tokens') => geometricMeans(results.map((result) => result[key]));
  return [
    { measure: `${measure}, ms`, cells: mean('ms'), target: againstBest(0.5, 'the fastest') },
    { measure: `${measure}, tokens`, cells: mean('tokens'), target: againstBest(0.7, 'the fewest'), note },
    ...results.flatMap(({ name, ms, tokens }) => [
      { measure: `· ${name}, ms`, cells: ms },
      { measure: `· ${name}, tokens`, cells: tokens },
    ]),
  ];
};

export const bigTable: Scenario = async (bench) => {
  const { t, drivers, own } = bench;
  // Fresh processes, so that their memory owes nothing to earlier scenarios.
  for (const driver of drivers) await driver.close();
  await t.cli('relay', 'stop');
  await t.cli('relay', 'start');
  await until('the extension to return', async () => (await t.status()).profiles.length);
  const subject = { name: 'table', url: t.site.page(table(5000)) };
  const { ms, tokens } = await snapshots(bench, subject, false);
  const memory = await takeTurns(drivers, 1, async (driver) => ({ sample: () => driver.memory() }));
  for (const [name, samples] of ms) if (samples instanceof Error) memory.set(name, new Error('it gave no snapshot'));
  for (const driver of drivers) await driver.close();
  const note = "Tabwire's default is a budget, and says what it left out. The peers return the whole table.";
  const rows: Row[] = [
    { measure: 'default snapshot of 5,000 rows, ms', cells: ms, target: againstBest(0.05, 'the fastest'), note },
    { measure: 'default snapshot of 5,000 rows, tokens', cells: tokens },
    {
      measure: 'memory after that table, MB',
      cells: memory,
      target: againstBest(1, 'the leanest'),
      note: "Resident memory of the MCP server and any daemon, without the browser, and so without Tabwire's extension.",
    },
  ];
  if (!own) return rows;
  const whole = await snapshots({ ...bench, drivers: [own] }, subject, true);
  const onCounter = await repeat(bench, await clicking(bench, own, COUNTER));
  const onTable = await repeat(bench, await clicking(bench, own, table(5000)));
  return [
    ...rows,
    { measure: 'whole snapshot of 5,000 rows, ms', cells: whole.ms },
    { measure: 'whole snapshot of 5,000 rows, tokens', cells: whole.tokens },
    {
      ...ownRow('click on that table, ms', onTable, against(onCounter, 3, 'a click on the counter')),
      note: "The click changes a total of fixed size above it, so Chrome's own layout of the table is not in the time.",
    },
  ];
};
