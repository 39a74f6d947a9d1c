import { type ChildProcess, spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { QUIET_FLAGS } from '../../relay/src/browsers/direct/launch.ts';
import { findChrome } from '../../relay/src/browsers/find-chrome.ts';
import { DevTools, type Target } from './devtools.ts';
import { suitableChrome } from './machine.ts';
import { awaitOutput, end, until } from './processes.ts';

/** Keeps a browser on loopback, where the test site also answers as `*.test` and `*.example`. */
export const LOOPBACK_ONLY = [
  '--host-resolver-rules=MAP *.test 127.0.0.1, MAP *.example 127.0.0.1, MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
];

export interface ChromeOptions {
  profile: string;
  /** Tabwire's own comes first. */
  extensions: string[];
  /** What the user is looking at. */
  userUrl: string;
  display?: string;
  args?: string[];
  preferences?: object;
}

/** A user's Chrome: windowed, with the normal throttling of background tabs, and not started by Tabwire. */
export class Chrome {
  private constructor(
    readonly options: ChromeOptions,
    readonly process: ChildProcess,
    /** Its CDP address. */
    readonly address: string,
    readonly cdp: DevTools,
    readonly userTab: Target,
  ) {}

  static async start(options: ChromeOptions): Promise<Chrome> {
    const { profile, extensions, userUrl, display, args = [] } = options;
    mkdirSync(join(profile, 'Default'), { recursive: true });
    const preferences = {
      download: { default_directory: join(profile, 'Downloads') },
      extensions: { ui: { developer_mode: true } },
      ...options.preferences,
    };
    writeFileSync(join(profile, 'Default', 'Preferences'), JSON.stringify(preferences));
    const flags = [
      ...QUIET_FLAGS,
      ...LOOPBACK_ONLY,
      `--user-data-dir=${profile}`,
      `--load-extension=${extensions.join(',')}`,
      '--remote-debugging-port=0',
      '--window-position=0,0',
      '--window-size=1280,900',
      '--disable-gpu',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...(display ? ['--ozone-platform=x11'] : []),
    ];
    const child = spawn(findChrome(suitableChrome()), [...flags, ...args, userUrl], {
      env: { ...process.env, DISPLAY: display },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    try {
      const address = await awaitOutput(child, child.stderr, /DevTools listening on (ws:\S+)\s/);
      const cdp = await DevTools.connect(address);
      return new Chrome(options, child, address, cdp, await cdp.target(userUrl));
    } catch (error) {
      await end(child);
      throw error;
    }
  }

  /** For `DISPLAY`, to drive or photograph the window with other tools. */
  get display(): string | undefined {
    return this.options.display;
  }

  get downloads(): string {
    return join(this.options.profile, 'Downloads');
  }

  /** Tabwire's service worker, once it runs. */
  worker(): Promise<Target> {
    return until("Tabwire's service worker", async () => {
      for (const target of await this.cdp.targets()) {
        if (target.type !== 'service_worker' || !target.url.startsWith('chrome-extension:')) continue;
        // A worker that is starting or stopping cannot answer.
        const name = await this.cdp.evaluate(target, 'chrome.runtime.getManifest().name').catch(() => {});
        if (name === 'Tabwire') return target;
      }
    });
  }

  /** Runs code in Tabwire's service worker, where `chrome.*` shows what the user sees. */
  async inWorker<T = unknown>(code: string): Promise<T> {
    return this.cdp.evaluate<T>(await this.worker(), code);
  }

  async extensionUrl(path = ''): Promise<string> {
    return `chrome-extension://${new URL((await this.worker()).url).host}/${path}`;
  }

  /** The address of the tab in front. */
  activeUrl(): Promise<string> {
    return this.inWorker('chrome.tabs.query({ active: true, lastFocusedWindow: true }).then(([tab]) => tab.url)');
  }

  async close(signal?: NodeJS.Signals): Promise<void> {
    this.cdp.close();
    await end(this.process, signal);
  }
}
