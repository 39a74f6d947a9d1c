import { run } from '../../harness/processes.ts';
import { againstBest, atMost, median, ownRow, type Scenario, takeTurns, timed, tokensOf } from '../measuring.ts';
import { COUNTER } from '../pages.ts';
import { SAMPLES_A_ROUND } from './actions.ts';

export const start: Scenario = async ({ drivers, rounds }) => {
  const ms = await takeTurns(drivers, rounds, async (driver) => {
    const sample = async () => {
      const began = performance.now();
      const { client } = await driver.launch();
      const took = performance.now() - began;
      await client.close();
      return took;
    };
    await sample();
    return { sample };
  });
  const tokens = await takeTurns(drivers, 1, async (driver) => ({
    sample: async () => tokensOf(JSON.stringify(await driver.tools())),
  }));
  return [
    {
      measure: 'start to `initialize`, ms',
      cells: ms,
      target: againstBest(0.5, 'the faster Node peer', 'agent-browser'),
    },
    { measure: 'default tool list, tokens', cells: tokens, target: atMost(2500) },
  ];
};

export const cli: Scenario = async ({ t, own, rounds }) => {
  if (!own) return [];
  await own.navigate(t.site.page(COUNTER));
  const bare: number[] = [];
  const calls: number[] = [];
  const snapshot = async () => {
    const { stdout, stderr } = await t.cli('snapshot');
    if (!stdout.includes('button "Count"')) throw new Error(`tabwire snapshot did not show the page: ${stderr}`);
  };
  for (let round = 0; round < rounds * SAMPLES_A_ROUND; round++) {
    bare.push(await timed(() => run(process.execPath, ['-e', '0'], { env: t.env })));
    calls.push(await timed(snapshot));
  }
  const target = {
    text: '100 ms more than `node -e 0`',
    limit: 100,
    figure: (ms: number) => ms - median(bare),
    unit: ' ms',
  };
  return [ownRow('`tabwire snapshot` on a running relay, ms', calls, target)];
};
