// `npm start`: shows the main job in a throwaway home and profile, then sets Tabwire up for the user's own Chrome.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../shared/src/errors.ts';
import { ensureChrome } from '../tests/harness/machine.ts';
import { refOf } from '../tests/harness/refs.ts';
import { addShop } from '../tests/harness/shop.ts';
import { ROOT, Tabwire } from '../tests/harness/tabwire.ts';

const t = new Tabwire({ headless: true });

async function show(operation: string, args: object): Promise<string> {
  console.log(`\nagent> browser_${operation} ${JSON.stringify(args)}`);
  const text = await t.call(operation, args);
  console.log(text.replace(/^/gm, '  '));
  return text;
}

async function demo(): Promise<void> {
  ensureChrome();
  console.log(
    'Demo: a throwaway Chromium is signed in to a small shop, and an MCP client orders through the extension.',
  );
  await t.start();
  const shop = addShop(t.site);
  await t.chrome.cdp.evaluate(t.chrome.userTab, `fetch('${shop.signIn}').then(({ ok }) => ok)`);

  const page = await show('navigate', { url: shop.url });
  await show('fill', {
    fields: [
      { target: refOf(page, 'textbox "Item"'), value: 'Desk lamp' },
      { target: 'label=Delivery', value: 'Express' },
      { target: 'label=Gift wrap', value: 'true' },
    ],
  });
  await show('click', { target: refOf(page, 'button "Place order"') });
  await show('screenshot', { path: 'order.png' });

  if (shop.orders.length !== 1) throw new Error(`The shop got ${shop.orders.length} orders instead of one.`);
  if ((await t.chrome.activeUrl()) !== t.chrome.userTab.url) throw new Error("The user's tab left the front.");
  const screenshot = join(ROOT, '.cache', 'demo.png');
  mkdirSync(join(screenshot, '..'), { recursive: true });
  copyFileSync(join(t.project, 'order.png'), screenshot);
  console.log(`\nThe shop's server received ${JSON.stringify(shop.orders[0])}, and the user's tab stayed in front.`);
  console.log(`The screenshot is kept as ${screenshot}`);
}

process.once('SIGINT', () => t.stop().finally(() => process.exit(130)));
try {
  await demo();
} catch (error) {
  // Setting up needs no test browser, so it goes ahead.
  console.error(`\nThe demo failed. ${messageOf(error)}`);
  process.exitCode = 1;
} finally {
  await t.stop();
}

console.log('\nNext, your own Chrome.\n');
if (spawnSync(process.execPath, [t.command, 'setup'], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
console.log(`\nTo have the tabwire command, run npm link here. Until then it is: node ${t.command}`);
