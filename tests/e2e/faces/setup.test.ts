import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test } from 'vitest';
import { findChrome } from '../../../relay/src/browsers/find-chrome.ts';
import { shellWord } from '../../../relay/src/help/usage.ts';
import { parsePairingCode } from '../../../shared/src/link/pairing.ts';
import { LOOPBACK_ONLY } from '../../harness/chrome.ts';
import { Agent, useTabwire } from '../../harness/index.ts';
import { suitableChrome } from '../../harness/machine.ts';

// These tests follow one new user in order, from nothing to a working chain.
const env: Record<string, string> = {};
const t = useTabwire({
  browser: 'none',
  env,
  prepare({ folder }) {
    env.TABWIRE_CHROME = join(folder, 'chrome');
    const words = [findChrome(suitableChrome()), ...LOOPBACK_ONLY].map(shellWord).join(' ');
    writeFileSync(env.TABWIRE_CHROME, `#!/bin/sh\nexec ${words} "$@"\n`, { mode: 0o755 });
  },
});
const pairing = () => JSON.parse(readFileSync(join(t.home, 'extension', 'pairing.json'), 'utf8'));

test('before setup, a call works in a launched browser, and the first reply says so', async () => {
  const first = await t.cli('navigate', t.site.page('<h1>First</h1>'), '--session', 'early');
  expect(first.stdout).toMatch(/headless browser that Tabwire launched.*heading "First"/s);
  expect(await t.cli('snapshot', '--session', 'early')).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining('launched'),
  });
});

test('doctor says to run setup before it has been run', async () => {
  const { code, stderr } = await t.cli('doctor');
  expect(code).toBe(3);
  expect(stderr).toMatch(/ok +relay: .*ok +MCP server: .*BROKEN +extension: .*Next: Run tabwire setup/s);
});

test("setup is safe to repeat, keeps the secret private, and touches none of the user's files", async () => {
  const asUser = { env: { HOME: t.project, USERPROFILE: t.project } };
  const first = await t.cliWith(asUser, 'setup');
  const paired = pairing();
  expect(await t.cliWith(asUser, 'setup')).toEqual({ ...first, code: 0 });
  expect(pairing()).toEqual(paired);
  for (const agent of ['Claude Code', 'Codex', 'Cursor', 'VS Code', 'Claude Desktop']) {
    expect(first.stdout).toContain(`${agent}: `);
  }
  expect(first.stdout).not.toContain(paired.secret);
  expect(readdirSync(t.project)).toEqual([]);
  expect(statSync(join(t.home, 'extension')).mode & 0o777).toBe(process.platform === 'win32' ? 0o666 : 0o700);
});

test('the pairing code says what the folder says', async () => {
  const { data } = JSON.parse((await t.cli('pair', '--json')).stdout);
  expect(pairing()).toEqual({ version: 1, ...parsePairingCode(data.code) });
});

test('a relay brings the folder up to its own build, and keeps the pairing', async () => {
  const stamp = join(t.home, 'extension', 'build.txt');
  const [current, paired] = [readFileSync(stamp, 'utf8'), pairing()];
  writeFileSync(stamp, 'an earlier build');
  await t.cli('relay', 'stop');
  await t.cli('relay', 'start');
  expect([readFileSync(stamp, 'utf8'), pairing()]).toEqual([current, paired]);
});

test('doctor says how to load the extension, and passes once it is loaded', async () => {
  expect((await t.cli('doctor')).stderr).toMatch(/BROKEN +extension: It is not connected.*Load unpacked/s);
  await t.startChrome();
  expect(await t.cli('doctor')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/ok +browser: .*\nEvery link/),
  });
  expect(await t.call('sessions')).not.toContain('doctor');
});

test("the printed configuration works with none of the shell's environment", async () => {
  const { data } = JSON.parse((await t.cli('setup', '--json')).stdout);
  const { text } = data.agents.find(({ agent }: { agent: string }) => agent === 'Claude Desktop');
  const agent = await Agent.connect(new StdioClientTransport({ ...JSON.parse(text).mcpServers.tabwire, cwd: '/' }));
  onTestFinished(() => agent.close());
  expect(await agent.call('navigate', { url: t.site.page('<h1>Configured</h1>') })).toContain('heading "Configured"');
});
