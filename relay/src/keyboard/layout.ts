import { TabwireError } from '@tabwire/shared/errors';
import { nearestWord } from '@tabwire/shared/nearest';

/** One key of a US keyboard, as a keyboard event names it. */
export interface Key {
  key: string;
  code: string;
  keyCode: number;
  /** What it types, if anything. */
  text?: string;
  /** What it types with Shift, or, when true, that it needs Shift. */
  shift?: string | true;
  location?: number;
}

// biome-ignore format: a table
const NAMED: Record<string, number> = {
  Backspace: 8, Tab: 9, Pause: 19, CapsLock: 20, Escape: 27, PageUp: 33, PageDown: 34, End: 35, Home: 36,
  ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40, PrintScreen: 44, Insert: 45, Delete: 46,
  ContextMenu: 93, NumLock: 144, ScrollLock: 145,
};
// biome-ignore format: a table
const PUNCTUATION: [code: string, keyCode: number, plainAndShifted: string][] = [
  ['Semicolon', 186, ';:'], ['Equal', 187, '=+'], ['Comma', 188, ',<'], ['Minus', 189, '-_'], ['Period', 190, '.>'],
  ['Slash', 191, '/?'], ['Backquote', 192, '`~'], ['BracketLeft', 219, '[{'], ['Backslash', 220, '\\|'],
  ['BracketRight', 221, ']}'], ['Quote', 222, `'"`],
];
// biome-ignore format: a table
const ALIASES = {
  esc: 'Escape', return: 'Enter', del: 'Delete', ins: 'Insert', up: 'ArrowUp', down: 'ArrowDown', left: 'ArrowLeft',
  right: 'ArrowRight', pgup: 'PageUp', pgdn: 'PageDown', spacebar: 'Space', plus: '+', ctrl: 'Control',
  cmd: 'Meta', command: 'Meta', super: 'Meta', win: 'Meta', option: 'Alt',
};

const byCharacter = new Map<string, Key>();
const byName = new Map<string, Key>();

function add(name: string, key: Key): void {
  byName.set(name.toLowerCase(), key);
}

function addPrintable(code: string, keyCode: number, [plain = '', shifted]: string): void {
  const key = { key: plain, code, keyCode, text: plain, shift: shifted };
  add(code, key);
  byCharacter.set(plain, key);
  if (shifted) byCharacter.set(shifted, { key: shifted, code, keyCode, text: shifted, shift: true });
}

for (const [key, keyCode] of Object.entries(NAMED)) add(key, { key, code: key, keyCode });
for (const [key, keyCode] of Object.entries({ Shift: 16, Control: 17, Alt: 18, Meta: 91 })) {
  add(key, { key, code: `${key}Left`, keyCode, location: 1 });
}
for (let n = 1; n <= 24; n++) add(`F${n}`, { key: `F${n}`, code: `F${n}`, keyCode: 111 + n });
for (let n = 0; n <= 9; n++) {
  addPrintable(`Digit${n}`, 48 + n, `${n}${')!@#$%^&*('[n]}`);
  add(`Numpad${n}`, { key: `${n}`, code: `Numpad${n}`, keyCode: 96 + n, text: `${n}`, location: 3 });
}
for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ') {
  addPrintable(`Key${letter}`, letter.charCodeAt(0), letter.toLowerCase() + letter);
}
for (const row of PUNCTUATION) addPrintable(...row);
addPrintable('Space', 32, ' ');
add('Enter', { key: 'Enter', code: 'Enter', keyCode: 13, text: '\r' });
add('NumpadEnter', { key: 'Enter', code: 'NumpadEnter', keyCode: 13, text: '\r', location: 3 });
for (const [alias, name] of Object.entries(ALIASES)) add(alias, keyNamed(name));

/** The key that types a character. One outside the layout has no code, as from another keyboard. */
export function keyTyping(character: string): Key {
  if (character === '\n') return keyNamed('Enter');
  if (character === '\t') return keyNamed('Tab');
  return byCharacter.get(character) ?? { key: character, code: '', keyCode: 0, text: character };
}

/** The key for a character, a name such as `PageDown`, or a code such as `KeyA`. */
export function keyNamed(name: string): Key {
  const key = name.length === 1 ? keyTyping(name) : byName.get(name.toLowerCase().replace(/[_-]/g, ''));
  if (key) return key;
  const meant = byName.get(nearestWord(name, byName.keys()) ?? '');
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `There is no key ${JSON.stringify(name)}.${meant ? ` Did you mean ${meant.code}?` : ''}`,
    'A key is one character or a name such as Enter, Tab, ArrowDown or F2, and a chord is like Mod+a. To type words, use text.',
  );
}
