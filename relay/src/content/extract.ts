import type { Args } from '@tabwire/shared/catalogue/index';
import { plural, quote } from '@tabwire/shared/notation';
import type { Result } from '../calls/call.ts';
import { matching } from '../seeing/query.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { describe } from '../targets/locate.ts';
import { contentAt, present } from './paging.ts';
import { links, records, table } from './rows.ts';
import { scrollThrough } from './scrolling.ts';
import { recordOf, sheetOf } from './sheets.ts';

function formatOf({ format, saveTo = '' }: Args<'extract'>) {
  return format ?? (/\.json$/i.test(saveTo) ? 'json' : /\.md$/i.test(saveTo) ? 'markdown' : 'csv');
}

async function pagerNotes(page: Page, frame: Frame): Promise<string[]> {
  const key = await page.run(frame, 'nextPageControl');
  return key === null ? [] : [`(More may follow: the page has ${(await describe(page, frame, key)).label}.)`];
}

export async function extract(page: Page, args: Args<'extract'>): Promise<Result> {
  const { call } = page;
  const { kind = args.fields ? 'records' : 'table', cursor, query, limit, timeoutMs, maxTokens } = args;
  if (cursor !== undefined) return present(call, contentAt(call, 'extract', cursor), maxTokens);
  const source = await { table, links, records }[kind](page, args);
  const { rows: all, timedOut } = args.scroll
    ? await scrollThrough(page, source, { limit: query === undefined ? limit : undefined, timeoutMs })
    : { rows: await source.rows(), timedOut: false };
  const distinct = kind === 'links' ? [...new Map(all.map((row) => [row.text, row])).values()] : all;
  const texts = distinct.map(({ text }) => text);
  const matches = query === undefined ? distinct : matching(texts, query, 'alone').flatMap((at) => distinct[at] ?? []);
  const rows = matches.slice(0, limit).map(({ values }) => values);
  const { columns, notes } = source.describe(all);
  const further = kind === 'links' || rows.length === limit ? [] : await pagerNotes(page, source.frame);
  const count = [
    plural(rows.length, { table: 'row', links: 'link', records: 'record' }[kind]),
    query !== undefined && `with ${quote(query)}, of ${distinct.length}`,
    rows.length === limit && '(the limit)',
    timedOut && 'so far: the time ran out before the end of the list. Give a larger timeoutMs, or a limit',
  ];
  const sheet = sheetOf(formatOf(args), columns, rows);
  const { text, data } = present(
    call,
    { ...sheet, operation: 'extract', notes: [count.filter(Boolean).join(' '), ...further, ...notes] },
    maxTokens,
  );
  const whole = { columns, rows: rows.map((values) => recordOf(columns, values)), count: rows.length };
  return { text, data: args.saveTo ? whole : { ...data, ...whole, ...(timedOut && { complete: false }) } };
}
