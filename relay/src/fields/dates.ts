// Dates and times as text.
import type { Part } from '@tabwire/shared/runtime/fields/segments';

const DATE = /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3\d{4}|\d\d?\/\d\d?\/\d\d)(?=$|[ T])/;
const TIME = /^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i;
const ISO =
  /^(?:(?<year>\d{4})-(?<month>\d\d)(?:-(?<day>\d\d))?)?(?:(?:^|[T ])(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d))?)?$/;

export function isDateOrTime(text: string): boolean {
  return TIME.test(text) || (DATE.test(text) && /^(|[ T]\d\d?:\d\d.{0,6})$/.test(text.replace(DATE, '')));
}

/** The minute of the day that a text ends with, if it does. */
function minuteOf(text: string): number | undefined {
  const [, hour, minute, half] = /(?:^|[ T])(\d\d?):(\d\d)(?::\d\d)? ?([ap]m)?$/i.exec(text) ?? [];
  if (!hour) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return hours * 60 + Number(minute);
}

/** Another order of its parts is the same day, unless the notation is the same too and so cannot be the reason. */
function isOtherDay(given: string, held: string): boolean {
  const [was, is] = [given, held].map((text) => DATE.exec(text)?.[0]);
  if (!was || !is) return false;
  const numbersOf = (date: string) => date.split(/\D/).map((number) => Number(number) % 100);
  const notationOf = (date: string) => `${/^\d{4}/.test(date)}${/\D/.exec(date)}`;
  const dayAndMonth = /^\d{4}/.test(was) ? numbersOf(was).slice(1) : numbersOf(was).slice(0, 2);
  const isOrderTelling = notationOf(was) === notationOf(is) && dayAndMonth.every((number) => number <= 12);
  const keyOf = (date: string) => (isOrderTelling ? numbersOf(date) : numbersOf(date).sort()).join();
  return keyOf(was) !== keyOf(is);
}

/** Whether a picker has made another day or time of the one that it was given. */
export function isOtherMoment(given: string, held: string): boolean {
  if (!isDateOrTime(given)) return false;
  const [was, is] = [minuteOf(given), minuteOf(held)];
  return isOtherDay(given, held) || (was !== undefined && is !== undefined && was !== is);
}

/** `Date` makes 2 March of 30 February, so the day is compared. */
function exists(iso: string): boolean {
  const whole = iso.replace(' ', 'T').replace(/^(?=\d\d:)/, '2000-01-01T');
  return new Date(whole.includes('T') ? `${whole}Z` : whole).toJSON()?.startsWith(whole) ?? false;
}

/** What to type into each of these parts for an ISO date or time. Undefined unless it has just those parts. */
export function textsFor(value: string, parts: Part[]): string[] | undefined {
  const given: Partial<Record<Part, string>> = { ...ISO.exec(value.trim())?.groups };
  const unplaced = Object.entries(given).some(([part, text]) => text && !parts.includes(part as Part));
  if (given.hour && parts.includes('half')) {
    given.half = Number(given.hour) < 12 ? 'AM' : 'PM';
    given.hour = String(Number(given.hour) % 12 || 12).padStart(2, '0');
  }
  if (given.minute) given.second ??= '00';
  const texts = parts.flatMap((part) => given[part] ?? []);
  return exists(value.trim()) && !unplaced && texts.length === parts.length ? texts : undefined;
}
