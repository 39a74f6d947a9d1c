import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip, plural, quote } from '@tabwire/shared/notation';
import type { Result } from '../../calls/call.ts';
import type { Page } from '../../tabs/page.ts';
import type { Tab } from '../../tabs/tab.ts';
import { readableFrames } from '../../targets/frames.ts';
import { fitLines } from '../budget.ts';
import { readableEntries, textOf } from '../console/messages.ts';
import { perTab } from '../per-tab.ts';
import { type Script, scriptsOf } from './scripts.ts';
import { isLibrary, namesFile, type ScriptPosition } from './source-map.ts';
import { Sources } from './sources.ts';

const SHOWN_VALUES = 5;

interface Spot extends ScriptPosition {
  file: string;
  script: Script;
}

interface LogPoint {
  id: number;
  place: string;
  code: string;
  /** The origins of the frames that were allowed when it was set. It runs in no other. */
  origins: string[];
  spots: Spot[];
  set: { breakpointId: string; child?: string }[];
}

const labelOf = ({ id }: LogPoint) => `logpoint ${id}:`;

/** The condition of a breakpoint that logs and never stops. A fault in the expression is logged too. */
function conditionOf(point: LogPoint): string {
  const log = (value: string) => `console.log(${JSON.stringify(labelOf(point))}, ${value})`;
  // The same script may also be loaded by a site that the user has not allowed.
  const allowed = `${JSON.stringify(point.origins)}.includes(globalThis.location.origin)`;
  return `if (${allowed}) try { ${log(`(${point.code}\n)`)} } catch (error) { ${log('error')} } false`;
}

/** Breakpoints go by the script's hash, so that an edited file never logs from a line that has moved. */
async function arm(tab: Tab, point: LogPoint, child?: string): Promise<number> {
  const counts = point.spots.map(async ({ script, lineNumber, columnNumber }) => {
    const at = { scriptHash: script.hash, lineNumber, columnNumber, condition: conditionOf(point) };
    const { breakpointId, locations } = await tab.send('Debugger.setBreakpointByUrl', at, child);
    point.set.push({ breakpointId, child });
    return locations.length;
  });
  return (await Promise.all(counts)).reduce((sum, count) => sum + count, 0);
}

const stateOf = perTab((tab) => {
  const state = { points: new Map<number, LogPoint>(), lastId: 0 };
  tab.onCdp('Debugger.paused', (_, child) => {
    if (state.points.size) tab.post('Debugger.resume', {}, child);
  });
  tab.on('attached', (child) => {
    if (!state.points.size) return;
    tab.post('Debugger.enable', {}, child);
    // A target that has gone again leaves nothing to arm.
    void Promise.allSettled([...state.points.values()].map((point) => arm(tab, point, child)));
  });
  return state;
});

const targetsOf = (tab: Tab) => [undefined, ...tab.children().map(({ id }) => id)];

async function findSpots(page: Page, typed: string, line: number, column = 1): Promise<Spot[]> {
  const sources = new Sources(page);
  const newest = new Map(
    scriptsOf(page.tab)
      .all()
      .map((script) => [script.url.replace(/\?.*/, ''), script]),
  );
  const spots: Spot[] = [];
  const files = new Set<string>();
  for (const script of newest.values()) {
    if (isLibrary(script.url) && !isLibrary(typed) && !namesFile(typed, script.url)) continue;
    const map = await sources.mapOf(script);
    const mapped = map?.files.filter((file) => namesFile(typed, file)) ?? [];
    for (const file of mapped) {
      files.add(file);
      const position = map?.generated(file, line, column - 1);
      if (position) spots.push({ ...position, file, script });
    }
    if (mapped.length || !namesFile(typed, script.url)) continue;
    files.add(script.url);
    // A page's inline scripts share its address.
    const holder = scriptsOf(page.tab)
      .all()
      .findLast((it) => it.url === script.url && it.startLine < line && it.endLine >= line - 1);
    if (holder) spots.push({ lineNumber: line - 1, columnNumber: column - 1, file: script.url, script: holder });
  }
  const names = [...files].map((file) => bare(file)).slice(0, 8);
  if (files.size > 1)
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `${files.size} files match: ${names.join(', ')}.`,
      'Give more of the path.',
    );
  if (spots.length) return spots;
  throw files.size
    ? new TabwireError('NOT_FOUND', `Line ${line} of ${names[0]} has no code.`, 'Give a line with a statement on it.')
    : new TabwireError(
        'NOT_FOUND',
        `No loaded script or source map has the file ${JSON.stringify(typed)}.`,
        'Open the part of the app that loads it; network with type script lists what is loaded.',
      );
}

async function remove(page: Page, points: LogPoint[]): Promise<void> {
  const { tab } = page;
  const left = stateOf(tab).points;
  for (const { id } of points) left.delete(id);
  scriptsOf(tab).held = left.size > 0;
  // V8 keeps a breakpoint that goes by a hash even when its debugger is disabled.
  const commands = [
    ...points.flatMap(({ set }) =>
      set.map(({ breakpointId, child }) => tab.send('Debugger.removeBreakpoint', { breakpointId }, child)),
    ),
    ...(left.size ? [] : targetsOf(tab)).map((child) => tab.send('Debugger.disable', undefined, child)),
  ];
  // A target that has gone took its breakpoints with it.
  await page.race(Promise.allSettled(commands));
}

async function add(page: Page, file: string, line: number, code: string, column?: number): Promise<Result> {
  const { tab } = page;
  const state = stateOf(tab);
  const check = { expression: `() => (${code}\n)`, sourceURL: '', persistScript: false };
  const { exceptionDetails } = await page.send('Runtime.compileScript', check);
  if (exceptionDetails) {
    const why = exceptionDetails.exception?.description ?? exceptionDetails.text;
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `code is not an expression: ${why}.`,
      'For several values, write { a, b }.',
    );
  }
  const origins = [...new Set(readableFrames(page).flatMap(({ url }) => URL.parse(url)?.origin ?? []))];
  const place = [file, line, column].filter(Boolean).join(':');
  const point: LogPoint = { id: ++state.lastId, place, code, origins, spots: [], set: [] };
  scriptsOf(tab).held = true;
  try {
    await Promise.all(targetsOf(tab).map((child) => scriptsOf(tab).scan(page, child)));
    point.spots = await findSpots(page, file, line, column);
    const [spot] = point.spots;
    const twin = [...state.points.values()].find(({ spots }) =>
      spots.some(
        (it) => it.file === spot?.file && it.lineNumber === spot.lineNumber && it.columnNumber === spot.columnNumber,
      ),
    );
    if (twin)
      throw new TabwireError(
        'INVALID_ARGUMENT',
        `Log point ${twin.id} is on that line.`,
        'Clear it, and log both values as { a, b }.',
      );
    const armed = await page.race(Promise.allSettled(targetsOf(tab).map((child) => arm(tab, point, child))));
    if (!armed.some((it) => it.status === 'fulfilled' && it.value > 0))
      throw new TabwireError(
        'NOT_FOUND',
        `No code that can still run is at ${point.place}.`,
        'Give a line with a statement on it.',
      );
  } catch (error) {
    // Leaves the debugger off again, unless another log point needs it.
    await remove(page, [point]);
    throw error;
  }
  state.points.set(point.id, point);
  return {
    text: `Log point ${point.id} is set at ${point.place}. Act, then call logpoint for its values.`,
    data: { id: point.id },
  };
}

async function list(page: Page): Promise<Result> {
  const { tab } = page;
  const texts = readableEntries(page).map(textOf);
  const scripts = scriptsOf(tab).all();
  const points = [...stateOf(tab).points.values()].map((point) => {
    const values = texts
      .filter((text) => text.startsWith(labelOf(point)))
      .map((text) => text.slice(labelOf(point).length + 1));
    const edited = point.spots.every(({ script }) => {
      const now = scripts.findLast(
        (it) => it.url.replace(/\?.*/, '') === script.url.replace(/\?.*/, '') && it.startLine === script.startLine,
      );
      return now !== undefined && now.hash !== script.hash;
    });
    return { id: point.id, place: point.place, code: point.code, values, edited };
  });
  const lines = points.flatMap(({ id, place, code, values, edited }) => [
    `#${id} ${place} logs ${code}: ${plural(values.length, 'value')}${values.length > SHOWN_VALUES ? `, the last ${SHOWN_VALUES} here and all in console` : ''}${edited ? '. The file has changed since: set it again' : ''}`,
    ...values.slice(-SHOWN_VALUES).map((value) => `  ${quote(clip(value, 300))}`),
  ]);
  return { text: (await fitLines(lines, undefined, 'use console')) || 'No log points in this tab.', data: { points } };
}

export async function logpoint(
  page: Page,
  { action, file, line, column, code, id }: Args<'logpoint'>,
): Promise<Result> {
  if (file !== undefined && line !== undefined && code !== undefined) return add(page, file, line, code, column);
  if (action !== 'clear') return list(page);
  const points = [...stateOf(page.tab).points.values()].filter((point) => id === undefined || point.id === id);
  if (id !== undefined && !points.length)
    throw new TabwireError('NOT_FOUND', `There is no log point ${id}.`, 'logpoint lists them.');
  await remove(page, points);
  return { text: `Cleared ${plural(points.length, 'log point')}.`, data: { cleared: points.length } };
}
