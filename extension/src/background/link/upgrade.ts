import { readOwnFile } from './pairing.ts';

const HANDOVER_MS = 30_000;

interface Handover {
  at: number;
  state: Record<string, unknown>;
}

/** Chrome runs the code that it loaded until told otherwise, so an upgraded folder needs a reload. */
export async function reloadIfUpgraded(): Promise<boolean> {
  const onDisk = (await readOwnFile('manifest.json'))?.version;
  if (onDisk === undefined || onDisk === chrome.runtime.getManifest().version) return false;
  // A reload empties session storage, and with it the record of who owns which tab.
  const handover: Handover = { at: Date.now(), state: await chrome.storage.session.get(null) };
  await chrome.storage.local.set({ handover });
  chrome.runtime.reload();
  return true;
}

export async function restoreHandover(): Promise<void> {
  const { handover } = await chrome.storage.local.get<{ handover?: Handover }>('handover');
  if (!handover) return;
  if (Date.now() - handover.at < HANDOVER_MS) await chrome.storage.session.set(handover.state);
  await chrome.storage.local.remove('handover');
}
