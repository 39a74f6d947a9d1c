import { type ErrorCode, TabwireError } from '@tabwire/shared/errors';
import { clip, quote } from '@tabwire/shared/notation';
import type { Began } from '@tabwire/shared/runtime/fields/entry';
import type { Field } from '@tabwire/shared/runtime/fields/field';
import type { Page } from '../tabs/page.ts';
import type { Located } from '../targets/locate.ts';
import { isDateOrTime } from './dates.ts';

const SHOWN_LENGTH = 120;

/** One field on its way to a value. */
export interface Filling {
  page: Page;
  located: Located;
  /** The part of the field that a person sees and clicks. */
  surface: Located;
  field: Field;
  /** It was found within reach as it was inspected. */
  reached?: boolean;
  /** Set if its entry was begun as it was inspected. */
  began?: Began;
  /** An earlier entry was cut short, and may have put the value in. */
  resumed?: boolean;
  /** No input to another field follows before the page is waited for. */
  last?: boolean;
  value: string;
  /** Neither the value nor what the field holds may be printed. */
  secret: boolean;
  timeoutMs?: number;
  /** Waits for what the input so far has set off. */
  settle(): Promise<unknown>;
}

/** What a field holds in the end. */
export interface Held {
  value?: string;
  /** Said after the field's name when it is not plainly what was asked for. */
  note?: string;
}

/** Reads the field back once the page has settled, and throws if it was refused. Null when it has left the page. */
export type ReadBack = () => Promise<Held | null>;

export function shown({ secret }: Pick<Filling, 'secret'>, text: string): string {
  return secret && text ? `a hidden value of length ${text.length}` : quote(clip(text, SHOWN_LENGTH));
}

export function fieldError({ located }: Filling, code: ErrorCode, problem: string, next: string): TabwireError {
  return new TabwireError(code, `${located.label} ${problem}`, next);
}

export function readOnly(filling: Filling): TabwireError {
  return fieldError(filling, 'NOT_EDITABLE', 'is read-only.', 'If it opens a picker, click it and choose there.');
}

export function refused(filling: Filling, held: string): TabwireError {
  return fieldError(
    filling,
    'VALUE_REJECTED',
    `did not keep ${shown(filling, filling.value)}: it holds ${shown(filling, held)}.`,
    isDateOrTime(filling.value)
      ? 'Write it as the page writes dates, on a day that it allows. Give both ends of a range in one call, with fields.'
      : 'Look at what the page says about the field, then try a value that it accepts.',
  );
}
