import { shellWord } from '../help/usage.ts';

export interface Launch {
  command: string;
  args: string[];
  env?: Record<string, string>;
}

export interface AgentConfig {
  agent: string;
  /** What to do with the text. */
  where: string;
  text: string;
}

function commandWord(text: string, platform: NodeJS.Platform): string {
  if (platform !== 'win32') return shellWord(text);
  return /^[\w=:.\\/-]+$/.test(text) ? text : `"${text}"`;
}

/** Ready configuration for each agent, to start `tabwire mcp` as `launch` says. */
export function agentConfigs(launch: Launch, platform = process.platform): AgentConfig[] {
  const variables = Object.entries(launch.env ?? {}).flatMap(([name, value]) => ['--env', `${name}=${value}`]);
  const add = (...start: string[]) =>
    [...start, ...variables, '--', launch.command, ...launch.args].map((word) => commandWord(word, platform)).join(' ');
  const servers = JSON.stringify({ mcpServers: { tabwire: launch } });
  return [
    { agent: 'Claude Code', where: 'run', text: add('claude', 'mcp', 'add', 'tabwire', '--scope', 'user') },
    { agent: 'Codex', where: 'run', text: add('codex', 'mcp', 'add', 'tabwire') },
    { agent: 'Cursor', where: 'add to ~/.cursor/mcp.json', text: servers },
    {
      agent: 'VS Code',
      where: 'add to .vscode/mcp.json',
      text: JSON.stringify({ servers: { tabwire: { type: 'stdio', ...launch } } }),
    },
    {
      agent: 'Claude Desktop',
      where: 'add to claude_desktop_config.json (Settings, Developer, Edit Config)',
      text: servers,
    },
  ];
}
