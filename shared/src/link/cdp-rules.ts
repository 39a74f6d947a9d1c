// Which CDP commands stay within a tab. Chrome lets an extension send several that cover the whole profile.

const WHOLE_DOMAINS = new Set(
  `Accessibility Audits Console CSS DOM DOMDebugger DOMSnapshot Debugger Emulation Fetch IO Input Inspector Log
  Network Overlay Page Performance PerformanceTimeline Runtime Tracing WebAudio WebAuthn WebMCP`.split(/\s+/),
);
const SINGLE_METHODS = new Set([
  'Target.setAutoAttach',
  'Target.detachFromTarget',
  'Storage.getStorageKey',
  'Storage.getStorageKeyForFrame',
]);
/** Allowed for the sites that the session's tabs show. */
const BY_ORIGIN = /^(Storage\.(clearDataFor(Origin|StorageKey)|getUsageAndQuota)|IndexedDB\.\w+|DOMStorage\.\w+)$/;

const PROFILE_WIDE = 'it covers the whole profile';
const REFUSED = new Map([
  ['Network.getAllCookies', PROFILE_WIDE],
  ['Network.clearBrowserCookies', PROFILE_WIDE],
  ['Network.clearBrowserCache', PROFILE_WIDE],
  ['Network.enableDeviceBoundSessions', PROFILE_WIDE],
  ['Network.enableReportingApi', PROFILE_WIDE],
  ['Page.setDownloadBehavior', PROFILE_WIDE],
  ['Page.deleteCookie', PROFILE_WIDE],
  ['Page.bringToFront', "it would take the user's focus"],
]);
const NAVIGABLE = /^(https?|file|data|blob:https?):|^about:blank/i;

/** `sites` are the addresses and cookie domains that the session's tabs must be showing for the command to pass. */
export type Ruling = { refused: string } | { refused?: undefined; sites: string[] };

type Params = Record<string, unknown>;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const fieldsOf = (value: unknown): Params => (typeof value === 'object' && value !== null ? { ...value } : {});
const texts = (...values: unknown[]) => values.filter((value) => value !== undefined).map(String);

function sitesOf(method: string, params: Params): string[] {
  switch (method) {
    case 'Network.getCookies':
      return texts(...listOf(params.urls));
    case 'Network.setCookie':
    case 'Network.deleteCookies':
      return texts(params.url, params.domain);
    case 'Network.setCookies':
      return listOf(params.cookies).flatMap((cookie) => sitesOf('Network.setCookie', fieldsOf(cookie)));
    case 'Network.loadNetworkResource':
      return fieldsOf(params.options).includeCredentials ? texts(params.url) : [];
    default: {
      if (!BY_ORIGIN.test(method)) return [];
      const { origin, securityOrigin, storageKey, storageId, storageBucket } = params;
      const nested = [storageId, storageBucket].flatMap((inner) => (inner ? sitesOf(method, fieldsOf(inner)) : []));
      return [...texts(origin, securityOrigin, storageKey), ...nested];
    }
  }
}

export function ruleOn(method: string, params: Params): Ruling {
  const refused = REFUSED.get(method);
  if (refused) return { refused };
  if (method === 'Page.navigate' && !NAVIGABLE.test(String(params.url))) return { refused: 'that is not a web page' };
  const allowed =
    WHOLE_DOMAINS.has(method.split('.')[0] ?? '') ||
    SINGLE_METHODS.has(method) ||
    BY_ORIGIN.test(method) ||
    (method === 'Target.getTargetInfo' && params.targetId === undefined);
  return allowed ? { sites: sitesOf(method, params) } : { refused: 'it reaches beyond the tab' };
}

/** An address must have a shown host. A cookie's domain may also be a parent of one. */
export function isShown(site: string, shownUrls: string[]): boolean {
  const hostOf = (url: string) => (URL.canParse(url) ? new URL(url).hostname : undefined);
  const hosts = shownUrls.map(hostOf).filter(Boolean);
  if (site.includes('://')) return hosts.includes(hostOf(site));
  const domain = site.replace(/^\./, '').toLowerCase();
  return hosts.some((host) => host === domain || host?.endsWith(`.${domain}`));
}
