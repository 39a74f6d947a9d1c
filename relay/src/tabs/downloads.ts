import { EventEmitter } from 'node:events';
import { bare, clip, quote } from '@tabwire/shared/notation';
import type { BrowserEvents } from '../browsers/browser.ts';
import type { Tab } from './tab.ts';

const MAX_DOWNLOADS = 100;

export interface Download {
  guid: string;
  url: string;
  name: string;
  state: 'running' | 'saved' | 'failed';
  /** Epoch ms. */
  startedAt: number;
  endedAt?: number;
  bytes: number;
  totalBytes?: number;
  path?: string;
  error?: string;
}

export function downloadLine({ name, state, bytes, totalBytes, path, error }: Download): string {
  const file = quote(clip(name, 100));
  if (state === 'saved') return `Downloaded ${file} to ${bare(path ?? '')} (${bytes} bytes)`;
  if (state === 'failed') return `The download of ${file} failed: ${error}`;
  return `Downloading ${file}, ${bytes}${totalBytes ? ` of ${totalBytes}` : ''} bytes so far: wait with until: "download"`;
}

/** A tab's downloads. The page says when one begins, and the browser where it ended up. */
export class Downloads extends EventEmitter<Record<'started' | 'ended', [Download]>> {
  readonly entries: Download[] = [];
  readonly #untold = new Set<Download>();

  constructor(tab: Tab) {
    super();
    this.setMaxListeners(0);
    tab.onCdp('Page.downloadWillBegin', ({ guid, url, suggestedFilename: name }) => {
      if (this.entries.some((download) => download.guid === guid)) return;
      this.add({ guid, url, name, state: 'running', startedAt: Date.now(), bytes: 0 });
    });
    tab.onCdp('Page.downloadProgress', ({ guid, state, receivedBytes, totalBytes }) => {
      const download = this.running().find((running) => running.guid === guid);
      if (!download) return;
      Object.assign(download, { bytes: receivedBytes, totalBytes });
      if (state === 'canceled') this.#end(download, { state: 'failed', error: 'it was cancelled or interrupted' });
    });
  }

  running(): Download[] {
    return this.entries.filter(({ state }) => state === 'running');
  }

  add(download: Download): void {
    if (this.entries.push(download) > MAX_DOWNLOADS) this.entries.shift();
    this.#untold.add(download);
    this.emit('started', download);
  }

  /** A tab that was opened only to download closes at once, and its opener hears the rest. */
  inherit(popup: Downloads): void {
    for (const download of popup.#untold) this.add(download);
  }

  /** Takes the browser's word on a finished download. Returns whether it was one of this tab's. */
  finish({ url, path, bytes, error }: BrowserEvents['downloaded'][0]): boolean {
    const download = this.running().find((running) => running.url === url);
    if (!download) return false;
    this.#end(download, path ? { state: 'saved', path, bytes: bytes ?? download.bytes } : { state: 'failed', error });
    return true;
  }

  takeNews(): string[] {
    const lines = [...this.#untold].slice(-MAX_DOWNLOADS).map(downloadLine);
    this.#untold.clear();
    return lines;
  }

  #end(download: Download, outcome: Partial<Download>): void {
    Object.assign(download, outcome, { endedAt: Date.now() });
    this.#untold.add(download);
    this.emit('ended', download);
  }
}
