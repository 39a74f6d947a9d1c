import { rename, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf } from '@tabwire/shared/errors';
import type { Protocol } from 'devtools-protocol';
import { artifactPath } from '../../settings/home.ts';
import type { BrowserEvents } from '../browser.ts';
import type { CdpConnection } from './cdp-connection.ts';

type Download = BrowserEvents['downloaded'][0];

/** Reports finished downloads. With `home`, they go to its artifacts; without, where the browser puts them. */
export async function watchDownloads(
  connection: CdpConnection,
  home: string | undefined,
  report: (download: Download) => void,
): Promise<void> {
  const folder = home && join(home, 'downloading');
  const begun = new Map<string, Protocol.Browser.DownloadWillBeginEvent>();

  async function pathOf(name: string, { guid, filePath, receivedBytes }: Protocol.Browser.DownloadProgressEvent) {
    if (home && folder) {
      const path = artifactPath(home, basename(name));
      await rename(join(folder, guid), path);
      return path;
    }
    const file = filePath ? await stat(filePath).catch(() => undefined) : undefined;
    if (file?.size === receivedBytes) return filePath;
    throw new Error("it was saved on the browser's machine, and Tabwire cannot fetch it from there");
  }

  connection.onBrowser('Browser.downloadWillBegin', (download) => begun.set(download.guid, download));
  connection.onBrowser('Browser.downloadProgress', (progress) => {
    const download = begun.get(progress.guid);
    if (!download || progress.state === 'inProgress') return;
    begun.delete(progress.guid);
    const { url, suggestedFilename } = download;
    if (progress.state === 'canceled') return report({ url, error: 'it was cancelled or interrupted' });
    pathOf(suggestedFilename, progress).then(
      (path) => report({ url, path, bytes: progress.receivedBytes }),
      (error) => report({ url, error: messageOf(error) }),
    );
  });
  await connection
    .call('Browser.setDownloadBehavior', {
      behavior: folder ? 'allowAndName' : 'default',
      downloadPath: folder,
      eventsEnabled: true,
    })
    // Some embedders have no download manager, and all else works without one.
    .catch(() => {});
}
