import { PAIRING_FILE, type Pairing, parsePairingCode } from '@tabwire/shared/link/pairing';

interface Typed {
  version: 1;
  pairing: Pairing;
  /** What the file held when the user typed the code. */
  replaces?: Pairing;
}

/** A file in the extension's folder as it is now, which may differ from what Chrome loaded. */
export function readOwnFile(name: string): Promise<string | undefined> {
  const reading = fetch(chrome.runtime.getURL(name), { cache: 'no-store' }).then((response) => response.text());
  // A packed install has no pairing file, and an upgrade may be rewriting the folder.
  return reading.catch(() => undefined);
}

async function filePairing(): Promise<Pairing | undefined> {
  try {
    const { version, port, secret } = JSON.parse((await readOwnFile(PAIRING_FILE)) ?? '{}');
    return version === 1 ? parsePairingCode(`${port}-${secret}`) : undefined;
  } catch {
    // A damaged file pairs with nothing, and the side panel says to run setup.
    return undefined;
  }
}

/** The later of the two: the code that the user typed, or the file that `tabwire setup` wrote. */
export async function currentPairing(): Promise<Pairing | undefined> {
  const [file, { typed }] = await Promise.all([filePairing(), chrome.storage.local.get<{ typed?: Typed }>('typed')]);
  const fileIsOlder = !file || (file.port === typed?.replaces?.port && file.secret === typed.replaces.secret);
  return typed && fileIsOlder ? typed.pairing : file;
}

export async function savePairingCode(code: string): Promise<void> {
  const pairing = parsePairingCode(code);
  if (!pairing) throw new Error('That is not a pairing code. Paste the whole line that tabwire pair prints.');
  const typed: Typed = { version: 1, pairing, replaces: await filePairing() };
  await chrome.storage.local.set({ typed });
}
