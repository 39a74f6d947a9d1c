// The opening of the link: hello, challenge, proof, verdict. Its shape is the same in every version, so that
// two sides of different versions can still authenticate each other and say which of them is behind.
import type { LinkTab } from './protocol.ts';

export interface Hello {
  nonce: string;
}

export interface Challenge {
  nonce: string;
  proof: string;
}

export interface Introduction {
  proof: string;
  protocol: number;
  version: string;
  /** Made once for each Chrome profile. */
  profile: string;
  /** Made once for each start of Chrome. */
  run: string;
  platform: 'mac' | 'windows' | 'linux';
  userAgent: string;
  tabs: LinkTab[];
}

export type Verdict =
  | { verdict: 'welcome'; version: string; name: string }
  | { verdict: 'mismatch'; version: string; problem: string }
  /** A copy of this profile's folder is connected under the same id. */
  | { verdict: 'duplicate'; version: string };

type Side = 'relay' | 'extension';
type Nonces = { extension: string; relay: string };

const encode = (text: string) => new TextEncoder().encode(text);
const keyOf = (secret: string) =>
  crypto.subtle.importKey('raw', encode(secret), { name: 'HMAC', hash: 'SHA-256' }, false, ['sign', 'verify']);
// Naming the side keeps one side's proof from being played back as the other's.
const statement = (side: Side, nonces: Nonces) => encode(JSON.stringify([side, nonces.extension, nonces.relay]));

export async function prove(secret: string, side: Side, nonces: Nonces): Promise<string> {
  const signature = await crypto.subtle.sign('HMAC', await keyOf(secret), statement(side, nonces));
  return Array.from(new Uint8Array(signature), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export async function isProof(proof: unknown, secret: string, side: Side, nonces: Nonces): Promise<boolean> {
  if (typeof proof !== 'string' || !/^[\da-f]{64}$/.test(proof)) return false;
  const signature = Uint8Array.from(proof.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  return crypto.subtle.verify('HMAC', await keyOf(secret), signature, statement(side, nonces));
}
