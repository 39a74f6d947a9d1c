// npm run recovery -- [--idle-seconds 180]: how long each repair of the link takes.
import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { until } from '../harness/processes.ts';
import { Tabwire } from '../harness/tabwire.ts';
import { Cable, linked, linkFaults } from './causes.ts';

const ROUNDS = 10;

const { values } = parseArgs({ options: { 'idle-seconds': { type: 'string', default: '180' } } });
const t = new Tabwire();
const cable = new Cable(t);

async function timed(work: () => Promise<unknown>): Promise<number> {
  const startedAt = Date.now();
  await work();
  return Date.now() - startedAt;
}

try {
  await t.start();
  await t.cli('relay', 'stop');
  await delay(Number(values['idle-seconds']) * 1000);
  await t.cli('relay', 'start');
  console.log(
    `After ${values['idle-seconds']} s with no relay, a new one is found in ${await timed(() => linked(t))} ms`,
  );

  await cable.plugIn();
  await t.open('<h1>Still here</h1>');
  const agent = await t.mainAgent();
  const isBack = async () => !(await agent.result('snapshot')).isError;
  for (const [name, cause] of Object.entries(linkFaults(t, cable))) {
    const times: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const { links } = cable;
      await cause();
      times.push(await timed(() => until('the session', async () => (await isBack()) && cable.links > links)));
    }
    times.sort((a, b) => a - b);
    console.log(`When ${name}, the next snapshot comes in ${times[ROUNDS / 2]} ms (median), ${times.at(-1)} at most`);
  }
} finally {
  cable.close();
  await t.stop();
}
