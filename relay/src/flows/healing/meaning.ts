// Whether two names say the same thing. Looks and position count for nothing until this has been settled.

const set = (list: string) => new Set(list.split(' '));

const FILLER = set('a an the to of for in on at and or your my our this that now here it please');
/** Each stands for the first of its line. */
const SYNONYMS = [
  'signin login logon',
  'signout logout logoff',
  'signup register',
  'save submit apply done update',
  'delete remove',
  'add create new',
  'next continue proceed',
  'back previous',
  'search find',
  'close dismiss',
  'cart basket bag',
  'setting preference',
  'edit modify',
].map((line) => line.split(' '));
const CANONICAL = new Map(SYNONYMS.flatMap((words) => words.map((word) => [word, words[0] ?? word] as const)));
/** Words that cannot be undone, so that a name with one must not gain or lose anything. */
const GRAVE = set(
  'delete discard destroy erase cancel archive revoke ban block reject decline approve pay buy purchase refund transfer reset clear deactivate disable unsubscribe',
);
/** Words that turn a name into another when they come or go. */
const TURNING = set(
  'all every everything everyone not no dont never without undo as copy draft later only off out publish send share',
);

/** The words that carry a name's meaning. A count in brackets does not. */
export function wordsOf(name: string): string[] {
  const words = name
    .toLowerCase()
    .normalize('NFKC')
    .replace(/\(\d+\)/g, '')
    .replace(/(?<=\p{L})[.'’-](?=\p{L})/gu, '')
    .replace(/\b(sign|log) (in|on|out|off|up)\b/g, '$1$2')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  // A name of signs alone, such as + or ×, is those signs.
  if (!words) return name.trim() ? [name.trim()] : [];
  const telling = words.filter(
    (word, index) => !FILLER.has(word) || (index > 0 && index === words.length - 1 && /^(a|on|in)$/.test(word)),
  );
  const stems = (telling.length ? telling : words).map((word) => word.replace(/(?<=\p{L}{2}[^s])s$/u, ''));
  return stems.map((word) => CANONICAL.get(word) ?? word);
}

export type Meaning =
  | 'same'
  /** One says a little more than the other, as "Save" and "Save changes" do. */
  | 'close'
  | 'different'
  /** They differ in a way that no other likeness can make up for. */
  | 'opposed'
  /** At least one has no name. */
  | 'unknown';

export function compareNames(before = '', now = ''): Meaning {
  const [old, fresh] = [wordsOf(before), wordsOf(now)];
  if (old.length && old.join(' ') === fresh.join(' ')) return 'same';
  const lost = old.filter((word) => !fresh.includes(word));
  const gained = fresh.filter((word) => !old.includes(word));
  if (!old.length || !fresh.length) return 'unknown';
  const changed = [...lost, ...gained];
  const isGrave = [...old, ...fresh].some((word) => GRAVE.has(word));
  if (isGrave || changed.some((word) => TURNING.has(word) || /\d/.test(word))) return 'opposed';
  // The same words in another order can say the reverse: "Euros to dollars".
  const oneSided = !lost.length !== !gained.length;
  return oneSided && changed.length <= Math.max(2, Math.min(old.length, fresh.length)) ? 'close' : 'different';
}

/** The words of ids and classes, which may be all that an icon has to say what it does. */
export function codeWords(...codes: (string | undefined)[]): string[] {
  const spaced = codes.join(' ').replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return [...new Set(spaced.toLowerCase().match(/[a-z]{2,}|\d+/g) ?? [])];
}

/** Whether an element's code words now speak of something grave that they did not before. */
export function turnedGrave(before: string[], now: string[]): boolean {
  const grave = (words: string[]) => words.some((word) => GRAVE.has(CANONICAL.get(word) ?? word) || word === 'trash');
  return grave(now) && !grave(before);
}

const DECORATION = set('btn button link icon ui js');

/** Whether an id has only gained or lost a prefix, as `btn-zoom-in` has in `app-view-zoom-in`. */
export function isRenamed(a: string, b: string): boolean {
  const telling = (code: string) => codeWords(code).filter((word) => !DECORATION.has(word));
  const [short = [], long = []] = [a, b].map(telling).sort((one, other) => one.length - other.length);
  const prefix = long.slice(0, long.length - short.length);
  const turns = prefix.some((word) => TURNING.has(word) || GRAVE.has(CANONICAL.get(word) ?? word));
  return a !== b && /[a-z]{4}/.test(short.join('')) && !turns && long.slice(prefix.length).join() === short.join();
}
