import { spawn } from 'node:child_process';
import { awaitOutput, end } from './processes.ts';

export interface Display {
  /** For `DISPLAY`. Undefined on systems that have no X server. */
  name?: string;
  close(): Promise<void>;
}

/** A screen of its own on Linux, so that no other window competes for the focus. */
export async function startDisplay(): Promise<Display> {
  if (process.platform !== 'linux') return { close: async () => {} };
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1440x1000x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return { name: `:${await awaitOutput(xvfb, xvfb.stdout, /(\d+)\n/)}`, close: () => end(xvfb) };
}
