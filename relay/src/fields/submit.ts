import { TabwireError } from '@tabwire/shared/errors';
import { quote } from '@tabwire/shared/notation';
import { unlessLeaving } from '../actions/act.ts';
import { clickElement } from '../actions/click.ts';
import { pressKey } from '../keyboard/keys.ts';
import { describe } from '../targets/locate.ts';
import { type Filling, shown } from './filling.ts';

/** Submits the field's form as a person would, and says how. A form that the browser finds invalid is an error. */
export async function submitForm(filling: Filling, filled?: string): Promise<string> {
  const { page, located, field, timeoutMs } = filling;
  const { frame } = located;
  const plan = await page.run(frame, 'planSubmit', field.key, field.kind === 'text');
  page.call.acted(`the submitting of ${located.label}`);
  let did = 'pressed Enter';
  if (plan.by === 'nothing') {
    throw new TabwireError(
      'TARGET_NOT_FOUND',
      `${located.label} was filled, but is in no form, so nothing was submitted.`,
      'Click the button that sends it.',
    );
  }
  if (plan.by === 'enter') await unlessLeaving(page, pressKey(page, 'Enter'));
  else if (plan.by === 'button') {
    const button = await describe(page, frame, plan.button);
    await clickElement(page, button, { timeoutMs });
    did = `clicked ${button.label}`;
  } else {
    await unlessLeaving(page, page.run(frame, 'requestSubmit'));
    did = 'asked the form to submit';
  }
  const outcome = await unlessLeaving(page, page.run(frame, 'submitOutcome', field.key));
  if (!outcome || frame.documentId !== located.documentId) return did;
  // Enter may choose a suggestion or a calendar's day instead.
  const { held } = outcome;
  const isOther = field.kind === 'text' && filled !== undefined && held && held !== filled;
  const change = isOther ? `. But Enter had made the field ${shown(filling, held)}` : '';
  if (outcome.sent) return `submitted the form${change}`;
  if (!outcome.invalid.length) return `${did}, but the form sent no submit event${change}`;
  const problems = await Promise.all(
    outcome.invalid.map(async ({ key, message }) => `${(await describe(page, frame, key)).label}: ${quote(message)}`),
  );
  throw new TabwireError(
    'VALUE_REJECTED',
    `The fields were filled, but the form was not submitted:\n${problems.join('\n')}`,
    'Fill those fields, with submit.',
  );
}
