import { isUtf8 } from 'node:buffer';

function decoderFor(label: string | undefined): TextDecoder | undefined {
  try {
    return label ? new TextDecoder(label) : undefined;
  } catch {
    // An unknown name is passed over, as a browser does.
    return undefined;
  }
}

/** A body as text, in the encoding that a browser would choose: by its mark, its header, its own words, or a guess. */
export function decodeBody(body: Buffer, contentType: string): string {
  const start = body.toString('latin1', 0, 2048);
  const marked = /^\xef\xbb\xbf/.test(start)
    ? 'utf-8'
    : { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' }[start.slice(0, 2)];
  const stated = /charset=["']?([\w:.-]+)/i.exec(contentType)?.[1];
  const declared = /<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w:.-]+)/i.exec(start)?.[1];
  const decoder =
    decoderFor(marked) ??
    decoderFor(stated) ??
    decoderFor(/ml\b/.test(contentType) ? declared : undefined) ??
    new TextDecoder(isUtf8(body) ? 'utf-8' : 'windows-1252');
  // Unless it is streaming, Node reads windows-1252 as Latin-1, and loses the euro sign and curly quotes.
  return decoder.decode(body, { stream: true }) + decoder.decode();
}
