// `npm run screenshots`: photographs the hint modal and the side panel in a real window, into docs/images.
// It needs Xvfb, xdotool and ImageMagick, and looks best with the Inter font installed.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../tests/harness/processes.ts';
import { ROOT, Tabwire } from '../tests/harness/tabwire.ts';
import { User } from '../tests/harness/user.ts';

const IMAGES = join(ROOT, 'docs', 'images');
const SHOP = readFileSync(new URL('screenshots.html', import.meta.url));
const FONTS = `<fontconfig><match><edit name="family" mode="prepend" binding="strong"><string>Inter</string></edit></match>
  <include>/etc/fonts/fonts.conf</include></fontconfig>`;
/** Chrome slides its bars and panels in, and says nothing when they have arrived. */
const settle = () => new Promise((resolve) => setTimeout(resolve, 1500));

async function photograph(t: Tabwire, scheme: string): Promise<void> {
  const user = new User(t);
  const cwd = join(t.folder, 'lamp-shop');
  mkdirSync(cwd);
  const agent = await t.agent({ name: 'Coding agent', session: 'checkout', cwd, args: ['--tools', 'all'] });
  await agent.call('hints');
  await user.visit(t.site.route('/cart', SHOP, 'localhost'));
  const modal = await user.openModal();
  for (const selector of ['#total', '#pay']) await user.pick(modal, selector);
  await user.type('The total ignores the coupon. Fix that, and make this button say "Pay now".');
  await until('both pictures', () => modal.eval('document.querySelectorAll(".picks img").length === 2'));
  await user.hover('#coupon');
  await settle();
  await user.photograph(join(IMAGES, `hint-${scheme}.png`));
  await user.press('Return');
  await user.modalClosed();

  await agent.call('hints');
  await agent.call('fill', { target: 'label=Coupon', value: 'SPRING' });
  await agent.call('click', { target: 'button "Apply"' });
  await agent.call('read');
  await agent.call('ask', { message: 'Should the coupon cover shipping too?', choices: ['Yes', 'No'], timeoutMs: 0 });
  const waiting = agent.call('ask');
  const panel = await user.openPanel();
  await panel.shows('Waiting for your reply');
  await t.chrome.inWorker(
    'chrome.notifications.getAll().then((all) => Object.keys(all).forEach((id) => chrome.notifications.clear(id)))',
  );
  await settle();
  await user.photograph(join(IMAGES, `panel-${scheme}.png`));
  await panel.click('No');
  await waiting;
}

mkdirSync(IMAGES, { recursive: true });
for (const scheme of ['light', 'dark']) {
  const t = new Tabwire({
    chromeArgs: scheme === 'dark' ? ['--force-dark-mode'] : [],
    prepare({ folder }) {
      process.env.FONTCONFIG_FILE = join(folder, 'fonts.conf');
      writeFileSync(process.env.FONTCONFIG_FILE, FONTS);
    },
  });
  try {
    await t.start();
    await photograph(t, scheme);
  } finally {
    await t.stop();
  }
}
console.log(`Wrote ${IMAGES}`);
