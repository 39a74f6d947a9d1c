import { join } from 'node:path';
import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { quote } from '@tabwire/shared/notation';
import { z } from 'zod';
import type { Call, Result } from '../../calls/call.ts';
import { fitLines } from '../../debugging/budget.ts';
import type { Session } from '../../sessions/session.ts';
import { JsonFile } from '../../stores/json-file.ts';
import { intentsOn } from './intents.ts';
import { timeWords } from './journal.ts';
import { ranked } from './ranking.ts';
import { givenSite } from './sites.ts';

const MAX_NOTES = 5000;

const note = z.object({
  id: z.int(),
  at: z.number(),
  text: z.string(),
  /** One of the two is set. */
  site: z.string().optional(),
  project: z.string().optional(),
});
type Note = z.output<typeof note>;

function fileOf({ relay }: Session) {
  const schema = z.object({ nextId: z.int(), notes: z.array(note) });
  const format = { version: 1, schema, empty: () => ({ nextId: 1, notes: [] }) };
  return new JsonFile<z.output<typeof schema>>(join(relay.settings.home, 'memory', 'notes.json'), format);
}

/** The notes on sites, which all projects share, and on this project. */
export function notesFor(session: Session): Note[] {
  return fileOf(session)
    .read()
    .notes.filter(({ site, project }) => site || project === session.project);
}

function save({ session, relay }: Call, typed: string, site?: string): Result {
  const text = relay.policy.scrub(typed.trim());
  let saved = notesFor(session).find((each) => each.text === text && each.site === site);
  if (!saved) {
    const file = fileOf(session);
    const { nextId, notes } = file.read();
    if (notes.length >= MAX_NOTES) {
      throw new TabwireError('LIMIT_EXCEEDED', `There are already ${MAX_NOTES} notes.`, 'Forget some, by id.');
    }
    saved = { id: nextId, at: Date.now(), text, ...(site ? { site } : { project: session.project }) };
    file.write({ nextId: nextId + 1, notes: [...notes, saved] });
  }
  return { text: `Saved note ${saved.id} on ${site ?? 'the project'}.`, data: { id: saved.id } };
}

function forget({ session }: Call, id?: number): Result {
  const gone = notesFor(session).find((each) => each.id === id);
  if (!gone) throw new TabwireError('NOT_FOUND', `There is no note ${id}.`, 'notes lists them with their ids.');
  fileOf(session).update((data) => ({ ...data, notes: data.notes.filter((each) => each.id !== id) }));
  return { text: `Forgot note ${id}: ${quote(gone.text)}`, data: { id } };
}

export async function notes(call: Call, args: Args<'notes'>): Promise<Result> {
  const site = givenSite(args.site);
  if (args.action === 'save') return save(call, args.text ?? '', site);
  if (args.action === 'forget') return forget(call, args.id);
  const kept = notesFor(call.session).filter((each) => !site || each.site === site);
  const found = ranked(kept.reverse(), args.query, (each) => `${each.text} ${each.site ?? ''}`);
  const intents = ranked(intentsOn(call.relay, site), args.query, ({ words }) => words).map(({ words }) => words);
  const lines = [
    ...found.map(
      (each) => `${each.id}. ${each.site ?? 'project'} · ${timeWords(each.at).slice(0, 10)} · ${quote(each.text)}`,
    ),
    ...(intents.length ? [`Intents, which serve as targets: ${intents.map(quote).join(', ')}`] : []),
  ];
  const none = kept.length ? `None of ${kept.length} notes matches.` : 'No notes yet.';
  const text = lines.length ? await fitLines(lines, args.maxTokens, 'give query or site') : none;
  return { text, data: { notes: found, intents } };
}
