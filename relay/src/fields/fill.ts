import type { Args } from '@tabwire/shared/catalogue/index';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import { type Action, act } from '../actions/act.ts';
import { aim } from '../actions/aim.ts';
import { actionTarget } from '../actions/target.ts';
import type { Handlers } from '../calls/call.ts';
import type { Page } from '../tabs/page.ts';
import { describe } from '../targets/locate.ts';
import { fillList, fillSelect, fillToggle } from './choices.ts';
import { fillCombobox } from './combobox.ts';
import { fillCode, fillEditor } from './editors.ts';
import { type Filling, fieldError, type Held, type ReadBack } from './filling.ts';
import { acceptedValue, fillPicker, fillSlider } from './pickers.ts';
import { submitForm } from './submit.ts';
import { fillText } from './text.ts';

type Wanted = NonNullable<Args<'fill'>['fields']>[number];

interface Entered {
  filling: Filling;
  documentId: unknown;
  readBack: ReadBack;
}

const UNREAD: Held = { note: 'left the page before it could be read back' };

async function prepare(page: Page, action: Action, args: Args<'fill'>, wanted: Wanted): Promise<Filling> {
  const { timeoutMs } = args;
  const located = await actionTarget(page, { ...args, target: wanted.target, within: wanted.within ?? args.within });
  const { frame } = located;
  const field = await page.run(frame, 'inspectField', located.key);
  if (!field) {
    throw new TabwireError(
      'NOT_EDITABLE',
      `${located.label} takes no value.`,
      'Give a field as the target. If this opens an editor or a menu, click it first.',
    );
  }
  const value = await page.call.secret(wanted.value, frame.url);
  if (value !== wanted.value) await page.run(frame, 'markSecretField', field.key);
  const surface = field.surface === located.key ? located : await describe(page, frame, field.surface);
  const secret = field.secret || value !== wanted.value;
  return { page, located, surface, field, value, secret, timeoutMs, settle: () => action.settle() };
}

/** The calendar or suggestions of the field before may lie over this one, until the focus moves on. */
async function reach({ page, surface, field, timeoutMs }: Filling, follows: boolean): Promise<void> {
  try {
    await aim(page, surface, { timeoutMs: follows ? 0 : timeoutMs });
  } catch (error) {
    if (!follows || !hasCode(error, 'COVERED', 'DISABLED', 'NOT_VISIBLE', 'UNSTABLE')) throw error;
    await page.run(surface.frame, 'leaveFor', field.key);
    await aim(page, surface, { timeoutMs });
  }
}

async function enter(filling: Filling, commit: boolean): Promise<ReadBack> {
  const { field } = filling;
  switch (field.kind) {
    case 'text':
      return fillText(field.type === 'number' ? { ...filling, value: await acceptedValue(filling) } : filling, commit);
    case 'picker':
      return fillPicker(filling);
    case 'slider':
      return fillSlider(filling);
    case 'editor':
      return fillEditor(filling);
    case 'code':
      return fillCode(filling);
    case 'select':
      return fillSelect(filling);
    case 'combobox':
      return fillCombobox(filling);
    case 'listbox':
    case 'radios':
      return fillList(filling);
    case 'toggle':
      return fillToggle(filling);
    case 'file':
      throw fieldError(filling, 'NOT_EDITABLE', 'takes files.', 'Use upload.');
  }
}

/** A field may take its page away, as a select that navigates does. Its key means nothing in the next document. */
async function unlessReplaced<T>({ filling, documentId }: Omit<Entered, 'readBack'>, work: () => Promise<T>) {
  const isReplaced = () => filling.located.frame.documentId !== documentId;
  try {
    const result = isReplaced() ? null : await work();
    return isReplaced() ? null : result;
  } catch (error) {
    if (isReplaced() || hasCode(error, 'PAGE_CHANGED')) return null;
    throw error;
  }
}

function withProgress(error: unknown, done: number, total: number, submit?: boolean): unknown {
  if (!(error instanceof TabwireError) || total === 1 || error.code === 'DIALOG_OPEN') return error;
  const filled = done === total ? 'The other fields were entered' : `Entered ${done} of ${total} fields, in order`;
  const message = `${error.message}\n${filled}${submit ? '; nothing was submitted' : ''}.`;
  return new TabwireError(error.code, message, error.next, { ...error.data, entered: done });
}

export const fillHandlers: Handlers = {
  async fill(page, args) {
    const wanted = args.fields?.length ? args.fields : [{ target: args.target ?? '', value: args.value ?? '' }];
    const entered: Entered[] = [];
    let held: Held[] = [];
    const result = await act(page, async (action) => {
      try {
        for (const [index, each] of wanted.entries()) {
          const filling = await prepare(page, action, args, each);
          await reach(filling, index > 0);
          const started = { filling, documentId: filling.located.frame.documentId };
          page.call.acted(`the value for ${filling.located.label}`);
          const commit = !args.submit || index < wanted.length - 1;
          const readBack = await unlessReplaced(started, () => enter(filling, commit));
          entered.push({ ...started, readBack: readBack ?? (async () => null) });
          action.reported(filling.located);
        }
        await action.settle();
        held = await Promise.all(entered.map(async (each) => (await unlessReplaced(each, each.readBack)) ?? UNREAD));
      } catch (error) {
        throw withProgress(error, entered.length, wanted.length, args.submit);
      }
      const last = entered.at(-1) as Entered;
      const submitted = args.submit && held.at(-1) !== UNREAD && (await submitForm(last.filling));
      const what = entered.length === 1 ? last.filling.located.label : plural(entered.length, 'field');
      const notes = entered.flatMap(({ filling }, index) => {
        const note = held[index]?.note;
        return note ? [`${entered.length === 1 ? 'It' : filling.located.label} ${note}.`] : [];
      });
      if (args.submit && !submitted) notes.push('So submit was not carried out.');
      return [`Filled ${what}${submitted ? ` and ${submitted}` : ''}.`, ...notes].join('\n');
    });
    const fields = entered.map(({ filling: { located, secret } }, index) => ({
      field: located.label,
      value: secret ? undefined : held[index]?.value,
      note: held[index]?.note,
    }));
    return { ...result, data: { ...result.data, fields } };
  },
};
