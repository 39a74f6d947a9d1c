import type { z } from 'zod';
import { TabwireError } from '../errors.ts';
import { acting } from './acting.ts';
import { browsing } from './browsing.ts';
import { content } from './content.ts';
import { debugging } from './debugging.ts';
import { flows } from './flows.ts';
import { inspecting } from './inspecting.ts';
import { type Effect, GROUPS, type Operation } from './operation.ts';
import { rawCdp } from './raw-cdp.ts';
import { seeing } from './seeing.ts';
import { didYouMean } from './suggest.ts';
import { user } from './user.ts';
import { waiting } from './waiting.ts';

// biome-ignore format: one family a line
const declared = [
  ...browsing,
  ...seeing,
  ...content,
  ...acting,
  ...waiting,
  ...debugging,
  ...inspecting,
  ...user,
  ...flows,
  ...rawCdp,
];

type Declared = (typeof declared)[number];
export type OperationName = Declared['name'];
export type PageOperationName = Extract<Declared, { page: true }>['name'];
export type Args<Name extends OperationName> = z.output<Extract<Declared, { name: Name }>['input']>;

export const OPERATIONS: readonly Operation[] = GROUPS.flatMap((name) =>
  declared.filter(({ group }) => group === name),
);

const byName = new Map(OPERATIONS.map((operation) => [operation.name, operation]));

export function findOperation(name: string): Operation {
  const operation = byName.get(name.replace(/^browser_/, '').replaceAll('-', '_'));
  if (operation) return operation;
  throw new TabwireError(
    'UNKNOWN_OPERATION',
    `There is no operation ${JSON.stringify(name)}.`,
    `${didYouMean(name, OPERATIONS)}help lists them all.`,
  );
}

export function effectOf(operation: Operation, args: Record<string, unknown>): Effect {
  return operation.effectOf?.(args) ?? operation.effect;
}
