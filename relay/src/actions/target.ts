import { hasCode } from '@tabwire/shared/errors';
import { parseTarget } from '@tabwire/shared/target';
import type { Call } from '../calls/call.ts';
import { expectFocus } from '../seeing/changes.ts';
import type { Page } from '../tabs/page.ts';
import { type Located, type LocateOptions, locate, type Wanted } from '../targets/locate.ts';
import { watchOf } from './watch.ts';

export const READY_TIMEOUT_MS = 3000;

/** Each is awaited for every element that an action is about to touch. */
export const beforeAction: ((page: Page, located: Located, wanted: Wanted) => void | Promise<void>)[] = [];

/** A call whose steps find their elements in a way of its own, as a flow's do in order to heal. */
export const finders = new WeakMap<Call, typeof locate>();

/** The element to act on, waited for. */
export async function actionTarget(page: Page, wanted: Wanted, options?: LocateOptions): Promise<Located> {
  const { target, within, timeoutMs = READY_TIMEOUT_MS } = wanted;
  const find = (page.call.parent && finders.get(page.call.parent)) ?? locate;
  const located = await find(page, { target, within, timeoutMs }, options);
  expectFocus(page, located);
  await Promise.all([
    watchOf(page)?.include(located.frame),
    ...beforeAction.map((hook) => hook(page, located, { target, within })),
  ]);
  return located;
}

/**
 * Acts on a target. A description, unlike a ref, is looked up again if its element is replaced while being waited for.
 * `use` must fail as stale only before it has sent any input.
 */
export async function withTarget<T>(
  page: Page,
  wanted: Wanted,
  use: (located: Located, timeoutMs: number) => Promise<T>,
): Promise<T> {
  const until = Date.now() + (wanted.timeoutMs ?? READY_TIMEOUT_MS);
  const left = () => Math.max(0, until - Date.now());
  for (;;) {
    const located = await actionTarget(page, { ...wanted, timeoutMs: left() });
    try {
      return await use(located, left());
    } catch (error) {
      if (!hasCode(error, 'STALE_REF') || parseTarget(wanted.target).kind === 'ref' || !left()) throw error;
    }
  }
}
