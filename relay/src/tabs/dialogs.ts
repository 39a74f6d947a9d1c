import { clip, quote, squash } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';

export interface Dialog {
  type: Protocol.Page.DialogType;
  message: string;
  defaultPrompt?: string;
  url: string;
  child?: string;
}

export function dialogLabel({ type, message }: Dialog): string {
  return type === 'beforeunload' ? 'beforeunload dialog' : `${type} dialog ${quote(clip(message, 1000))}`;
}

/** What an open confirm asks. A flow keeps it, so that its yes is given to no other question. */
export function questionOf({ dialog }: { dialog?: Dialog }): string | undefined {
  return (dialog?.type === 'confirm' && squash(dialog.message)) || undefined;
}

export function dialogLine(dialog: Dialog): string {
  const { type, defaultPrompt } = dialog;
  const offer = type === 'prompt' && defaultPrompt ? `, offering ${quote(clip(defaultPrompt, 200))}` : '';
  const meaning = type === 'beforeunload' ? ': the page may have unsaved changes, and accepting leaves it' : '';
  return `${type === 'alert' ? 'An' : 'A'} ${dialogLabel(dialog)} is open${offer}${meaning}.`;
}
