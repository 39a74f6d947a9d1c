import type { Point } from '@tabwire/shared/runtime/geometry';
import type { Page } from '../tabs/page.ts';

const BUTTON_BITS = { left: 1, right: 2, middle: 4 };

export interface Press {
  button?: keyof typeof BUTTON_BITS;
  count?: number;
  /** A mask, from `modifierMask`. */
  modifiers?: number;
}

export function moveMouse(
  page: Page,
  { x, y }: Point,
  more: { button?: 'left'; buttons?: number; modifiers?: number } = {},
): Promise<unknown> {
  return page.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y, ...more });
}

/**
 * The events go out together: that saves their round trips, and no button stays down when a handler opens a dialog.
 * With `hold`, the first release waits for that instead.
 */
export async function pressMouse(
  page: Page,
  { x, y }: Point,
  { button = 'left', count = 1, modifiers = 0 }: Press,
  hold?: () => Promise<unknown>,
): Promise<unknown> {
  page.tab.emit('pressed', { x, y });
  const sent = [moveMouse(page, { x, y }, { modifiers })];
  for (let clickCount = 1; clickCount <= count; clickCount++) {
    const event = { x, y, button, clickCount, modifiers };
    sent.push(
      page.send('Input.dispatchMouseEvent', {
        type: 'mousePressed',
        ...event,
        buttons: BUTTON_BITS[button],
        force: 0.5,
      }),
    );
    const release = { type: 'mouseReleased', ...event, buttons: 0 } as const;
    if (hold && clickCount === 1) {
      await Promise.all(sent)
        .then(hold)
        .catch((error: unknown) => {
          page.tab.post('Input.dispatchMouseEvent', release);
          throw error;
        });
    }
    sent.push(page.send('Input.dispatchMouseEvent', release));
  }
  return Promise.all(sent);
}
