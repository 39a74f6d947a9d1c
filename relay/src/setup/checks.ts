import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { TabwireError } from '@tabwire/shared/errors';
import { VERSION } from '@tabwire/shared/version';
import { reachRelay, relayStatus } from '../client/lifecycle.ts';
import { RelayClient } from '../client/relay-client.ts';
import { HOST, type RelayStatus } from '../http/protocol.ts';
import { COMMAND_FILE } from '../installation.ts';
import { type BasicSettings, type Flags, loadBasics } from '../settings/basics.ts';
import { readToken } from '../settings/home.ts';
import { loadConfig } from '../settings/settings.ts';
import { extensionFolder, isCurrent, isPaired } from './extension-folder.ts';

const LINK_WAIT_MS = 5000;
const AGAIN = 'Run tabwire setup, then reload Tabwire in chrome://extensions.';

/** Says what it found, or throws what is wrong and its fix. */
type Check = [name: string, check: () => string | Promise<string>];

function checkHome({ home }: BasicSettings): string {
  loadConfig(home);
  readToken(home);
  const token = join(home, 'token');
  if (process.platform === 'win32' || (statSync(token).mode & 0o077) === 0) return home;
  throw new TabwireError('STORAGE_FAILED', `Other users can read ${token}.`, 'Remove it to have a new one made.');
}

async function checkRelay(settings: BasicSettings): Promise<string> {
  const { version, pid, port } = await (await reachRelay(settings)).ask<RelayStatus>('GET', '/v1/relay');
  if (version === VERSION) return `Tabwire ${version} on port ${port}, process ${pid}`;
  throw new TabwireError(
    'VERSION_MISMATCH',
    `The relay is version ${version}, and this command is ${VERSION}.`,
    'Run tabwire relay stop, and give every agent the same installation.',
  );
}

async function checkMcp({ home, port }: BasicSettings): Promise<string> {
  const client = new Client({ name: 'doctor', version: VERSION });
  const args = [COMMAND_FILE, 'mcp', '--home', home, '--port', String(port)];
  try {
    await client.connect(new StdioClientTransport({ command: process.execPath, args }));
    return `tabwire mcp lists ${(await client.listTools()).tools.length} tools`;
  } finally {
    await client.close();
  }
}

async function checkExtension(settings: BasicSettings): Promise<string> {
  const { home, port, browser } = settings;
  if (/^launch\b|:/.test(browser) || Object.hasOwn(loadConfig(home).browsers ?? {}, browser)) {
    return 'not needed for the chosen browser';
  }
  const folder = extensionFolder(home);
  const deadline = Date.now() + (existsSync(folder) ? LINK_WAIT_MS : 0);
  do {
    const { profiles = [], linkProblem } = (await relayStatus(settings)) ?? {};
    if (profiles.length) return `connected from ${profiles.join(', ')}`;
    if (linkProblem) throw new TabwireError('VERSION_MISMATCH', 'It was turned away.', linkProblem);
    await delay(100);
  } while (Date.now() < deadline);

  const broken = (message: string, next: string) => new TabwireError('BROWSER_UNAVAILABLE', message, next);
  if (!existsSync(folder)) {
    throw broken('It has not been set up.', 'Run tabwire setup. To do without it, check with --browser launch.');
  }
  if (!isCurrent(home)) throw broken(`${folder} holds another version.`, AGAIN);
  if (!isPaired(settings)) throw broken(`${folder} is not paired with the relay on port ${port}.`, AGAIN);
  throw broken(
    'It is not connected.',
    `Open Chrome. In chrome://extensions, switch Tabwire on, or switch on Developer mode and load ${folder} with "Load unpacked". If it is on, its side panel says why it cannot connect.`,
  );
}

/** Reads a page of our own in a background tab, which takes every link at once and is allowed in every mode. */
async function checkBrowser(settings: BasicSettings): Promise<string> {
  const mark = randomBytes(4).toString('hex');
  const page = `<!doctype html><title>Tabwire doctor</title><h1>Check ${mark}</h1>`;
  const server = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(page));
  await once(server.listen(0, HOST), 'listening');
  const client = new RelayClient({ ...settings, session: `doctor-${mark}` }, 'doctor');
  const call = async (operation: string, args: object) => {
    const reply = await client.call({ operation, args });
    if (reply.ok) return reply.text;
    throw new TabwireError(reply.error.code, reply.error.message, reply.error.next);
  };
  try {
    const text = await call('navigate', { url: `http://${HOST}:${(server.address() as AddressInfo).port}/` });
    if (!text.includes(mark)) {
      throw new TabwireError('NAVIGATION_FAILED', `It showed another page: ${text}`, "Check Chrome's proxy settings.");
    }
    await call('screenshot', {});
    return 'opened, read and photographed a test page in a background tab';
  } finally {
    await client.call({ operation: 'sessions', args: { action: 'end' } });
    server.close().closeAllConnections();
  }
}

/** The links from this command to a page, in order. */
export function checks(flags: Flags): Check[] {
  const settings = () => loadBasics(flags);
  return [
    ['home folder', () => checkHome(settings())],
    ['relay', () => checkRelay(settings())],
    ['MCP server', () => checkMcp(settings())],
    ['extension', () => checkExtension(settings())],
    ['browser', () => checkBrowser(settings())],
  ];
}
