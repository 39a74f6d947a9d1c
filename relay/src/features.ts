import { batchHandlers } from './calls/batch.ts';
import type { Handlers, Hooks } from './calls/call.ts';
import { clipboardHandlers } from './clipboard/clipboard.ts';
import { sessionHandlers } from './sessions/operation.ts';

// biome-ignore format: one file a line
export const HANDLERS: Handlers[] = [
  clipboardHandlers,
  batchHandlers,
  sessionHandlers,
];

// biome-ignore format: one feature a line
export const HOOKS: Hooks[] = [
];
