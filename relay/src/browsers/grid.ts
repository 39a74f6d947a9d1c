// Browsers borrowed from a Selenium Grid. WebDriver starts and ends them, and all else goes over their CDP address.
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { clip, squash } from '@tabwire/shared/notation';
import { z } from 'zod';
import { withoutCredentials } from './direct/remote.ts';

/** A Grid counts no CDP traffic as use, and by default ends a session after five idle minutes. */
const KEEP_ALIVE_MS = 20_000;
/** A Grid gives up on a queued request by itself after five minutes. */
const START_LIMIT_MS = 330_000;
const ANSWER_LIMIT_MS = 30_000;
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

const started = z.object({ sessionId: z.string(), capabilities: z.object({ 'se:cdp': z.url().optional() }) });
const answer = z.object({ value: z.unknown() });
const complaint = z.object({ message: z.string() });

/** For each session that is held or asked for, what gives it back. */
const releases = new Set<() => Promise<unknown>>();
let exiting = false;

/** A second signal ends the process at once. */
function releaseAndExit(signal: keyof typeof SIGNALS): void {
  exiting = true;
  watchSignals('off');
  console.error("Releasing the Grid's sessions.");
  void Promise.allSettled([...releases].map((release) => release())).then(() => process.exit(SIGNALS[signal]));
}

function watchSignals(how: 'on' | 'off'): void {
  for (const signal of Object.keys(SIGNALS)) process[how](signal, releaseAndExit);
}

function parseGrid(grid: string): URL {
  const url = URL.parse(grid.includes('://') ? grid : `http://${grid}`);
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new TabwireError(
    'INVALID_ARGUMENT',
    '--grid is not an http address.',
    'Give one such as http://localhost:4444.',
  );
}

/** Errors name the host alone: the rest of the address may hold a key. */
async function ask(grid: URL, method: string, path: string, body?: object): Promise<unknown> {
  const { address, headers } = withoutCredentials(grid);
  address.pathname = address.pathname.replace(/\/?$/, path);
  try {
    const response = await fetch(address, {
      method,
      headers: { ...headers, 'Content-Type': 'application/json; charset=utf-8' },
      body: JSON.stringify(body),
      redirect: 'error',
      signal: AbortSignal.timeout(body ? START_LIMIT_MS : ANSWER_LIMIT_MS),
    });
    const value = answer.safeParse(await response.json().catch(() => undefined)).data?.value;
    if (response.ok) return value;
    throw new Error(complaint.safeParse(value).data?.message ?? `it answered ${response.status}`);
  } catch (error) {
    const cause = clip(squash(messageOf((error instanceof Error && error.cause) || error)), 300);
    throw unavailable(grid, `failed: ${cause}`);
  }
}

function unavailable(grid: URL, problem: string): TabwireError {
  return new TabwireError(
    'BROWSER_UNAVAILABLE',
    `The Grid at ${grid.host} ${problem}`,
    'Check that it is a Selenium Grid 4 with a free Chrome slot, and that its address and credentials are right.',
  );
}

/** A Grid in a container names itself by a host that only it can reach. */
function cdpAddress(grid: URL, named: string): string {
  const address = new URL(grid.href.replace(/^http/, 'ws'));
  address.pathname = new URL(named).pathname;
  return address.href;
}

/**
 * Runs `work` with a Chrome from the Grid, given as a `--browser` value. The Grid gets it back however the work ends,
 * also when the process is interrupted.
 */
export async function withGridBrowser<T>(gridUrl: string, work: (browser: string) => Promise<T>): Promise<T> {
  if (exiting) throw new TabwireError('CANCELLED', 'The run was interrupted.', 'Run it again.');
  const grid = parseGrid(gridUrl);
  const capabilities = { browserName: 'chrome', unhandledPromptBehavior: 'ignore' };
  const starting = ask(grid, 'POST', '/session', { capabilities: { alwaysMatch: capabilities } }).then((value) => {
    const session = started.safeParse(value).data;
    if (!session) throw unavailable(grid, 'answered, but not as a Grid does.');
    return { path: `/session/${session.sessionId}`, cdp: session.capabilities['se:cdp'] };
  });
  let releasing: Promise<unknown> | undefined;
  const release = () => {
    // The failure to start is reported below. One to release must not hide how the work ended.
    releasing ??= starting.then(
      ({ path }) => ask(grid, 'DELETE', path).catch((error) => console.error(`Not released: ${messageOf(error)}`)),
      () => {},
    );
    return releasing;
  };
  if (releases.size === 0) watchSignals('on');
  releases.add(release);
  let keepAlive: NodeJS.Timeout | undefined;
  try {
    const { path, cdp } = await starting;
    if (!cdp) throw unavailable(grid, 'gave a session with no CDP address.');
    // If the session has gone, the work finds that out itself.
    keepAlive = setInterval(() => ask(grid, 'GET', `${path}/timeouts`).catch(() => {}), KEEP_ALIVE_MS);
    return await work(cdpAddress(grid, cdp));
  } finally {
    clearInterval(keepAlive);
    await release();
    releases.delete(release);
    if (releases.size === 0) watchSignals('off');
  }
}
