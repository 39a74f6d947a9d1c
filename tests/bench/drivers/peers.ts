import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { QUIET_FLAGS } from '../../../relay/src/browsers/direct/launch.ts';
import { findChrome } from '../../../relay/src/browsers/find-chrome.ts';
import { LOOPBACK_ONLY } from '../../harness/chrome.ts';
import { installOnDemand } from '../../harness/on-demand.ts';
import { Driver, type FormField } from './driver.ts';

interface Installed {
  name: string;
  version: string;
  folder: string;
  /** A private home, which is also its working folder. */
  home: string;
  chrome: string;
}

function server({ home }: Installed, command: string, args: string[], env = {}) {
  return { command, args, cwd: home, env: { PATH: process.env.PATH ?? '', HOME: home, ...env } };
}

function script({ folder }: Installed, command: string): string {
  return join(folder, JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin[command]);
}

class Playwright extends Driver {
  protected readonly refPattern = /\[ref=(\w+)\]/;

  constructor(private readonly peer: Installed) {
    const flags = ['--headless', '--isolated', '--executable-path', peer.chrome, '--viewport-size', '1280x720'];
    super(peer.name, peer.version, server(peer, process.execPath, [script(peer, 'playwright-mcp'), ...flags]));
  }

  navigate = (url: string) => this.call('browser_navigate', { url });
  open = this.navigate;
  snapshot = () => this.call('browser_snapshot');
  click = (target: string) => this.call('browser_click', { target });
  fill = (target: string, text: string) => this.call('browser_type', { target, text });
  screenshot = () => this.call('browser_take_screenshot', { scale: 'css' });

  async submit(snapshot: string, form: FormField[], button: string) {
    const fields = form.map(({ role, name, value }) => ({
      target: this.refOf(snapshot, role, name),
      type: role,
      name,
      value,
    }));
    await this.call('browser_fill_form', { fields });
    return this.click(button);
  }

  /** An action's reply points to a file that holds the snapshot. */
  protected override expand(text: string): string {
    const path = /\[Snapshot\]\((.+?)\)/.exec(text)?.[1];
    return path ? `${text}\n${readFileSync(resolve(this.peer.home, path), 'utf8')}` : text;
  }
}

class DevToolsMcp extends Driver {
  protected readonly refPattern = /uid=(\S+)/;

  constructor(peer: Installed) {
    const flags = ['--headless', '--isolated', '--executablePath', peer.chrome, '--viewport', '1280x720'];
    const args = [script(peer, peer.name), ...flags, '--no-usage-statistics', '--no-performance-crux'];
    super(peer.name, peer.version, server(peer, process.execPath, args, { CHROME_DEVTOOLS_MCP_NO_UPDATE_CHECKS: '1' }));
  }

  #onPage = (name: string, args = {}) => this.call(name, { pageId: 1, ...args });
  navigate = (url: string) => this.#onPage('navigate_page', { url });
  open = (url: string) => this.navigate(url).then(this.snapshot);
  snapshot = () => this.#onPage('take_snapshot');
  click = (uid: string) => this.#onPage('click', { uid });
  fill = (uid: string, value: string) => this.#onPage('fill', { uid, value });
  screenshot = () => this.#onPage('take_screenshot');

  async submit(snapshot: string, form: FormField[], uid: string) {
    const elements = form.map(({ role, name, value }) => ({ uid: this.refOf(snapshot, role, name), value }));
    await this.#onPage('fill_form', { elements });
    return this.#onPage('click', { uid, includeSnapshot: true });
  }
}

class AgentBrowser extends Driver {
  protected readonly refPattern = /ref=(\w+)/;

  constructor(private readonly peer: Installed) {
    const binary = join(peer.folder, 'bin', `agent-browser-${process.platform}-${process.arch}`);
    chmodSync(binary, 0o755);
    const env = {
      AGENT_BROWSER_EXECUTABLE_PATH: peer.chrome,
      AGENT_BROWSER_NO_VERSION_CHECK: '1',
      AGENT_BROWSER_SOCKET_DIR: peer.home,
    };
    super(peer.name, peer.version, server(peer, binary, ['mcp'], env));
  }

  #at = (name: string, ref: string, args = {}) => this.call(`agent_browser_${name}`, { selector: `@${ref}`, ...args });
  navigate = (url: string) => this.call('agent_browser_open', { url });
  open = (url: string) => this.navigate(url).then(() => this.call('agent_browser_snapshot'));
  // Its default leaves out all text, which the others' snapshots hold.
  snapshot = () => this.call('agent_browser_snapshot', { interactive: false });
  click = (ref: string) => this.#at('click', ref);
  fill = (ref: string, text: string) => this.#at('fill', ref, { text });
  screenshot = () => this.call('agent_browser_screenshot');

  async submit(snapshot: string, form: FormField[], button: string) {
    for (const { role, name, value } of form) {
      const ref = this.refOf(snapshot, role, name);
      if (role === 'textbox') await this.fill(ref, value);
      else await (role === 'combobox' ? this.#at('select', ref, { values: [value] }) : this.#at('check', ref));
    }
    await this.click(button);
    // Its click waits for nothing, so the first look may still show the form.
    const next = await this.snapshot();
    return next.includes('textbox')
      ? this.call('agent_browser_wait_for_load', { state: 'load' }).then(this.snapshot)
      : next;
  }

  protected override async daemons() {
    const files = readdirSync(this.peer.home).filter((name) => name.endsWith('.pid'));
    return files.map((name) => Number(readFileSync(join(this.peer.home, name), 'utf8')));
  }

  override async close() {
    // Its daemon and browser outlive the MCP server.
    if (this.started) await this.call('agent_browser_close');
    await super.close();
  }
}

export const PEERS = {
  playwright: { name: '@playwright/mcp', version: '0.0.86', Peer: Playwright },
  devtools: { name: 'chrome-devtools-mcp', version: '1.13.0', Peer: DevToolsMcp },
  'agent-browser': { name: 'agent-browser', version: '0.41.2', Peer: AgentBrowser },
};

/** Installs the peer, with a home in `scratch` and a Chrome that stays on loopback. */
export async function preparePeer(key: keyof typeof PEERS, scratch: string): Promise<Driver> {
  const { name, version, Peer } = PEERS[key];
  const home = join(scratch, key);
  mkdirSync(home);
  const chrome = join(home, 'chrome');
  const quiet = QUIET_FLAGS.filter((flag) => !flag.startsWith('--disable-features'));
  const words = [findChrome(process.env.TABWIRE_CHROME), ...quiet, ...LOOPBACK_ONLY];
  if (process.getuid?.() === 0) words.push('--no-sandbox');
  const quoted = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
  writeFileSync(chrome, `#!/bin/sh\nexec ${quoted} "$@"\n`, { mode: 0o755 });
  return new Peer({ name, version, home, chrome, folder: await installOnDemand(name, version) });
}
