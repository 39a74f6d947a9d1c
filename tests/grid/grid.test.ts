import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { flowFiles } from '../harness/flows.ts';
import { freePort, useTabwire } from '../harness/index.ts';
import { type Grid, startGrid } from './selenium.ts';

const t = useTabwire({ browser: 'none' });
let grid: Grid;
beforeAll(async () => {
  grid = await startGrid(t.folder);
});
afterAll(() => grid.close());

function flow(name: string, url: string, ...steps: object[]): string {
  flowFiles(t).steps(name, [{ op: 'navigate', url }, ...steps]);
  return name;
}

test('flows run side by side in browsers of the Grid, which gets them back', async () => {
  // The form is served only once two browsers are asking for it.
  const waiting: ServerResponse[] = [];
  let busy = 0;
  const url = t.site.route('/form', async (_, response) => {
    if (waiting.push(response) < 2) return;
    busy ||= await grid.busy();
    for (const each of waiting) if (!each.writableEnded) each.end('<form action=/done><input name=name></form>');
  });
  t.site.route('/done', '<h1>Thanks</h1>');
  const names = ['ada', 'bo', 'cy'].map((value) =>
    flow(value, url, { op: 'fill', target: 'input', value, submit: true }, { op: 'expect', text: 'Thanks' }),
  );
  expect(await t.cli('test', ...names, '--grid', grid.url, '--workers', '2')).toMatchObject({ code: 0 });
  expect(
    t.site
      .seen('/done')
      .map((request) => request.url)
      .sort(),
  ).toEqual(names.map((name) => `/done?name=${name}`));
  expect([busy, await grid.busy()]).toEqual([2, 0]);
});

test('an upload arrives, and a flow that fails still gives its browser back', async () => {
  writeFileSync(join(t.project, 'note.txt'), 'from afar');
  t.site.route('/upload', 'Stored');
  const name = flow(
    'failing',
    t.site.page(`<input type=file onchange="fetch('/upload', { method: 'POST', body: files[0] })">`),
    { op: 'upload', target: 'input', paths: ['note.txt'] },
    { op: 'expect', text: 'Never there', timeoutMs: 0 },
  );
  const { code, stdout } = await t.cli('test', name, '--grid', grid.url);
  expect(stdout).toContain('Never there');
  expect(t.site.seen('/upload')).toMatchObject([{ body: 'from afar' }]);
  expect([code, await grid.busy()]).toEqual([1, 0]);
});

test('an interrupted run gives its browser back', async () => {
  const reached = new Promise((resolve) => t.site.route('/never', resolve));
  const args = [t.command, 'test', flow('endless', t.site.url('/never')), '--grid', grid.url];
  const run = spawn(process.execPath, args, { cwd: t.project, env: t.env, stdio: 'ignore' });
  await reached;
  expect(await grid.busy()).toBe(1);
  run.kill('SIGINT');
  const [code] = await once(run, 'exit');
  expect([code, await grid.busy()]).toEqual([130, 0]);
});

test('a Grid that is not there is named, without its password', async () => {
  const host = `127.0.0.1:${await freePort()}`;
  const { code, stdout, stderr } = await t.cli(
    'test',
    flow('any', t.site.page('')),
    '--grid',
    `http://ada:s3cret@${host}`,
  );
  expect(code).not.toBe(0);
  expect(stdout + stderr).toContain(`The Grid at ${host}`);
  expect(stdout + stderr).not.toContain('s3cret');
});
