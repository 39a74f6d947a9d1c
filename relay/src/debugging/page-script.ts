import { TabwireError } from '@tabwire/shared/errors';
import { clip, quote } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { formatValue } from './console/values.ts';

/** Stands, among a script's arguments, for the runtime's node keys. */
export const NODE_KEYS = Symbol('node keys');

type Functions = Record<string, (...args: never[]) => unknown>;
type Sent<Arguments> = { [Index in keyof Arguments]: Arguments[Index] | typeof NODE_KEYS };

function invoke(this: Functions, name: string, ...args: never[]): unknown {
  return this[name]?.(...args);
}

export function returned({ result, exceptionDetails }: Protocol.Runtime.CallFunctionOnResponse) {
  if (!exceptionDetails) return result.value;
  const thrown = exceptionDetails.exception ? formatValue(exceptionDetails.exception) : exceptionDetails.text;
  throw new TabwireError('SCRIPT_ERROR', `The page threw ${quote(clip(thrown, 500))}.`, 'console may say more.');
}

/** Typed calls into a `?script` bundle, which is loaded into the frame on first use rather than with the runtime. */
export function pageScript<Script extends Functions>(source: string, world: 'main' | 'isolated' = 'isolated') {
  return async <Name extends keyof Script & string>(
    page: Page,
    frame: Frame,
    name: Name,
    ...args: Sent<Parameters<Script[Name]>>
  ): Promise<Awaited<ReturnType<Script[Name]>>> => {
    const objectId = await page.script(frame, source, world);
    const values = [name, ...args].map(async (value) =>
      value === NODE_KEYS ? { objectId: (await page.runForHandle(frame, 'nodeKeys')).objectId } : { value },
    );
    const call = { objectId, functionDeclaration: String(invoke), arguments: await Promise.all(values) };
    return returned(
      await page.send('Runtime.callFunctionOn', { ...call, returnByValue: true, awaitPromise: true }, frame),
    );
  };
}
