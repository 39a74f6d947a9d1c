import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, test } from 'vitest';
import { OPERATIONS } from '../../../shared/src/catalogue/index.ts';
import { ROOT, run, useTabwire } from '../../harness/index.ts';

const COUNTER =
  '<title>Counter</title><button onclick="this.textContent++">0</button><textarea aria-label="Notes"></textarea>';
const NAMES = OPERATIONS.map(({ name }) => name);

const t = useTabwire();
const clicks = () => t.eval('Number(document.querySelector("button").textContent)');

describe('four faces', () => {
  test('one operation gives one reply through each, on the session that they share', async () => {
    await t.open(COUNTER);
    const overHttp = await t.httpAgent(`session=${t.session}`);
    const viaRest = async (operation: string, args: object) => {
      const reply = await t.rest(operation, args);
      return reply.ok && reply.text;
    };
    const click = { target: 'button' };
    await t.call('click', click);
    await overHttp.call('click', click);
    await viaRest('click', click);
    await t.cli('click', 'button');
    expect(await clicks()).toBe(4);

    const seen = await t.call('snapshot');
    expect(seen).toContain('button "4"');
    expect(await overHttp.call('snapshot')).toBe(seen);
    expect(await viaRest('snapshot', {})).toBe(seen);
    expect(await t.cli('snapshot')).toEqual({ code: 0, stdout: `${seen}\n`, stderr: '' });
    expect(JSON.parse((await t.cli('snapshot', '--json')).stdout)).toEqual(await t.rest('snapshot'));
    expect(await t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
  });

  test('a misspelt argument is the same error through each, and names the right one', async () => {
    await t.open(COUNTER);
    const args = { taget: 'button' };
    const told = await t.fail('click', args);
    expect(told).toMatch(/^INVALID_ARGUMENT: .*"taget" \(did you mean "target"\?\).*\nNext: /);
    expect(await (await t.httpAgent()).fail('click', args)).toBe(told);
    expect(await t.cli('click', '--taget', 'button')).toEqual({ code: 2, stdout: '', stderr: `${told}\n` });
    const response = await t.fetch('/v1/sessions/test/click', { method: 'POST', body: JSON.stringify(args) });
    expect(response.status).toBe(400);
    expect(await response.json()).toEqual({
      ok: false,
      error: { code: 'INVALID_ARGUMENT', message: expect.stringContaining('"target"'), next: expect.any(String) },
    });
    expect(await clicks()).toBe(0);
  });
});

describe('the command line', () => {
  test('reads a long value from stdin, exactly', async () => {
    await t.open(COUNTER);
    const value = `--"quoted" $HOME ü 🙂\n${'word '.repeat(4000)}\nend`;
    expect(await t.cliWith({ stdin: `${value}\n` }, 'fill', 'label=Notes', '-')).toMatchObject({ code: 0 });
    expect(await t.eval('document.querySelector("textarea").value')).toBe(value);
  });

  test('tells kinds of failure apart by exit code', async () => {
    await t.open(COUNTER);
    const missing = await t.cli('click', '#missing', '--timeout-ms', '0', '--json');
    expect(missing.code).toBe(1);
    expect(JSON.parse(missing.stdout)).toMatchObject({ ok: false, error: { code: 'TARGET_NOT_FOUND' } });
    expect(await t.cli('clik', 'e1')).toMatchObject({ code: 2, stderr: expect.stringContaining('mean click?') });
    expect(await t.cli('screenshot', '../outside.png')).toMatchObject({ code: 4 });
  });

  test('says where a screenshot is, since a terminal shows none', async () => {
    await t.open(COUNTER);
    const [path = ''] = /\S+\.png/.exec((await t.cli('screenshot')).stdout) ?? [];
    expect(readFileSync(path).subarray(1, 4).toString()).toBe('PNG');
  });

  test('has one session for each project folder', async () => {
    const from = (cwd: string, ...words: string[]) => t.cliWith({ cwd, env: { TABWIRE_SESSION: '' } }, ...words);
    await from(t.project, 'navigate', t.site.page('<title>Of this project</title>'));
    expect((await from(t.project, 'tabs')).stdout).toContain('Of this project');
    expect((await from(t.folder, 'tabs')).stdout).not.toContain('Of this project');
  });
});

describe('programs', () => {
  test('the OpenAPI document is valid and has every operation', async () => {
    const document = await (await t.fetch('/openapi.json')).json();
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(Object.keys(document.paths)).toEqual(
      expect.arrayContaining(NAMES.map((n) => `/v1/sessions/{session}/${n}`)),
    );
    const { operations } = await (await t.fetch('/v1/operations')).json();
    expect(operations.map(({ name }: { name: string }) => name)).toEqual(NAMES);
  });

  test('REST explains a broken body and an unknown route', async () => {
    const broken = await t.fetch('/v1/sessions/test/click', { method: 'POST', body: '{"target":' });
    expect([broken.status, (await broken.json()).error.message]).toEqual([400, expect.stringContaining('JSON')]);
    const unknown = await t.fetch('/v1/sessions/test/click');
    expect([unknown.status, (await unknown.json()).error.next]).toEqual([404, expect.stringContaining('POST')]);
  });

  test('the typed client calls operations and throws their failures', async () => {
    const program = `
      import { createClient, TabwireError } from '${pathToFileURL(join(ROOT, 'dist', 'client.js'))}';
      const browser = createClient({ session: 'program' });
      await browser.navigate({ url: '${t.site.page(COUNTER)}' });
      await browser.click({ target: 'button' });
      const error = await browser.click({ target: '#missing', timeoutMs: 0 }).catch((error) => error);
      console.log(error instanceof TabwireError, error.code, (await browser.call('clik')).error.code);`;
    const ran = await run(process.execPath, ['--input-type=module', '-e', program], { cwd: t.project, env: t.env });
    expect(ran).toEqual({ code: 0, stdout: 'true TARGET_NOT_FOUND UNKNOWN_OPERATION\n', stderr: '' });
    expect(await clicks()).toBe(1);
  });
});
