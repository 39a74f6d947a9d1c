import { TabwireError } from '@tabwire/shared/errors';
import { z } from 'zod';
import type { Call } from '../../calls/call.ts';
import { writeAtomic } from '../../stores/files.ts';
import { decodeText } from '../../stores/text.ts';
import { outputPath, readInput } from '../files.ts';

const VERSION = 1;

/** Returns the path. The file is private, since it holds what signs the user in. */
export function writeExport(call: Call, path: string | undefined, artifact: string, content: object): string {
  const real = outputPath(call, path, artifact);
  writeAtomic(real, `${JSON.stringify({ version: VERSION, ...content }, null, 2)}\n`);
  return real;
}

export function readExport(call: Call, path: string): string {
  return decodeText(readInput(call, path), path);
}

export function parseExport<Content>(text: string, path: string, schema: z.ZodType<Content>): Content {
  const invalid = (why: string) =>
    new TabwireError('INVALID_ARGUMENT', `${path} ${why}.`, 'Give a file that export wrote.');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    // The parser's own message would quote the file, credentials and all.
    throw invalid('is not valid JSON');
  }
  if ((z.object({ version: z.number() }).safeParse(json).data?.version ?? 0) > VERSION) {
    throw new TabwireError('VERSION_MISMATCH', `${path} is from a newer Tabwire.`, 'Update Tabwire.');
  }
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw invalid(`has a mistake${issue?.path.length ? ` at ${issue.path.join('.')}` : ''}: ${issue?.message}`);
}
