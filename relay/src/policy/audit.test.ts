import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { AuditLog, describeArguments, readAudit } from './audit.ts';

function newHome(): string {
  const home = mkdtempSync(join(tmpdir(), 'tabwire-audit-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  return home;
}

function add(log: AuditLog, what: string): Promise<void> {
  log.add({ kind: 'call', what, outcome: 'ok' });
  return log.flush();
}

test('the log stays within its bound, and keeps the latest entries in order', async () => {
  const home = newHome();
  const log = new AuditLog(home, 1000);
  for (let count = 1; count <= 100; count++) await add(log, String(count));
  const kept = (await readAudit(home)).map(({ what }) => Number(what));
  expect(kept).toEqual(kept.map((_, index) => 101 - kept.length + index));
  expect(kept.length).toBeGreaterThan(10);
  expect(readdirSync(home).reduce((sum, file) => sum + statSync(join(home, file)).size, 0)).toBeLessThan(2200);
});

test('a line that a crash cut short spoils no other', async () => {
  const home = newHome();
  await add(new AuditLog(home), 'before');
  appendFileSync(join(home, 'audit.jsonl'), '{"version":1,"at":"20');
  await add(new AuditLog(home), 'after');
  expect((await readAudit(home)).map(({ what }) => what)).toEqual(['before', 'after']);
});

test('a log that cannot be written says so once', async () => {
  const home = newHome();
  mkdirSync(join(home, 'audit.jsonl'));
  const log = new AuditLog(home);
  await add(log, 'first');
  expect(log.takeFailure()).toContain('The audit log has a gap');
  await add(log, 'second');
  expect(log.takeFailure()).toBeUndefined();
});

test('typed values are logged by their length, and secrets by their name', () => {
  const fields = [
    { target: 'e1', value: 'private' },
    { target: 'e2', value: '{{secret:PW}}' },
  ];
  expect(describeArguments({ fields })).toBe(
    '{"fields":[{"target":"e1","value":"(7 long)"},{"target":"e2","value":"{{secret:PW}}"}]}',
  );
});
