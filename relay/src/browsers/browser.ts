import type { EventEmitter } from 'node:events';

/** A tab's id in its browser. Agents never see it: they use the session's own tab numbers. */
export type TabId = string;

export interface BrowserTab {
  id: TabId;
  url: string;
  title: string;
  /** The user lent it, so it is returned rather than closed. */
  lent: boolean;
  /** The id that it had before the browser discarded its page. */
  replaces?: TabId;
}

export interface CdpEvent {
  tab: TabId;
  /** Set when the event comes from a child target: a cross-site frame or a worker. */
  child?: string;
  method: string;
  params: unknown;
}

export interface BrowserEvents {
  cdp: [CdpEvent];
  /** A popup of an owned tab, or a tab that the user lent. Not sent for `open`. */
  tabAdded: [{ session: string; tab: BrowserTab; opener?: TabId }];
  tabRemoved: [{ tab: TabId; reason: 'closed' | 'takenBack' }];
  /** The debugger left a tab that still lives. `user` is Cancel on Chrome's debugging bar. */
  detached: [{ tab: TabId; reason: 'user' | 'lost' }];
  downloaded: [{ url: string; path?: string; bytes?: number; error?: string }];
  connected: [];
  /** Every attachment is void from here on. */
  disconnected: [];
}

/** All that the engine asks of a browser. The extension is one implementation, direct CDP the other. */
export interface Browser extends EventEmitter<BrowserEvents> {
  /** Stable across restarts, and stored with a session so that it never changes browser. */
  readonly id: string;
  readonly name: string;
  readonly kind: 'extension' | 'launched' | 'remote';
  readonly connected: boolean;
  /** The browser's own system, which decides the keyboard's modifier. */
  readonly platform: 'mac' | 'windows' | 'linux';
  readonly userAgent: string;

  /** Opens a blank background tab for the session. */
  open(session: string): Promise<BrowserTab>;
  list(session: string): Promise<BrowserTab[]>;
  /** Closes the tab, or returns it if it was lent. */
  close(tab: TabId): Promise<void>;
  /** Hands the tab to the user, open. */
  release(tab: TabId): Promise<void>;
  /** Closes or returns all of the session's tabs, and removes its group. */
  endSession(session: string): Promise<void>;
  /** Starts a fresh debugger session on the tab, replacing any earlier one. */
  attach(tab: TabId): Promise<void>;
  detach(tab: TabId): Promise<void>;
  /** Puts a blank page in place of one that CDP cannot reach or that is stuck. Returns the address that it had. */
  clear(tab: TabId): Promise<string>;
  /** Sends the tab to the default search engine's results. */
  search(tab: TabId, words: string): Promise<void>;
  /** Rejects with `CdpError` when Chrome refuses, and with `TabwireError` when the tab or the link is gone. */
  send(tab: TabId, method: string, params?: object, child?: string): Promise<unknown>;
}

/** Chrome's own refusal of a command. */
export class CdpError extends Error {
  constructor(
    readonly method: string,
    message: string,
  ) {
    super(message);
  }
}
