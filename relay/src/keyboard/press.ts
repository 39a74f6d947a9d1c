import { setTimeout as delay } from 'node:timers/promises';
import { TabwireError } from '@tabwire/shared/errors';
import { plural, squash } from '@tabwire/shared/notation';
import { act, unlessLeaving } from '../actions/act.ts';
import { aim } from '../actions/aim.ts';
import { withTarget } from '../actions/target.ts';
import type { Handlers } from '../calls/call.ts';
import type { Page } from '../tabs/page.ts';
import { describe, type Located } from '../targets/locate.ts';
import { parseChords } from './chords.ts';
import { pressKey, typeText } from './keys.ts';

async function focus(page: Page, located: Located, timeoutMs: number): Promise<Located> {
  const field = await page.run(located.frame, 'inspectField', located.key);
  // An editor keeps its real input out of sight, under its own text.
  await aim(
    page,
    field && field.surface !== located.key ? await describe(page, located.frame, field.surface) : located,
    { timeoutMs },
  );
  if (await page.run(located.frame, 'focusElement', field?.key ?? located.key)) return located;
  throw new TabwireError('INPUT_LOST', `${located.label} takes no focus.`, 'Click it, then press without a target.');
}

/** A secret is bound to a site, so it is typed only into a field whose document is known. */
async function textToType(page: Page, text: string, located?: Located): Promise<string> {
  if (!text.includes('{{secret:')) return text;
  if (!located) throw new TabwireError('INVALID_ARGUMENT', 'press: a secret needs a target.', 'Name the field.');
  const filled = await page.call.secret(text, located.frame.url);
  await page.run(located.frame, 'markSecretField', located.key);
  return filled;
}

export const pressHandlers: Handlers = {
  press(page, args) {
    const { key, text, target, delayMs = 0 } = args;
    const chords = key === undefined ? [] : parseChords(key, page.tab.browser.platform);
    return act(page, async () => {
      const located =
        target === undefined
          ? undefined
          : await withTarget(page, { ...args, target }, (found, ms) => focus(page, found, ms));
      const typed = await textToType(page, text ?? '', located);
      page.call.acted('the key presses');
      const isLast = (index: number) => index === chords.length - 1;
      await typeText(page, typed, delayMs);
      for (const [index, chord] of chords.entries()) {
        if (delayMs && (index || typed)) await delay(delayMs, undefined, { signal: page.call.signal });
        // A dialog that comes before the last key is a failure, since the rest go unsent.
        await (isLast(index) ? unlessLeaving(page, pressKey(page, chord)) : pressKey(page, chord));
      }
      const wrote = text && `Typed ${typed === text ? plural([...text].length, 'character') : 'the secret'}`;
      const pressed = key !== undefined && `${wrote ? 'pressed' : 'Pressed'} ${squash(key) || 'Space'}`;
      return `${[wrote, pressed].filter(Boolean).join(' and ')}${located ? ` in ${located.label}` : ''}.`;
    });
  },
};
