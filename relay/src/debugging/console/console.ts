import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip, fence, plural, quote } from '@tabwire/shared/notation';
import { CdpError } from '../../browsers/browser.ts';
import type { Result } from '../../calls/call.ts';
import type { ConsoleEntry } from '../../tabs/console-log.ts';
import type { Page } from '../../tabs/page.ts';
import { fit, fitText, tokenBudget } from '../budget.ts';
import { sinceIn } from '../moments.ts';
import { perTab } from '../per-tab.ts';
import { search } from '../search.ts';
import { Sources } from '../sources/sources.ts';
import { formatClock, shortUrl } from '../units.ts';
import { browserIssues } from './issues.ts';
import { readableEntries, stackOf, textOf } from './messages.ts';
import { formatValue } from './values.ts';

const LEVELS = ['debug', 'info', 'warning', 'error'];
const MOST_PROPERTIES = 100;

/** A message and its repeats. A browser issue has no entry. */
interface Message {
  level: string;
  text: string;
  count: number;
  entry?: ConsoleEntry;
}

const clearedOf = perTab(() => ({ upTo: 0, issues: new Set<string>() }));

/** Each message stands where it was last said. */
function fold(messages: Omit<Message, 'count'>[]): Message[] {
  const folded = new Map<string, Message>();
  for (const message of messages) {
    const { url, line, column } = message.entry ?? {};
    const key = JSON.stringify([message.level, message.text, url, line, column]);
    const count = (folded.get(key)?.count ?? 0) + 1;
    folded.delete(key);
    folded.set(key, { ...message, count });
  }
  return [...folded.values()];
}

function speakerOf({ tab }: Page, { child, frameUrl, documentId }: ConsoleEntry): string {
  if (documentId !== tab.mainFrame.documentId) return ', on an earlier page';
  if (tab.children().some(({ id, type }) => id === child && type === 'worker')) return ', in a worker';
  const inFrame = tab.frames().some(({ parent, url }) => parent && url === frameUrl) && frameUrl !== tab.url;
  return inFrame ? `, in the frame ${bare(clip(shortUrl(frameUrl, tab.url), 80))}` : '';
}

async function lineOf(page: Page, sources: Sources, { level, text, count, entry }: Message): Promise<string> {
  const said = `${quote(clip(text, 300))}${count > 1 ? ` ×${count}` : ''}`;
  if (!entry) return `issue ${said}`;
  const head = `#${entry.number} ${level} ${said}`;
  if (entry.source === 'network') return `${head} for ${bare(clip(shortUrl(entry.url ?? '', page.tab.url), 120))}`;
  const [first, ...callers] = await sources.ownFrames(stackOf(entry), level === 'error' ? 3 : 1, entry.child);
  const speaker = speakerOf(page, entry);
  if (!first) return head + speaker;
  if (level !== 'error') return `${head} at ${sources.format(first)}${speaker}`;
  return [
    head + speaker,
    `  at ${sources.formatFrame(first)}${first.code ? `: ${quote(clip(first.code, 160))}` : ''}`,
    ...callers.map((frame) => `  at ${sources.formatFrame(frame)}`),
  ].join('\n');
}

async function propertiesOf(page: Page, objectId: string, child?: string): Promise<string[]> {
  const request = { objectId, ownProperties: true, generatePreview: true };
  try {
    const { result } = await page.send('Runtime.getProperties', request, { child });
    const own = result.filter(({ enumerable }) => enumerable).slice(0, MOST_PROPERTIES);
    return own.map(({ name, value }) => `  ${name}: ${value ? formatValue(value) : '(getter)'}`);
  } catch (error) {
    // The object went with its document, and the preview in the message is all that is left of it.
    if (error instanceof CdpError || (error instanceof TabwireError && error.code === 'PAGE_CHANGED')) return [];
    throw error;
  }
}

async function inFull(page: Page, id: number, maxTokens?: number): Promise<Result> {
  const entry = readableEntries(page).find(({ number }) => number === id);
  if (!entry) throw new TabwireError('NOT_FOUND', `This tab has no message ${id}.`, 'console lists those it has.');
  const sources = new Sources(page);
  const stack = await Promise.all(
    stackOf(entry)
      .slice(0, 20)
      .map((frame) => sources.frame(frame, entry.child)),
  );
  const objects = await Promise.all(
    entry.args.map(async ({ objectId, description = 'Object' }) => {
      const properties = objectId ? await propertiesOf(page, objectId, entry.child) : [];
      return properties.length ? [`${description.split('\n')[0]}, as it is now:`, ...properties] : [];
    }),
  );
  const { text, note } = fitText([textOf(entry), ...objects.flat()].join('\n'), tokenBudget(maxTokens) / 2);
  const frames = stack.map((frame) => {
    const code = frame.code && !frame.library ? `: ${quote(clip(frame.code, 160))}` : '';
    return `at ${sources.formatFrame(frame)}${code}`;
  });
  const trace = fitText(frames.join('\n'), tokenBudget(maxTokens) / 2);
  const head = `#${id} ${entry.level} at ${formatClock(entry.at)}${speakerOf(page, entry)}`;
  return {
    text: [head, fence(text) + note, trace.text + trace.note].filter(Boolean).join('\n'),
    data: { id, level: entry.level, at: entry.at, text: textOf(entry), stack },
  };
}

export async function readConsole(page: Page, args: Args<'console'>): Promise<Result> {
  if (args.id !== undefined) return inFull(page, args.id, args.maxTokens);
  const { tab } = page;
  const cleared = clearedOf(tab);
  const since = sinceIn(tab, args.since);
  // Issues have no time of their own: they belong to the page as a whole.
  const issues = since <= sinceIn(tab, 'load') ? await browserIssues(page) : [];
  const entries = readableEntries(page).filter(({ number, at }) => number > cleared.upTo && at >= since);
  const all = fold([
    ...issues.filter((text) => !cleared.issues.has(text)).map((text) => ({ level: 'warning', text })),
    ...entries.map((entry) => ({ level: entry.level, text: textOf(entry), entry })),
  ]).filter(({ level }) => LEVELS.indexOf(level) >= LEVELS.indexOf(args.level ?? 'debug'));
  const { query } = args;
  const messages = search(all, query, ({ text, entry }) =>
    entry?.source === 'network' ? `${text} ${entry.url}` : text,
  );

  const sources = new Sources(page);
  const isError = ({ level }: Message) => Number(level === 'error');
  const wanted = messages.toReversed().sort((a, b) => isError(b) - isError(a));
  const shown = await fit(wanted, args.maxTokens, (message) => lineOf(page, sources, message));
  const rest = messages.length - shown.size;
  const filtered = (args.level ?? query ?? args.since) !== undefined;
  const lines = [
    !messages.length && `No ${filtered ? 'matching ' : ''}console messages.`,
    rest > 0 && `… ${plural(rest, 'more message')}: narrow with level, query or since, or raise maxTokens`,
    ...messages.map((message) => shown.get(message)),
    tab.console.dropped > cleared.upTo && !since && `The ${tab.console.dropped} oldest are no longer kept.`,
    args.clear && 'Cleared.',
  ];
  if (args.clear) Object.assign(cleared, { upTo: tab.console.entries.at(-1)?.number ?? 0, issues: new Set(issues) });
  const data = messages.map(({ entry, ...message }) => ({ id: entry?.number, at: entry?.at, ...message }));
  return { text: lines.filter(Boolean).join('\n'), data: { messages: data } };
}
