import { hasCode, TabwireError } from '@tabwire/shared/errors';
import { quote } from '@tabwire/shared/notation';
import { act } from '../actions/act.ts';
import type { Handlers } from '../calls/call.ts';
import { dialogLabel } from '../tabs/dialogs.ts';
import { saysOnly } from '../waiting/text.ts';
import { lookAtNewPage } from './navigate.ts';

const LEAVE_MS = 1000;

export const dialogHandlers: Handlers = {
  async dialog(page, { accept, text, message }) {
    const { tab, call } = page;
    const { dialog } = tab;
    if (!dialog) {
      throw new TabwireError(
        'NO_DIALOG',
        `Tab ${tab.number} has no JavaScript dialog open.`,
        'A dialog that the page draws is in its snapshot: click its buttons.',
      );
    }
    if (text !== undefined && dialog.type !== 'prompt') {
      throw new TabwireError(
        'INVALID_ARGUMENT',
        `The ${dialogLabel(dialog)} takes no text.`,
        'Answer it with accept alone.',
      );
    }
    if (message !== undefined && !saysOnly(call.relay.policy.redact(dialog.message), message)) {
      throw new TabwireError(
        'EXPECTATION_FAILED',
        `The ${dialogLabel(dialog)} does not say just ${quote(message)}, and was left open.`,
        "Read it, and answer it with dialog. In a flow, make the step's message the new words, or a /regex/, if they are right.",
      );
    }
    const promptText = text === undefined ? dialog.defaultPrompt : await call.secret(text, dialog.url);
    const { loaderId } = tab.mainFrame;
    const done = `${accept ? 'Accepted' : 'Dismissed'} the ${dialogLabel(dialog)}`;
    const answer = async () => {
      call.acted(`the answer to the ${dialog.type} dialog`);
      const answering = tab.send('Page.handleJavaScriptDialog', { accept, promptText }, dialog.child);
      await page.race(answering, ['DIALOG_OPEN']);
      if (tab.dialog === dialog) tab.dialog = undefined;
      return done;
    };
    try {
      if (dialog.type !== 'beforeunload' || !accept) return await act(page, answer);
      await answer();
      await page.until(() => tab.mainFrame.pendingUrl || tab.mainFrame.loaderId !== loaderId, LEAVE_MS);
      return { text: `${done}\n${(await lookAtNewPage(page)).text}` };
    } catch (error) {
      // The answer was given, whatever the page did next.
      if (!hasCode(error, 'DIALOG_OPEN', 'TAB_CLOSED', 'NAVIGATION_FAILED')) throw error;
      return { text: `${done}\n${error.message} ${error.next}` };
    }
  },
};
