import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import { type Action, act } from '../actions/act.ts';
import { aim } from '../actions/aim.ts';
import { withTarget } from '../actions/target.ts';
import type { Handlers } from '../calls/call.ts';
import type { Page } from '../tabs/page.ts';
import { despiteDetach, ThrownOff } from '../tabs/thrown-off.ts';
import { describe, foresee, type Located, locateRef } from '../targets/locate.ts';
import { fillList, fillSelect, fillToggle } from './choices.ts';
import { fillCombobox } from './combobox.ts';
import { fillCode, fillEditor } from './editors.ts';
import { type Filling, fieldError, type Held, type ReadBack } from './filling.ts';
import { acceptedValue, fillPicker, fillSlider } from './pickers.ts';
import { fillSegments } from './segments.ts';
import { submitForm } from './submit.ts';
import { fillText } from './text.ts';

interface Entered {
  filling: Filling;
  readBack: ReadBack;
  refused?: boolean;
}

const UNREAD: Held = { note: 'left the page before it could be read back' };

async function inspect(
  page: Page,
  action: Action,
  located: Located,
  { value: given, timeoutMs, follows }: { value: string; timeoutMs?: number; follows: boolean },
): Promise<Filling> {
  const { frame } = located;
  const value = await page.call.secret(given, frame.url);
  // Whether a frame is itself within reach cannot be seen from inside it.
  if (frame.documentId !== located.documentId) await locateRef(page, located.ref);
  const { field, reached, began, stale } = await page.run(frame, 'approachField', located.identity, {
    eager: !frame.parent,
    follows,
  });
  if (stale || frame.documentId !== located.documentId) await locateRef(page, located.ref);
  if (!field) {
    throw new TabwireError(
      'NOT_EDITABLE',
      `${located.label} takes no value.`,
      located.label.startsWith('gridcell')
        ? 'Open its editor with click and count 2, fill that, then press Enter.'
        : 'Give a field as the target. If this opens an editor or a menu, click it first.',
    );
  }
  if (value !== given) await page.run(frame, 'markSecretField', field.key);
  const surface = field.surface === located.key ? located : await describe(page, frame, field.surface);
  const secret = field.secret || value !== given;
  // A reply names the field rather than the wrapper or label by which it was found.
  const named = field.surface === field.key ? surface : located;
  const settle = () => action.settle();
  return { page, located: named, surface, field, reached, began, value, secret, timeoutMs, settle };
}

/** The calendar or suggestions of the field before may lie over this one, until the focus moves on. */
async function reach({ page, surface, field, timeoutMs }: Filling, follows: boolean): Promise<void> {
  try {
    if (!field.open) await aim(page, surface, { timeoutMs: 0 });
  } catch (error) {
    if (!hasCode(error, 'COVERED', 'DISABLED', 'NOT_VISIBLE', 'UNSTABLE')) throw error;
    if (follows || hasCode(error, 'COVERED')) await page.run(surface.frame, 'leaveFor', field.key, follows);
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
    case 'segments':
      return fillSegments(filling);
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
async function unlessReplaced<T>({ located }: Filling, work: () => Promise<T>) {
  const isReplaced = () => located.frame.documentId !== located.documentId;
  try {
    const result = isReplaced() ? null : await work();
    return isReplaced() ? null : result;
  } catch (error) {
    if (isReplaced() || (hasCode(error, 'PAGE_CHANGED') && !(error instanceof ThrownOff))) return null;
    throw error;
  }
}

/** A call that fails may have filled some of its fields. Their positions let a saved flow keep them. */
function withKept(error: unknown, kept: number[]): unknown {
  if (!(error instanceof TabwireError) || kept.length === 0) return error;
  return new TabwireError(error.code, error.message, error.next, { ...error.data, kept });
}

/** Reads every field back, and throws the first refusal once all have answered. */
async function readAll(entered: Entered[]): Promise<Held[]> {
  const readings = entered.map(async (each) => (await unlessReplaced(each.filling, each.readBack)) ?? UNREAD);
  const outcomes = await Promise.allSettled(readings);
  for (const [index, each] of entered.entries()) each.refused = outcomes[index]?.status === 'rejected';
  return Promise.all(readings);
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
      if (wanted.length > 1)
        foresee(
          page,
          wanted.map(({ target }) => target),
        );
      try {
        for (const [index, { target, value, within = args.within }] of wanted.entries()) {
          const [follows, last] = [index > 0, index === wanted.length - 1];
          let begun: Filling | undefined;
          const fillOne = async () => {
            const filling = await withTarget(page, { target, within, timeoutMs: args.timeoutMs }, async (located) => {
              const found = await inspect(page, action, located, { value, timeoutMs: args.timeoutMs, follows });
              if (!found.reached) await reach(found, follows);
              return { ...found, last, resumed: begun !== undefined };
            });
            begun = filling;
            page.call.acted(`the value for ${filling.located.label}`);
            const commit = !args.submit || !last;
            const readBack = await unlessReplaced(filling, () => enter(filling, commit));
            entered.push({ filling, readBack: readBack ?? (async () => null) });
            action.reported(filling.located);
          };
          // Focusing a sign-in field opens a password manager's menu, which throws the debugger off.
          await despiteDetach(page, fillOne, () => !begun || begun.field.kind === 'text');
        }
        held = await despiteDetach(page, async () => {
          await action.settle({ last: !args.submit });
          return readAll(entered);
        });
      } catch (error) {
        throw withProgress(error, entered.length, wanted.length, args.submit);
      }
      const last = entered.at(-1) as Entered;
      const submitted = args.submit && held.at(-1) !== UNREAD && (await submitForm(last.filling, held.at(-1)?.value));
      const what = entered.length === 1 ? last.filling.located.label : plural(entered.length, 'field');
      const notes = entered.flatMap(({ filling }, index) => {
        const note = held[index]?.note;
        return note ? [`${entered.length === 1 ? 'It' : filling.located.label} ${note}.`] : [];
      });
      if (args.submit && !submitted) notes.push('So submit was not carried out.');
      return [`Filled ${what}${submitted ? ` and ${submitted}` : ''}.`, ...notes].join('\n');
    }).catch((error: unknown) => {
      const kept = entered.flatMap(({ refused }, index) => (refused ? [] : index));
      throw error instanceof ThrownOff ? error : withKept(error, kept);
    });
    const fields = entered.map(({ filling: { located, secret } }, index) => ({
      field: located.label,
      value: secret ? undefined : held[index]?.value,
      note: held[index]?.note,
    }));
    return { ...result, data: { ...result.data, fields } };
  },
};
