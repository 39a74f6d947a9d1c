import { isDeepStrictEqual } from 'node:util';
import { DevTools } from '../../harness/devtools.ts';
import { until } from '../../harness/processes.ts';
import type { Driver } from '../drivers/driver.ts';
import {
  againstBest,
  atMost,
  type Bench,
  mapCells,
  ownRow,
  type Scenario,
  type Turn,
  takeTurns,
  timed,
  tokensOf,
} from '../measuring.ts';
import { COUNTER, confirm, FIELDS, FORM } from '../pages.ts';

/** Actions are short, so each round takes several samples of them. */
export const SAMPLES_A_ROUND = 3;

/** Clicks on a page's first counter. The first click is not timed. */
export async function clicking({ t }: Bench, driver: Driver, html: string): Promise<Turn<number>> {
  const url = t.site.page(html);
  // Chrome may take longer to lay a huge page out than a tool will wait for it. That is not what is timed here.
  const loaded = () => until('the page to load', () => driver.snapshot(false).catch(() => undefined));
  const ref = driver.refOf(await driver.open(url).catch(loaded), 'button', 'Count');
  let clicks = 1;
  await driver.click(ref);
  return {
    sample() {
      clicks++;
      return timed(() => driver.click(ref));
    },
    confirm: () => confirm(t.site, driver, url, clicks),
  };
}

export async function repeat({ rounds }: Bench, turn: Turn<number>, times = rounds * SAMPLES_A_ROUND) {
  const samples: number[] = [];
  for (let round = 0; round < times; round++) samples.push(await turn.sample(round));
  await turn.confirm?.();
  return samples;
}

/** Three mouse events on the session's CDP address, with no look at the page before or after. */
async function bareClicks(bench: Bench, driver: Driver): Promise<number[]> {
  const { t } = bench;
  const url = t.site.page(COUNTER);
  await driver.navigate(url);
  await t.cli('allow', '--sensitive', 'cdp_endpoint');
  const cdp = await DevTools.connect((await t.data<{ url: string }>('cdp_endpoint')).url);
  const target = await cdp.target(url);
  const { x, y } = await cdp.evaluate<DOMRect>(
    target,
    `document.querySelector('button').getBoundingClientRect().toJSON()`,
  );
  const sessionId = await cdp.attach(target);
  const send = (type: string) =>
    cdp.send('Input.dispatchMouseEvent', { type, x: x + 5, y: y + 5, button: 'left', clickCount: 1 }, sessionId);
  const sample = () => timed(() => Promise.all(['mouseMoved', 'mousePressed', 'mouseReleased'].map(send)));
  await sample();
  const samples = await repeat(bench, { sample });
  await t.data('cdp_endpoint', { action: 'stop' });
  await confirm(t.site, driver, url, samples.length + 1);
  return samples;
}

export const click: Scenario = async (bench) => {
  const { drivers, rounds, own } = bench;
  const cells = await takeTurns(drivers, rounds * SAMPLES_A_ROUND, (driver) => clicking(bench, driver, COUNTER));
  const target = againstBest(0.2, 'the faster Node peer', 'agent-browser');
  const note = "agent-browser waits for nothing. Tabwire's reply holds what changed.";
  const floor = own
    ? [ownRow('floor: a bare CDP click through relay and extension, ms', await bareClicks(bench, own))]
    : [];
  return [{ measure: 'click on a counter, ms', cells, target, note }, ...floor];
};

export const fill: Scenario = async ({ t, drivers, rounds }) => {
  const cells = await takeTurns(drivers, rounds * SAMPLES_A_ROUND, async (driver) => {
    const url = t.site.page(COUNTER);
    const ref = driver.refOf(await driver.open(url), 'textbox', 'Name');
    const values: string[] = [];
    const sample = () => {
      // One character, so that a tool which types key by key sends one event too.
      const value = String.fromCharCode(97 + (values.length % 26));
      values.push(value);
      return timed(() => driver.fill(ref, value));
    };
    await sample();
    return { sample, confirm: () => confirm(t.site, driver, url, 0, values) };
  });
  return [
    { measure: 'fill, ms', cells, target: againstBest(1.5, 'the fastest'), note: 'Only Tabwire reads the value back.' },
  ];
};

export const screenshot: Scenario = async ({ t, drivers, rounds }) => {
  const cells = await takeTurns(drivers, rounds * SAMPLES_A_ROUND, async (driver) => {
    await driver.navigate(t.site.page(FORM));
    await driver.screenshot();
    return { sample: () => timed(() => driver.screenshot()) };
  });
  const note =
    "Each tool's default format. Tabwire's tab is in the background of a window, and the peers are headless.";
  return [{ measure: 'screenshot, ms', cells, target: againstBest(1.2, 'the fastest'), note }];
};

export const form: Scenario = async ({ t, drivers, rounds }) => {
  t.site.route('/joined', '<title>Welcome</title><h1>Welcome aboard</h1><p>Your member number is 4711.</p>');
  const expected = Object.fromEntries(FIELDS.map(({ name, value }) => [name, value]));
  const cells = await takeTurns(drivers, rounds, async (driver) => {
    const sample = async () => {
      const url = t.site.page(FORM);
      const posts = t.site.seen('/joined').length;
      let result = '';
      const ms = await timed(async () => {
        const snapshot = await driver.open(url);
        result = await driver.submit(snapshot, FIELDS, driver.refOf(snapshot, 'button', 'Join'));
      });
      const posted = t.site.seen('/joined').slice(posts);
      const received = posted.map(({ body }) => Object.fromEntries(new URLSearchParams(body)));
      if (!isDeepStrictEqual(received, [expected])) throw new Error(`the server got ${JSON.stringify(received)}`);
      if (!result.includes('4711')) throw new Error('its last reply does not show the result');
      return { ms, calls: driver.replies.length, tokens: tokensOf(driver.replies.join('\n')) };
    };
    await sample();
    return { sample };
  });
  const column = (key: 'ms' | 'calls' | 'tokens') => mapCells(cells, (samples) => samples.map((each) => each[key]));
  return [
    { measure: '12-field form, calls', cells: column('calls'), target: atMost(2) },
    { measure: '12-field form, ms', cells: column('ms'), target: againstBest(0.6, 'the fastest') },
    { measure: '12-field form, tokens returned', cells: column('tokens'), target: againstBest(0.6, 'the fewest') },
  ];
};
