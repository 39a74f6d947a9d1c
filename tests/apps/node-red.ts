import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type App, packageFolder, type Release } from './app.ts';

export interface NodeRed extends App {
  /** What has been deployed, from the server's own API. */
  deployed(): Promise<Record<string, unknown>[]>;
}

/** Starts Node-RED 0.20.8 or 4.1.18, offline and with no flows. */
export async function startNodeRed(release: Release = 'new'): Promise<NodeRed> {
  const userDir = mkdtempSync(join(tmpdir(), 'tabwire-node-red-'));
  const child = fork(new URL('node-red-server.cjs', import.meta.url), [packageFolder(`node-red-${release}`), userDir], {
    execArgv: ['--no-deprecation'],
  });
  const exited = once(child, 'exit');
  const [port] = await Promise.race([
    once(child, 'message'),
    exited.then(([code]) => Promise.reject(new Error(`Node-RED exited with code ${code}`))),
  ]);
  const url = `http://127.0.0.1:${port}`;
  return {
    url,
    deployed: async () => (await (await fetch(`${url}/flows`)).json()) as Record<string, unknown>[],
    async close() {
      child.kill('SIGKILL');
      await exited;
      rmSync(userDir, { recursive: true, force: true });
    },
  };
}
