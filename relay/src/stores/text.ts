import { type ErrorCode, TabwireError } from '@tabwire/shared/errors';

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || (bytes[0] !== 0xfe && bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  return bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}

/** Text as any editor or shell saves it: UTF-8 or UTF-16, marked or not. A code page is refused, never guessed. */
export function decodeText(bytes: Uint8Array, source: string, code: ErrorCode = 'INVALID_ARGUMENT'): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, '');
  } catch {
    // Read again leniently, only to say where the fault is.
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0]?.split('\n').length;
    const problem = `${source}, line ${line}: this is not valid ${encoding.toUpperCase()}.`;
    throw new TabwireError(code, problem, 'Save it as UTF-8.', { line });
  }
}
