import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import type { Flags } from './basics.ts';
import { loadSettings } from './settings.ts';

const home = mkdtempSync(join(tmpdir(), 'tabwire-'));
afterAll(() => rmSync(home, { recursive: true }));

function load(config: string | Buffer, flags: Flags = {}, env = {}) {
  writeFileSync(join(home, 'config.json'), config);
  return loadSettings({ home, ...flags }, env);
}

test('a flag comes before the environment, and that before the file', () => {
  const config = '{"port": 1, "session": "file", "browser": "launch"}';
  const env = { TABWIRE_PORT: '2', TABWIRE_SESSION: 'variable', TABWIRE_BROWSER: '' };
  expect(load(config, { port: '3' }, env)).toMatchObject({ port: 3, session: 'variable', browser: 'launch' });
  expect(load('')).toMatchObject({ port: 18722, browser: 'auto' });
});

test.each(['utf8', 'utf16le'] as const)('the file may be %s with a byte-order mark', (encoding) => {
  expect(load(Buffer.from('\ufeff{\r\n"session": "café"\r\n}', encoding)).session).toBe('café');
});

test('a file in a code page is refused, with the line', () => {
  expect(() => load(Buffer.from('{\n"session": "café"}', 'latin1'))).toThrow('line 2: this is not valid UTF-8');
});

test.each([
  ['{"port": 1,}', 'not valid JSON'],
  ['{"port": "80a"}', 'not a number from 1 to 65535'],
  ['{"version": 2}', 'has format 2'],
  ['{"allowedOrigins": ["*"]}', 'expected an origin'],
  ['{"allowedOrigins": ["http://localhost:5173/app"]}', 'expected an origin'],
])('%s is refused', (config, message) => {
  expect(() => load(config)).toThrow(message);
});
