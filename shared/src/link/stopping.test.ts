import { expect, test } from 'vitest';
import { isWorkerStopping } from './stopping.ts';

test("Chrome's word for a stopping worker is known alone and as a reason, and not inside other words", () => {
  const stopping = ['No SW', 'Chrome does not let Tabwire into this tab: No SW'];
  const others = ['No tab with id: 7.', 'No SWF player', 'Cannot find No SW'];
  expect([...stopping, ...others].filter((message) => isWorkerStopping(new Error(message)))).toEqual(stopping);
});
