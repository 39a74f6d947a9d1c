// Gives out a long text a budget at a time. A cursor keeps the text, so a page that changes causes no gap or repeat.
import { TabwireError } from '@tabwire/shared/errors';
import { DEFAULT_MAX_TOKENS } from '@tabwire/shared/limits';
import { clip, fence, plural, quote } from '@tabwire/shared/notation';
import type { Call, Result } from '../calls/call.ts';
import { cutToTokens, estimateTokens } from '../seeing/tokens.ts';
import type { Session } from '../sessions/session.ts';
import { excerpts, unmarked } from './excerpts.ts';
import type { Sheet } from './sheets.ts';

const KEPT = 8;
/** For the page's title, the fence, and the line that says what is left. */
const FRAMING_TOKENS = 80;
const OUTLINE_SHARE = 0.08;

export interface Content extends Sheet {
  /** The operation that goes on from a cursor. */
  operation: 'read' | 'fetch' | 'extract';
  /** Tabwire's own words about it. */
  notes: string[];
}

interface Place extends Content {
  documentId?: string;
}

const cursors = new WeakMap<Session, { count: number; kept: Map<string, Place> }>();

function keep(call: Call, rest: Content): string {
  const own = cursors.get(call.session) ?? { count: 0, kept: new Map<string, Place>() };
  cursors.set(call.session, own);
  own.kept.delete(`p${++own.count - KEPT}`);
  own.kept.set(`p${own.count}`, { ...rest, notes: [], documentId: call.tab?.mainFrame.documentId });
  return `p${own.count}`;
}

/** What is left of an earlier reply. */
export function contentAt(call: Call, name: Content['operation'], cursor: string): Content {
  const place = cursors.get(call.session)?.kept.get(cursor.trim());
  if (place?.operation === name && place.documentId === call.tab?.mainFrame.documentId) return place;
  const reason =
    place?.operation === name
      ? 'from another tab, or a page that has since been replaced'
      : `not from one of the latest replies of ${name}`;
  throw new TabwireError('INVALID_ARGUMENT', `The cursor ${quote(cursor)} is ${reason}.`, `Call ${name} without it.`);
}

export function textContent(
  operation: Content['operation'],
  whole: string,
  query: string | undefined,
  notes: string[],
): Content {
  const found = query === undefined ? undefined : excerpts(whole, query);
  const text = found?.text ?? whole;
  const count = found && `${found.count || 'No'} ${found.count === 1 ? 'line matches' : 'lines match'}`;
  const first = count ? [`${count} ${quote(query ?? '')}.`] : text ? [] : ['(no text)'];
  const assemble = (lines: string[]) => lines.join('\n').replace(/^\n+|\n+$/g, '');
  return { lines: text ? text.split('\n') : [], assemble, operation, notes: [...first, ...notes] };
}

/** The lines that fit, and those that do not. A line is broken only if most of the budget would else go unused. */
export function split(lines: string[], budget: number, mayBreak: boolean): [string[], string[]] {
  let left = budget;
  const over = lines.findIndex((line) => {
    const cost = line.length > budget * 12 ? Infinity : estimateTokens(line) + 1;
    if (cost > left) return true;
    left -= cost;
    return false;
  });
  if (over === -1) return [lines, []];
  if (over > 0 && (!mayBreak || left < budget / 2)) return [lines.slice(0, over), lines.slice(over)];
  const line = lines[over] ?? '';
  const most = cutToTokens(line, Math.max(Math.floor(left), 4));
  const start = most === line ? line : most.slice(0, -1).replace(/(?<=\s)\S{1,40}$/, '');
  const end = line.slice(start.length);
  return [
    [...lines.slice(0, over), start],
    [...(end ? [end] : []), ...lines.slice(over + 1)],
  ];
}

function headingsIn(lines: string[], budget: number): string[] {
  const headings = lines.flatMap((line) => /^#{1,3} (.+)/.exec(line)?.[1] ?? []);
  const names = headings.map((heading) => quote(clip(unmarked(heading), 50)));
  const [shown, others] = budget < 40 ? [[], []] : split(names, budget, false);
  return shown.length ? [`Headings ahead: ${shown.join(', ')}${others.length ? ', …' : ''}`] : [];
}

/** The reply for as much of the content as the call's budget allows. */
export function present(call: Call, content: Content, maxTokens = DEFAULT_MAX_TOKENS): Result {
  const { lines, assemble, operation, notes } = content;
  const isRows = operation === 'extract';
  const framing = FRAMING_TOKENS + estimateTokens([call.tab?.url, assemble([]), ...notes].join('\n'));
  const budget = Math.max(maxTokens - framing, maxTokens / 2);
  const forOutline = isRows ? 0 : budget * OUTLINE_SHARE;
  const isWhole = maxTokens === 0 || split(lines, budget, false)[1].length === 0;
  const [shown, rest] = isWhole ? [lines, []] : split(lines, budget - forOutline, !isRows);
  const text = assemble(shown);
  const cursor = rest.length ? keep(call, { ...content, lines: rest }) : undefined;
  const data = { content: text, complete: !cursor, ...(cursor && { cursor }) };
  const left = isRows ? plural(rest.length, 'more row') : `${rest.join('\n').length} more characters`;
  const more = cursor ? [`… ${left}: ${operation} with query or cursor=${cursor}, or saveTo a file`] : [];
  if (call.args.saveTo) {
    // The file is the content alone, so that other programs can read it.
    for (const note of [...notes, ...more]) call.session.notice(note);
    return { text, data };
  }
  return {
    text: [...notes, ...(text ? [fence(text)] : []), ...headingsIn(rest, forOutline), ...more].join('\n'),
    data,
  };
}
