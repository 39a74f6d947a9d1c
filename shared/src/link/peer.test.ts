import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { TabwireError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { Peer, type Served } from './peer.ts';

interface Api {
  echo(params: { text: string }): string;
}

function connect(served: Served<Api>) {
  const line = { cut: false, onSilence: vi.fn() };
  const wireTo = (other: () => { receive(text: string): unknown }) => ({
    send: (text: string) => void (line.cut || Promise.resolve().then(() => other().receive(text))),
    onSilence: line.onSilence,
  });
  const asker: Peer<Api, object> = new Peer(
    wireTo(() => server),
    {},
  );
  const server: Peer<object, Api> = new Peer(
    wireTo(() => asker),
    served,
  );
  return { asker, line };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('an answer, or a failure with its code, reaches the side that asked', async () => {
  const { asker } = connect({
    echo: ({ text }) => text || Promise.reject(new TabwireError('NOT_FOUND', 'Nothing.', 'Say more.')),
  });
  expect(await asker.request('echo', { text: 'hi' })).toBe('hi');
  await expect(asker.request('echo', { text: '' })).rejects.toMatchObject({ code: 'NOT_FOUND', next: 'Say more.' });
  await expect(connect({}).asker.request('echo', { text: '' })).rejects.toMatchObject({ code: 'VERSION_MISMATCH' });
});

test('closing fails the requests in flight and all later ones', async () => {
  const { asker } = connect({ echo: () => new Promise(() => {}) });
  const inFlight = asker.request('echo', { text: 'hi' });
  asker.close(new Error('broke'));
  await expect(inFlight).rejects.toThrow('broke');
  await expect(asker.request('echo', { text: 'hi' })).rejects.toThrow('broke');
});

test('an oversized answer fails its own request and no other', async () => {
  const { asker } = connect({ echo: ({ text }) => text || 'é'.repeat(LIMITS.messageBytes / 2) });
  await expect(asker.request('echo', { text: '' })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect(await asker.request('echo', { text: 'hi' })).toBe('hi');
});

test('an idle link stays up, and one that has gone silent is noticed', async () => {
  const { line } = connect({});
  await vi.advanceTimersByTimeAsync(600_000);
  expect(line.onSilence).not.toHaveBeenCalled();
  line.cut = true;
  await vi.advanceTimersByTimeAsync(25_000);
  expect(line.onSilence).toHaveBeenCalled();
});
