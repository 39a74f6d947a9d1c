import { closeSync, mkdirSync, openSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { TabwireError } from '@tabwire/shared/errors';
import type { Reply } from '@tabwire/shared/reply';
import { COMMAND_FILE } from '../installation.ts';
import type { BasicSettings } from '../settings/basics.ts';
import { storageFailed } from '../stores/files.ts';

const START_LIMIT_MS = 45_000;
const LOG_LIMIT_BYTES = 5 * 2 ** 20;

function logPath(home: string): string {
  return join(home, 'relay.log');
}

function openLog(home: string): number {
  const path = logPath(home);
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    return openSync(path, size > LOG_LIMIT_BYTES ? 'w' : 'a', 0o600);
  } catch (error) {
    throw storageFailed('write', path, error);
  }
}

/** Starts a relay that outlives this process, and waits for its word that it is listening, or why not. */
export async function spawnRelay({ home, port, chrome }: BasicSettings, defaultBrowser?: string): Promise<void> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const log = openLog(home);
  const child = spawn(process.execPath, [COMMAND_FILE, 'relay', 'start', '--foreground'], {
    cwd: home,
    env: {
      ...process.env,
      TABWIRE_HOME: home,
      TABWIRE_PORT: String(port),
      TABWIRE_CHROME: chrome,
      TABWIRE_BROWSER: defaultBrowser,
      TABWIRE_SESSION: undefined,
      TABWIRE_PROJECT: undefined,
    },
    detached: true,
    windowsHide: true,
    stdio: ['ignore', log, log, 'ipc'],
  });
  closeSync(log);
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      const fail = (problem: string) =>
        reject(new TabwireError('RELAY_UNAVAILABLE', `The relay ${problem}.`, `See ${logPath(home)}.`));
      timer = setTimeout(fail, START_LIMIT_MS, 'did not start in time');
      child.once('error', (error) => fail(`could not be started: ${error.message}`));
      child.once('disconnect', () => fail('stopped as it started'));
      child.once('message', (reply: Reply) =>
        reply.ok ? resolve() : reject(new TabwireError(reply.error.code, reply.error.message, reply.error.next)),
      );
    });
  } finally {
    clearTimeout(timer);
    if (child.connected) child.disconnect();
    child.unref();
  }
}
