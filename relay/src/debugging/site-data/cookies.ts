import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip, plural, quote } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import { CdpError } from '../../browsers/browser.ts';
import type { Result } from '../../calls/call.ts';
import type { Page } from '../../tabs/page.ts';
import { fitLines } from '../budget.ts';
import { type CookieParam, parseAttributes, parseCookieFile } from './cookie-file.ts';
import { readExport, writeExport } from './export-file.ts';

type Cookie = Protocol.Network.Cookie;

const REFUSAL_HINT =
  'Secure needs https, SameSite=None needs Secure, Domain must cover the site, and a value cannot hold ";".';

async function siteOf({ tab, call }: Page, typed?: string): Promise<URL> {
  const url = URL.parse(
    typed && /^[^/]/.test(typed) && !typed.includes('://') ? `https://${typed}` : (typed ?? ''),
    tab.url,
  );
  if (!url?.protocol.startsWith('http')) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `${bare(typed ?? tab.url)} has no cookies.`,
      'Give url, or navigate to the site.',
    );
  }
  await call.relay.policy.requireSite(call, url.href);
  return url;
}

/** Chrome answers by address, so a cookie that is held to a path is found through the paths that the tab has asked for. */
async function cookiesOf(page: Page, site: URL, morePaths: string[] = []): Promise<Cookie[]> {
  const requested = page.tab.network.entries
    .map(({ url }) => URL.parse(url))
    .filter((url) => url?.origin === site.origin);
  const paths = new Set([site.pathname, ...morePaths, ...requested.map((url) => url?.pathname)]);
  const { cookies } = await page.send('Network.getCookies', { urls: [...paths].map((path) => site.origin + path) });
  return cookies.sort((a, b) => a.name.localeCompare(b.name));
}

function lineOf(cookie: Cookie, site: URL, full: boolean): string {
  const attributes = [
    cookie.domain !== site.hostname && `Domain=${cookie.domain}`,
    cookie.path !== '/' && `Path=${bare(cookie.path)}`,
    !cookie.session && `Expires=${new Date(cookie.expires * 1000).toISOString().slice(0, 16)}Z`,
    cookie.httpOnly && 'HttpOnly',
    cookie.secure && 'Secure',
    cookie.sameSite && `SameSite=${cookie.sameSite}`,
    cookie.partitionKey && 'Partitioned',
  ];
  return [
    `${bare(cookie.name)}=${quote(full ? cookie.value : clip(cookie.value, 60))}`,
    ...attributes.filter(Boolean),
  ].join('; ');
}

/** Sets cookies, and gives for each what the browser then holds. A domain without a dot in front is that host alone. */
async function store(page: Page, site: URL, wanted: CookieParam[]): Promise<(Cookie | undefined)[]> {
  const sent = wanted.map(async ({ domain, ...cookie }) => {
    try {
      await page.send('Network.setCookie', { ...cookie, url: site.origin, ...(domain?.startsWith('.') && { domain }) });
    } catch (error) {
      // Chrome also drops cookies without a word, so reading them back is what tells.
      if (!(error instanceof CdpError)) throw error;
    }
  });
  await Promise.all(sent);
  const held = await cookiesOf(
    page,
    site,
    wanted.flatMap(({ path }) => path ?? []),
  );
  return wanted.map(({ name, value, path }) =>
    held.find((it) => it.name === name && it.value === value && it.path === path),
  );
}

const covers = (domain: string, { hostname }: URL) =>
  domain.startsWith('.') ? `.${hostname}`.endsWith(domain) : hostname === domain;

async function importCookies(page: Page, site: URL, path: string, only?: string): Promise<Result> {
  const all = parseCookieFile(readExport(page.call, path), path).filter(({ name }) => name === (only ?? name));
  if (!all.length) {
    const message = `${path} has no cookie${only === undefined ? 's' : ` ${bare(only)}`}.`;
    throw new TabwireError('INVALID_ARGUMENT', message, 'Give a file that cookies export wrote.');
  }
  const ours = all.filter(({ domain = '' }) => covers(domain.toLowerCase(), site));
  const live = ours.filter(({ expires }) => !expires || expires * 1000 > Date.now());
  const stored = await store(page, site, live);
  const refused = live.filter((_, index) => !stored[index]).map(({ name }) => bare(name));
  const others = [...new Set(all.filter((cookie) => !ours.includes(cookie)).map(({ domain = '' }) => bare(domain)))];
  const imported = live.length - refused.length;
  const notes = [
    others.length > 0 && `Left out: those of ${clip(others.join(', '), 200)}.`,
    ours.length > live.length && `${ours.length - live.length} had expired.`,
    refused.length > 0 && `Chrome refused ${refused.join(', ')}.`,
  ].filter(Boolean);
  const text = [`Imported ${plural(imported, 'cookie')} for ${site.host}.`, ...notes].join(' ');
  if (imported) return { text, data: { imported, refused } };
  throw new TabwireError('VALUE_REJECTED', text, refused.length ? REFUSAL_HINT : "Give the url of the file's site.");
}

export async function cookies(page: Page, args: Args<'cookies'>): Promise<Result> {
  const { action = 'list', name, path } = args;
  const site = await siteOf(page, args.url);
  if (action === 'import') return importCookies(page, site, path ?? '', name);
  if (action === 'set') {
    const value = await page.call.secret(args.value ?? '', site.href);
    const cookie = { name: name ?? '', value, path: '/', ...parseAttributes(args.attributes ?? '') };
    if (cookie.expires !== undefined && cookie.expires * 1000 <= Date.now()) {
      const message = `The cookie ${bare(cookie.name)} would have expired already. Nothing was changed.`;
      throw new TabwireError('INVALID_ARGUMENT', message, 'To remove it, use cookies with action clear and its name.');
    }
    const [stored] = covers(cookie.domain ?? site.hostname, site) ? await store(page, site, [cookie]) : [];
    if (!stored)
      throw new TabwireError('VALUE_REJECTED', `Chrome did not keep the cookie ${bare(cookie.name)}.`, REFUSAL_HINT);
    return { text: `Set ${lineOf(stored, site, false)}`, data: { cookies: [stored] } };
  }
  const found = (await cookiesOf(page, site)).filter((cookie) => cookie.name === (name ?? cookie.name));
  if (name !== undefined && !found.length) {
    throw new TabwireError('NOT_FOUND', `${site.host} has no cookie ${bare(name)}.`, 'cookies lists those it has.');
  }
  const counted = `${plural(found.length, 'cookie')} of ${site.host}`;
  if (action === 'export') {
    const saved = writeExport(page.call, path, 'cookies.json', { cookies: found });
    return { text: `Saved ${counted} to ${saved}. It holds live credentials.`, data: { path: saved } };
  }
  if (action === 'clear') {
    const deleted = found.map(({ name, domain, path, partitionKey }) =>
      page.send('Network.deleteCookies', { name, domain, path, partitionKey }),
    );
    await Promise.all(deleted);
    return { text: `Cleared ${counted}.`, data: { cleared: found.length } };
  }
  const lines = [counted, ...found.map((cookie) => lineOf(cookie, site, name !== undefined))];
  return { text: await fitLines(lines, args.maxTokens, 'give name'), data: { cookies: found } };
}
