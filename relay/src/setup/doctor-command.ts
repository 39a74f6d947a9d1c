import { asTabwireError, TabwireError } from '@tabwire/shared/errors';
import type { Command } from 'commander';
import { flagsOf, print } from '../cli/context.ts';
import { checks } from './checks.ts';

async function doctor(_: unknown, command: Command): Promise<void> {
  const passed: { name: string; ok: boolean; detail: string }[] = [];
  const report = () =>
    passed.map(({ name, ok, detail }) => `${ok ? 'ok    ' : 'BROKEN'}  ${name}: ${detail}`).join('\n');
  for (const [name, check] of checks(flagsOf(command))) {
    try {
      passed.push({ name, ok: true, detail: await check() });
    } catch (error) {
      // Each link hangs on the one before, so the first broken one is the one to mend.
      const { code, message, next } = asTabwireError(error);
      passed.push({ name, ok: false, detail: message });
      throw new TabwireError(code, `The broken link is the ${name}.\n${report()}`, next, { checks: passed });
    }
  }
  print(command, { text: `${report()}\nEvery link works.`, data: { checks: passed } });
}

export function define(command: Command): void {
  command.action(doctor);
}
