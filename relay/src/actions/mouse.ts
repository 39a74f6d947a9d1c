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

/** The events go out together: that saves their round trips, and no button stays down when a handler opens a dialog. */
export function pressMouse(
  page: Page,
  { x, y }: Point,
  { button = 'left', count = 1, modifiers = 0 }: Press,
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
    sent.push(page.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...event, buttons: 0 }));
  }
  return Promise.all(sent);
}
