import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { ROOT, refOf, run, useTabwire } from '../harness/index.ts';
import { addShop } from '../harness/shop.ts';

const PROGRAM = `import { createClient, type Reply } from 'tabwire';
const browser = createClient({ session: 'typed' });
const reply: Reply = await browser.batch({ steps: [{ op: 'click', target: 'e1', count: 2 }] });
await browser.click({ taget: 'e1' });
await browser.batch({ steps: [{ op: 'scroll', direction: 'sideways' }] });
export { reply };`;

async function npm(cwd: string, ...args: string[]): Promise<void> {
  // What `npm run` passes down would point the inner npm at the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package)/.test(name)),
  );
  const { code, stderr } = await run('npm', [...args, '--no-audit', '--no-fund'], { cwd, env });
  if (code !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${stderr}`);
}

async function packed(folder: string): Promise<string> {
  await npm(ROOT, 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? '');
}

describe.each([
  { source: 'npm pack', address: packed },
  { source: 'a git URL, which has the last commit', address: async () => `git+${pathToFileURL(ROOT)}` },
])('installed from $source', ({ address }) => {
  const t = useTabwire({
    async prepare(product) {
      writeFileSync(join(product.project, 'package.json'), '{"private": true, "type": "module"}');
      await npm(product.project, 'install', await address(product.folder));
      product.command = join(product.project, 'node_modules', 'tabwire', 'dist', 'tabwire.js');
    },
  });

  test('it brings no other package, and its command passes doctor', async () => {
    expect(readdirSync(join(t.project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['tabwire']);
    const ran = await run(join(t.project, 'node_modules', '.bin', 'tabwire'), ['doctor'], {
      cwd: t.project,
      env: t.env,
    });
    expect(ran).toMatchObject({ code: 0, stderr: '' });
  });

  test('it runs the main job', async () => {
    const shop = addShop(t.site);
    await t.chrome.cdp.evaluate(t.chrome.userTab, `fetch('${shop.signIn}').then(({ ok }) => ok)`);
    const page = await t.call('navigate', { url: shop.url });
    expect(await t.call('read')).toContain('Signed in as Ada');
    await t.call('fill', { target: refOf(page, 'textbox "Item"'), value: 'Desk lamp' });
    await t.call('click', { target: refOf(page, 'button "Place order"') });
    expect(shop.orders).toEqual([{ item: 'Desk lamp', delivery: 'Standard' }]);
    expect((await (await t.mainAgent()).result('screenshot')).content[1]).toMatchObject({ type: 'image' });
  });

  test('its client imports by name, with types that catch a wrong argument', async () => {
    const code = "import { createClient } from 'tabwire'; console.log((await createClient().help()).ok)";
    const options = { cwd: t.project, env: t.env };
    expect((await run(process.execPath, ['--input-type=module', '-e', code], options)).stdout).toBe('true\n');
    writeFileSync(join(t.project, 'program.ts'), PROGRAM);
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--pretty', 'false', 'program.ts'];
    const { stdout } = await run(join(ROOT, 'node_modules', '.bin', 'tsc'), flags, options);
    expect(stdout.match(/^\S+\(\d+/gm)).toEqual(['program.ts(4', 'program.ts(5']);
  });
});
