import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import type { Entry } from './entries.ts';

const KEPT = 8;

/** Where a snapshot stopped. It holds the lines already shown, so a page that changes causes no gap or repeat. */
export interface Cursor {
  args: Args<'snapshot'>;
  shown: Set<string>;
  anchor?: Entry;
}

const cursors = new WeakMap<Tab, { count: number; kept: Map<string, Cursor & { documentId: string }> }>();

export function saveCursor({ tab }: Page, cursor: Cursor): string {
  const own = cursors.get(tab) ?? { count: 0, kept: new Map() };
  cursors.set(tab, own);
  own.kept.delete(`c${++own.count - KEPT}`);
  own.kept.set(`c${own.count}`, { ...cursor, documentId: tab.mainFrame.documentId });
  return `c${own.count}`;
}

export function loadCursor({ tab }: Page, name: string): Cursor {
  const cursor = cursors.get(tab)?.kept.get(name.trim());
  if (cursor?.documentId === tab.mainFrame.documentId) return cursor;
  throw new TabwireError(
    'INVALID_ARGUMENT',
    `The cursor ${JSON.stringify(name)} is ${cursor ? 'from a page that has since been replaced' : 'not one of the latest snapshots of this tab'}.`,
    'Take a snapshot without a cursor.',
  );
}
