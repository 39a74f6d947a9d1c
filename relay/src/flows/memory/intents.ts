// What an agent said an element was for, kept by site, so that the words can be a target in a later session.
import { join } from 'node:path';
import { hasCode } from '@tabwire/shared/errors';
import { evidenceSchema, type Remembered } from '@tabwire/shared/evidence';
import { clip } from '@tabwire/shared/notation';
import { z } from 'zod';
import type { Call } from '../../calls/call.ts';
import type { Relay } from '../../relay.ts';
import { JsonFile } from '../../stores/json-file.ts';
import type { Page } from '../../tabs/page.ts';
import type { Located, Wanted } from '../../targets/locate.ts';
import { wordsFor } from '../files/flow.ts';
import { mapTexts } from '../files/variables.ts';
import { seek } from '../healing/seek.ts';
import { siteKey } from './sites.ts';

const MAX_INTENTS = 1000;
/** Targets in the notation. Stored targets are all of these, so one intent never leads to another. */
const NOTATION = /^(text|label|placeholder|testid|xpath|css)\s*=|"/;

const intent = z.object({
  site: z.string(),
  words: z.string(),
  target: z.string(),
  within: z.string().optional(),
  evidence: evidenceSchema,
});
type Intent = z.output<typeof intent>;

/** Only the relay writes the file, and every search that misses asks, so it is read once. */
const loaded = new WeakMap<Relay, Intent[]>();

function fileOf({ settings }: Relay) {
  const format = { version: 1, schema: z.array(intent), empty: (): Intent[] => [] };
  return new JsonFile(join(settings.home, 'memory', 'intents.json'), format);
}

function all(relay: Relay): Intent[] {
  const intents = loaded.get(relay) ?? fileOf(relay).read();
  loaded.set(relay, intents);
  return intents;
}

function store(relay: Relay, intents: Intent[]): void {
  fileOf(relay).write(intents);
  loaded.set(relay, intents);
}

function plain(words: string): string {
  return words
    .toLowerCase()
    .replace(/^intent\s*=/, '')
    .replace(/[\s_"-]+/g, ' ')
    .trim();
}

export function intentsOn(relay: Relay, site: string | undefined): Intent[] {
  return all(relay).filter((each) => each.site === site);
}

function intentFor({ call, tab }: Page, target: string): Intent | undefined {
  if (NOTATION.test(target.replace(/^intent\s*=.*/, ''))) return undefined;
  return intentsOn(call.relay, siteKey(tab.url)).find(({ words }) => plain(words) === plain(target));
}

export function isIntent(page: Page, target: string): boolean {
  return intentFor(page, target) !== undefined;
}

export function rememberIntent({ relay }: Call, url: string, words: string, element: Remembered): void {
  const site = siteKey(url);
  if (!site || !plain(words)) return;
  const { target, within, evidence } = element;
  const fresh = mapTexts({ words: clip(words.trim(), 200), target, within, evidence }, (text) =>
    relay.policy.scrub(text),
  );
  const others = all(relay).filter((each) => each.site !== site || plain(each.words) !== plain(words));
  store(relay, [...others, { site, ...fresh }].slice(-MAX_INTENTS));
}

/** Returns how many went. */
export function forgetIntents(relay: Relay, site: string): number {
  const count = intentsOn(relay, site).length;
  if (count)
    store(
      relay,
      all(relay).filter((each) => each.site !== site),
    );
  return count;
}

async function follow(page: Page, wanted: Wanted, known: Intent): Promise<Located> {
  const { target, evidence } = known;
  // In another scope it is another row's element, of which the evidence knows nothing.
  const where = wanted.within === undefined ? { within: known.within, evidence } : { within: wanted.within };
  const { located, heal } = await seek(page, { target, ...where, timeoutMs: wanted.timeoutMs ?? 0 });
  if (heal) {
    page.tab.news(
      `The intent ${JSON.stringify(known.words)} was ${wordsFor(known)}, and is now ${wordsFor(heal.now)}.`,
    );
    rememberIntent(page.call, page.tab.url, known.words, heal.now);
  }
  return located;
}

/** The element that a target means as an intent, healed if need be. Words that match as CSS stay CSS. */
export function locateIntent(page: Page, wanted: Wanted, plainly: (wanted: Wanted) => Promise<Located>) {
  const known = intentFor(page, wanted.target);
  if (!known) return undefined;
  return plainly({ ...wanted, timeoutMs: 0 }).catch((error: unknown) => {
    if (!hasCode(error, 'TARGET_NOT_FOUND', 'NOT_VISIBLE', 'INVALID_ARGUMENT')) throw error;
    return follow(page, wanted, known);
  });
}
