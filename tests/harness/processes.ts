import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export interface Ran {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  stdin?: string;
}

export async function run(command: string, args: string[], { stdin, ...options }: RunOptions = {}): Promise<Ran> {
  const child = spawn(command, args, options);
  // A command may exit without reading its input.
  child.stdin.on('error', () => {}).end(stdin);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, stdout, stderr };
}

export async function end(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const timer = setTimeout(() => child.kill('SIGKILL'), 10_000);
  child.kill(signal);
  await once(child, 'exit');
  clearTimeout(timer);
}

/** Whether a process has let go of all that it held. In a container nobody may ever collect it. */
export async function hasEnded(pid: number): Promise<boolean> {
  const { stdout } = await run('ps', ['-o', 'stat=', '-p', String(pid)]);
  // An `l` says that other threads of it still run.
  return /^(Z[^l]*)?$/.test(stdout.trim());
}

/** The relay outlives whoever started it, so an interrupted run needs a process that cleans up. Returns its dismissal. */
export function startSweeper(command: string, folder: string, env: NodeJS.ProcessEnv): () => Promise<void> {
  const args = [fileURLToPath(new URL('sweeper.js', import.meta.url)), command, folder];
  const sweeper = spawn(process.execPath, args, { env, detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
  return () => end(sweeper);
}

/** The first match of `pattern` in what a starting process prints. */
export function awaitOutput(child: ChildProcess, stream: Readable, pattern: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    stream.on('data', (chunk) => {
      output = (output + chunk).slice(-4000);
      const match = pattern.exec(output);
      if (match) resolve(match[1] ?? match[0]);
    });
    child.once('error', reject);
    child.once('exit', () => reject(new Error(`${child.spawnfile} exited as it started: ${output}`)));
  });
}

/** Below the range that the system hands out, so that nothing takes it before its user listens. */
export async function freePort(): Promise<number> {
  for (;;) {
    const server = createServer().listen(20_000 + Math.floor(Math.random() * 12_000), '127.0.0.1');
    const [listening] = await Promise.allSettled([once(server, 'listening')]);
    if (listening.status === 'rejected') continue;
    const { port } = server.address() as AddressInfo;
    await once(server.close(), 'close');
    return port;
  }
}

/** Looks until there is something to see. */
export async function until<T>(what: string, look: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await delay(25)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
