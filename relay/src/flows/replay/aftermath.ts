// What shows that a step which went through has not done its work.
import { TabwireError } from '@tabwire/shared/errors';
import { requestWords } from '../../debugging/network/request-lines.ts';
import { dialogLine } from '../../tabs/dialogs.ts';
import type { Tab } from '../../tabs/tab.ts';
import type { Step } from '../files/flow.ts';

/** A write to the page's own site that its server failed. A check that follows is the flow's own judge of that. */
export function serverFailure(tab: Tab, since: number, next?: Step): TabwireError | undefined {
  const failed = tab.network.entries.find(
    ({ startedAt, method, type, url, response }) =>
      startedAt >= since &&
      method !== 'GET' &&
      /^(Document|XHR|Fetch)$/.test(type) &&
      (response?.status ?? 0) >= 500 &&
      URL.parse(url)?.origin === URL.parse(tab.url)?.origin,
  );
  if (!failed || next?.op === 'expect' || next?.op === 'wait') return undefined;
  return new TabwireError(
    'REQUEST_FAILED',
    `Already sent, and the server failed: ${requestWords(failed, tab.url)}`,
    'Check what the server kept before repeating it. If the flow expects this, follow the step with an expect.',
  );
}

export function unansweredDialog({ dialog }: Tab): TabwireError | undefined {
  if (!dialog || dialog.type === 'alert') return undefined;
  return new TabwireError(
    'DIALOG_OPEN',
    `Already sent, but the flow ends before it is answered. ${dialogLine(dialog)}`,
    'Answer it with dialog, and add that step to the flow.',
  );
}
