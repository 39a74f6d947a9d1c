// Things that happen to Tabwire's own files: an upgrade, damage, and a disk that takes no more.
import { appendFileSync, cpSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { killRelay } from '../../faults/causes.ts';
import { isDebugged, openUserTab, tabAt, tabStrip } from '../../faults/tab-strip.ts';
import { ROOT, refOf, run, useTabwire } from '../../harness/index.ts';

const t = useTabwire({
  prepare(t) {
    cpSync(join(ROOT, 'dist'), installed('dist'), { recursive: true });
    cpSync(join(ROOT, 'package.json'), installed('package.json'));
    t.command = installed('dist/tabwire.js');
  },
});
const installed = (path: string): string => join(t.folder, 'package', path);

function sessionFile(name: string): string {
  const paths = readdirSync(join(t.home, 'sessions')).map((file) => join(t.home, 'sessions', file));
  return paths.find((path) => path.endsWith('.json') && readFileSync(path, 'utf8').includes(`"${name}"`)) ?? '';
}

test('after an upgrade the relay and the extension catch up, and the session keeps its tabs', async () => {
  await t.open('<title>Draft</title><input aria-label="Note">');
  await t.call('fill', { target: 'textbox "Note"', value: 'kept' });
  const [{ pid }, tabs] = [await t.status(), await t.call('tabs')];

  const manifest = installed('dist/extension/manifest.json');
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), version: '99.0.0' }));
  writeFileSync(installed('dist/extension/build.txt'), 'a later build');
  appendFileSync(t.command, '\n// A later build.\n');

  expect(await t.call('snapshot')).toContain('value="kept"');
  expect(await t.call('tabs')).toBe(tabs);
  expect((await t.status()).pid).not.toBe(pid);
  expect(await t.chrome.inWorker('chrome.runtime.getManifest().version')).toBe('99.0.0');
});

test("a session's file that is cut short is set aside and named; its tab and the other sessions are kept", async () => {
  const old = refOf(await t.open('<button>Keep</button>'), 'button "Keep"');
  await t.rest('navigate', { url: t.site.page('<h1>Unharmed</h1>') }, 'other');
  await killRelay(t);
  const file = sessionFile('test');
  truncateSync(file, 40);

  const reply = await t.call('snapshot');
  expect(reply).toContain(`${file} could not be used`);
  expect(readFileSync(/moved to (\S+),/.exec(reply)?.[1] ?? '')).toHaveLength(40);
  expect(refOf(reply, 'button "Keep"')).not.toBe(old);
  expect(await t.fail('click', { target: old })).toMatch(/^STALE_REF/);
  expect(await t.rest('snapshot', {}, 'other')).toMatchObject({ text: expect.stringContaining('Unharmed') });
});

test('with every stored file damaged the relay still starts, names them, and allows no more than before', async () => {
  await t.cli('mode', 'confirm');
  await t.cli('relay', 'stop');
  const files = readdirSync(t.home, { recursive: true, encoding: 'utf8' }).filter(
    (file) => /\.jsonl?$/.test(file) && !/^(extension|config)/.test(file),
  );
  for (const file of files) writeFileSync(join(t.home, file), '{"version": 1, "da\0\0\0');

  const said = (await t.call('snapshot')) + (await t.fail('click', { target: 'button "Keep"' }));
  expect(said).toContain('READ_ONLY');
  for (const file of ['chrome-profiles.json', 'mode.json']) expect(said).toContain(`${file} could not be used`);
  expect((await t.cli('log')).stdout).toContain('READ_ONLY');
  expect((await t.cli('mode', 'normal')).code).toBe(0);
});

test.runIf(process.platform === 'linux')('when writes fail half-way, it is said and no file is harmed', async () => {
  await t.open('<h1>Before</h1>');
  writeFileSync(join(t.project, 'page.txt'), 'An earlier copy');
  const { pid } = await t.status();
  const limitFiles = (bytes: string) => run('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`]);
  const file = sessionFile('test');
  await limitFiles('8');
  const before = readFileSync(file, 'utf8');

  const said = (await t.call('tabs', { action: 'open', url: t.site.page('<h1>After</h1>') })) + (await t.call('tabs'));
  expect(said).toMatch(/Could not write .*may not survive a restart/);
  expect(await t.fail('snapshot', { saveTo: 'page.txt' })).toMatch(/^STORAGE_FAILED: .*page\.txt.*disk space/s);
  expect(await t.fail('screenshot', { path: 'page.png' })).toMatch(/^STORAGE_FAILED/);
  expect(readFileSync(file, 'utf8')).toBe(before);
  expect(readdirSync(t.project)).toEqual(['page.txt']);
  expect(readFileSync(join(t.project, 'page.txt'), 'utf8')).toBe('An earlier copy');

  await limitFiles('unlimited');
  await t.call('snapshot');
  await expect.poll(() => readFileSync(file, 'utf8')).not.toBe(before);
});

describe('a session that is', () => {
  async function restartWith(config: object): Promise<void> {
    await t.cli('relay', 'stop');
    writeFileSync(join(t.home, 'config.json'), JSON.stringify(config));
  }

  test('idle lets go of the debugger, and its refs still work afterwards', async () => {
    await restartWith({ idleDetachMs: 1000 });
    const url = t.site.page(`<button onclick="document.body.append('Pressed')">Press</button>`);
    const target = refOf(await t.call('navigate', { url }), 'button "Press"');
    const { id } = await tabAt(t.chrome, url);
    await expect.poll(() => isDebugged(t.chrome, id)).toBe(false);
    expect(await t.call('click', { target })).toContain('Pressed');
  });

  test('abandoned leaves no group, and only the tabs that it was lent or handed over', async () => {
    const [result, lent] = [t.site.page('<p>For the user'), t.site.page('<title>Lent</title>')];
    await t.call('tabs', { action: 'open', url: result });
    const { groupId } = await tabAt(t.chrome, result);
    await t.call('tabs', { action: 'release' });
    const { id } = await openUserTab(t.chrome, lent);
    await t.chrome.inWorker(`chrome.tabs.group({ tabIds: ${id}, groupId: ${groupId} })`);
    await expect.poll(() => t.call('tabs')).toContain('Lent');

    await restartWith({ abandonAfterMs: 1000 });
    await t.cli('relay', 'start');
    const urls = async () => (await tabStrip(t.chrome)).map(({ url }) => url).sort();
    await expect.poll(urls).toEqual([result, lent, t.chrome.userTab.url].sort());
    await expect.poll(() => t.chrome.inWorker('chrome.tabGroups.query({})')).toEqual([]);
    expect(readdirSync(join(t.home, 'sessions')).filter((file) => file.endsWith('.json'))).toEqual([]);
  });
});
