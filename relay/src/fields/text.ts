// Inputs and text areas.

import { quote } from '@tabwire/shared/notation';
import type { Began } from '@tabwire/shared/runtime/fields/entry';
import type { Reading } from '@tabwire/shared/runtime/fields/values';
import { watchOf } from '../actions/watch.ts';
import { pressKey, typeText } from '../keyboard/keys.ts';
import { isDateOrTime, isOtherMoment } from './dates.ts';
import { type Filling, fieldError, type Held, type ReadBack, readOnly, refused, shown } from './filling.ts';

/** Longer text is not retried key by key. */
const MAX_TYPED_LENGTH = 100;
const MAX_INSERTED_LINES = 50;

function bareCharacters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Whether the field holds nothing of the value: it is as it was, or shows only an empty mask. */
function isRefusal(value: string, before: string, after: string): boolean {
  if (after === value || (after !== '' && bareCharacters(after) === bareCharacters(value))) return false;
  if (value === '') return after === before;
  if (isOtherMoment(value, after)) return true;
  return after === before || bareCharacters(after) === '';
}

/** Judges what a field holds against what it was given. A page may reshape a value, but not drop it. */
export function judge(filling: Filling, before: string, reading: Reading | null, asked: string): Held | null {
  if (!reading) return null;
  const seen = { ...filling, secret: filling.secret || reading.secret };
  if (isRefusal(asked, before, reading.value)) throw refused(seen, reading.value);
  const notes = [
    reading.value !== asked && `holds ${shown(seen, reading.value)}, not what was given`,
    reading.value !== asked && reading.full && 'is at its length limit',
    reading.invalid && `is invalid${seen.secret ? '' : `: ${quote(reading.invalid)}`}`,
    reading.flagged && !reading.invalid && 'is marked invalid by the page',
  ];
  return { value: seen.secret ? undefined : reading.value, note: notes.filter(Boolean).join(', and ') || undefined };
}

export function readBackOf(filling: Filling, before: string, asked: string): ReadBack {
  const { page, located, field } = filling;
  return async () => judge(filling, before, await page.run(located.frame, 'readField', field.key), asked);
}

/** Focuses the field and selects its text. Resolves to that text. */
export async function beginEntry(filling: Filling, already?: Began): Promise<string> {
  const began = already ?? (await filling.page.run(filling.located.frame, 'beginEntry', filling.field.key));
  if (began === 'readonly') throw readOnly(filling);
  if (began !== 'unfocused') return began.value;
  throw fieldError(
    filling,
    'INPUT_LOST',
    'does not keep the focus.',
    'Click it, and see what opens or takes the focus.',
  );
}

/** Ends an entry, and reads the field. One that holds `expected` sends its `change` event. */
export async function endEntry(filling: Filling, expected?: string): Promise<Reading> {
  const reading = await filling.page.run(filling.located.frame, 'endEntry', filling.field.key, expected);
  if (!reading.strayed) return reading;
  throw fieldError(
    filling,
    'INPUT_LOST',
    'lost the focus, so the text was held back.',
    'Take a snapshot to see what took the focus. For boxes that pass it on, use press with text.',
  );
}

/** Puts text in place of the selection. */
export async function overwrite({ page, located, field }: Filling, text: string): Promise<void> {
  if (!text) await pressKey(page, 'Backspace');
  else if (field.singleLine) {
    // Older widgets read their field only when a key comes up. A phone's keyboard sends this one.
    const keyUp = { type: 'keyUp', key: 'Unidentified', windowsVirtualKeyCode: 229 } as const;
    await Promise.all([page.send('Input.insertText', { text }), page.send('Input.dispatchKeyEvent', keyUp)]);
  } else if (text.split('\n').length <= MAX_INSERTED_LINES) await page.send('Input.insertText', { text });
  else await page.run(located.frame, 'insertLines', field.key, text);
}

export async function replaceText(filling: Filling, text: string): Promise<void> {
  if ((await beginEntry(filling)) || text) await overwrite(filling, text);
  await endEntry(filling);
}

/** `commit` sends the `change` event that leaving the field would. Enter, when it follows, sends its own. */
export async function fillText(filling: Filling, commit: boolean): Promise<ReadBack> {
  const { page, field, located } = filling;
  const value = filling.value.replace(/\r\n?/g, '\n');
  const before = await beginEntry(filling, filling.began);
  const isDate = isDateOrTime(value);
  if (isDate) {
    // A picker may write the present time into its field as it opens.
    await filling.settle();
    await beginEntry(filling);
  }
  if ((value || before) && !(filling.resumed && before === value)) await overwrite(filling, value);
  const ending = endEntry(filling, commit ? value : undefined);
  const leaves = filling.last && isDate;
  if (filling.last && !leaves) watchOf(page)?.askEarly();
  let reading = await ending;
  if (reading.value !== value) {
    await filling.settle();
    reading = (await page.run(located.frame, 'readField', field.key)) ?? reading;
    // Some masks build their value from key events alone.
    const typable = value.length <= MAX_TYPED_LENGTH && !/[\n\t]/.test(value);
    if (value && typable && isRefusal(value, before, reading.value)) {
      await beginEntry(filling);
      await typeText(page, value);
      reading = await endEntry(filling);
    }
    if (isRefusal(value, before, reading.value)) {
      if (reading.value !== before) await replaceText(filling, before);
      throw refused(filling, (await page.run(located.frame, 'readField', field.key))?.value ?? '');
    }
    if (commit) await page.run(located.frame, 'commitField', field.key);
  }
  // A picker takes its text, or puts another day in its place, only when it is left. A next field sees to that itself.
  if (leaves) await page.run(located.frame, 'leaveField', field.key);
  return readBackOf(filling, before, value);
}
