// A date or time field that has a spin button for each part.
import type { Segment } from '@tabwire/shared/runtime/fields/segments';
import { typeText } from '../keyboard/keys.ts';
import { textsFor } from './dates.ts';
import { type Filling, fieldError, type ReadBack, refused, shown } from './filling.ts';

const EXAMPLE = { year: '2025', month: '-03', day: '-31', hour: 'T14', minute: ':30', second: ':00', half: '' };

function holds({ part, held }: Segment, text: string, halved: boolean): boolean {
  if (part === 'half') return held.trim().toUpperCase().startsWith(text.charAt(0));
  // Beside AM and PM, an hour may still be counted up to 23.
  return (
    held !== '' &&
    (part === 'hour' && halved ? (Number(held) - Number(text)) % 12 === 0 : Number(held) === Number(text))
  );
}

export async function fillSegments(filling: Filling): Promise<ReadBack> {
  const { page, located, field, value } = filling;
  const read = () => page.run(located.frame, 'readSegments', field.key);
  const segments = await read();
  const parts = segments.map(({ part }) => part);
  const texts = textsFor(value, parts);
  if (!texts) {
    const example = parts.map((part) => EXAMPLE[part]).join('');
    const next = `Give its parts in ISO form, as in ${example.replace(/^[T-]/, '')}.`;
    throw fieldError(filling, 'VALUE_REJECTED', `cannot take ${shown(filling, value)}.`, next);
  }
  for (const [index, { key, part }] of segments.entries()) {
    if (!(await page.run(located.frame, 'focusElement', key))) {
      throw fieldError(
        filling,
        'NOT_EDITABLE',
        `does not take the focus in its ${part}.`,
        'Click it, and choose there.',
      );
    }
    await filling.settle();
    await typeText(page, texts[index]?.slice(0, part === 'half' ? 1 : undefined) ?? '');
    await filling.settle();
  }
  return async () => {
    if (!(await page.run(located.frame, 'readField', field.key))) return null;
    const after = await read();
    if (after.every((segment, index) => holds(segment, texts[index] ?? '', parts.includes('half')))) return { value };
    throw refused(filling, after.map(({ part, held }) => `${part} ${held || 'empty'}`).join(', '));
  };
}
