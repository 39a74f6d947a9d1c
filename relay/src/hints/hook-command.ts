// `tabwire hook`: tells an agent's host of a waiting hint. It runs after every tool call, so it only reads the inbox:
// it neither starts the relay nor opens a session. The agent's own call to `hints` is what delivers the hint.
import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { TabwireError } from '@tabwire/shared/errors';
import { failure } from '@tabwire/shared/reply';
import type { Command } from 'commander';
import { z } from 'zod';
import { flagsOf } from '../cli/context.ts';
import { printReply } from '../cli/output.ts';
import { loadBasics } from '../settings/basics.ts';
import { JsonFile } from '../stores/json-file.ts';
import { hintText } from './hint-text.ts';
import { type Hint, Inbox } from './inbox.ts';

const MAX_REMEMBERED = 500;

const eventSchema = z.object({
  hook_event_name: z.string(),
  session_id: z.string().default(''),
  cwd: z.string().default(() => process.cwd()),
});
type HookEvent = z.output<typeof eventSchema>;

async function readEvent(): Promise<HookEvent> {
  try {
    return eventSchema.parse(JSON.parse(process.stdin.isTTY ? '' : (await text(process.stdin)).trim()));
  } catch {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      'hook reads a Claude Code hook event, as JSON, from its standard input.',
      'To get hints yourself, run tabwire hints.',
    );
  }
}

/** Each hint is told once between tool calls, and once more if the agent is about to stop without it. */
function untold(home: string, event: HookEvent, waiting: Hint[]): Hint[] {
  const schema = z.array(z.string());
  const file = new JsonFile(join(home, 'hints', 'announced.json'), { version: 1, schema, empty: () => [] });
  const markOf = ({ key }: Hint) => `${event.session_id} ${event.hook_event_name === 'Stop'} ${key}`;
  const told = file.read();
  const hints = waiting.filter((hint) => !told.includes(markOf(hint)));
  if (hints.length) file.write([...told, ...hints.map(markOf)].slice(-MAX_REMEMBERED));
  return hints;
}

async function announce(command: Command): Promise<void> {
  const event = await readEvent();
  const { home } = loadBasics(flagsOf(command));
  const folder = realpathSync(event.cwd) + sep;
  const waiting = new Inbox(home).hints.filter(
    ({ state, project }) => state === 'queued' && (!project || folder.startsWith(join(project, sep))),
  );
  const hints = waiting.length ? untold(home, event, waiting) : [];
  if (hints.length === 0) return;
  const context = [
    ...hints.map((hint) => hintText(hint, { refs: {} })),
    'Call browser_hints (or run tabwire hints, if you use the command) to take it, with refs. If that lists nothing, the hint was for another agent: leave it.',
  ].join('\n');
  const { hook_event_name: hookEventName } = event;
  const output =
    hookEventName === 'Stop'
      ? { decision: 'block', reason: context }
      : { hookSpecificOutput: { hookEventName, additionalContext: context } };
  console.log(JSON.stringify(output));
}

export function define(command: Command): void {
  command.action(() =>
    announce(command).catch((error) => {
      printReply(failure(error), false);
      // To Claude Code, 2 means that it may not stop, or must drop the user's prompt.
      process.exitCode = 1;
    }),
  );
}
