import { clip } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import type { Page } from '../../tabs/page.ts';
import { answerOf, readableFrames } from '../../targets/frames.ts';

/** Chrome's own bookkeeping, which says nothing to a developer. */
const INTERNAL_KEY = /(Id|Ids|^columnNumber|^lineNumber)$/;

/** Chrome says this of every page that is left without a click, as an agent's are. */
const OUR_DOING = 'NavigationEntryMarkedSkippable';

function factsOf(value: unknown, key = ''): string[] {
  if (INTERNAL_KEY.test(key) || value === false || value === '') return [];
  if (Array.isArray(value)) return value.length ? [`${key}=${value.map((item) => factsOf(item).join(' '))}`] : [];
  if (typeof value === 'object' && value) return Object.entries(value).flatMap(([name, item]) => factsOf(item, name));
  return [value === true ? key : `${key && `${key}=`}${clip(String(value), 150)}`];
}

/** Chrome gives an issue's kind and facts. The sentences that DevTools shows are its own. */
function wordsOf({ code, details }: Protocol.Audits.InspectorIssue): string {
  return `${code}: ${factsOf(details).join(', ')}`;
}

/** What the Issues panel would list. Chrome keeps a page's issues, and repeats them to whoever starts listening. */
export async function browserIssues(page: Page): Promise<string[]> {
  const { tab } = page;
  // Chrome reports some twice, alike down to the node.
  const issues = new Map<string, string>();
  const readable = readableFrames(page);
  // An issue does not always name its frame, so a process that also holds a forbidden frame is left out whole.
  const forbidden = tab.frames().filter((frame) => !readable.includes(frame));
  const frames = readable.filter(({ child }) => !forbidden.some((frame) => frame.child === child));
  const stop = tab.onCdp('Audits.issueAdded', ({ issue }) => issues.set(JSON.stringify(issue), wordsOf(issue)));
  try {
    const asked = [...new Map(frames.toReversed().map((frame) => [frame.child, frame])).values()].map((frame) => {
      const enabled = page.send('Audits.enable', undefined, frame);
      return answerOf(frame, enabled).finally(() => tab.post('Audits.disable', undefined, frame.child));
    });
    await Promise.all(asked);
  } finally {
    stop();
  }
  return [...issues.values()].filter((words) => !words.includes(OUR_DOING));
}
