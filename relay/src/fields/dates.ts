// Dates and times as text.
import type { Part } from '@tabwire/shared/runtime/fields/segments';

const DATE = /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3\d{4}|\d\d?\/\d\d?\/\d\d)(?=$|[ T])/;
const TIME = /^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i;
const ISO =
  /^(?:(?<year>\d{4})-(?<month>\d\d)(?:-(?<day>\d\d))?)?(?:(?:^|[T ])(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d))?)?$/;

export function isDateOrTime(text: string): boolean {
  return TIME.test(text) || (DATE.test(text) && /^(|[ T]\d\d?:\d\d.{0,6})$/.test(text.replace(DATE, '')));
}

/** Whether a picker has made another day or time of the one that it was given. Another order of its parts is the same day. */
export function isOtherMoment(given: string, held: string): boolean {
  const minuteOf = (time: string) => time.replace(/^(\d+)(:\d\d).*/, (_, hour, minute) => `${hour % 12}${minute}`);
  if (TIME.test(given) && TIME.test(held)) return minuteOf(given) !== minuteOf(held);
  const numbersOf = (text: string) =>
    DATE.exec(text)?.[0]
      .split(/\D/)
      .map((number) => Number(number) % 100)
      .sort()
      .join();
  const [was, is] = [numbersOf(given), numbersOf(held)];
  return isDateOrTime(given) && was !== undefined && is !== undefined && was !== is;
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
