import { z } from 'zod';

/** `read` changes nothing on a site, `write` may, and `sensitive` needs a grant of its own. */
export type Effect = 'read' | 'write' | 'sensitive';

export const GROUPS = ['core', 'act', 'content', 'user', 'flows', 'debug', 'session'] as const;
export type Group = (typeof GROUPS)[number];

/** Keeps an argument out of the default MCP tool list. It is still accepted, and `help` shows it. */
export function advanced<T extends z.ZodType>(schema: T, description: string): T {
  return schema.meta({ description, advanced: true });
}

export const optional = {
  text: (description: string) => z.string().optional().describe(description),
  flag: (description: string) => z.boolean().optional().describe(description),
  count: (description: string) => z.int().min(0).optional().describe(description),
  number: (description: string) => z.number().optional().describe(description),
};

/** Arguments that mean the same in every operation that takes them. */
export const argument = {
  target: z.string().describe('Ref, role "name", text=, label= or CSS'),
  within: optional.text('A target to look inside'),
  advancedWithin: advanced(z.string().optional(), 'A target to look inside'),
  query: optional.text('Search for text or /regex/'),
  cursor: optional.text('Go on from an earlier reply'),
  maxTokens: optional.count('Default 2000; 0 for no limit'),
  path: optional.text('File to save to'),
};

/** The arguments of an operation that acts on one element. */
export const acting = {
  within: argument.within,
  timeoutMs: advanced(z.int().min(0).optional(), 'How long to wait for the element to be ready; default 3000'),
  intent: advanced(z.string().optional(), 'What the element is for, remembered for this site'),
};

const common = { saveTo: advanced(z.string().optional(), 'Write the reply to this file instead') };
const onPage = { tab: z.int().min(1).optional().describe('Default: the current tab') };

type Input<Shape extends z.ZodRawShape, Page> = z.ZodObject<
  Shape & typeof common & (Page extends true ? typeof onPage : unknown),
  z.core.$strict
>;

interface Declaration<Name extends string, Shape extends z.ZodRawShape, Page extends boolean> {
  name: Name;
  /** `core` is the default MCP tool list. */
  group: Group;
  /** One line, shown in tool lists. */
  summary: string;
  /** What `help` and the reference add to the summary. */
  details?: string;
  /** Words that `help` should find it by, which its text lacks. */
  keywords?: string;
  /** The strongest effect that the operation can have. */
  effect: Effect;
  /** Names the calls that are sensitive, where most are not. */
  sensitivePart?: string;
  /** The effect of one call, where that depends on its arguments. */
  effectOf?(args: z.output<z.ZodObject<Shape>>): Effect;
  /** What is wrong with a combination of arguments that are each valid, if anything. */
  check?(args: z.output<z.ZodObject<Shape>>): string | false;
  /** Optional arguments whose empty text is checked like any other, and not taken for unused. */
  keepsEmpty?: (keyof Shape & string)[];
  /** Whether it works on a tab: it then takes `tab` and waits in that tab's queue. */
  page: Page;
  /** It needs no browser, so calling it neither starts one nor waits for one. */
  browserless?: boolean;
  input: Shape;
  /** Arguments that the CLI takes without a flag, in order. A last one that is a list takes the rest. */
  positionals?: (keyof Shape & string)[];
  examples?: z.input<z.ZodObject<Shape & typeof common>>[];
}

export interface Operation {
  name: string;
  group: Group;
  summary: string;
  details?: string;
  keywords?: string;
  effect: Effect;
  sensitivePart?: string;
  effectOf?(args: Record<string, unknown>): Effect;
  check?(args: Record<string, unknown>): string | false;
  keepsEmpty?: string[];
  page: boolean;
  browserless?: boolean;
  input: z.ZodObject;
  positionals?: string[];
  examples?: object[];
}

/** Declares an operation. Tools, routes, commands, help, flow steps and the reference derive from this. */
export function operation<const Name extends string, Shape extends z.ZodRawShape, const Page extends boolean>(
  declaration: Declaration<Name, Shape, Page>,
): Omit<Operation, 'name' | 'input' | 'page'> & { name: Name; page: Page; input: Input<Shape, Page> } {
  const input = z.strictObject({ ...declaration.input, ...(declaration.page && onPage), ...common });
  return {
    ...(declaration as Omit<Operation, 'input'> & { name: Name; page: Page }),
    input: input as Input<Shape, Page>,
  };
}
