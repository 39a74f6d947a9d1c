// What the relay and the extension say to each other once each has proved the pairing secret.
import type { PanelCommand, PanelOutcome, PanelState } from './panel.ts';

/** Raised with every change that the other side could misread. */
export const PROTOCOL = 1;
export const LINK_PATH = '/link';

export interface LinkTab {
  /** Chrome's tab id, as text. */
  id: string;
  session: string;
  url: string;
  title: string;
  lent: boolean;
  /** The id that it had before Chrome discarded it. */
  replaces?: string;
}

/** What the relay can ask of the extension. */
export interface ExtensionApi {
  open(params: { session: string }): LinkTab;
  list(params: { session: string }): LinkTab[];
  close(params: { tab: string }): void;
  release(params: { tab: string }): void;
  endSession(params: { session: string }): void;
  attach(params: { tab: string }): void;
  detach(params: { tab: string }): void;
  clear(params: { tab: string }): string;
  search(params: { tab: string; words: string }): void;
  send(params: { tab: string; method: string; params?: object; child?: string }): unknown;
  /** Lends the tab that the user offered along with this hint. It works once, and answers whether it did. */
  lendForHint(params: { key: string; session: string }): boolean;
  showPanel(state: PanelState): void;
}

/** What the extension can tell, or ask of, the relay. */
export interface RelayApi {
  cdp(event: { tab: string; child?: string; method: string; params: unknown }): void;
  tabAdded(event: { tab: LinkTab; opener?: string }): void;
  tabRemoved(event: { tab: string; reason: 'closed' | 'takenBack' }): void;
  detached(event: { tab: string; reason: 'user' | 'lost' }): void;
  downloaded(event: { url: string; path?: string; bytes?: number; error?: string }): void;
  /** Answers with the name that the profile now has. */
  rename(params: { name: string }): string;
  panelCommand(command: PanelCommand): PanelOutcome;
}
