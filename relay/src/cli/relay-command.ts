import { TabwireError } from '@tabwire/shared/errors';
import { failure, type Reply } from '@tabwire/shared/reply';
import type { Command } from 'commander';
import { findRelay, reachRelay, relayStatus, stopRelay } from '../client/lifecycle.ts';
import { HOST, type RelayStatus } from '../http/protocol.ts';
import { loadBasics } from '../settings/basics.ts';
import { flagsOf, print } from './context.ts';

function describe(status: RelayStatus) {
  const { version, port, pid, home, profiles } = status;
  const text = `The relay is running: Tabwire ${version} at http://${HOST}:${port}, process ${pid}, home ${home}.
${profiles.length ? `Connected Chrome profiles: ${profiles.join(', ')}.` : 'No extension is connected.'}`;
  return { text, data: { running: true, ...status } };
}

/** Tells the client that spawned this process, if one did and is still there. */
function tellParent(reply: Reply): Promise<unknown> {
  return new Promise((resolve) => (process.send ? process.send(reply, resolve) : resolve(undefined)));
}

async function start({ foreground }: { foreground?: boolean }, command: Command): Promise<void> {
  if (!foreground) {
    const settings = loadBasics(flagsOf(command));
    const connection = await reachRelay(settings, settings.browser);
    return print(command, describe(await connection.ask('GET', '/v1/relay')));
  }
  try {
    await (await import('../daemon.ts')).runDaemon(flagsOf(command));
    await tellParent({ ok: true, text: 'Listening.', data: {} });
  } catch (error) {
    await tellParent(failure(error));
    throw error;
  }
}

async function stop(_: unknown, command: Command): Promise<void> {
  const connection = await findRelay(loadBasics(flagsOf(command)));
  if (connection) await stopRelay(connection);
  const text = connection ? 'The relay has stopped.' : 'The relay was not running.';
  print(command, { text, data: { running: false } });
}

async function status(_: unknown, command: Command): Promise<void> {
  const settings = loadBasics(flagsOf(command));
  const found = await relayStatus(settings);
  if (found) return print(command, describe(found));
  throw new TabwireError(
    'RELAY_UNAVAILABLE',
    `The relay is not running on port ${settings.port}.`,
    'Any operation starts it, and so does tabwire relay start.',
    { running: false },
  );
}

export function define(command: Command): void {
  command
    .command('start')
    .description('Start the relay, unless it is running')
    .option('--foreground', 'Run in this process, as under a service manager')
    .action(start);
  command.command('stop').description('Stop the relay and the browsers that it launched').action(stop);
  command.command('status').description('Show the relay; exits with 3 if it is not running').action(status);
}
