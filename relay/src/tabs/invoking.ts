// How a function that is already in the page is called.
import { asTabwireError, TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';

type Functions = Record<string, (...args: unknown[]) => unknown>;
/** A function's name and arguments, by position, since JSON has no `undefined` to put in a list. */
type Packed = { length: number } & Record<number, unknown>;
type Outcome = { value?: never; thrown?: string };

/** An object that is already in the page, to pass as an argument. */
export class Handle {
  constructor(readonly objectId: string) {}
}

/** The arguments of a page function as the relay gives them: a `Handle` wherever it takes a node. */
export type Sent<Arguments> = { [Index in keyof Arguments]: Arguments[Index] | Handle };

export function invoke(this: Functions | Functions[string], ...args: unknown[]): unknown {
  return typeof this === 'function' ? this(...args) : this[`${args[0]}`]?.(...args.slice(1));
}

export function argumentOf(value: unknown): Protocol.Runtime.CallArgument {
  if (value instanceof Handle) return { objectId: value.objectId };
  // Chrome drops every null from what an extension sends. As source text, a value arrives whole.
  return value === undefined ? {} : { unserializableValue: `(${JSON.stringify(value)})` };
}

export async function invokeAll(this: Functions, calls: Packed[]): Promise<string> {
  const attempt = async ([name, ...args]: unknown[]) => {
    try {
      return { value: await this[`${name}`]?.(...args) };
    } catch (error) {
      return { thrown: String(error) };
    }
  };
  const outcomes: unknown[] = [];
  for (const call of calls) {
    outcomes.push(attempt(Array.from(call)));
    // Observers run between two calls, as they would between two commands.
    await undefined;
  }
  // Chrome converts a structure several times on its way to the relay, and a string not at all.
  return JSON.stringify(await Promise.all(outcomes));
}

function scriptError(thrown: string): TabwireError {
  return thrown.includes('no longer in the page')
    ? new TabwireError('STALE_REF', 'The element is no longer in the page.', 'Take a snapshot.')
    : asTabwireError(`A script in the page failed: ${bare(clip(thrown, 300))}`);
}

export function resultOf({ result, exceptionDetails }: Protocol.Runtime.CallFunctionOnResponse) {
  if (exceptionDetails) throw scriptError(exceptionDetails.exception?.description ?? exceptionDetails.text);
  return result;
}

/** Sends the calls that are made at the same moment as one command: through the extension, each costs a millisecond. */
export class Bundler {
  readonly #waiting = new Map<unknown, { calls: Packed[]; outcomes: Promise<Outcome[]> }>();

  async add(to: unknown, call: unknown[], send: (calls: Packed[]) => Promise<Outcome[]>): Promise<never> {
    let bundle = this.#waiting.get(to);
    if (!bundle) {
      const calls: Packed[] = [];
      // From a promise's callback, the next tick comes after all the others.
      const outcomes = new Promise((resolve) => process.nextTick(resolve)).then(() => {
        this.#waiting.delete(to);
        return send(calls);
      });
      bundle = { calls, outcomes };
      this.#waiting.set(to, bundle);
    }
    const index = bundle.calls.push({ ...call, length: call.length }) - 1;
    const { value, thrown } = (await bundle.outcomes)[index] ?? {};
    if (thrown !== undefined) throw scriptError(thrown);
    return value as never;
  }
}
