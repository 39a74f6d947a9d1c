import type { Evidence, LastingTarget } from '@tabwire/shared/evidence';
import { z } from 'zod';

export const FLOW_VERSION = 1;

export const variableName = z.string().regex(/^[\p{L}_][\p{L}\p{N}_-]*$/u, 'a name is letters, digits, _ and -');

export const inputSchema = z.strictObject({
  description: z.string().optional(),
  default: z.string().optional().describe('Without one, the input must be given'),
  secret: z.boolean().optional().describe('Keep its value out of reports'),
});

export const headerSchema = z.strictObject({
  version: z.literal(FLOW_VERSION).optional(),
  name: z.string().optional().describe("A title. The file's name is what runs it"),
  description: z.string().optional(),
  tags: z.array(z.string()).optional().describe('For tabwire test --tag'),
  origin: z.string().optional().describe('Where addresses that start with / lead'),
});

/** What a step takes besides its operation's arguments. */
export const stepOptionsSchema = z.object({
  optional: z.boolean().optional().describe('Skip the step if what it needs is not on the page'),
  as: variableName.optional().describe("Keep the step's value as {{this name}}"),
  session: variableName.optional().describe('Run the step in a second session, known in the flow by this name'),
});

export type Input = z.output<typeof inputSchema>;

export interface Step extends z.output<typeof stepOptionsSchema> {
  op: string;
  /** They may hold `{{variables}}`. */
  args: Record<string, unknown>;
  /** Its line in the file. */
  line?: number;
}

export interface Flow extends Omit<z.output<typeof headerSchema>, 'version'> {
  inputs: Record<string, Input>;
  steps: Step[];
  /** By the key of a `Place`. */
  evidence: Map<string, Evidence>;
}

/** Somewhere that a step names an element. */
export interface Place extends LastingTarget {
  step: number;
  /** Where `target` stands within the step. */
  path: (string | number)[];
  /** The target itself, so that a target edited by hand leaves its old evidence behind. */
  key: string;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The elements that a call's arguments name, in the order in which it turns to them. */
export function targetsIn(op: string, args: Record<string, unknown>): Omit<Place, 'step' | 'key'>[] {
  const at = (path: Place['path'], target: unknown, within?: unknown) =>
    typeof target === 'string' ? [{ path, target, within: typeof within === 'string' ? within : undefined }] : [];
  const fields = op === 'fill' && Array.isArray(args.fields) ? args.fields.filter(isRecord) : [];
  return [
    ...at(['target'], args.target, args.within),
    ...fields.flatMap((field, index) => at(['fields', index, 'target'], field.target, field.within ?? args.within)),
    ...(op === 'drag' ? at(['to'], args.to, args.toWithin) : []),
  ];
}

/** The object that holds the target at `path`: the arguments, or one of their fields. */
export function objectAt(args: Record<string, unknown>, [key, index]: Place['path']): Record<string, unknown> {
  return key === 'fields' && Array.isArray(args.fields) ? args.fields[Number(index)] : args;
}

/** Only these heal. Healing a step that looks could hide the fault that it is there to find. */
export const ACTIONS = new Set(['click', 'fill', 'press', 'scroll', 'hover', 'drag', 'upload']);

export function wordsFor({ target, within }: LastingTarget): string {
  return within ? `${target} within ${within}` : target;
}

export function placesOf(steps: Step[]): Place[] {
  const uses = new Map<string, number>();
  return steps.flatMap(({ op, args }, step) =>
    (ACTIONS.has(op) ? targetsIn(op, args) : []).map((place) => {
      const words = wordsFor(place);
      const use = (uses.get(words) ?? 0) + 1;
      uses.set(words, use);
      return { ...place, step, key: use > 1 ? `${words} (${use})` : words };
    }),
  );
}

/** The steps whose `url` is an address to open. Elsewhere it is a pattern. */
export const OPENING = new Set(['navigate', 'tabs', 'qa', 'fetch']);

/** An address as its origin and the rest, unless it is relative or has a variable or a credential in its host. */
export function splitAddress(url: string): [origin: string, rest: string] | undefined {
  const [, start, rest = ''] = /^((?:https?:\/\/)?[^/?#{*@.][^/?#{*@]*)([/?#].*)?$/is.exec(url) ?? [];
  const origin = start && !start.endsWith(':') && parseOrigin(start);
  return origin ? [origin, rest] : undefined;
}

/** The flow's own origin: the one that it states, else that of its first address. */
export function originOf({ origin, steps }: Pick<Flow, 'origin' | 'steps'>): string | undefined {
  const opened = steps.flatMap(({ op, args: { url } }) => (OPENING.has(op) && typeof url === 'string' ? url : []));
  return origin ?? opened.map(splitAddress).find(Boolean)?.[0];
}

/** Takes `shop.example` or `localhost:3000` as an address bar would. */
export function parseOrigin(text: string): string | undefined {
  const isLocal = /^(localhost|[^/:]+\.localhost|[\d.]+|\[.*\])(:|\/|$)/i.test(text);
  const address = /^[a-z]+:\/\//i.test(text) ? text : `${isLocal ? 'http' : 'https'}://${text}`;
  return /^https?:/i.test(address) && URL.canParse(address) ? new URL(address).origin : undefined;
}
