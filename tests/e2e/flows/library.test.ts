import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findChrome } from '../../../relay/src/browsers/find-chrome.ts';
import { flowFiles, witnessed } from '../../harness/flows.ts';
import { ROOT, refOf, run, useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const files = flowFiles(t);
const inProject = (path: string) => join(t.project, path);
const FORM = `<form><label>Full name <input name=name required></label><label>Password <input name=pw type=password></label>
  <label>Plan <select name=plan><option>Free<option>Pro</select></label><label><input type=checkbox name=news> News</label>
  <label><input type=radio name=size value=s checked> Small</label><label><input type=radio name=size value=l> Large</label>
  <button>Join</button></form>`;

describe('memory', () => {
  test("a later session hears of a site's flows, notes and intents once, and can use them", async () => {
    const page = witnessed(t, '/known');
    const url = page
      .serve('<title>Invoices</title><input aria-label=Find><button type=button id=in>Log in</button>')
      .replace('127.0.0.1', 'localhost');
    const seen = await t.call('navigate', { url });
    await t.call('fill', { target: 'label=Find', value: 'private words' });
    await t.call('click', { target: refOf(seen, 'button "Log in"'), intent: 'sign-in button' });
    await t.call('flow_save', { name: 'find-invoice', description: 'Look up a bill' });
    await t.call('notes', { action: 'save', text: 'Export is under Reports', site: url });
    await t.call('notes', { action: 'save', text: 'Staging resets at night' });

    page.serve('<button type=button>Help</button><button type=button id=in>Sign in</button>');
    const later = await t.agent();
    expect(await later.call('navigate', { url })).toContain(
      'flows find-invoice (flow_run); 2 notes (notes); targets "sign-in button"',
    );
    expect(await later.call('click', { target: 'sign-in button', timeoutMs: 200 })).toContain(
      'is now button "Sign in"',
    );
    expect(await later.call('navigate', { reload: true })).not.toContain('Known for');
    expect(page.take()).toEqual(['Log in', 'Sign in']);
    await later.call('navigate', { url: t.site.url('/known') });
    expect(await later.fail('click', { target: 'sign-in button', timeoutMs: 0 })).toMatch(/^TARGET_NOT_FOUND/);

    expect(await later.call('notes', { query: 'exports' })).toMatch(/^1\. localhost:\d+ .*Reports"$/);
    await later.call('notes', { action: 'forget', id: 1 });
    expect(await later.call('notes')).toMatch(/^2\. project .*night"$/);
    expect(await later.call('history', { query: 'invoices' })).toMatch(/test · navigate · Invoices/);
    expect(await later.call('history')).not.toContain('private words');
    expect(await later.call('flows', { query: 'look up my bill' })).toContain('find-invoice');
    expect(await later.call('flows', { url })).toContain('find-invoice');
    expect(await later.call('flows', { url: 'other.example' })).toContain('None of');
    expect(await later.call('history', { action: 'forget', site: url })).toContain('1 intent');
    expect(await later.call('history', { site: url })).toBe('No history yet.');
  });

  test('a draft made from a form runs', async () => {
    const page = witnessed(t, '/join');
    await t.call('navigate', { url: page.serve(FORM) });
    expect(await t.call('flow_draft', { name: 'join' })).toContain('Inputs: full_name, plan, news, size.');
    expect(await t.fail('flow_run', { name: 'join' })).toContain('needs full_name, the secret PASSWORD');
    await t.call('flow_run', { name: 'join', inputs: { full_name: 'Ada', PASSWORD: 'pw-1234', size: 'Large' } });
    expect(page.take()).toEqual(['name=Ada&pw=pw-1234&plan=Free&size=l']);
  });
});

describe('checks', () => {
  test('qa finds missing text, console errors and failed requests', async () => {
    const url = t.site.page('<h1>Cart</h1><script>console.error("Boom"); fetch("/gone")</script>');
    expect(await t.rest('qa', { url, text: ['Cart', 'Total'], timeoutMs: 500 })).toMatchObject({
      error: { code: 'EXPECTATION_FAILED' },
      data: { missingText: ['Total'], consoleErrors: ['Boom'], failedRequests: ['GET /gone → 404'] },
    });
    expect(await t.call('qa', { url, text: ['Cart'], ignore: ['boom', '/gone'] })).toContain('passed: 1 text found');
  });

  test('compare needs a reference, and honours masks, thresholds and accept', async () => {
    await t.open(`<div style="height:1500px"></div><div id=card style="width:200px;height:100px;background:#eee">
      <span id=clock>1:00</span><input style="width:50px"><div id=dot style="width:10px;height:10px;background:red"></div></div>`);
    await t.call('click', { target: 'input' });
    const card = { name: 'card', target: '#card', masks: ['#clock'] };
    expect(await t.fail('compare', card)).toMatch(/^NOT_FOUND: There is no reference/);
    await t.call('compare', { ...card, accept: true });
    await t.eval('clock.textContent = "8:45"');
    expect(await t.data('compare', card)).toMatchObject({ pixels: 0 });
    await t.eval('dot.style.background = "blue"');
    const error = await t.fail('compare', card);
    expect(error).toMatch(/^EXPECTATION_FAILED: .*100 pixels differ \(0.5%/);
    expect(existsSync(/difference: (.*)/.exec(error)?.[1] ?? '')).toBe(true);
    await t.call('compare', { ...card, threshold: 0.01 });
    await t.eval('card.style.width = "210px"');
    expect(await t.fail('compare', card)).toContain('210×100');
  });
});

describe('interchange', () => {
  test('a bundle carries a flow with those that it calls, and replaces nothing unasked', async () => {
    files.write('inner', '# Mine\nsteps:\n  - op: press\n    key: Escape\n');
    files.steps('outer', [{ op: 'flow_run', name: 'inner' }]);
    await t.call('flows', { action: 'export', name: 'outer', path: 'bundle.json' });
    await t.call('flows', { action: 'delete', name: 'outer' });
    files.steps('inner', [{ op: 'press', key: 'Tab' }]);
    expect(await t.fail('flows', { action: 'import', path: 'bundle.json' })).toContain('inner.yaml exists already');
    expect(existsSync(files.pathOf('outer'))).toBe(false);
    expect(await t.call('flows', { action: 'import', path: 'bundle.json', overwrite: true })).toContain('Imported 2');
    expect(files.read('inner')).toMatch(/^# Mine/);
    const stray = { format: 'tabwire-flows', version: 1, flows: { '../../stray': files.read('inner') } };
    writeFileSync(inProject('stray.json'), JSON.stringify(stray));
    expect(await t.fail('flows', { action: 'import', path: 'stray.json' })).toContain('cannot name a file');
  });

  test('a Recorder file with every step type that has a meaning replays', async () => {
    const page = witnessed(t, '/recorded');
    const url =
      page.serve(`${FORM}<p id=twice ondblclick="tell('twice ' + innerWidth)" onmouseenter="this.title = 'over'">Twice</p>
      <div style="height:3000px"></div>`);
    const name = [['aria/Full name'], ['form > label:nth-child(1) > input']];
    const steps = [
      { type: 'setViewport', width: 700, height: 500, deviceScaleFactor: 1 },
      { type: 'emulateNetworkConditions', download: -1, upload: -1, latency: 0 },
      { type: 'navigate', url },
      { type: 'waitForElement', selectors: [['form']] },
      { type: 'click', selectors: name, offsetX: 3, offsetY: 3 },
      { type: 'change', selectors: name, value: 'Ada' },
      { type: 'change', selectors: [['aria/Password']], value: 'not-kept' },
      { type: 'keyDown', key: 'Enter' },
      { type: 'keyUp', key: 'Enter' },
      { type: 'hover', selectors: ['#twice'] },
      { type: 'waitForElement', selectors: [['#twice']], attributes: { title: 'over' } },
      { type: 'doubleClick', selectors: [['xpath///*[@id="twice"]'], ['text/Twice']] },
      { type: 'scroll', x: 0, y: 400 },
      { type: 'waitForExpression', expression: 'scrollY === 400' },
      { type: 'close' },
    ];
    const save = (all: object[]) =>
      writeFileSync(inProject('My recording.json'), JSON.stringify({ title: 'Join', steps: all }));
    const importing = { action: 'import', path: 'My recording.json' };
    save([...steps, { type: 'customStep', name: 'audit', parameters: {} }]);
    expect(await t.fail('flows', importing)).toContain('Step 16 (customStep) cannot be carried over');
    save(steps);
    await t.call('flows', importing);
    expect(files.read('My-recording')).not.toContain('not-kept');
    await (await t.agent()).call('flow_run', { name: 'My-recording', inputs: { PASSWORD: 'pw-1234' } });
    expect(page.take()).toEqual(['name=Ada&pw=pw-1234&plan=Free&size=s', 'twice 700']);
  });

  test("an exported flow runs in Playwright's own runner and does the same", async () => {
    const page = witnessed(t, '/export');
    page.serve(`<title>Join us</title>${FORM}<table><tr><td>Lamp<td><button type=button>Drop</button><tr><td>Desk<td><button type=button>Drop</button></table>
      <button onclick="tell(prompt('Why?'))">Leave</button><b data-testid=code>X-9</b><a href="/export" target=_blank>Again</a>
      <iframe title=Payment src="${t.site.url('/export-card', 'localhost')}"></iframe>`);
    const card = witnessed(t, '/export-card');
    card.serve('<form><label>Card holder <input name=holder></label><button>Pay</button></form><p>No fees');
    files.steps('open', [{ op: 'navigate', url: '/export' }]);
    const fields = {
      'Full name': '{{who}} `{{code}}`',
      Password: '{{secret:PW}}',
      Plan: 'Pro',
      News: 'true',
      Large: 'true',
    };
    const steps = [
      { op: 'flow_run', name: 'open' },
      { op: 'click', target: 'button "Cookies"', optional: true, timeoutMs: 0 },
      { op: 'read', target: 'testid=code', as: 'code' },
      {
        op: 'fill',
        fields: Object.entries(fields).map(([label, value]) => ({ target: `label=${label}`, value })),
        submit: true,
      },
      { op: 'click', target: 'button "Drop"', within: 'row "Desk"' },
      { op: 'fill', target: 'label=Card holder', value: 'Bo' },
      { op: 'click', target: 'button "Pay"', within: 'iframe "Payment"' },
      { op: 'expect', text: 'no fees' },
      { op: 'click', target: 'text=Leave' },
      { op: 'dialog', accept: true, text: 'Moving', message: 'Why?' },
      { op: 'click', target: 'link "Again"' },
      { op: 'press', target: 'label=Full name', text: 'Bo', key: 'Enter', tab: 2 },
      { op: 'expect', text: 'lamp', title: 'Join', url: '/export' },
      { op: 'expect', target: 'label=News', state: 'checked' },
      { op: 'wait', text: 'Error', gone: true },
    ];
    files.steps('exported', steps, { inputs: { who: 'Ada' }, tags: ['smoke'] });
    await (await t.agent()).call('flow_run', { name: 'exported', inputs: { PW: 'pw-1234' } });
    const byTabwire = page.take().sort();
    expect(byTabwire).toHaveLength(5);

    await t.call('flows', { action: 'export', name: 'exported', path: 'specs/flow.spec.ts' });
    const asked = witnessed(t, '/export-ask');
    asked.serve(
      `<button type=button onclick="confirm('Drop it? All others go too.') && tell('dropped')">Drop</button>`,
    );
    files.steps('misled', [
      { op: 'navigate', url: '/export-ask' },
      { op: 'click', target: 'button "Drop"' },
      { op: 'dialog', accept: true, message: 'Drop it?' },
    ]);
    await t.call('flows', { action: 'export', name: 'misled', path: 'specs/misled.spec.ts' });
    mkdirSync(inProject('node_modules'));
    symlinkSync(join(ROOT, 'tests/node_modules/@playwright'), inProject('node_modules/@playwright'));
    const config = { testDir: 'specs', timeout: 90_000, use: { launchOptions: { executablePath: findChrome() } } };
    writeFileSync(inProject('playwright.config.mjs'), `export default ${JSON.stringify(config)}`);
    const cli = inProject('node_modules/@playwright/test/cli.js');
    const ran = await run(process.execPath, [cli, 'test'], {
      cwd: t.project,
      env: { ...t.env, FORCE_COLOR: '0', TABWIRE_SECRET_PW: 'pw-1234' },
    });
    expect(ran.stdout + ran.stderr, readFileSync(inProject('specs/flow.spec.ts'), 'utf8')).toContain('1 passed');
    expect(ran.stdout).toMatch(/Received string: .*All others go too.*1 failed\s+specs.misled/s);
    expect(asked.take()).toEqual([]);
    expect(page.take().sort()).toEqual(byTabwire);
    expect(card.take()).toEqual(['holder=Bo', 'holder=Bo']);

    files.steps('unlike', [{ op: 'ask', message: 'Sign in' }]);
    expect(await t.fail('flows', { action: 'export', name: 'unlike', path: 'x.spec.js' })).toMatch(
      /^UNSUPPORTED: .*line \d+: ask/,
    );
  });
});

describe('tabwire test', () => {
  test('runs by tag in parallel, with exit codes, JUnit and a report that stands alone', async () => {
    const waiting: (() => void)[] = [];
    // Answers only once two flows are there together.
    t.site.route('/meet', (_, response) => {
      if (waiting.push(() => response.end('<h1>Met</h1>')) === 2) for (const answer of waiting) answer();
    });
    const meet = (text: string, timeoutMs: number) => [
      { op: 'navigate', url: '/meet' },
      { op: 'expect', text, timeoutMs },
    ];
    files.steps('ci-good', meet('{{word}}', 20_000), { tags: ['ci'] });
    files.steps('ci-bad', meet('<b>"Never"</b>', 0), { tags: ['ci'] });
    files.steps('ci-blocked', meet('{{other}}', 0), { tags: ['ci'] });
    const flags = ['--workers', '2', '--input', 'word=Met', '--junit', 'out/junit.xml', '--html', 'out/report.html'];
    const { code, stdout } = await t.cli('test', '--tag', 'ci', ...flags);
    expect(stdout).toContain('1 passed, 1 failed, 1 blocked');
    expect(stdout).toContain('[3/3]');
    expect(code).toBe(1);
    expect(await t.call('sessions')).not.toContain('ci-');

    const url = t.site.page(readFileSync(inProject('out/report.html'), 'utf8'));
    expect(await t.call('navigate', { url })).toContain('1 passed, 1 failed, 1 blocked');
    expect(await t.eval('[...document.images].map((image) => image.naturalWidth > 0)', url)).toEqual([true]);
    const xml = `new DOMParser().parseFromString(${JSON.stringify(readFileSync(inProject('out/junit.xml'), 'utf8'))}, 'text/xml')`;
    const cases = await t.eval(
      `[...${xml}.querySelectorAll('parsererror, testcase, failure, error')].map((el) => el.getAttribute('name') ?? el.tagName)`,
      url,
    );
    expect(cases).toEqual(['ci-bad', 'failure', 'ci-blocked', 'error', 'ci-good']);

    for (const wrong of [['nothing'], ['--tag', 'cii'], ['ci-*', '--input', 'wrod=1'], ['--workers', '0']]) {
      expect(await t.cli('test', ...wrong)).toMatchObject({ code: 2, stdout: '' });
    }
  });

  test('runs headless, and accepts references', async () => {
    files.steps('look', [
      { op: 'navigate', url: t.site.route('/look', '<h1>Hello</h1>') },
      { op: 'compare', name: 'look' },
    ]);
    expect((await t.cli('test', 'look', '--headless', '--accept')).code).toBe(0);
    const { code, stdout } = await t.cli('test', 'look', '--headless', '--json');
    expect({ code, ...JSON.parse(stdout) }).toMatchObject({ code: 0, ok: true, data: { passed: 1 } });
    expect(t.site.seen('/look').at(-1)?.headers['user-agent']).toContain('Headless');
  });
});
