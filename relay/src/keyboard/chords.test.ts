import { expect, test } from 'vitest';
import { chordEvents, parseChord, parseChords } from './chords.ts';

const down = (chord: string, platform: 'mac' | 'linux') =>
  chordEvents(parseChord(chord, platform), platform).findLast(({ type }) => type !== 'keyUp');

test("Mod follows the browser's system", () => {
  expect(down('Mod+a', 'linux')).toMatchObject({ key: 'a', code: 'KeyA', modifiers: 2 });
  expect(down('Mod+a', 'linux')).not.toHaveProperty('commands');
  expect(down('Mod+a', 'mac')).toMatchObject({ modifiers: 4, commands: ['selectAll'] });
});

test('macOS gets its editing commands', () => {
  expect(down('Cmd+Shift+Z', 'mac')?.commands).toEqual(['redo']);
  expect(down('Alt+Shift+Left', 'mac')?.commands).toEqual(['moveWordLeftAndModifySelection']);
});

test('a shortcut types nothing, and Shift types the upper character', () => {
  expect(down('Control+A', 'linux')).not.toHaveProperty('text');
  expect(down('Shift+1', 'linux')).toMatchObject({ text: '!', code: 'Digit1' });
});

test('plus is a key too, and spaces part chords', () => {
  expect(parseChords('Control++ ctrl + k  +', 'linux').map(({ key }) => key.key)).toEqual(['+', 'k', '+']);
});

test('a mistake is named', () => {
  expect(() => parseChords('Entr', 'linux')).toThrow('Did you mean Enter?');
  expect(() => parseChords('a+b', 'linux')).toThrow('"a" is not a modifier');
});
