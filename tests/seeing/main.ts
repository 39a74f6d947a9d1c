// npm run measure:seeing -- [folder of saved pages]: how a snapshot agrees with Chrome, and what it costs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { countTokens } from 'gpt-tokenizer';
import { startNodeRed } from '../apps/node-red.ts';
import { startSwaggerUi } from '../apps/swagger-ui.ts';
import { Tabwire } from '../harness/tabwire.ts';
import { measureAgreement } from './agreement.ts';

/** Saved pages still name outside hosts. */
const OFFLINE = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

const [folder] = process.argv.slice(2);
const t = new Tabwire();
const [nodeRed, swagger] = await Promise.all([startNodeRed(), startSwaggerUi()]);
try {
  await t.start();
  const saved = (folder ? readdirSync(folder) : []).map((name) => {
    const html = readFileSync(join(folder ?? '', name));
    const url = t.site.route(`/${name}`, (_, response) =>
      response.setHeader('Content-Security-Policy', OFFLINE).end(html),
    );
    return { name, url, shows: undefined };
  });
  const apps = [
    { name: 'Node-RED', url: nodeRed.url, shows: 'Flow 1' },
    { name: 'Swagger UI', url: swagger.url, shows: 'List pets' },
  ];
  const total = { controls: 0, differences: 0 };
  for (const { name, url, shows } of [...saved, ...apps]) {
    await t.call('navigate', { url });
    await t.call('wait', shows ? { text: shows } : { until: 'load' });
    const first = countTokens(await t.call('snapshot'));
    const { snapshot, controls, differences, lostTexts } = await measureAgreement(t, url);
    total.controls += controls;
    total.differences += differences.length;
    console.log(
      `${name}: ${controls - differences.length} of ${controls} controls agree, ${lostTexts.length} texts lost;`,
    );
    console.log(`  ${first} tokens by default, ${countTokens(snapshot)} whole`);
    for (const line of [...differences, ...lostTexts.map((text) => `lost: ${text}`)]) console.log(`    ${line}`);
  }
  const agreeing = total.controls - total.differences;
  console.log(`${agreeing} of ${total.controls} controls agree: ${((100 * agreeing) / total.controls).toFixed(2)}%`);
} finally {
  await Promise.all([t.stop(), nodeRed.close(), swagger.close()]);
}
