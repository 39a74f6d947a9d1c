// Stops a test's relay and removes its folder once stdin closes, which also happens when the test is killed.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';

const [command, folder] = process.argv.slice(2);
process.stdin.resume().once('close', () => {
  spawnSync(process.execPath, [command, 'relay', 'stop']);
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
});
