import { TabwireError } from '@tabwire/shared/errors';
import type { Result } from '../../calls/call.ts';
import { writeAtomic } from '../../stores/files.ts';
import type { Page } from '../../tabs/page.ts';
import { outputPath } from '../files.ts';
import { formatBytes } from '../units.ts';

export async function heapSnapshot(page: Page, typedPath?: string): Promise<Result> {
  const { tab, call } = page;
  const { usedSize } = await page.send('Runtime.getHeapUsage');
  if (tab.browser.kind === 'extension') {
    throw new TabwireError(
      'UNSUPPORTED',
      `chrome.debugger forbids heap snapshots. The page's heap holds ${formatBytes(usedSize)}.`,
      'Use a session in a launched browser (--browser launch), or ask the user to take one in DevTools.',
    );
  }
  const path = outputPath(call, typedPath, 'page.heapsnapshot');
  const chunks: Buffer[] = [];
  const stop = tab.onCdp('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(Buffer.from(chunk)));
  try {
    // The page stands still meanwhile, which `page.send` would take for a hang.
    await page.race(tab.send('HeapProfiler.takeHeapSnapshot', {}));
  } finally {
    stop();
    tab.post('HeapProfiler.disable');
  }
  const snapshot = Buffer.concat(chunks);
  writeAtomic(path, snapshot);
  const objects = Number(/"node_count":(\d+)/.exec(snapshot.toString('utf8', 0, 10_000))?.[1]);
  return {
    text: `Saved a snapshot of ${objects} objects to ${path} (${formatBytes(snapshot.length)}), for the Memory panel of DevTools. It holds whatever the page does, credentials too.`,
    data: { path, objects, heapBytes: usedSize },
  };
}
