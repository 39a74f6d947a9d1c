import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { clip } from '@tabwire/shared/notation';
import type { DraftField } from '@tabwire/shared/runtime/flows/forms';
import type { Result } from '../../calls/call.ts';
import { joinLines } from '../../calls/render.ts';
import type { Page } from '../../tabs/page.ts';
import { locate } from '../../targets/locate.ts';
import type { Flow } from '../files/flow.ts';
import { mapTexts } from '../files/variables.ts';
import { compose } from './compose.ts';
import { saveFlow } from './save.ts';
import { type Entry, nameFrom, Trace } from './trace.ts';

const COMMENT = 'A draft. Give the inputs their values, and end with an expect step that shows that it worked.';

function inputFor({ value, required, choices }: DraftField): Flow['inputs'][string] {
  const description = choices && clip(`One of: ${choices.filter(Boolean).join(', ')}`, 200);
  return { description, default: required && !value ? undefined : value };
}

export async function draftFlow(page: Page, { name, target, overwrite }: Args<'flow_draft'>): Promise<Result> {
  const { call, tab } = page;
  const root = target === undefined ? undefined : await locate(page, { target });
  const found = await page.run(root?.frame ?? tab.mainFrame, 'draftForm', root?.key);
  const { fields, submit, forms, url } = mapTexts({ ...found, url: tab.url }, (text) => call.relay.policy.scrub(text));
  if (!fields.length) {
    throw new TabwireError(
      'TARGET_NOT_FOUND',
      `${root?.label ?? 'The page'} has no fields to fill.`,
      'Open the form first. For one in an iframe, give it as target.',
    );
  }
  const entry = (
    op: string,
    { target, within, evidence }: Pick<DraftField, 'target' | 'within' | 'evidence'>,
  ): Entry => {
    return { op, args: { target, within }, evidence: [evidence], url, tabs: [] };
  };
  const entries = [...fields.map((field) => entry('fill', field)), ...(submit ? [entry('click', submit)] : [])];
  const flow = compose(entries, {}, new Map());
  const secrets = new Trace();
  for (const [index, { args }] of flow.steps.filter(({ op }) => op === 'fill').entries()) {
    const field = fields[index] as DraftField;
    const { role, name: label, field: code } = field.evidence;
    if (field.secret) {
      args.value = secrets.secretFor(`field ${index}`, label);
      continue;
    }
    // A radio button's own name is one of the choices.
    const input = nameFrom((role === 'radio' ? code : (label ?? code)) ?? '', 'field', Object.keys(flow.inputs));
    flow.inputs[input] = inputFor({ ...field, required: field.required || role === 'radio' });
    args.value = `{{${input}}}`;
  }
  const saved = saveFlow(call.session, name, { ...flow, tags: ['draft'] }, overwrite, COMMENT);
  const others =
    !root && forms > 1 && `The page has ${forms} forms, and this is the one with most fields. Give target for another.`;
  return {
    ...saved,
    text: joinLines(saved.text, !submit && 'No button that sends it was found: add that step.', others),
  };
}
