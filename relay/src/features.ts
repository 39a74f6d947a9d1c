import type { Handlers, Hooks } from './calls/call.ts';

// biome-ignore format: one file a line
export const HANDLERS: Handlers[] = [
];

// biome-ignore format: one feature a line
export const HOOKS: Hooks[] = [
];
