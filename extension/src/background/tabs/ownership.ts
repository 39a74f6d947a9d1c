// Who owns which tab. It lives in session storage, which outlasts a stopped worker and not a restart of Chrome:
// tabs and groups that Chrome restores belong to the user.

import { TabwireError } from '@tabwire/shared/errors';
import { isWorkerStopping } from '@tabwire/shared/link/stopping';
import { restoreHandover } from '../link/upgrade.ts';

export interface Place {
  windowId: number;
  /** The tabs to its left. */
  before: number[];
  groupId: number;
}

export interface Owned {
  session: string;
  lent: boolean;
  /** False for one that no group can hold: a pinned tab, or one in a popup window. */
  grouped: boolean;
  /** The id that it had before Chrome discarded it. */
  replaces?: string;
  /** Where it stood before it was lent. */
  place?: Place;
}

interface Stored {
  ownedTabs?: [number, Owned][];
  ownedGroups?: [number, string][];
}

export const ownedTabs = new Map<number, Owned>();
/** The session of each group. A session has one in every window where it has tabs. */
export const ownedGroups = new Map<number, string>();

async function load(): Promise<void> {
  await restoreHandover();
  const stored = await chrome.storage.session.get<Stored>(['ownedTabs', 'ownedGroups']);
  for (const [tabId, owned] of stored.ownedTabs ?? []) ownedTabs.set(tabId, owned);
  for (const [groupId, session] of stored.ownedGroups ?? []) ownedGroups.set(groupId, session);
}

let turn: Promise<unknown> = load();

export function saveOwnership(): Promise<void> {
  return chrome.storage.session.set<Stored>({ ownedTabs: [...ownedTabs], ownedGroups: [...ownedGroups] });
}

/** Changes to tabs and groups run one at a time, so that none sees another half done. */
export function inTurn<T>(change: () => T | Promise<T>): Promise<T> {
  const result = turn.then(change);
  turn = result.catch(() => {});
  return result;
}

export function tabGone(): TabwireError {
  return new TabwireError(
    'TAB_CLOSED',
    'The tab was closed, or belongs to no session.',
    'List the tabs, or navigate to open a new one.',
  );
}

/** Undefined for a tab that has closed. */
export function findTab(tabId: number): Promise<chrome.tabs.Tab | undefined> {
  return chrome.tabs.get(tabId).catch((error: unknown) => {
    if (isWorkerStopping(error)) throw error;
    return undefined;
  });
}

export function tabsOf(session: string): number[] {
  return [...ownedTabs].filter(([, owned]) => owned.session === session).map(([tabId]) => tabId);
}
