import { TabwireError } from '@tabwire/shared/errors';
import type { Protocol } from 'devtools-protocol';
import { z } from 'zod';
import { parseExport } from './export-file.ts';

export type CookieParam = Protocol.Network.CookieParam;

const SAME_SITE: Record<string, CookieParam['sameSite']> = {
  strict: 'Strict',
  lax: 'Lax',
  none: 'None',
  no_restriction: 'None',
};

const cookieSchema = z
  .object({
    name: z.string(),
    value: z.string(),
    domain: z.string().min(1),
    path: z.string().default('/'),
    expires: z.number().nullish(),
    expirationDate: z.number().nullish(),
    httpOnly: z.boolean().optional(),
    secure: z.boolean().optional(),
    sameSite: z.string().nullish(),
    partitionKey: z.object({ topLevelSite: z.string(), hasCrossSiteAncestor: z.boolean() }).optional().catch(undefined),
  })
  .transform(({ expires, expirationDate, sameSite, ...cookie }): CookieParam => {
    const until = expires ?? expirationDate ?? 0;
    return { ...cookie, expires: until > 0 ? until : undefined, sameSite: SAME_SITE[sameSite?.toLowerCase() ?? ''] };
  });

/** The cookies.txt of curl and wget. */
function fromNetscape(text: string, path: string): CookieParam[] {
  return text.split(/\r\n?|\n/).flatMap((padded, index) => {
    const line = padded.replace(/^ +| +$/g, '');
    const httpOnly = line.startsWith('#HttpOnly_');
    if (!line.trim() || (line.startsWith('#') && !httpOnly)) return [];
    const [host, subdomains, cookiePath, secure, expires, name, value = ''] = line
      .replace('#HttpOnly_', '')
      .split('\t');
    if (!host || name === undefined || Number.isNaN(Number(expires))) {
      const next = 'Give a file from cookies export, a JSON list of cookies, or a cookies.txt.';
      throw new TabwireError('INVALID_ARGUMENT', `Line ${index + 1} of ${path} is not a cookie.`, next);
    }
    const domain = /^true$/i.test(subdomains ?? '') ? host.replace(/^\.?/, '.') : host;
    return {
      name,
      value,
      domain,
      path: cookiePath,
      httpOnly,
      secure: /^true$/i.test(secure ?? ''),
      expires: Number(expires) || undefined,
    };
  });
}

/** Reads our own export, Playwright's storage state, the JSON list of a cookie editor, or a cookies.txt. */
export function parseCookieFile(text: string, path: string): CookieParam[] {
  if (!/^\s*[[{]/.test(text)) return fromNetscape(text, path);
  const listed = (json: unknown) => (Array.isArray(json) ? { cookies: json } : json);
  return parseExport(text, path, z.preprocess(listed, z.object({ cookies: z.array(cookieSchema) }))).cookies;
}

/** The attributes of a Set-Cookie header, from `Path=/; HttpOnly` on. */
export function parseAttributes(attributes: string, now = Date.now()): Partial<CookieParam> {
  const cookie: Partial<CookieParam> = {};
  for (const attribute of attributes.split(';').filter((part) => part.trim())) {
    const [name = '', value = ''] = attribute.split(/=(.*)/s).map((part) => part.trim());
    const meanings: Record<string, Partial<CookieParam>> = {
      path: { path: value },
      domain: { domain: value.replace(/^\.?/, '.') },
      secure: { secure: true },
      httponly: { httpOnly: true },
      samesite: { sameSite: SAME_SITE[value.toLowerCase()] },
      expires: { expires: Date.parse(value) / 1000 },
      'max-age': { expires: now / 1000 + Number(value || Number.NaN) },
    };
    const [meaning] = Object.values(meanings[name.toLowerCase()] ?? {});
    if (!meaning) {
      const next = 'They are Path, Domain, Max-Age, Expires, SameSite (Strict, Lax or None), Secure and HttpOnly.';
      throw new TabwireError(
        'INVALID_ARGUMENT',
        `${JSON.stringify(attribute.trim())} is not a cookie attribute.`,
        next,
      );
    }
    Object.assign(cookie, meanings[name.toLowerCase()]);
  }
  return cookie;
}
