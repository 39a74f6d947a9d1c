import { isUtf8 } from 'node:buffer';
import { basename } from 'node:path';
import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip, plural, quote, squash } from '@tabwire/shared/notation';
import { completeAddress } from '../browsing/address.ts';
import { statusWords } from '../browsing/failures.ts';
import type { Call, Result } from '../calls/call.ts';
import { maskBody, maskHeaders } from '../policy/masking.ts';
import { mapStrings } from '../policy/redaction.ts';
import { writeAtomic } from '../stores/files.ts';
import { decodeBody } from './decoding.ts';
import type { Request, Response } from './exchange.ts';
import { mainContent } from './main-content.ts';
import { contentAt, present, textContent } from './paging.ts';
import { isPdf, pdfText } from './pdf.ts';
import { request } from './request.ts';

const TEXTUAL = /^text\/|json|[/+]xml|javascript|yaml|urlencoded/;

interface Reading {
  text: string;
  notes?: string[];
  json?: unknown;
}

function parsed(text: string): { json: unknown } | undefined {
  try {
    return { json: JSON.parse(text) };
  } catch {
    // Not JSON, which each caller has its own answer to.
    return undefined;
  }
}

function requestFor({ session }: Call, { url = '', method, headers = {}, body, format }: Args<'fetch'>): Request {
  const bad = Object.entries(headers).find(
    ([name, value]) => !/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[\0\r\n]/.test(value),
  );
  if (bad) {
    const message = `fetch: the header ${quote(bad[0])} is not valid.`;
    throw new TabwireError(
      'INVALID_ARGUMENT',
      message,
      'Give a name without spaces or a colon, and a value of one line.',
    );
  }
  const given = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
  const type = body !== undefined && parsed(body) ? 'application/json' : 'application/x-www-form-urlencoded';
  return {
    url: completeAddress(url, session.tabs.current?.url),
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    headers: {
      accept: { json: 'application/json, */*;q=0.8', markdown: 'text/html, */*;q=0.8', text: '*/*' }[format ?? 'text'],
      ...(body !== undefined && { 'content-type': type }),
      ...Object.fromEntries(given),
    },
    body,
  };
}

async function fromHtml({ relay }: Call, html: string, url: string, whole: boolean): Promise<Reading> {
  const [{ copyOfSource }, { markdownOf }] = await Promise.all([import('./source.ts'), import('./markdown.ts')]);
  const source = mapStrings(copyOfSource(html, url), (text) => relay.policy.scrub(text));
  const { root, partial } = whole ? { root: source.root, partial: false } : mainContent(source.root);
  const text = markdownOf(root, (address) => address);
  const notes = [
    source.title && `Title: ${quote(clip(squash(source.title), 100))}`,
    partial && '(Main content only: query searches all.)',
    !text && '(Scripts may draw this page: navigate to it.)',
  ];
  return { text, notes: notes.filter((note): note is string => Boolean(note)) };
}

/** The body as words. Undefined for one that has none, such as a picture. */
async function reading(
  call: Call,
  { url, headers, body }: Response,
  args: Args<'fetch'>,
): Promise<Reading | undefined> {
  const { format, query } = args;
  const type = headers['content-type']?.toLowerCase() ?? '';
  if (!TEXTUAL.test(type) && isPdf(body)) {
    const { text, note } = await pdfText(call, body);
    return { text, notes: [note] };
  }
  if (!TEXTUAL.test(type) && (body.subarray(0, 8000).includes(0) || /^(image|audio|video|font)\//.test(type))) return;
  const source = decodeBody(body, type);
  if (type.includes('html') && (format ?? 'markdown') === 'markdown')
    return fromHtml(call, source, url, query !== undefined);
  const text = maskBody(call.relay.policy.redact(source), type);
  const json = format === 'json' || type.includes('json') ? parsed(text) : undefined;
  // A line for each record lets a query tell them apart. Parsing it for that would round large numbers.
  const lined =
    json && query !== undefined
      ? text.replace(/("(?:[^"\\]|\\.)*")|\},(?=\{)/g, (all, string) => string ?? `${all}\n`)
      : text;
  return { text: lined, ...json };
}

function save(call: Call, { url, body }: Response, path: string | undefined): Result {
  const file = path ?? call.artifact(basename(new URL(url).pathname) || 'response');
  const redacted = isUtf8(body) && call.relay.policy.redact(body.toString());
  writeAtomic(file, redacted || body);
  return { text: `Saved the body to ${file}`, data: { path: file } };
}

export async function fetchAddress(call: Call, args: Args<'fetch'>): Promise<Result> {
  const { cursor, query, maxTokens, format } = args;
  if (cursor !== undefined) return present(call, contentAt(call, 'fetch', cursor), maxTokens);
  const path = args.path && call.writablePath(args.path);
  const wanted = requestFor(call, args);
  const response = await request(call, wanted, args);
  const { url, status, headers, body } = response;
  const [type] = headers['content-type']?.split(';') ?? [];
  const size = wanted.method === 'HEAD' ? Number(headers['content-length'] ?? 0) : body.length;
  const line = [bare(clip(url, 200)), statusWords(status), type && bare(clip(type, 100)), plural(size, 'byte')]
    .filter(Boolean)
    .join(' · ');
  const facts = { url, status, headers: maskHeaders(headers), bytes: size };
  const read = body.length && (!path || status >= 400) ? await reading(call, response, args) : undefined;
  if (status >= 400 || (format === 'json' && !path && body.length > 0 && !(read && 'json' in read))) {
    const signIn = status === 401 || status === 403 || (status < 400 && url !== wanted.url);
    throw new TabwireError(
      'REQUEST_FAILED',
      `${line}${status < 400 ? ' · not JSON' : ''}${read?.text ? `: ${quote(clip(squash(read.text), 600))}` : ''}`,
      signIn ? 'The site may want a sign-in or a header: navigate to it to see.' : 'Check the address and the request.',
      facts,
    );
  }
  if (read) {
    const { text, data } = present(
      call,
      textContent('fetch', read.text, query, [line, ...(read.notes ?? [])]),
      maxTokens,
    );
    return { text, data: { ...facts, ...data, json: read.json } };
  }
  const saved = path || body.length ? save(call, response, path) : undefined;
  return { text: [line, saved?.text].filter(Boolean).join('\n'), data: { ...facts, ...saved?.data } };
}
