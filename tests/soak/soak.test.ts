import { expect, test } from 'vitest';
import { audit } from './ledger.ts';
import { soak } from './soak.ts';

test('the ledger finds each kind of fault', () => {
  const attempt = (what: string, told: 'done' | 'unknown' | 'failed') => ({ what, where: 'here', outcome: '', told });
  const attempts = [
    ...['fine', 'lost', 'twice', 'astray'].map((what) => attempt(what, 'done')),
    ...['landed', 'dropped'].map((what) => attempt(what, 'unknown')),
    ...['refused', 'denied'].map((what) => attempt(what, 'failed')),
  ];
  const seen = ['fine', 'twice', 'twice', 'landed', 'denied'].map((what) => ({ what, where: 'here' }));
  expect(audit(attempts, [...seen, { what: 'astray', where: 'there' }])).toEqual({
    lostButReported: ['lost at here', 'astray at here'],
    doubled: ['twice at here'],
    misdirected: ['astray at there'],
    doneButDenied: ['denied at here'],
  });
});

test('8 sessions work through every kind of broken link, and each reply is true', async () => {
  const { attempts, faults, caused } = await soak({ sessions: 8, actions: 200, faultEvery: 20, seed: 1 });
  expect(faults).toEqual({ lostButReported: [], doubled: [], misdirected: [], doneButDenied: [] });
  expect(new Set(caused).size).toBe(3);
  expect(attempts.flatMap(({ surprise }) => surprise ?? [])).toEqual([]);
  const outcomes = attempts.map(({ outcome }) => outcome);
  expect(outcomes.filter((outcome) => outcome === 'ok').length).toBeGreaterThan(60);
});
