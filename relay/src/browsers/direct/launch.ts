import { type ChildProcess, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import type { Settings } from '../../settings/settings.ts';
import type { LaunchOptions } from '../choice.ts';
import { findChrome } from '../find-chrome.ts';
import { CdpConnection, type Transport } from './cdp-connection.ts';
import { signInToProxy } from './proxy.ts';

const START_LIMIT_MS = 45_000;
const EXIT_LIMIT_MS = 5000;

/** Flags that stop a fresh Chrome from prompting, and from contacting anyone of its own accord. */
export const QUIET_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-search-engine-choice-screen',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-component-extensions-with-background-pages',
  '--disable-default-apps',
  '--disable-sync',
  '--disable-breakpad',
  '--disable-domain-reliability',
  '--disable-client-side-phishing-detection',
  '--disable-field-trial-config',
  '--no-pings',
  '--metrics-recording-only',
  '--password-store=basic',
  '--use-mock-keychain',
  '--hide-crash-restore-bubble',
  '--disable-features=Translate,MediaRouter,OptimizationHints,AutofillServerCommunication,NetworkTimeServiceQuerying,CertificateTransparencyComponentUpdater',
];

export function isHeadless(options: LaunchOptions): boolean {
  return options.headless ?? (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY);
}

function flagsFor(options: LaunchOptions, profile: string): string[] {
  const proxy = options.proxy && new URL(options.proxy);
  return [
    ...QUIET_FLAGS,
    // A pipe, unlike a port, is closed to other programs, and Chrome exits when the relay's end of it closes.
    '--remote-debugging-pipe',
    `--user-data-dir=${profile}`,
    '--window-size=1280,860',
    '--disable-background-timer-throttling',
    '--disable-backgrounding-occluded-windows',
    '--disable-renderer-backgrounding',
    isHeadless(options) && '--headless',
    // Chrome's sandbox refuses to run as root.
    process.getuid?.() === 0 && '--no-sandbox',
    proxy && `--proxy-server=${proxy.protocol}//${proxy.host}`,
    options.proxyBypass && `--proxy-bypass-list=${options.proxyBypass}`,
    options.extensions && '--enable-unsafe-extension-debugging',
    ...(options.args ?? []),
    'about:blank',
  ].filter((flag) => typeof flag === 'string');
}

function pipeOf(chrome: ChildProcess, exited: Promise<unknown>): Transport {
  const input = chrome.stdio[3] as Writable;
  const output = chrome.stdio[4] as Readable;
  // A broken pipe means that Chrome is exiting, which `close` reports.
  for (const stream of [input, output]) stream.on('error', () => {});
  return {
    send: (message) => input.write(`${message}\0`),
    listen(onMessage, onClose) {
      let partial = '';
      output.setEncoding('utf8').on('data', (chunk: string) => {
        const parts = chunk.split('\0');
        parts[0] = partial + parts[0];
        partial = parts.pop() ?? '';
        for (const part of parts) onMessage(part);
      });
      void exited.then(onClose);
    },
    async close() {
      // Asked to close, Chrome writes its cookies out first.
      input.write(`${JSON.stringify({ id: 0, method: 'Browser.close' })}\0`);
      const timer = setTimeout(() => chrome.kill('SIGKILL'), EXIT_LIMIT_MS);
      await exited;
      clearTimeout(timer);
    },
  };
}

function profileFolder(home: string, { profile = 'default', throwaway }: LaunchOptions): string {
  const folder = throwaway ? join(home, 'throwaway') : join(home, 'profiles', profile);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return throwaway ? mkdtempSync(join(folder, 'profile-')) : folder;
}

function adviceFor(log: string): string {
  if (/X server|\$DISPLAY|ozone/i.test(log)) return 'There is no display: use --browser launch:headless.';
  if (/Singleton|existing browser|in use/i.test(log))
    return 'Close the browser that uses this profile, or name another.';
  return 'Run tabwire doctor, or give another executable with --chrome.';
}

async function loadExtension(connection: CdpConnection, path: string): Promise<string> {
  const { id } = await connection.call('Extensions.loadUnpacked', { path }).catch((error: unknown) => {
    throw new TabwireError(
      'BROWSER_UNAVAILABLE',
      `The extension in ${path} did not load: ${messageOf(error)}`,
      'Give the folder that holds its manifest.json.',
    );
  });
  return `The pages of the extension in ${path} are under chrome-extension://${id}/.`;
}

/** Starts a Chrome with a profile of Tabwire's own. `notes` tell the agent where its extensions are. */
export async function launch(
  settings: Settings,
  options: LaunchOptions,
): Promise<{ connection: CdpConnection; notes: string[] }> {
  const executable = findChrome(settings.chrome);
  const profile = profileFolder(settings.home, options);
  const chrome = spawn(executable, flagsFor(options, profile), { stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'] });
  let log = '';
  const keep = (text: unknown) => {
    log = (log + messageOf(text)).slice(-2000);
  };
  chrome.on('error', keep);
  for (const stream of [chrome.stdout, chrome.stderr]) stream?.on('data', keep);
  const exited = new Promise((resolve) => chrome.once('exit', resolve).once('error', resolve)).then(async () => {
    // A straggling process may hold a file, which is no reason to fail the call that ended the browser.
    if (options.throwaway) await rm(profile, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});
  });

  const connection = new CdpConnection(pipeOf(chrome, exited));
  const timer = setTimeout(() => chrome.kill('SIGKILL'), START_LIMIT_MS);
  try {
    await connection.call('Browser.getVersion').catch(() => {
      const said = log.trim().split('\n').slice(-3).join(' ');
      throw new TabwireError('BROWSER_UNAVAILABLE', `${executable} did not start. ${said}`.trim(), adviceFor(log));
    });
    if (options.proxy) await signInToProxy(connection, new URL(options.proxy));
    const notes = await Promise.all((options.extensions ?? []).map((path) => loadExtension(connection, path)));
    return { connection, notes };
  } catch (error) {
    // No half-started browser is left behind.
    await connection.close();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
