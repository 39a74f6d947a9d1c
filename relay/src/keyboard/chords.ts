import { TabwireError } from '@tabwire/shared/errors';
import type { Protocol } from 'devtools-protocol';
import type { Browser } from '../browsers/browser.ts';
import { type Key, keyNamed, keyTyping } from './layout.ts';

type Platform = Browser['platform'];
export type KeyEvent = Protocol.Input.DispatchKeyEventRequest;

const BITS: Record<string, number> = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };
const SHIFT = 8;

/** On macOS the system, not the page's renderer, turns these keys into edits. Shift extends a move. */
const MAC_COMMANDS: Record<string, string> = {
  'Meta+KeyA': 'selectAll',
  'Meta+KeyC': 'copy',
  'Meta+KeyX': 'cut',
  'Meta+KeyV': 'paste',
  'Meta+KeyZ': 'undo',
  'Meta+Shift+KeyZ': 'redo',
  'Meta+ArrowLeft': 'moveToLeftEndOfLine',
  'Meta+ArrowRight': 'moveToRightEndOfLine',
  'Meta+ArrowUp': 'moveToBeginningOfDocument',
  'Meta+ArrowDown': 'moveToEndOfDocument',
  'Meta+Backspace': 'deleteToBeginningOfLine',
  'Alt+ArrowLeft': 'moveWordLeft',
  'Alt+ArrowRight': 'moveWordRight',
  'Alt+Backspace': 'deleteWordBackward',
  'Alt+Delete': 'deleteWordForward',
  'Control+KeyA': 'moveToBeginningOfParagraph',
  'Control+KeyE': 'moveToEndOfParagraph',
  'Control+KeyK': 'deleteToEndOfParagraph',
  ArrowLeft: 'moveLeft',
  ArrowRight: 'moveRight',
  ArrowUp: 'moveUp',
  ArrowDown: 'moveDown',
  Backspace: 'deleteBackward',
  Delete: 'deleteForward',
};

export interface Chord {
  held: Key[];
  key: Key;
}

function keyOn(platform: Platform, name: string): Key {
  return keyNamed(/^(mod|controlormeta)$/i.test(name) ? (platform === 'mac' ? 'Meta' : 'Control') : name);
}

function maskOf(keys: Key[]): number {
  return keys.reduce((mask, { key }) => mask | (BITS[key] ?? 0), 0);
}

/** CDP's bit mask for modifier names. `Mod` is Meta on macOS and Control elsewhere. */
export function modifierMask(modifiers: readonly string[] | undefined, platform: Platform): number {
  return maskOf((modifiers ?? []).map((name) => keyOn(platform, name)));
}

/** Reads `Enter`, `Mod+Shift+z` or `Control++`. */
export function parseChord(text: string, platform: Platform): Chord {
  const held = text.split(/(?<=[^+])\+/).map((name) => keyOn(platform, name));
  const key = held.pop() as Key;
  const stray = held.find((modifier) => !BITS[modifier.key]);
  if (stray) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `In ${JSON.stringify(text)}, ${JSON.stringify(stray.key)} is not a modifier.`,
      'The modifiers are Mod, Control, Alt, Shift and Meta. Put spaces between keys that follow each other.',
    );
  }
  // Control+A is how people write the shortcut; they do not mean Shift.
  return { held, key: held.length > 0 && /^[A-Z]$/.test(key.key) ? keyTyping(key.key.toLowerCase()) : key };
}

/** Reads chords with spaces between them. */
export function parseChords(text: string, platform: Platform): Chord[] {
  const joined = text.trim().replace(/(?<=\w) \+ (?=\S)/g, '+');
  return (joined || 'Space').split(/\s+/).map((chord) => parseChord(chord, platform));
}

function macCommand(mask: number, code: string): string | undefined {
  const find = (bits: number) =>
    MAC_COMMANDS[[...Object.keys(BITS).filter((name) => bits & (BITS[name] ?? 0)), code].join('+')];
  const unshifted = find(mask & ~SHIFT);
  return find(mask) ?? (unshifted?.startsWith('move') ? `${unshifted}AndModifySelection` : undefined);
}

function event(type: KeyEvent['type'], { key, code, keyCode, location }: Key, modifiers: number): KeyEvent {
  return { type, key, code, windowsVirtualKeyCode: keyCode, location, isKeypad: location === 3, modifiers };
}

/** The events of pressing and releasing a chord, in order. */
export function chordEvents({ held, key: base }: Chord, platform: Platform): KeyEvent[] {
  const mask = maskOf(held) | (base.shift === true ? SHIFT : 0);
  const key = mask & SHIFT && typeof base.shift === 'string' ? keyTyping(base.shift) : base;
  const text = mask & ~SHIFT ? undefined : key.text;
  const command = platform === 'mac' && macCommand(mask, key.code);
  return [
    ...held.map((modifier, i) => event('rawKeyDown', modifier, maskOf(held.slice(0, i + 1)))),
    {
      ...event(text ? 'keyDown' : 'rawKeyDown', key, mask | maskOf([key])),
      ...(text && { text, unmodifiedText: text }),
      ...(command && { commands: [command] }),
    },
    event('keyUp', key, mask),
    ...held.map((modifier, i) => event('keyUp', modifier, maskOf(held.slice(0, i)))).reverse(),
  ];
}
