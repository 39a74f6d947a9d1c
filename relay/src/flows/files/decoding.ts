import { readFileSync, statSync } from 'node:fs';
import { TabwireError } from '@tabwire/shared/errors';
import { storageFailed } from '../../stores/files.ts';
import { decodeText } from '../../stores/text.ts';

const MAX_BYTES = 16 * 1024 * 1024;

/** A file's text, with plain line ends. */
export function readText(path: string, file = path): string {
  let bytes: Buffer | undefined;
  try {
    if (statSync(path).size <= MAX_BYTES) bytes = readFileSync(path);
  } catch (error) {
    throw storageFailed('read', path, error);
  }
  // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS tools end a file with Ctrl+Z
  const dosEnd = /\u001a$/;
  if (bytes)
    return decodeText(bytes, file, 'FLOW_INVALID')
      .replace(dosEnd, '')
      .replace(/\r*\n|\r/g, '\n');
  throw new TabwireError(
    'LIMIT_EXCEEDED',
    `${file} is over ${MAX_BYTES / 1024 / 1024} MB.`,
    'Check that it is the right file.',
  );
}
