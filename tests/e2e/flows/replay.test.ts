import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { RunReport } from '../../../relay/src/flows/replay/report.ts';
import { flowFiles, witnessed } from '../../harness/flows.ts';
import { refOf, useTabwire } from '../../harness/index.ts';

const t = useTabwire({ env: { TABWIRE_SECRET_PIN: 'pin-246810', TABWIRE_SECRET_PIN_SITES: '127.0.0.1' } });
const files = flowFiles(t);
const button = (name: string, attributes = '') => `<button type=button ${attributes}>${name}</button>`;
const rows = (...names: string[]) =>
  `<table>${names.map((name) => `<tr><td>${name}<td>${button('Delete')}`).join('')}</table>`;

/** Saves what `work` does, and gives each step little patience, so that a heal comes soon. */
async function record(name: string, work: () => Promise<unknown>, args: object = {}) {
  const from = (await t.data<{ steps: unknown[] }>('flows', { action: 'trace' })).steps.length + 1;
  await work();
  const reply = await t.call('flow_save', { name, from, ...args });
  files.write(name, files.read(name).replace(/^( +)- op: (click|fill)$/gm, '$&\n$1  timeoutMs: 400'));
  return reply;
}

describe('recording', () => {
  test('refs become targets, typed values inputs and passwords secrets; it replays on another origin', async () => {
    const page = witnessed(t, '/sign-in');
    const url =
      page.serve(`<form><label>User <input name=user></label><label>Password <input name=pw type=password></label>
      <label>Again <input name=again type=password></label><button>Sign in</button></form>`);
    const work = async () => {
      const seen = await t.call('navigate', { url: `${url}?token=abcdef123456` });
      await t.fail('click', { target: 'button "Nowhere"', timeoutMs: 0 });
      const fields = [
        { target: refOf(seen, 'textbox "User"'), value: 'ada' },
        { target: refOf(seen, 'textbox "Password"'), value: 'correct horse' },
      ];
      await t.call('batch', {
        steps: [
          { op: 'fill', fields },
          { op: 'press', key: 'Tab' },
        ],
      });
      await t.call('press', { text: 'correct horse' });
      await t.call('snapshot');
      await t.call('click', { target: refOf(seen, 'button "Sign in"') });
    };
    expect(await record('sign-in', work, { inputs: { user: 'ada' } })).toContain('tabwire secrets set PASSWORD');
    const yaml = files.read('sign-in');
    expect(yaml).toContain('url: /sign-in?token={{token}}');
    expect(yaml).toContain('target: button "Sign in"');
    expect(yaml).not.toMatch(/horse|abcdef|Nowhere|snapshot|target: e\d/);
    expect(yaml.match(/\{\{secret:PASSWORD\}\}/g)).toHaveLength(2);
    expect(await t.call('flows', { name: 'sign-in' })).not.toContain('evidence');
    page.take();

    const before = t.site.requests.length;
    expect(await t.rest('flow_run', { name: 'sign-in' })).toMatchObject({
      error: { code: 'FLOW_BLOCKED' },
      data: { verdict: 'blocked', missing: ['token', 'PASSWORD'] },
    });
    expect(await t.fail('flow_run', { name: 'sign-in', inputs: { usr: 'x' } })).toContain('did you mean "user"');
    expect(t.site.requests).toHaveLength(before);

    const inputs = { user: 'grace', token: 'a&b c', PASSWORD: 'battery-staple' };
    const reply = await t.call('flow_run', { name: 'sign-in', inputs, origin: t.site.crossOrigin });
    expect(reply).toMatch(/^5\. click button "Sign in" · [\d.]+ m?s · by role and name$/m);
    expect(page.take()).toEqual(['user=grace&pw=battery-staple&again=battery-staple']);
    expect(t.site.seen('/sign-in').at(-1)).toMatchObject({
      url: '/sign-in?token=a%26b%20c',
      headers: { host: `localhost:${t.site.port}` },
    });
    const kept = readdirSync(t.home, { recursive: true, encoding: 'utf8' }).filter((file) => /\.jsonl?$/.test(file));
    const written = kept.map((file) => readFileSync(join(t.home, file), 'utf8'));
    expect([reply, await t.call('flows', { action: 'trace' }), ...written].join()).not.toMatch(/staple|horse/);
  });

  test('frames, shadow roots, points, popups, dialogs and uploads replay', async () => {
    const [page, frame, popup] = [witnessed(t, '/mixed'), witnessed(t, '/inner'), witnessed(t, '/popup')];
    writeFileSync(join(t.project, 'note.txt'), 'hello');
    const inner = frame.serve(button('In frame')).replace('127.0.0.1', 'localhost');
    const url = page.serve(`${button('Corner', 'style="width:90px;height:50px"')}<iframe src="${inner}"></iframe>
      <div id=host></div><script>host.attachShadow({ mode: 'closed' }).innerHTML = '<button onclick="tell(7)">Shadow</button>'</script>
      <button onclick="tell(prompt('Name?'))">Ask</button><a target=_blank href="${popup.serve(button('Allow'))}">More</a>
      <input type=file aria-label=Photo onchange="tell(this.files[0].name)">`);
    await t.call('navigate', { url });
    await record('mixed', async () => {
      const seen = await t.call('snapshot');
      const point = await t.eval<object>(
        '(({ x, y }) => ({ x: x + 9, y: y + 9 }))(document.querySelector("button").getBoundingClientRect())',
      );
      await t.call('click', point);
      for (const name of ['In frame', 'Shadow', 'Ask'])
        await t.call('click', { target: refOf(seen, `button "${name}"`) });
      await t.call('dialog', { accept: true, text: 'Ada' });
      const tab = Number(/Opened tab (\d+)/.exec(await t.call('click', { target: 'link "More"' }))?.[1]);
      await t.call('click', { target: 'button "Allow"', tab });
      await t.call('tabs', { action: 'close', tab });
      await t.call('upload', { target: 'input[type=file]', paths: ['note.txt'] });
    });
    const take = () => [page, frame, popup].map((each) => each.take());
    const told = [['Corner', '7', 'Ada', 'More', 'note.txt'], ['In frame'], ['Allow']];
    expect(take()).toEqual(told);
    expect(files.read('mixed')).toContain('target: button "Corner"');
    files.write('mixed', files.read('mixed').replaceAll('timeoutMs: 400', 'timeoutMs: 20000'));
    await t.call('flow_run', { name: 'mixed' });
    expect(take()).toEqual(told);
  });

  test("a password in another site's frame is to be bound to that site", async () => {
    const frame = t.site.page('<label>Code <input type=password></label>', 'localhost');
    const advice = `tabwire secrets set CODE --site ${new URL(frame).host}`;
    const work = async () => {
      await t.open(`<iframe src="${frame}"></iframe>`);
      await t.call('fill', { target: 'label=Code', value: 'open sesame' });
    };
    expect(await record('framed', work)).toContain(advice);
    expect(await t.fail('flow_run', { name: 'framed' })).toContain(advice);
    const refusal = await t.fail('fill', { target: 'label=Code', value: '{{secret:PIN}}' });
    expect(refusal).toContain(`this field is on ${new URL(frame).origin}`);
    expect(await t.fail('fill', { target: 'label=Code', value: '{{secrets:PIN}}' })).toContain('Write {{secret:PIN}}');
    expect(await t.eval('document.querySelector("input").value', frame)).toBe('open sesame');
  });

  test('the fields that a failed fill did enter are kept', async () => {
    const page = witnessed(t, '/partly');
    const url =
      page.serve(`<form><label>Name <input name=name></label><label>Code <input name=code oninput="value = ''"></label>
      <label>City <input name=city></label><label>Zip <input name=zip required></label><button>Send</button></form>`);
    const field = (label: string, value: string) => ({ target: `label=${label}`, value });
    await record('partly', async () => {
      await t.call('navigate', { url });
      await t.fail('fill', { fields: [field('Name', 'Ada'), field('Code', 'x'), field('City', 'Rome')] });
      await t.fail('fill', { ...field('City', 'Oslo'), submit: true });
      await t.call('fill', { ...field('Zip', '0150'), submit: true });
    });
    await t.call('flow_run', { name: 'partly' });
    expect(page.take()).toEqual(Array(2).fill('name=Ada&code=&city=Oslo&zip=0150'));
  });

  test('saves at once lose nothing, and a bad save says why', async () => {
    const url = t.site.page(button('Go'));
    const agents = await Promise.all([t.agent(), t.agent()]);
    expect(await agents[0]?.fail('flow_save', { name: 'empty' })).toMatch(/^NOT_FOUND: .*done nothing/);
    await Promise.all(agents.map((agent, at) => agent.call('navigate', { url: `${url}?by=${at}` })));
    const results = await Promise.all(agents.map((agent) => agent.result('flow_save', { name: 'same' })));
    const loser = results.findIndex(({ isError }) => isError);
    expect(files.read('same')).toContain(`by=${1 - loser}`);
    await agents[loser]?.call('flow_save', { name: 'other' });
    expect(files.read('other')).toContain(`by=${loser}`);
    expect(await agents[0]?.fail('flow_save', { name: '../../out' })).toContain('cannot name a file');
    expect(await agents[0]?.fail('flow_save', { name: 'x', to: 9 })).toContain('steps 1 to 1');
    expect(await agents[0]?.fail('flow_save', { name: 'x', inputs: { item: 'Sofa' } })).toContain(
      'No step holds "Sofa"',
    );
  });
});

describe('replay', () => {
  test('optional steps, kept values, called flows, secrets and a second session', async () => {
    const page = witnessed(t, '/order');
    page.serve('<p id=number>A-17</p><form><input name=text aria-label=Text></form>');
    files.steps('send', [
      { op: 'navigate', url: '/order' },
      { op: 'fill', target: 'label=Text', value: '{{text}}', submit: true },
    ]);
    files.steps('whole', [
      { op: 'navigate', url: '/order' },
      { op: 'click', target: 'button "Accept cookies"', optional: true, timeoutMs: 0 },
      { op: 'read', target: '#number', as: 'order' },
      { op: 'flow_run', name: 'send', inputs: { text: 'order {{order}}' }, session: 'clerk' },
      { op: 'expect', target: 'label=Text', value: '' },
      { op: 'fill', target: 'label=Text', value: '{{secret:PIN}}', submit: true },
    ]);
    const { steps, values } = await t.data<RunReport>('flow_run', { name: 'whole' });
    expect(steps.map(({ status }) => status).join()).toBe('passed,skipped,passed,passed,passed,passed');
    expect(values).toEqual({ order: 'A-17' });
    expect(page.take()).toEqual(['text=order+A-17', 'text=pin-246810']);
    expect(await t.call('sessions')).not.toContain('clerk');

    files.steps('forgetful', [
      { op: 'navigate', url: '/never' },
      { op: 'flow_run', name: 'send' },
    ]);
    expect(await t.fail('flow_run', { name: 'forgetful' })).toMatch(/^FLOW_BLOCKED: .*needs text/);
    files.steps('circle', [
      { op: 'navigate', url: '/never' },
      { op: 'flow_run', name: 'circle' },
    ]);
    expect(await t.fail('flow_run', { name: 'circle' })).toMatch(/^FLOW_INVALID: .*circle → circle/);
    expect(t.site.seen('/never')).toEqual([]);
  });

  test('origin moves an address that has no scheme, and is refused where it would move nothing', async () => {
    const url = t.site.route('/moved', 'Here');
    files.write(
      'bare',
      `steps:\n  - op: navigate\n    url: ${url.replace('http://', '')}\n  - op: expect\n    url: ${url}\n`,
    );
    await t.call('flow_run', { name: 'bare', origin: t.site.crossOrigin });
    expect(t.site.seen('/moved').map(({ headers }) => headers.host)).toEqual([`localhost:${t.site.port}`]);
    files.steps('in-place', [{ op: 'press', key: 'Enter' }]);
    expect(await t.fail('flow_run', { name: 'in-place', origin: t.site.origin })).toContain('opens no address');
  });

  test('a failure gives candidates and a screenshot, and resumes inside the called flow with its values', async () => {
    const page = witnessed(t, '/resume');
    page.serve(`<p>N-5</p>${button('Pay')}${button('Ship later', 'id=ship')}<form><input name=n aria-label=N></form>`);
    files.steps('ship', [
      { op: 'click', target: 'button "Pay"' },
      { op: 'click', target: 'button "Ship"', timeoutMs: 300 },
    ]);
    files.steps('resume', [
      { op: 'navigate', url: '/resume' },
      { op: 'read', target: 'p', as: 'n' },
      { op: 'flow_run', name: 'ship' },
      { op: 'fill', target: 'label=N', value: '{{n}}', submit: true },
    ]);
    const error = await t.fail('flow_run', { name: 'resume' });
    expect(error).toMatch(/^FLOW_FAILED: resume failed at step 3 of 4 .*line \d+/);
    expect(error).toMatch(/Nothing matches button "Ship".*button "Ship later" \[e\d+\].*from: 3/s);
    expect(existsSync(/Screenshot: (.*)/.exec(error)?.[1] ?? '')).toBe(true);
    await t.eval('ship.textContent = "Ship"', '/resume');
    await t.call('flow_run', { name: 'resume', from: 3 });
    expect(page.take()).toEqual(['Pay', 'Ship', 'n=N-5']);
    expect(await t.call('flows', { action: 'runs', name: 'resume' })).toMatch(/^1 of 2 runs passed.*step 3/s);
  });

  test("a flow's steps pass the policy", async () => {
    const page = witnessed(t, '/guarded');
    page.serve(button('Go'));
    files.steps('cookies', [{ op: 'navigate', url: '/guarded' }, { op: 'cookies' }]);
    files.steps('go', [
      { op: 'navigate', url: '/guarded' },
      { op: 'click', target: 'button "Go"' },
    ]);
    await t.cli('deny', '--sensitive', 'cookies');
    expect(await t.fail('flow_run', { name: 'cookies' })).toMatch(/^PERMISSION_DENIED/);
    await t.cli('mode', 'read-only');
    const refused = await t.fail('flow_run', { name: 'go' }).finally(() => t.cli('mode', 'normal'));
    expect(refused).toMatch(/^READ_ONLY/);
    expect(page.take()).toEqual([]);
  });
});

describe('healing', () => {
  test('a heal is written, comments kept, only once the run passes; strict forbids it', async () => {
    const page = witnessed(t, '/heal');
    const url = page.serve(`${button('Cancel')}${button('Save', 'id=save')}<p>Ready</p>`);
    await record('heal', async () => {
      await t.call('click', { target: refOf(await t.call('navigate', { url }), 'button "Save"') });
      await t.call('expect', { text: 'Ready', timeoutMs: 500 });
    });
    const commented = `# Mine\n${files.read('heal').replace('target: button "Save"', '$& # the blue one')}`;
    files.write('heal', commented);
    page.take();

    page.serve(`${button('Cancel')}${button('Save changes', 'id=save')}`);
    expect(await t.fail('flow_run', { name: 'heal', strict: true })).toContain('Not healed: the run is strict');
    expect(page.take()).toEqual([]);
    expect(await t.fail('flow_run', { name: 'heal' })).toContain('No heal was written');
    expect(files.read('heal')).toBe(commented);

    page.serve(`${button('Cancel')}${button('Save changes', 'id=save')}<p>Ready</p>`);
    expect(await t.call('flow_run', { name: 'heal' })).toMatch(/healed to button "Save changes" \(0\.\d\d\)/);
    expect(files.read('heal')).toMatch(/^# Mine\n.*target: button "Save changes" # the blue one\n/s);
    await t.call('flow_run', { name: 'heal', strict: true });
    expect(page.take()).toEqual(['Save changes', 'Save changes', 'Save changes']);
  });

  const field = (label: string) => `<label>${label} <input name="${label}"></label>`;
  test.each([
    ['a familiar id now means something else', button('Save', 'id=act'), '#act', button('Delete account', 'id=act')],
    ['the name has gained a scope', button('Delete'), 'button "Delete"', button('Delete all')],
    ['its row has gone', rows('Lamp', 'Desk'), 'tr:first-child button', rows('Desk')],
    [
      'its dialog has not opened',
      `<dialog id=d>${button('Save')} Rename</dialog><script>d.showModal()</script>`,
      'button "Save"',
      `Profile ${button('Save')}`,
    ],
    ['two are as good', button('Log in'), 'button "Log in"', button('Sign in') + button('Sign in')],
    ['another label holds its words', field('Name') + field('Company name'), 'label=Name', field('Company name')],
  ])('it stops when %s', async (_, before, target, after) => {
    const page = witnessed(t, '/stop');
    const url = page.serve(before);
    const work = async () => {
      await t.call('navigate', { url });
      await t.call('click', { target });
    };
    await record('stop', work, { overwrite: true });
    page.take();
    page.serve(after);
    expect(await t.fail('flow_run', { name: 'stop' })).toMatch(/^FLOW_FAILED: .*Not healed/s);
    expect(page.take()).toEqual([]);
  });

  test('a row is followed to its new place, and an input never heals to the recorded row', async () => {
    const page = witnessed(t, '/rows');
    const url = page.serve(rows('Lamp', 'Desk'));
    const work = async () => t.call('click', { target: refOf(await t.call('navigate', { url }), 'button "Delete"') });
    await record('rows', work, { inputs: { item: 'Lamp' } });
    page.serve(rows('Desk', 'Lamp'));
    await t.call('flow_run', { name: 'rows' });
    await t.call('flow_run', { name: 'rows', inputs: { item: 'Desk' } });
    await t.fail('flow_run', { name: 'rows', inputs: { item: 'Sofa' } });
    page.serve(rows('Desk lamp', 'Lamps'));
    expect(await t.fail('flow_run', { name: 'rows' })).toMatch(/matches only a part of .* in row "Desk lamp/);
    expect(page.take()).toEqual(['Lamp: Delete', 'Lamp: Delete', 'Desk: Delete']);
  });

  test("a menu's other items are not taken for the name of a row", async () => {
    const page = witnessed(t, '/menu');
    const menu = (...names: string[]) =>
      page.serve(
        `<div role=menu>${names.map((name) => button(name, 'role=menuitem')).join('')}</div>`.replaceAll('button', 'a'),
      );
    const url = menu('Edit', 'Share', 'Delete');
    await record('menu', async () => {
      await t.call('navigate', { url });
      await t.call('click', { target: 'menuitem "Delete"' });
    });
    menu('Delete', 'Share', 'Edit');
    await t.call('flow_run', { name: 'menu', strict: true });
    expect(page.take()).toEqual(['Delete', 'Delete']);
  });
});
