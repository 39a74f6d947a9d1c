import { describeOperation } from '@tabwire/shared/catalogue/describe';
import { OPERATIONS } from '@tabwire/shared/catalogue/index';
import { expect, test } from 'vitest';
import { answerHelp } from './pages.ts';

const help = (query: string) => answerHelp(OPERATIONS.map(describeOperation), query, 'agent').text;

test.each([
  ['browser_click', 'click'],
  ['screnshot', 'screenshot'],
  ['attach a file', 'upload'],
  ['select an option in a dropdown', 'fill'],
  ['the user must log in', 'ask'],
  ['switch tab', 'tabs'],
  ['download a file', 'fetch'],
  ['get table data', 'extract'],
  ['page text', 'read'],
  ['js errors', 'console'],
  ['dark mode', 'emulate'],
  ['failed requests', 'network'],
  ['why is my page slow', 'performance'],
  ['fake an api response', 'mock'],
  ['set a breakpoint', 'logpoint'],
  ['drag and drop', 'drag'],
])('%s leads to %s', (query, name) => {
  expect(help(query).split(':')[0]).toBe(name);
});

test('topics and error codes have a page', () => {
  expect(help('selector')).toContain('label=');
  expect(help('STALE_REF')).toMatch(/^STALE_REF: /);
});

test('words that match nothing get every operation', () => {
  const text = help('qqqq');
  expect(text).toContain('No operation matches "qqqq"');
  for (const { name } of OPERATIONS) expect(text).toContain(name);
});
