import { type Challenge, type Hello, type Introduction, isProof, prove } from '@tabwire/shared/link/handshake';
import { PROTOCOL } from '@tabwire/shared/link/protocol';
import { listTabs } from '../tabs/owned-tabs.ts';

async function storedId(area: chrome.storage.StorageArea, key: string): Promise<string> {
  const stored = (await area.get<Record<string, string | undefined>>(key))[key];
  if (stored) return stored;
  const id = crypto.randomUUID();
  await area.set({ [key]: id });
  return id;
}

export function forgetProfileId(): Promise<void> {
  return chrome.storage.local.remove('profile');
}

/** Undefined if the listener cannot prove the secret, in which case it is told nothing more. */
export async function answerChallenge(
  secret: string,
  hello: Hello,
  challenge: Challenge,
): Promise<Introduction | undefined> {
  const nonces = { extension: hello.nonce, relay: challenge.nonce };
  if (!(await isProof(challenge.proof, secret, 'relay', nonces))) return undefined;
  const { os } = await chrome.runtime.getPlatformInfo();
  return {
    proof: await prove(secret, 'extension', nonces),
    protocol: PROTOCOL,
    version: chrome.runtime.getManifest().version,
    profile: await storedId(chrome.storage.local, 'profile'),
    run: await storedId(chrome.storage.session, 'run'),
    platform: os === 'mac' ? 'mac' : os === 'win' ? 'windows' : 'linux',
    userAgent: navigator.userAgent,
    tabs: await listTabs(),
  };
}
