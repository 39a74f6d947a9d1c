import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip, plural, quote } from '@tabwire/shared/notation';
import { z } from 'zod';
import type { Result } from '../../calls/call.ts';
import type { Page } from '../../tabs/page.ts';
import { fitLines } from '../budget.ts';
import { pageScript } from '../page-script.ts';
import { parseExport, readExport, writeExport } from './export-file.ts';
import type storing from './storage.page.ts';
import type { Area } from './storage.page.ts';
import source from './storage.page.ts?script';

const inPage = pageScript<typeof storing>(source);

const NAMES = { local: 'localStorage', session: 'sessionStorage', indexeddb: 'IndexedDB', cache: 'Cache storage' };
const ALL_AREAS = ['local', 'session', 'indexeddb', 'cache'] as const;
const WEB_STORAGE = ['local', 'session'] as const;

const items = z.array(z.object({ name: z.string(), value: z.string() })).default([]);
/** Playwright's storage state, with sessionStorage added. */
const fileSchema = z.object({
  origins: z.array(z.object({ origin: z.string(), localStorage: items, sessionStorage: items })),
});

type Item = z.output<typeof items>[number];

function list(page: Page, area: Area, name?: string): Promise<Item[]> {
  return inPage(page, page.tab.mainFrame, 'list', area, name ?? null);
}

async function set(page: Page, area: Area, wanted: Item[]): Promise<void> {
  const problem = await inPage(page, page.tab.mainFrame, 'set', area, wanted);
  if (problem)
    throw new TabwireError(
      'VALUE_REJECTED',
      `${NAMES[area]} is unchanged: ${bare(problem)}`,
      'Clear some of it first.',
    );
}

async function importItems(page: Page, origin: string, { path = '', area, name }: Args<'storage'>): Promise<Result> {
  const { origins } = parseExport(readExport(page.call, path), path, fileSchema);
  const saved = origins.find((it) => it.origin === origin);
  if (!saved) {
    const has = origins.map((it) => bare(it.origin)).join(', ') || 'no origin';
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `${path} is for ${has}, and the tab is at ${origin}.`,
      'Navigate there, or edit the origin in the file.',
    );
  }
  let imported = 0;
  for (const each of WEB_STORAGE.filter((it) => it === (area ?? it))) {
    const wanted = saved[`${each}Storage`].filter((item) => item.name === (name ?? item.name));
    await set(page, each, wanted);
    imported += wanted.length;
  }
  return { text: `Imported ${plural(imported, 'item')}. Reload for the page to read them.`, data: { imported } };
}

async function exportItems(page: Page, origin: string, { path, area, name }: Args<'storage'>): Promise<Result> {
  const [localStorage = [], sessionStorage = []] = await Promise.all(
    WEB_STORAGE.map((each) => (each === (area ?? each) ? list(page, each, name) : [])),
  );
  const saved = writeExport(page.call, path, 'storage.json', { origins: [{ origin, localStorage, sessionStorage }] });
  const count = plural(localStorage.length + sessionStorage.length, 'item');
  return { text: `Saved ${count} of ${origin} to ${saved}. It may hold live credentials.`, data: { path: saved } };
}

function missing(name: string, where: string): TabwireError {
  return new TabwireError(
    'NOT_FOUND',
    `${where} has no ${JSON.stringify(name)}.`,
    'storage lists what there is, and in which area.',
  );
}

export async function storage(page: Page, args: Args<'storage'>): Promise<Result> {
  const { action = 'list', name, area = 'local' } = args;
  const { mainFrame, url } = page.tab;
  const origin = await inPage(page, mainFrame, 'origin');
  if (!origin)
    throw new TabwireError('UNSUPPORTED', `${bare(clip(url, 100))} has no storage.`, 'Navigate to the site first.');
  if (action === 'import') return importItems(page, origin, args);
  if (action === 'export') return exportItems(page, origin, args);
  if (action === 'set') {
    await set(page, area, [{ name: name ?? '', value: await page.call.secret(args.value ?? '', url) }]);
    return { text: `Set ${bare(name ?? '')} in ${NAMES[area]}.` };
  }
  if (action === 'clear') {
    const { cleared, held } = await inPage(page, mainFrame, 'clear', area, name ?? null);
    if (name !== undefined && !cleared && !held.length) throw missing(name, NAMES[area]);
    const waiting = held.length
      ? ` The page holds ${held.map(bare).join(', ')} open: that goes once it is reloaded.`
      : '';
    return { text: `Cleared ${plural(cleared, 'item')} from ${NAMES[area]}.${waiting}`, data: { cleared, held } };
  }
  const areas = ALL_AREAS.filter((each) => each === (args.area ?? each));
  const found = await Promise.all(areas.map(async (each) => [each, await list(page, each, name)] as const));
  const lines = found.flatMap(([each, stored]) => [
    ...(stored.length ? [`${NAMES[each]}:`] : []),
    ...stored.map(
      (item) => `  ${bare(clip(item.name, 200))} = ${quote(name === undefined ? clip(item.value, 100) : item.value)}`,
    ),
  ]);
  if (name !== undefined && !lines.length) throw missing(name, origin);
  return {
    text: (await fitLines(lines, args.maxTokens, 'give area or name')) || 'Nothing is stored.',
    data: Object.fromEntries(found),
  };
}
