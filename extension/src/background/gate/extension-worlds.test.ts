import { expect, test } from 'vitest';
import { Reach } from './extension-worlds.ts';

test("an extension's world can be neither heard nor addressed, even under an id that the page had", () => {
  const reach = new Reach();
  const create = (origin: string) => reach.admit('Runtime.executionContextCreated', { context: { id: 2, origin } });
  expect(() => reach.require({ contextId: 2 })).toThrow('Cannot find context');
  expect(create('https://a.test')).toBe(true);
  expect(() => reach.require({ contextId: 2 })).not.toThrow();
  expect(create('chrome-extension://abc')).toBe(false);
  expect(() => reach.require({ executionContextId: 2 })).toThrow('Cannot find context');
  expect(reach.admit('Runtime.consoleAPICalled', { executionContextId: 2 })).toBe(false);
});
