import type { PanelCommand, PanelOutcome, PanelState } from '@tabwire/shared/link/panel';
import type { LinkView } from './view.ts';

/** What the user's side needs from the rest of the background. Every method rejects with words for the user. */
export interface Host {
  link(): LinkView;
  onLinkChange(listener: () => void): void;
  onPanelState(listener: (state: PanelState) => void): void;
  command(command: PanelCommand): Promise<PanelOutcome>;
  pair(code: string): Promise<void>;
  reconnect(): Promise<void>;
  rename(profile: string): Promise<void>;
  lend(tabId: number, session: string): Promise<void>;
  takeBack(tabId: number): Promise<void>;
}
