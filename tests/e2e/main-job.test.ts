import { describe, expect, test } from 'vitest';
import { refOf, useTabwire } from '../harness/index.ts';
import { addShop } from '../harness/shop.ts';

describe("in the user's Chrome", () => {
  const t = useTabwire();

  test('an agent reads a signed-in page, fills a form, clicks and takes a screenshot, in the background', async () => {
    const shop = addShop(t.site);
    await t.chrome.cdp.evaluate(t.chrome.userTab, `fetch('${shop.signIn}').then(({ ok }) => ok)`);
    await t.chrome.inWorker('self.activated = []; chrome.tabs.onActivated.addListener((tab) => activated.push(tab))');

    const page = await t.call('navigate', { url: shop.url });
    expect(page).toContain('Signed in as Ada');
    expect(await t.call('read')).toContain('# New order');
    const fields = [
      { target: refOf(page, 'textbox "Item"'), value: 'Desk lamp' },
      { target: 'label=Delivery', value: 'Express' },
      { target: 'label=Gift wrap', value: 'true' },
    ];
    await t.call('fill', { fields });
    expect(await t.call('click', { target: refOf(page, 'button "Place order"') })).toContain('Order 1042 placed');
    expect(shop.orders).toEqual([{ item: 'Desk lamp', delivery: 'Express', gift: 'on' }]);

    const { content } = await (await t.mainAgent()).result('screenshot');
    expect(content).toMatchObject([{ type: 'text' }, { type: 'image', data: expect.stringMatching(/^iVBOR/) }]);
    expect(await t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
    expect(await t.chrome.inWorker('activated')).toEqual([]);
  });

  test("two sessions work at once, each blind to the other's tabs and to the user's", async () => {
    const names = ['first', 'second'];
    const agents = await Promise.all(names.map((name) => t.agent({ name })));
    await Promise.all(
      agents.map(async (agent, at) => {
        const html = `<title>Work of ${names[at]}</title><button onclick="this.textContent++">0</button>`;
        await agent.call('navigate', { url: t.site.route(`/${names[at]}`, html) });
        for (let click = 0; click < 3 + at; click++) await agent.call('click', { target: 'button' });
      }),
    );

    for (const [at, agent] of agents.entries()) {
      expect(await t.eval('document.body.textContent', `/${names[at]}`)).toBe(String(3 + at));
      const tabs = await agent.call('tabs');
      expect(tabs).toContain(`Work of ${names[at]}`);
      expect(tabs).not.toContain(`Work of ${names[1 - at]}`);
      expect(tabs).not.toContain('The user at work');
      expect(await agent.fail('snapshot', { tab: 2 })).toMatch(/^NO_TAB: /);
    }
    expect(await t.chrome.activeUrl()).toBe(t.chrome.userTab.url);

    await agents[0]?.close();
    const open = async () => (await t.chrome.cdp.targets()).map(({ url }) => url);
    await expect.poll(open).not.toContain(t.site.url('/first'));
    expect(await open()).toContain(t.site.url('/second'));
  });
});

describe('in a launched browser', () => {
  const t = useTabwire({ browser: 'launch' });

  test('the same page operations work', async () => {
    const shop = addShop(t.site);
    expect(await t.call('navigate', { url: shop.url })).toContain('Please sign in');
    await t.call('navigate', { url: shop.signIn });
    await t.call('fill', { target: 'label=Item', value: 'Desk' });
    await t.call('press', { target: 'label=Item', key: 'End' });
    await t.call('press', { text: ' lamp' });
    expect(await t.eval('document.querySelector("input").value')).toBe('Desk lamp');
    const steps = [{ op: 'click', target: 'button "Place order"' }];
    expect(await t.call('batch', { steps })).toContain('Order 1042 placed');
    expect(shop.orders).toEqual([{ item: 'Desk lamp', delivery: 'Standard' }]);
    expect(await t.call('snapshot')).toContain('Signed in as Ada');
    expect(await t.call('evaluate', { code: 'document.title' })).toContain('Lamp shop');
    expect(await t.call('tabs')).toContain(shop.url);
    const { content } = await (await t.mainAgent()).result('screenshot');
    expect(content[1]).toMatchObject({ type: 'image', mimeType: 'image/png' });
  });
});
