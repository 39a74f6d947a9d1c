import { readOwnFile } from './pairing.ts';

const BUILD_STAMP = 'build.txt';
const HANDOVER_MS = 30_000;

interface Handover {
  at: number;
  state: Record<string, unknown>;
}

/** Undefined while the folder is being rewritten, and when it holds what is running. */
async function newerBuild(): Promise<string | undefined> {
  const { version, background } = chrome.runtime.getManifest();
  const loader = background && 'service_worker' in background ? background.service_worker : '';
  const [stamp, manifest, imports] = await Promise.all([BUILD_STAMP, 'manifest.json', loader].map(readOwnFile));
  // The name of the worker's bundle holds a hash of its code.
  const isRunning = manifest?.includes(`"${version}"`) && imports?.includes(new URL(import.meta.url).pathname);
  return isRunning ? undefined : stamp;
}

/** Chrome runs the code that it loaded until told otherwise, so an upgraded folder needs a reload. */
export async function reloadIfUpgraded(): Promise<boolean> {
  const build = await newerBuild();
  // Once for each build: Chrome turns off an extension that keeps reloading.
  if (!build || build === (await chrome.storage.local.get('reloadedFor')).reloadedFor) return false;
  // A reload empties session storage, and with it the record of who owns which tab.
  const handover: Handover = { at: Date.now(), state: await chrome.storage.session.get(null) };
  await chrome.storage.local.set({ handover, reloadedFor: build });
  chrome.runtime.reload();
  return true;
}

export async function restoreHandover(): Promise<void> {
  const { handover } = await chrome.storage.local.get<{ handover?: Handover }>('handover');
  if (!handover) return;
  if (Date.now() - handover.at < HANDOVER_MS) await chrome.storage.session.set(handover.state);
  await chrome.storage.local.remove('handover');
}
