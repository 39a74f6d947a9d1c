export const PAIRING_FILE = 'pairing.json';

/** Where the relay listens, and what each side proves to the other. */
export interface Pairing {
  port: number;
  secret: string;
}

export function formatPairingCode({ port, secret }: Pairing): string {
  return `${port}-${secret}`;
}

/** Forgives what copying from a terminal adds: quotes, spaces and line breaks. */
export function parsePairingCode(code: string): Pairing | undefined {
  const [, port, secret] = /^(\d{1,5})-([!-~]{16,})$/.exec(code.replace(/[\s"'`]/g, '')) ?? [];
  return secret && Number(port) >= 1 && Number(port) <= 65535 ? { port: Number(port), secret } : undefined;
}
