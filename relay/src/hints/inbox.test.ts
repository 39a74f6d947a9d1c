import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Inbox } from './inbox.ts';

function newHome(): string {
  const home = mkdtempSync(join(tmpdir(), 'tabwire-inbox-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  return home;
}

function send(inbox: Inbox, key = crypto.randomUUID()): void {
  const box = { x: 0, y: 0, width: 9, height: 9 };
  const picks = [{ id: 'p', role: 'region', name: '', selectors: [], html: '', box, image: 'AAAA' }];
  inbox.add({ key, at: 0, text: 'Look', url: '', title: '', tab: '1', lend: false, picks }, { browser: 'b' });
}

test('a hint that is sent twice is kept once, and a number is never given again', () => {
  const home = newHome();
  const key = crypto.randomUUID();
  send(new Inbox(home), key);
  send(new Inbox(home), key);
  expect(new Inbox(home).hints).toHaveLength(1);
  new Inbox(home).remove(key);
  send(new Inbox(home));
  expect(new Inbox(home).hints.map(({ id }) => id)).toEqual([2]);
});

test('old hints go with their pictures, but never one that is queued', () => {
  const inbox = new Inbox(newHome());
  send(inbox);
  for (let id = 2; id <= 52; id++) {
    send(inbox);
    inbox.change(id, { state: 'answered' });
  }
  const picture = inbox.hints[1]?.picks[0]?.picture ?? '';
  expect(existsSync(picture)).toBe(true);
  send(inbox);
  expect(inbox.hints.slice(0, 2).map(({ id }) => id)).toEqual([1, 3]);
  expect(existsSync(picture)).toBe(false);
});

test('a full inbox refuses a hint rather than drop another', () => {
  const inbox = new Inbox(newHome());
  for (let count = 0; count < 100; count++) send(inbox);
  expect(() => send(inbox)).toThrow('100 hints are already waiting');
});
