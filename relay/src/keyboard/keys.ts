import { setTimeout as delay } from 'node:timers/promises';
import { requireFocusAllowed } from '../policy/foreign-frames.ts';
import { admitKeys } from '../policy/pasting.ts';
import type { Page } from '../tabs/page.ts';
import { type Chord, chordEvents, parseChord } from './chords.ts';
import { keyTyping } from './layout.ts';

export { modifierMask } from './chords.ts';

const graphemes = new Intl.Segmenter();

/** Presses and releases a key or chord wherever the focus is. */
export async function pressKey(page: Page, chord: string | Chord): Promise<void> {
  const { platform } = page.tab.browser;
  const events = chordEvents(typeof chord === 'string' ? parseChord(chord, platform) : chord, platform);
  await admitKeys(page, events);
  // Tab is the way out of a frame.
  if (!events.some(({ key }) => key === 'Tab')) await requireFocusAllowed(page);
  // Sent together, so that no key stays down when its handler opens a dialog.
  await Promise.all(events.map((event) => page.send('Input.dispatchKeyEvent', event)));
}

/** Types key by key. What one key event cannot carry, such as a joined emoji, is inserted whole. */
export async function typeText(page: Page, text: string, delayMs = 0): Promise<void> {
  for (const { segment, index } of graphemes.segment(text.replace(/\r\n?/g, '\n'))) {
    if (index > 0 && delayMs > 0) await delay(delayMs, undefined, { signal: page.call.signal });
    if (segment.length === 1) await pressKey(page, { held: [], key: keyTyping(segment) });
    else await requireFocusAllowed(page).then(() => page.send('Input.insertText', { text: segment }));
  }
}
