// The last check on a click: the page can change between aiming and pressing, so the press itself is examined,
// and the whole gesture is swallowed if it has come down on anything else.
import { guardSignal } from './guard-life.ts';

const GESTURE = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'auxclick', 'dblclick', 'contextmenu'];
/** Should the relay vanish in mid-click, the user's own clicks must not be swallowed for long. */
const LIFETIME_MS = 10_000;

/** `slipped`: the press landed, but the element moved away before the release, so no click was made. */
export type Verdict = 'landed' | 'missed' | 'slipped' | 'unseen';

/** The debugger's binding through which a landed press is told at once, before it can open a dialog or end the page. */
export const LANDED_BINDING = 'tabwireLanded';

interface Checks {
  accepts(event: MouseEvent): boolean;
  slipped?(event: MouseEvent): boolean;
}

let verdict: Verdict = 'unseen';
let armed: AbortController | undefined;

export function arm(checks: Checks): void {
  disarm();
  armed = new AbortController();
  const signal = guardSignal(armed, LIFETIME_MS);
  const examine = (event: Event) => {
    if (!event.isTrusted || !(event instanceof MouseEvent)) return;
    // Enter and Space click too, and may come while the guard of a call that was cut short is still up.
    if (event.type === 'click' && event.detail === 0) return;
    if (verdict === 'unseen') verdict = checks.accepts(event) ? 'landed' : 'missed';
    else if (verdict === 'landed' && event.type === 'pointerup' && event.detail < 2 && checks.slipped?.(event))
      verdict = 'slipped';
    if (verdict === 'landed' && event.type === 'pointerdown') Reflect.get(globalThis, LANDED_BINDING)?.('');
    if (verdict !== 'missed' && verdict !== 'slipped') return;
    if (verdict === 'slipped' && event.type.endsWith('up')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of GESTURE) addEventListener(type, examine, { capture: true, signal });
}

export function disarm(): Verdict {
  const result = verdict;
  armed?.abort();
  [armed, verdict] = [undefined, 'unseen'];
  return result;
}
