import { z } from 'zod';
import { operation, optional } from './operation.ts';

const waitForUser = optional.count('How long this call waits; default 45000. The request stays open after it');
const cancel = optional.flag('Withdraw the open request');

export const user = [
  operation({
    name: 'hints',
    group: 'core',
    summary: 'Get hints from the user, or answer one. New hints also arrive in any reply.',
    details:
      'A hint is what the user wrote in the browser, with the elements that they pointed at. It is listed here until it is answered; the user sees the answer in the side panel.',
    effect: 'read',
    page: false,
    browserless: true,
    input: {
      timeoutMs: optional.count('Wait for a new one'),
      answer: optional.text('Tell the user what you did'),
      id: z.int().min(1).optional().describe('The hint to answer or show'),
    },
    positionals: ['answer'],
    examples: [{ timeoutMs: 45000 }, { id: 1, answer: 'Renamed the button in Checkout.tsx' }],
  }),
  operation({
    name: 'ask',
    group: 'user',
    keywords: 'login log 2fa human',
    summary: 'Ask the user for a sign-in, a second factor, a CAPTCHA or a decision, and wait until they are done.',
    details:
      'The user gets a notification and a card that leads to the tab. If the time runs out first, call ask again without a message to go on waiting.',
    effect: 'read',
    page: false,
    browserless: true,
    input: {
      message: z.string().max(2000).optional().describe('What the user should do or decide'),
      choices: z.array(z.string().min(1).max(200)).max(8).optional().describe('Answers to offer as buttons'),
      tab: z.int().min(1).optional().describe('Default: the current tab'),
      timeoutMs: waitForUser,
      cancel,
    },
    positionals: ['message'],
    examples: [{ message: 'Please sign in to the shop' }, { message: 'Which plan?', choices: ['Monthly', 'Yearly'] }],
  }),
  operation({
    name: 'pick',
    group: 'user',
    summary: 'Ask the user to point at something on a page, and get it back as refs.',
    details: 'If the time runs out first, call pick again without a message to go on waiting.',
    effect: 'read',
    page: false,
    browserless: true,
    input: {
      message: z.string().max(2000).optional().describe('What the user should point at'),
      tab: z.int().min(1).optional().describe("Default: the current tab, or with none, any of the user's"),
      timeoutMs: waitForUser,
      cancel,
    },
    positionals: ['message'],
    examples: [{ message: 'Which button looks wrong?' }],
  }),
];
