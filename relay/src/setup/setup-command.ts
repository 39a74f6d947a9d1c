import type { Command } from 'commander';
import { flagsOf, print } from '../cli/context.ts';
import { reachRelay } from '../client/lifecycle.ts';
import { HOST, type RelayStatus } from '../http/protocol.ts';
import { COMMAND_FILE } from '../installation.ts';
import { type BasicSettings, loadBasics } from '../settings/basics.ts';
import { agentConfigs, type Launch } from './agents.ts';
import { installExtension } from './extension-folder.ts';

/** Whole paths and explicit settings, because an agent started from the desktop has no shell's PATH or variables. */
function launchFor({ home, port, chrome }: BasicSettings): Launch {
  const unaided = loadBasics({ home }, {});
  const env = {
    ...(home !== loadBasics({}, {}).home && { TABWIRE_HOME: home }),
    ...(port !== unaided.port && { TABWIRE_PORT: String(port) }),
    ...(chrome && chrome !== unaided.chrome && { TABWIRE_CHROME: chrome }),
  };
  return { command: process.execPath, args: [COMMAND_FILE, 'mcp'], ...(Object.keys(env).length > 0 && { env }) };
}

async function setup(_: unknown, command: Command): Promise<void> {
  const settings = loadBasics(flagsOf(command));
  const folder = installExtension(settings);
  const { profiles } = await (await reachRelay(settings)).ask<RelayStatus>('GET', '/v1/relay');
  const agents = agentConfigs(launchFor(settings));
  const loading = profiles.length
    ? `Done: it is connected from ${profiles.join(', ')}. For another profile, load ${folder} there too.`
    : `Open chrome://extensions, switch on Developer mode, press "Load unpacked" and choose
     ${folder}
   It pairs by itself. Keep that folder private: it holds the pairing secret.`;
  const text = `The extension is ready, and the relay is running at http://${HOST}:${settings.port}.

1. Load the extension into Chrome.
   ${loading}

2. Connect your agent. Tabwire has changed none of these files.
${agents.map(({ agent, where, text }) => `   ${agent}: ${where}\n     ${text}`).join('\n')}

3. Check the whole chain with: tabwire doctor`;
  print(command, { text, data: { extension: folder, port: settings.port, profiles, agents } });
}

export function define(command: Command): void {
  command.action(setup);
}
