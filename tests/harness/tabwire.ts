import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { RelayStatus } from '../../relay/src/http/protocol.ts';
import type { Reply } from '../../shared/src/reply.ts';
import { Agent } from './agent.ts';
import { Chrome, type ChromeOptions, LOOPBACK_ONLY } from './chrome.ts';
import { DevTools, type Target } from './devtools.ts';
import { type Display, startDisplay } from './display.ts';
import { freePort, type Ran, type RunOptions, run, startSweeper, until } from './processes.ts';
import { Site } from './site.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export interface TabwireOptions {
  /** `extension` (the default) starts a user's Chrome; `launch` leaves it to Tabwire; `none` is for tests with no page. */
  browser?: 'extension' | 'launch' | 'none';
  /** For the relay and every client. */
  env?: Record<string, string>;
  /** `config.json`. */
  config?: Record<string, unknown>;
  /** Folders of further extensions for the user's Chrome. */
  extensions?: string[];
  chromeArgs?: string[];
  /** More for the profile's `Preferences`. */
  preferences?(t: Tabwire): object;
  /** For the demo, which must not need a screen. */
  headless?: boolean;
  /** Runs when the folders and the site exist, before the relay and the browser start. */
  prepare?(t: Tabwire): unknown;
}

export interface AgentOptions extends Pick<RunOptions, 'cwd' | 'env'> {
  /** Default: a session of its own. */
  session?: string;
  /** More words for `tabwire mcp`. */
  args?: string[];
  name?: string;
}

function started<T>(part: T | undefined, name: string): T {
  if (part === undefined) throw new Error(`The ${name} has not been started. Use it in a test or a hook.`);
  return part;
}

/** The built product in a temporary home, with a site, a user's Chrome and an MCP client. */
export class Tabwire {
  /** The session of `call`, `data`, `rest` and `cli`. */
  readonly session = 'test';
  /** The `tabwire` command under test. */
  command = join(ROOT, 'dist', 'tabwire.js');
  port = 0;
  readonly #cleanups: (() => unknown)[] = [];
  #folder?: string;
  #site?: Site;
  #display?: Display;
  #chrome?: Chrome;
  #agent?: Promise<Agent>;

  constructor(private readonly options: TabwireOptions = {}) {}

  /** Holds the home, the project and Chrome's profiles, and is removed at the end. */
  get folder(): string {
    return started(this.#folder, 'harness');
  }

  get home(): string {
    return join(this.folder, 'home');
  }

  get project(): string {
    return join(this.folder, 'project');
  }

  get site(): Site {
    return started(this.#site, 'site');
  }

  get chrome(): Chrome {
    return started(this.#chrome, "user's Chrome");
  }

  get relayUrl(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  get token(): string {
    return readFileSync(join(this.home, 'token'), 'utf8').trim();
  }

  /** The environment of every command. It has no display, so a launched browser is headless. */
  get env(): Record<string, string> {
    const inherited = Object.entries(process.env).flatMap(([name, value = '']) =>
      /^(TABWIRE_(?!CHROME)|DISPLAY$|WAYLAND_DISPLAY$|NODE_OPTIONS$)/.test(name) ? [] : [[name, value]],
    );
    const own = { TABWIRE_HOME: this.home, TABWIRE_PORT: String(this.port) };
    return { ...Object.fromEntries(inherited), ...own, ...this.options.env };
  }

  async start(): Promise<void> {
    const { browser = 'extension', config, prepare } = this.options;
    this.#folder = realpathSync(mkdtempSync(join(tmpdir(), 'tabwire-')));
    this.#cleanups.push(() => rm(this.folder, { recursive: true, force: true, maxRetries: 10 }));
    for (const folder of [this.home, this.project]) mkdirSync(folder, { mode: 0o700 });
    this.port = await freePort();
    this.#site = await Site.start();
    this.#cleanups.push(() => this.site.close());
    const launched = { profile: 'witnessed', args: [...LOOPBACK_ONLY, '--remote-debugging-port=0'] };
    const settings = { ...(browser === 'launch' && { browser: 'launched', browsers: { launched } }), ...config };
    writeFileSync(join(this.home, 'config.json'), JSON.stringify(settings));
    await prepare?.(this);

    this.#cleanups.push(startSweeper(this.command, this.folder, this.env), () => this.cli('relay', 'stop'));
    for (const words of [...(browser === 'extension' ? [['setup']] : []), ['relay', 'start']]) {
      const { code, stderr } = await this.cli(...words);
      if (code !== 0) throw new Error(`Tabwire did not start: ${stderr}\n${this.relayLog()}`);
    }
    if (browser === 'extension') this.#chrome = await this.startChrome();
  }

  async stop(): Promise<void> {
    for (const cleanup of this.#cleanups.splice(0).reverse()) await cleanup();
  }

  /** Starts another user's Chrome, with a profile of its own, and waits until its extension has connected. */
  async startChrome(options: Partial<ChromeOptions> = {}): Promise<Chrome> {
    const { extensions = [], chromeArgs = [], headless } = this.options;
    if (!this.#display && !headless) {
      this.#display = await startDisplay();
      this.#cleanups.push(this.#display.close);
    }
    const before = (await this.status()).profiles.length;
    const chrome = await Chrome.start({
      profile: options.profile ?? mkdtempSync(join(this.folder, 'chrome-')),
      extensions: [join(this.home, 'extension'), ...extensions],
      userUrl: this.site.route('/users-own-tab', '<title>The user at work</title><input autofocus aria-label="Notes">'),
      display: this.#display?.name,
      preferences: this.options.preferences?.(this),
      args: [...chromeArgs, ...(headless ? ['--headless'] : [])],
      ...options,
    });
    this.#cleanups.push(() => chrome.close());
    await until('the extension to connect', async () => (await this.status()).profiles.length > before);
    return chrome;
  }

  /** Quits the user's Chrome, unless it is gone already, and starts it again on the same profile. */
  async restartChrome(): Promise<void> {
    await this.chrome.close();
    await until('the extension to leave', async () => (await this.status()).profiles.length === 0);
    this.#chrome = await this.startChrome(this.chrome.options);
  }

  /** Another MCP client, with a `tabwire mcp` of its own. */
  async agent({ session, args = [], cwd = this.project, env, name }: AgentOptions = {}): Promise<Agent> {
    const transport = new StdioClientTransport({
      command: process.execPath,
      args: [this.command, 'mcp', ...(session ? ['--session', session] : []), ...args],
      env: { ...this.env, ...(env as Record<string, string>) },
      cwd,
    });
    const agent = await Agent.connect(transport, name);
    this.#cleanups.push(() => agent.close());
    return agent;
  }

  /** Another MCP client, over Streamable HTTP. */
  async httpAgent(query = ''): Promise<Agent> {
    const requestInit = { headers: { Authorization: `Bearer ${this.token}` } };
    const agent = await Agent.connect(
      new StreamableHTTPClientTransport(new URL(`${this.relayUrl}/mcp?${query}`), { requestInit }),
    );
    this.#cleanups.push(() => agent.client.close());
    return agent;
  }

  /** The MCP client behind `call` and `fail`. */
  mainAgent(): Promise<Agent> {
    this.#agent ??= this.agent({ session: this.session });
    return this.#agent;
  }

  /** The reply's text, over MCP. Throws if the call failed. */
  async call(operation: string, args?: object): Promise<string> {
    return (await this.mainAgent()).call(operation, args);
  }

  /** The error's text, over MCP. Throws if the call succeeded. */
  async fail(operation: string, args?: object): Promise<string> {
    return (await this.mainAgent()).fail(operation, args);
  }

  /** Serves the page and navigates to it. Returns the snapshot. */
  open(html: string): Promise<string> {
    return this.call('navigate', { url: this.site.page(html) });
  }

  /** A request to the relay, with the token. */
  fetch(path: string, init: RequestInit & { headers?: Record<string, string> } = {}): Promise<Response> {
    return fetch(this.relayUrl + path, {
      ...init,
      headers: { Authorization: `Bearer ${this.token}`, ...init.headers },
    });
  }

  /** The whole reply, over REST. */
  async rest(operation: string, args: object = {}, session: string = this.session): Promise<Reply> {
    const headers = { 'Tabwire-Project': encodeURIComponent(this.project) };
    const init = { method: 'POST', headers, body: JSON.stringify(args) };
    return (await this.fetch(`/v1/sessions/${session}/${operation}`, init)).json();
  }

  /** The reply's `data`, over REST. Throws if the call failed. */
  async data<T = Record<string, unknown>>(operation: string, args?: object): Promise<T> {
    const reply = await this.rest(operation, args);
    if (!reply.ok) throw new Error(`${operation} failed: ${reply.error.code}: ${reply.error.message}`);
    return reply.data as T;
  }

  /** Runs `tabwire` in the project folder. It does not throw on a failure: look at `code`. */
  cli(...args: string[]): Promise<Ran> {
    return this.cliWith({}, ...args);
  }

  cliWith({ env, ...options }: RunOptions, ...args: string[]): Promise<Ran> {
    const all = { cwd: this.project, env: { ...this.env, TABWIRE_SESSION: this.session, ...env }, ...options };
    return run(process.execPath, [this.command, ...args], all);
  }

  async status(): Promise<RelayStatus> {
    return (await this.fetch('/v1/relay')).json();
  }

  relayLog(): string {
    const path = join(this.home, 'relay.log');
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  }

  /**
   * The witness: runs code in a page by direct CDP, past the product. The page is the one whose address changed last,
   * the user's apart; or else the page or cross-site frame whose address contains `urlPart`.
   */
  async eval<T = unknown>(code: string, urlPart?: string): Promise<T> {
    const cdp = this.#chrome?.cdp ?? (await this.#launchedBrowser());
    // A launched browser starts with a blank tab, and was not watched from its start.
    const isAgents = ({ url, targetId }: Target) =>
      this.#chrome ? targetId !== this.#chrome.userTab.targetId : url !== 'about:blank';
    const target = await cdp.target(
      urlPart ?? ((page) => page.type === 'page' && !page.url.startsWith('chrome') && isAgents(page)),
    );
    return cdp.evaluate<T>(target, code);
  }

  #launched?: DevTools;

  async #launchedBrowser(): Promise<DevTools> {
    if (this.#launched) return this.#launched;
    const files = readdirSync(this.home, { recursive: true, encoding: 'utf8' });
    const file = started(
      files.find((name) => name.endsWith('DevToolsActivePort')),
      'launched browser',
    );
    const [port, path] = readFileSync(join(this.home, file), 'utf8').split('\n');
    const cdp = await DevTools.connect(`ws://127.0.0.1:${port}${path}`);
    this.#cleanups.push(() => cdp.close());
    this.#launched = cdp;
    return cdp;
  }
}
