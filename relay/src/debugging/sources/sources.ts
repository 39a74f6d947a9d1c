import { text } from 'node:stream/consumers';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import type { Page } from '../../tabs/page.ts';
import { readStream } from '../../tabs/streams.ts';
import { shortUrl } from '../units.ts';
import { type Script, scriptsOf } from './scripts.ts';
import { isLibrary, type ScriptPosition, SourceMap, type SourcePlace } from './source-map.ts';

type CallFrame = Protocol.Runtime.CallFrame;
export type MappedFrame = SourcePlace & { functionName: string };

/** Maps places in served code back to source, for one call. Maps are large, so none is kept past it. */
export class Sources {
  private readonly maps = new Map<string, Promise<SourceMap | undefined>>();
  private readonly scans = new Map<string | undefined, Promise<void>>();

  constructor(private readonly page: Page) {}

  private async download(url: URL, ownerUrl: string): Promise<string> {
    if (url.protocol === 'data:') return (await fetch(url)).text();
    const { tab } = this.page;
    // The page picks this address, and the request carries the user's cookies.
    const allowed = url.origin === URL.parse(ownerUrl)?.origin || tab.mayRead(url.href);
    if (!allowed || !url.protocol.startsWith('http')) return '';
    // The extension sends cookies only to a site that the session shows.
    const includeCredentials = tab.frames().some((frame) => URL.parse(frame.url)?.origin === url.origin);
    const options = { disableCache: false, includeCredentials };
    const request = { frameId: tab.mainFrame.id, url: url.href, options };
    const { resource } = await this.page.send('Network.loadNetworkResource', request);
    return resource.stream ? text(readStream(this.page, resource.stream)) : '';
  }

  mapOf({ url, sourceMapURL }: Pick<Script, 'url' | 'sourceMapURL'>): Promise<SourceMap | undefined> {
    const mapUrl = sourceMapURL ? URL.parse(sourceMapURL, url) : null;
    if (!mapUrl) return Promise.resolve(undefined);
    const map =
      this.maps.get(mapUrl.href) ??
      this.download(mapUrl, url)
        .then((json) => new SourceMap(json, mapUrl.protocol === 'data:' ? url : mapUrl.href))
        .catch((error: unknown) => {
          if (error instanceof TabwireError) throw error;
          // Without a usable map, the place in the served file is still true.
          return undefined;
        });
    this.maps.set(mapUrl.href, map);
    return map;
  }

  async placeIn(file: Pick<Script, 'url' | 'sourceMapURL'>, position: ScriptPosition): Promise<SourcePlace> {
    const served = { file: file.url, line: position.lineNumber + 1, column: position.columnNumber + 1 };
    return (await this.mapOf(file))?.original(position) ?? { ...served, library: isLibrary(file.url) };
  }

  async frame(frame: CallFrame, child?: string): Promise<MappedFrame> {
    const scripts = scriptsOf(this.page.tab);
    if (!frame.scriptId || !scripts.find(frame, child)) {
      const scan = this.scans.get(child) ?? scripts.scan(this.page, child);
      this.scans.set(child, scan);
      await scan;
    }
    return { ...(await this.placeIn(scripts.find(frame, child) ?? frame, frame)), functionName: frame.functionName };
  }

  /** The first frames of a stack that are the app's own, or its very first when none is. */
  async ownFrames(stack: CallFrame[], count: number, child?: string): Promise<MappedFrame[]> {
    const own: MappedFrame[] = [];
    const named = stack.filter(({ url }) => url);
    for (const frame of named.filter(({ url }) => !isLibrary(url))) {
      const mapped = await this.frame(frame, child);
      if (!mapped.library && own.push(mapped) === count) break;
    }
    return own.length || !named[0] ? own : [await this.frame(named[0], child)];
  }

  format({ file, line, column }: Pick<SourcePlace, 'file' | 'line'> & { column?: number }): string {
    const name = shortUrl(file, this.page.tab.url).replace(/^webpack:\/\/[^/]*\/(\.\/)?|[?#].*$/g, '');
    return bare(`${clip(name, 200) || '(inline)'}:${line}${column ? `:${column}` : ''}`);
  }

  formatFrame(frame: MappedFrame): string {
    return frame.functionName ? `${bare(clip(frame.functionName, 80))} (${this.format(frame)})` : this.format(frame);
  }
}
