import type { Command } from 'commander';
import { flagsOf, print } from '../cli/context.ts';
import { COMMAND_FILE } from '../installation.ts';
import { type BasicSettings, loadBasics } from '../settings/basics.ts';
import { readToken } from '../settings/home.ts';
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

function setup(_: unknown, command: Command): void {
  const settings = loadBasics(flagsOf(command));
  const folder = installExtension(settings);
  readToken(settings.home);
  const agents = agentConfigs(launchFor(settings));
  const text = `The extension is ready, paired with the relay on port ${settings.port}.

1. Load it into Chrome, once: open chrome://extensions, switch on Developer mode, press "Load unpacked" and choose
     ${folder}
   Keep that folder private: it holds the pairing secret. If it is loaded already, press its reload button.

2. Connect your agent. Tabwire has changed none of these files.
${agents.map(({ agent, where, text }) => `   ${agent}: ${where}\n     ${text}`).join('\n')}

3. Check the whole chain with: tabwire doctor`;
  print(command, { text, data: { extension: folder, port: settings.port, agents } });
}

export function define(command: Command): void {
  command.action(setup);
}
