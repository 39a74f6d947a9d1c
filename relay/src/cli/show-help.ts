import operations from 'tabwire:operations';
import { VERSION } from '@tabwire/shared/version';
import { answerHelp, columns, listOperations } from '../help/pages.ts';
import { COMMANDS } from './commands.ts';
import { JSON_MEANING, SETTING_FLAGS, takesValue } from './options.ts';
import { EXIT_CODES, printReply } from './output.ts';

function overview(): string {
  const flags = Object.entries(SETTING_FLAGS).map(([flag, [value, meaning]]) => [`--${flag} <${value}>`, meaning]);
  const exitCodes = Object.entries(EXIT_CODES).map(([code, meaning]) => `${code} ${meaning}`);
  return `Tabwire ${VERSION} lets an agent work in a background tab of your signed-in Chrome.

Usage: tabwire <operation or command> [arguments] [--flags]
  tabwire navigate example.com
  tabwire fill label=Search lamp --submit
  tabwire click e7
  tabwire help <name or words>

A target is a ref from a reply (e7), a role and name ('button "Save"'), text=, label=, placeholder=, testid=,
xpath= or CSS. Actions wait for their effects and reply with what changed. A value of - is read from stdin.

${listOperations(operations, 'shell')}

Commands:
${columns(COMMANDS.map(({ name, summary }) => [name, summary]))}

Flags:
${columns([...flags, ['--json', JSON_MEANING], ['--args <json>', "An operation's arguments as one object"]])}

Exit codes: ${exitCodes.join(', ')}.`;
}

/** Needs no relay. */
export async function showHelp(argv: string[]): Promise<void> {
  const words = argv
    .filter((_, at) => !takesValue(argv[at - 1]))
    .map((word) => word.replace(/^--query=/, ''))
    .filter((word) => !word.startsWith('-'));
  const command = COMMANDS.find(({ name }) => name === words[0]);
  if (command) return (await import('./run-command.ts')).runCommand(command, [...words.slice(1), '--help']);
  const answer = answerHelp(operations, words.join(' '), 'shell');
  printReply({ ok: true, ...answer, ...(words.length === 0 && { text: overview() }) }, argv.includes('--json'));
}
