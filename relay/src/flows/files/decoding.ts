import { readFileSync, statSync } from 'node:fs';
import { TabwireError } from '@tabwire/shared/errors';
import { storageFailed } from '../../stores/files.ts';

const MAX_BYTES = 16 * 1024 * 1024;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || (bytes[0] !== 0xfe && bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  return bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}

/** Text as any editor saves it: UTF-8 or UTF-16, marked or not, with any line ends. A code page is not guessed. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS tools end a file with Ctrl+Z
    return text.replace(/^\ufeff+|\u001a$/g, '').replace(/\r*\n|\r/g, '\n');
  } catch {
    // Read again leniently, only to say where the fault is.
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0]?.split('\n').length;
    throw new TabwireError(
      'FLOW_INVALID',
      `${file}, line ${line}: this is not valid ${encoding.toUpperCase()}.`,
      'Save the file as UTF-8.',
      { line },
    );
  }
}

export function readText(path: string, file = path): string {
  let bytes: Buffer | undefined;
  try {
    if (statSync(path).size <= MAX_BYTES) bytes = readFileSync(path);
  } catch (error) {
    throw storageFailed('read', path, error);
  }
  if (bytes) return decodeText(bytes, file);
  throw new TabwireError(
    'LIMIT_EXCEEDED',
    `${file} is over ${MAX_BYTES / 1024 / 1024} MB.`,
    'Check that it is the right file.',
  );
}
