import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isProof, prove } from './handshake.ts';
import { formatPairingCode, parsePairingCode } from './pairing.ts';

const secret = 'a1'.repeat(32);
const nonces = { extension: 'one', relay: 'two' };

test('a proof holds for one secret, one side and one pair of nonces', async () => {
  const proof = await prove(secret, 'relay', nonces);
  expect(await isProof(proof, secret, 'relay', nonces)).toBe(true);
  expect(await isProof(proof, 'b2'.repeat(32), 'relay', nonces)).toBe(false);
  expect(await isProof(proof, secret, 'extension', nonces)).toBe(false);
  expect(await isProof(proof, secret, 'relay', { extension: 'on', relay: 'etwo' })).toBe(false);
  for (const junk of [undefined, 7, '', proof.slice(2), `${proof}00`]) {
    expect(await isProof(junk, secret, 'relay', nonces)).toBe(false);
  }
});

test('a pairing code survives quotes and a wrapped line', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 65535 }), fc.nat(70), (port, wrapAt) => {
      const code = formatPairingCode({ port, secret });
      expect(parsePairingCode(` "${code.slice(0, wrapAt)}\r\n${code.slice(wrapAt)}"\n`)).toEqual({ port, secret });
    }),
    { seed: 1 },
  );
});

test.each(['', '18722', '18722-short', `0-${secret}`, `70000-${secret}`, secret])('%j is no pairing code', (code) => {
  expect(parsePairingCode(code)).toBeUndefined();
});
