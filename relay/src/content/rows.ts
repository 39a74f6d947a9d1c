// The three things that `extract` reads, each as a list of rows that can be looked at again after a scroll.
import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { clip, plural, quote } from '@tabwire/shared/notation';
import type { Field, Records } from '@tabwire/shared/runtime/content/records';
import { parseTarget, TARGET_FORMS } from '@tabwire/shared/target';
import { openClosedRoots } from '../seeing/probe.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import { answerOf, framesIn, isFrameShown, readableFrames } from '../targets/frames.ts';
import { describe, type Located, locate, locateScope } from '../targets/locate.ts';
import { copyOf, notesOn, parseScrubbed } from './copies.ts';
import type { Sighting } from './gathering.ts';
import { gridOf, headings } from './grid.ts';
import type { List } from './scrolling.ts';
import { distinctNames, type Values } from './sheets.ts';
import { addressOf, descendants, lineOf } from './tree.ts';

const LISTED_TABLES = 8;
const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

export interface Row extends Sighting {
  values: Values;
}

export interface Source extends List<Row> {
  /** What is known once the rows have been read. */
  describe(rows: Row[]): { columns: string[]; notes: string[] };
}

type Wanted = Args<'extract'>;

function rowOf(values: Values, box = NOWHERE, index?: number): Row {
  return { values, text: values.join('\t'), box, index };
}

/** Asks each frame that a person can see, inside an element if there is one. */
async function inFrames<T>(
  page: Page,
  scope: Located | undefined,
  ask: (frame: Frame, key: number | null) => Promise<T[]>,
) {
  const frames = scope ? [scope.frame, ...(await framesIn(page, scope.frame, scope.key))] : readableFrames(page);
  const inFrame = async (frame: Frame) => {
    if (!(await isFrameShown(page, frame))) return [];
    await openClosedRoots(page, frame);
    return (await ask(frame, frame === scope?.frame ? scope.key : null)).map((found) => ({ frame, found }));
  };
  const answers = frames.map((frame) => (frame === scope?.frame ? inFrame(frame) : answerOf(frame, inFrame(frame))));
  return (await Promise.all(answers)).flatMap((answer) => answer ?? []);
}

async function tableLine(page: Page, frame: Frame, key: number): Promise<string> {
  const { head, body } = gridOf((await copyOf(page, frame, key)).root);
  const first = (head[0] ?? body[0])?.cells.map((cell) => lineOf(cell ?? '')).join(' | ') ?? '';
  return `${(await describe(page, frame, key)).label}, ${plural(body.length, 'row')}: ${quote(clip(first, 80))}`;
}

export async function table(page: Page, wanted: Wanted): Promise<Source> {
  const scope = await locateScope(page, wanted);
  const tables = await inFrames(page, scope, (frame, key) => page.run(frame, 'tablesAt', key));
  const [only] = tables;
  if (!only) {
    const next = 'For a list that only looks like one, give the target of its rows, and fields. For text, use read.';
    throw new TabwireError('TARGET_NOT_FOUND', `${scope?.label ?? 'The page'} has no visible table.`, next);
  }
  if (tables.length > 1) {
    const lines = await Promise.all(
      tables.slice(0, LISTED_TABLES).map(({ frame, found }) => tableLine(page, frame, found)),
    );
    const message = `There are ${tables.length} tables:\n${lines.join('\n')}${tables.length > lines.length ? '\n…' : ''}`;
    throw new TabwireError('AMBIGUOUS_TARGET', message, 'Give one of these refs as target, or text= and words in it.');
  }
  const { frame, found: key } = only;
  let [names, notes, stated, heads]: [string[], string[], Record<string, string>, number] = [[], [], {}, 0];
  return {
    frame,
    key,
    async rows() {
      const copied = await copyOf(page, frame, key);
      const grid = gridOf(copied.root);
      const drawn = headings(grid);
      names = Array.from({ length: Math.max(names.length, drawn.length) }, (_, at) => names[at] || (drawn[at] ?? ''));
      [notes, stated, heads] = [notesOn(copied), copied.root.attributes, Math.max(heads, grid.head.length)];
      return grid.body.map(({ cells, box, index }) =>
        rowOf(
          drawn.map((_, at) => lineOf(cells[at] ?? '')),
          box,
          index,
        ),
      );
    },
    describe(rows) {
      const [rowCount, columnCount] = [Number(stated['aria-rowcount']) - heads, Number(stated['aria-colcount'])];
      const named = names.filter(Boolean).length || names.length;
      const missing = [
        rowCount > rows.length &&
          !wanted.limit &&
          `(The grid has ${rowCount} rows${wanted.scroll ? '' : ': scroll: true gets them all'}.)`,
        columnCount > named && `(The grid has ${columnCount} columns: scroll it sideways for the others.)`,
      ];
      return { columns: distinctNames(names), notes: [...missing.filter((note) => note !== false), ...notes] };
    },
  };
}

export async function links(page: Page, wanted: Wanted): Promise<Source> {
  const scope = await locateScope(page, wanted);
  const frame = scope?.frame ?? page.tab.mainFrame;
  let notes: string[] = [];
  return {
    frame,
    key: scope?.key ?? null,
    async rows() {
      const copied = await copyOf(page, frame, scope?.key);
      notes = notesOn(copied);
      return descendants(copied.root, addressOf).map((link) => rowOf([lineOf(link), addressOf(link) ?? ''], link.box));
    },
    describe: () => ({ columns: ['text', 'url'], notes }),
  };
}

function parseField([name, given]: [string, string]): Field {
  const [, selector = given, attribute] = /^(.*?)\/?@([a-z][\w:-]*)$/is.exec(given.trim()) ?? [];
  if (/^\s*\.?\s*$/.test(selector)) return { attribute };
  const locator = parseTarget(selector);
  if (locator.kind !== 'ref') return { locator, attribute };
  const message = `The field ${quote(name)} is a ref, which is one element and not a part of each record.`;
  throw new TabwireError('INVALID_ARGUMENT', message, 'Give CSS, such as h3 or a@href.');
}

export async function records(page: Page, wanted: Wanted): Promise<Source> {
  const { target, within, fields: given = {} } = wanted;
  const fields = Object.entries(given).map(parseField);
  const parsed = target === undefined ? undefined : parseTarget(target);
  const locator = parsed && parsed.kind !== 'ref' ? parsed : null;
  const scope = await locateScope(page, locator ? { within } : wanted);
  const read = async (frame: Frame, key: number | null) => {
    if (!locator && frame !== (scope?.frame ?? page.tab.mainFrame)) return [];
    const answer = parseScrubbed<Records>(page, await page.run(frame, 'readRecords', key, locator, fields));
    if (answer.invalid) throw new TabwireError('INVALID_ARGUMENT', `extract: ${answer.invalid}`, TARGET_FORMS);
    return answer.records;
  };
  const look = () => inFrames(page, scope, read);
  const found = await look();
  const [first] = found;
  // With no record, `locate` gives the error that lists the nearest matches.
  const { frame, key } = first
    ? { frame: first.frame, key: first.found.key }
    : await locate(page, { target: target ?? '', within });
  const columns = Object.keys(given);
  return {
    frame,
    key,
    rows: async () =>
      (wanted.scroll ? await look() : found).map(({ found: { fields: matches, box } }) =>
        rowOf(
          matches.map((pieces) => (pieces.length ? pieces.map(lineOf).join(', ') : null)),
          box,
        ),
      ),
    describe(rows) {
      const absent = columns.filter((_, at) => rows.every(({ values }) => values[at] === null));
      return {
        columns,
        notes: absent.length ? [`(Nothing visible matches ${absent.map(quote).join(', ')} in any record.)`] : [],
      };
    },
  };
}
