// Dates, times, colours, ranges and sliders.
import type { Reading } from '@tabwire/shared/runtime/fields/values';
import { pressKey } from '../keyboard/keys.ts';
import { type Filling, fieldError, type ReadBack, readOnly, shown } from './filling.ts';
import { beginEntry, endEntry, readBackOf } from './text.ts';

const MAX_SLIDER_STEPS = 2000;
const FORMATS: Record<string, string> = {
  date: 'a date such as 2025-03-31',
  time: 'a time such as 14:30',
  'datetime-local': 'a date and time such as 2025-03-31T14:30',
  month: 'a month such as 2025-03',
  week: 'a week such as 2025-W14',
  color: 'a colour such as #ff8800',
};

/** The value as the field would hold it. One that it cannot hold is an error, before anything has changed. */
export async function acceptedValue(filling: Filling): Promise<string> {
  const { page, located, field, value } = filling;
  const tried = await page.run(located.frame, 'tryValue', field.key, value.trim());
  if ('value' in tried) return tried.value;
  const { min, max } = await page.run(located.frame, 'rangeOf', field.key);
  const bounds = [
    min && `at least ${shown({ secret: false }, min)}`,
    max && `at most ${shown({ secret: false }, max)}`,
  ];
  const wanted =
    tried.problem === 'range'
      ? `a value of ${bounds.filter(Boolean).join(' and ')}`
      : (FORMATS[field.type] ?? 'a number such as 1234.5');
  throw fieldError(filling, 'VALUE_REJECTED', `cannot take ${shown(filling, value)}.`, `Give ${wanted}.`);
}

/** Sets an input that takes no typed text, or a select by its options' indices. Resolves to what it held before. */
export async function setValue(filling: Filling, value: string | number[]): Promise<Reading> {
  const { page, located, field } = filling;
  // On macOS an arrow key opens a select's menu instead of moving through it.
  const keyless = field.kind === 'select' && page.tab.browser.platform === 'mac';
  const staged = await page.run(located.frame, 'stageValue', field.key, value, keyless);
  if (staged === 'readonly') throw readOnly(filling);
  if (staged.press) await pressKey(page, staged.press);
  await page.run(located.frame, 'applyValue', field.key, value);
  return staged.before;
}

export async function fillPicker(filling: Filling): Promise<ReadBack> {
  const value = await acceptedValue(filling);
  return readBackOf(filling, (await setValue(filling, value)).value, value);
}

/** An ARIA slider or spin button, moved with its arrow keys to the step nearest the value. */
export async function fillSlider(filling: Filling): Promise<ReadBack> {
  const { page, field } = filling;
  const wanted = Number(await acceptedValue(filling));
  const [down, up] = field.type === 'slider' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowDown', 'ArrowUp'];
  const before = await beginEntry(filling);
  const pressFor = async (steps: number) => {
    for (let i = 0; i < Math.min(Math.abs(steps), MAX_SLIDER_STEPS); i++) await pressKey(page, steps > 0 ? up : down);
    await filling.settle();
    return Number((await endEntry(filling)).value);
  };
  // The first press shows how far one goes, and in which direction.
  const direction = Math.sign(wanted - Number(before));
  const moved = await pressFor(direction);
  const step = (moved - Number(before)) * direction;
  if (step) await pressFor(Math.round((wanted - moved) / step));
  return readBackOf(filling, before, String(wanted));
}
