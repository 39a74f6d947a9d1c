// Between the background and the two screens: the side panel and the hint modal.
import type { SentHint } from '@tabwire/shared/link/hint';
import type { PanelCommand, PanelOutcome, PanelState } from '@tabwire/shared/link/panel';

export const VIEW_PORT = 'view';
export const PANEL_PAGE = 'src/panel/index.html';
export const HINT_PAGE = 'src/hint/index.html';
export const HINT_COMMAND = 'hint';
export const FOCUS_QUESTION = 'hasFocus';

export interface LinkView {
  state: 'unpaired' | 'connecting' | 'connected' | 'down' | 'refused';
  /** What is wrong and how to mend it, for `refused`. */
  problem?: string;
  profile: string;
}

export interface View {
  link: LinkView;
  /** Absent while the link is down. */
  relay?: PanelState;
  /** Hints that wait in the browser for the relay. */
  unsent: Pick<SentHint, 'key' | 'at' | 'text' | 'url'>[];
}

/** What a screen can ask of the background. */
export interface UserActions {
  relay(command: PanelCommand): Promise<PanelOutcome>;
  pair(code: string): Promise<void>;
  reconnect(): Promise<void>;
  rename(profile: string): Promise<void>;
  lend(tabId: number, session: string): Promise<void>;
  takeBack(tabId: number): Promise<void>;
  record(tabId: number, project: string): Promise<void>;
  showTab(tabId: number): Promise<void>;
  openModal(tabId: number): Promise<void>;
  sendHint(hint: SentHint): Promise<void>;
  discardHint(key: string): Promise<void>;
}

export interface ActionMessage {
  action: keyof UserActions;
  args: unknown[];
}

export type ActionReply = { value: unknown; error?: undefined } | { error: string };

/** The modal's address carries its tab and a ticket, without which a page could embed a working one. */
export function parseModalUrl(url: string): { tabId: number; ticket: string; standalone: boolean } {
  const params = new URLSearchParams(new URL(url).hash.slice(1));
  return { tabId: Number(params.get('tab')), ticket: params.get('ticket') ?? '', standalone: params.has('standalone') };
}

export const ticketKey = (tabId: number) => `ticket:${tabId}`;
export const draftKey = (tabId: number) => `draft:${tabId}`;
