import type { Protocol } from 'devtools-protocol';
import type { ConsoleEntry } from '../../tabs/console-log.ts';
import type { Page } from '../../tabs/page.ts';
import { formatArguments, parseStack } from './values.ts';

type CallFrame = Protocol.Runtime.CallFrame;

export function readableEntries({ tab }: Page): ConsoleEntry[] {
  return tab.console.entries.filter(({ frameUrl }) => tab.mayRead(frameUrl));
}

export function framesOf(stack: Protocol.Runtime.StackTrace | undefined): CallFrame[] {
  return stack ? [...stack.callFrames, ...framesOf(stack.parent)] : [];
}

/** A message as DevTools would print it, without its stack. */
export function textOf({ source, text, args }: ConsoleEntry): string {
  if (!args.length) return text;
  if (source !== 'exception') return formatArguments(args);
  return `Uncaught ${text.startsWith('Uncaught (in promise)') ? '(in promise) ' : ''}${formatArguments(args)}`;
}

/** Where an error was made, which says more than where a framework caught and logged it; else where it was said. */
export function stackOf({ args, stack, url, line, column }: ConsoleEntry): CallFrame[] {
  const made = parseStack(args.find(({ subtype }) => subtype === 'error')?.description ?? '');
  const said = framesOf(stack);
  const [first] = made;
  const saidWhereMade = said[0]?.url === first?.url && said[0]?.lineNumber === first?.lineNumber;
  if (first && !saidWhereMade) return made;
  // Chrome puts an error that has no place at the start of the document.
  if (said.length || !url || line === undefined || (line === 0 && !column)) return said;
  return [{ url, lineNumber: line, columnNumber: column ?? 0, functionName: '', scriptId: '' }];
}
