export function formatMs(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The local time of day, as 14:03:59. */
export function formatClock(at: number): string {
  return new Date(at).toTimeString().slice(0, 8);
}

/** An address without its origin when that is the page's own. */
export function shortUrl(url: string, pageUrl: string): string {
  const origin = URL.parse(pageUrl)?.origin;
  return origin && url.startsWith(`${origin}/`) ? url.slice(origin.length) : url;
}
