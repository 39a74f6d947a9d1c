import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { type TimelineEvent, TimelineStore } from './store.ts';

const event = (at: number): TimelineEvent => ({
  at,
  session: 's',
  origin: 'https://a.example',
  kind: 'error',
  text: 'x',
});

function folder(): string {
  const path = mkdtempSync(join(tmpdir(), 'tabwire-timeline-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

test('it keeps the newest events in order, and no more than two files of them', () => {
  const store = new TimelineStore(folder(), 1000);
  for (let at = 0; at < 200; at++) store.append([event(at)]);
  const kept = store.read().map(({ at }) => at);
  expect(kept.length).toBeGreaterThan(10);
  expect(kept.length).toBeLessThan(30);
  expect(kept).toEqual(kept.map((_, index) => 200 - kept.length + index));
});

test('a torn line costs only itself', () => {
  const path = folder();
  const store = new TimelineStore(path);
  store.append([event(1)]);
  appendFileSync(join(path, 'events.jsonl'), '\n{"at":2,"sess');
  store.append([event(3)]);
  expect(store.read()).toEqual([event(1), event(3)]);
});

test('a file of a newer format is refused', () => {
  const path = folder();
  writeFileSync(join(path, 'events.jsonl'), '{"version":2}');
  expect(() => new TimelineStore(path).read()).toThrow(expect.objectContaining({ code: 'VERSION_MISMATCH' }));
});
