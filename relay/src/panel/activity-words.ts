// An agent's calls in words for the person who watches.
import { clip, plural, squash } from '@tabwire/shared/notation';

type Arguments = Record<string, unknown>;
type Phrase = [doing: string, done: string, what?: (args: Arguments) => unknown];

const MAX_LENGTH = 140;
const BY_WORDS = /^(?:text|label|placeholder)="?(.*?)"?$/s;

const quoted = (text: unknown) => (typeof text === 'string' ? `"${text}"` : undefined);
const element = ({ target }: Arguments) => (typeof target === 'string' ? target.replace(BY_WORDS, '"$1"') : 'the page');
/** A query can hold a credential, and says little to a person. */
const address = ({ url }: Arguments) =>
  typeof url === 'string' ? url.replace(/^\w+:\/\/([^/]*@)?|\/?[?#].*|\/$/gs, '') : undefined;
const awaited = (args: Arguments) => quoted(args.text) ?? element(args);

const PHRASES: Record<string, Phrase | undefined> = {
  navigate: ['Going', 'Went', (args) => (args.url ? `to ${address(args)}` : args.back ? 'back' : 'forward')],
  snapshot: ['Looking', 'Looked', ({ query }) => (query ? `for ${quoted(query)}` : 'at the page')],
  read: ['Reading the page', 'Read the page'],
  screenshot: ['Taking a screenshot', 'Took a screenshot'],
  extract: ['Collecting data from the page', 'Collected data from the page'],
  click: ['Clicking', 'Clicked', element],
  hover: ['Pointing at', 'Pointed at', element],
  drag: ['Dragging', 'Dragged', element],
  fill: [
    'Filling in',
    'Filled in',
    (args) => (Array.isArray(args.fields) ? plural(args.fields.length, 'field') : element(args)),
  ],
  press: ['Typing', 'Typed'],
  scroll: ['Scrolling', 'Scrolled', ({ direction }) => direction],
  upload: ['Uploading a file', 'Uploaded a file'],
  dialog: ['Answering a dialog', 'Answered a dialog'],
  wait: ['Waiting for', 'Waited for', awaited],
  expect: ['Checking', 'Checked', awaited],
  evaluate: ['Running a script in the page', 'Ran a script in the page'],
  batch: ['Running', 'Ran', ({ steps }) => Array.isArray(steps) && plural(steps.length, 'step')],
  flow_run: ['Running the flow', 'Ran the flow', ({ name }) => name],
  flow_save: ['Saving the flow', 'Saved the flow', ({ name }) => name],
  ask: ['Waiting for your reply', 'Asked you', ({ message }) => quoted(message)],
  pick: ['Waiting for you to point', 'Asked you to point'],
  console: ['Reading the console', 'Read the console'],
  network: ['Looking at requests', 'Looked at requests'],
  inspect: ['Inspecting', 'Inspected', element],
  cookies: ['Working with cookies', 'Worked with cookies'],
  storage: ["Working with the site's stored data", "Worked with the site's stored data"],
  clipboard: ['Using the clipboard', 'Used the clipboard'],
  mock: ["Changing the page's requests", "Changed the page's requests"],
  emulate: ['Changing how the tab is emulated', 'Changed how the tab is emulated'],
  cdp_endpoint: ['Setting up raw debugging', 'Set up raw debugging'],
};

const TAB_PHRASES: Record<string, Phrase | undefined> = {
  open: ['Opening', 'Opened', (args) => address(args) ?? 'a tab'],
  select: ['Switching tabs', 'Switched tabs'],
  close: ['Closing a tab', 'Closed a tab'],
  release: ['Handing a tab to you', 'Handed a tab to you'],
};

function phraseFor(operation: string, args: Arguments): Phrase {
  if (operation === 'tabs') return TAB_PHRASES[String(args.action)] ?? ['Listing its tabs', 'Listed its tabs'];
  if (operation === 'press' && !args.text) return ['Pressing', 'Pressed', ({ key }) => key];
  if (operation === 'navigate' && args.reload) return ['Reloading the page', 'Reloaded the page'];
  if (operation === 'hints')
    return args.answer ? ['Answering your hint', 'Answered your hint'] : ['Waiting for a hint', 'Looked for hints'];
  return PHRASES[operation] ?? ['Using', 'Used', () => operation.replaceAll('_', ' ')];
}

/** Without refs, which mean nothing to a person. */
export function plainWords(text: string): string {
  return clip(squash(text.replace(/ ?\[e\d+\]/g, '')), MAX_LENGTH);
}

export function doingWords(operation: string, args: Arguments): string {
  const [doing, , what] = phraseFor(operation, args);
  return plainWords(`${doing} ${what?.(args) || ''}`);
}

export function doneWords(operation: string, args: Arguments): string {
  const [, done, what] = phraseFor(operation, args);
  return plainWords(`${done} ${what?.(args) || ''}`);
}
