import { TabwireError } from '@tabwire/shared/errors';
import { fence, plural } from '@tabwire/shared/notation';
import type { Call, Handlers } from '../calls/call.ts';
import { fitText, tokenBudget } from '../debugging/budget.ts';
import type { Answer, Method, Params } from '../tabs/cdp.ts';
import field from './field.page.ts?script';

/** Copies or pastes in a blank tab of its own, where no site can see the text. `null` reads. */
async function exchange({ session }: Call, toWrite: string | null): Promise<string> {
  const { browser } = session;
  const { id } = await browser.open(session.name);
  const send = async <M extends Method>(method: M, params: Params<M>) =>
    (await browser.send(id, method, params)) as Answer<M>;
  try {
    await browser.attach(id);
    await send('Emulation.setFocusEmulationEnabled', { enabled: true });
    const { result } = await send('Runtime.evaluate', { expression: `(${field})(${JSON.stringify(toWrite)})` });
    await send('Input.dispatchKeyEvent', { type: 'rawKeyDown', commands: [toWrite === null ? 'paste' : 'copy'] });
    const outcome = await send('Runtime.callFunctionOn', {
      objectId: result.objectId,
      functionDeclaration: String(function (this: () => unknown) {
        return this();
      }),
    });
    if (typeof outcome.result.value === 'string') return outcome.result.value;
    throw new TabwireError('UNSUPPORTED', `${browser.name} gave no access to the clipboard.`, 'Use fill or read.');
  } finally {
    await browser.close(id);
  }
}

export const clipboardHandlers: Handlers = {
  async clipboard(call, { action, text = '', maxTokens }) {
    if (action !== 'read') {
      call.acted('the write to the clipboard');
      await exchange(call, action === 'write' ? text : '');
      if (action === 'clear') return { text: 'Cleared the clipboard.' };
      return { text: `Wrote ${plural([...text].length, 'character')} to the clipboard.` };
    }
    const read = await exchange(call, null);
    const shown = fitText(read, tokenBudget(maxTokens));
    return { text: read ? fence(shown.text) + shown.note : 'The clipboard holds no text.', data: { text: read } };
  },
};
