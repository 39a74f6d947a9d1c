// A system file picker would take the user's focus, and no agent could answer it.
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import { Tidying } from './tidying.ts';

export interface Chooser {
  frame: Frame;
  documentId: string;
  /** Absent when the page used the File System Access API, which has no input. */
  backendNodeId?: number;
}

const tidying = new Tidying<Tab>();
const open = new WeakMap<Tab, Chooser>();

/** The chooser that the last action opened, once. */
export function takeChooser(tab: Tab): Chooser | undefined {
  const chooser = open.get(tab);
  open.delete(tab);
  return chooser?.frame.documentId === chooser?.documentId ? chooser : undefined;
}

/** Catches choosers for the length of one action only, so that the user's own clicks in a lent tab still open one. */
export function catchChooser({ tab }: Page): { note(): string | undefined; end(): void } {
  const intercept = (enabled: boolean) => {
    for (const child of new Set(tab.frames().map((frame) => frame.child))) {
      tab.post('Page.setInterceptFileChooserDialog', { enabled }, child);
    }
  };
  const before = open.get(tab);
  const unsubscribe = tab.onCdp('Page.fileChooserOpened', ({ frameId, backendNodeId }) => {
    const frame = tab.frame(frameId) ?? tab.mainFrame;
    open.set(tab, { frame, documentId: frame.documentId, backendNodeId });
  });
  tidying.cancel(tab);
  intercept(true);
  return {
    note: () =>
      open.has(tab) && open.get(tab) !== before ? 'It asks for a file: answer with upload {paths}.' : undefined,
    end() {
      unsubscribe();
      tidying.later(tab, () => tab.dialog || intercept(false));
    },
  };
}
