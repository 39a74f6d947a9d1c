// A guard holds back input, so one that a call left behind must go: with the next action, or else after a while.
// The next action may come from a restarted relay, whose world shares only the DOM with this one.
const NEXT_ACTION = 'tabwire-action';

/** The signal for a guard's listeners. */
export function guardSignal(own: AbortController, limitMs: number): AbortSignal {
  const end = () => own.abort();
  addEventListener(NEXT_ACTION, end, { signal: own.signal });
  const timer = setTimeout(end, limitMs);
  own.signal.addEventListener('abort', () => clearTimeout(timer));
  return own.signal;
}

export function endLeftGuards(): void {
  dispatchEvent(new Event(NEXT_ACTION));
}
