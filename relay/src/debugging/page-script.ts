import type { Frame, World } from '../tabs/frames.ts';
import { Handle, type Sent } from '../tabs/invoking.ts';
import type { Page } from '../tabs/page.ts';

type Functions = Record<string, (...args: never[]) => unknown>;

/** Typed calls into a `?script` bundle, which is loaded into the frame on first use rather than with the runtime. */
export function pageScript<Script extends Functions>(source: string, world: World = 'isolated') {
  return <Name extends keyof Script & string>(
    page: Page,
    frame: Frame,
    name: Name,
    ...args: Sent<Parameters<Script[Name]>>
  ) => page.script<Awaited<ReturnType<Script[Name]>>>(frame, { source, world }, name, ...args);
}

/** The runtime's node keys, for a script that names elements to the relay. */
export async function nodeKeysOf(page: Page, frame: Frame): Promise<Handle> {
  return new Handle(await page.runForHandle(frame, 'nodeKeys'));
}
