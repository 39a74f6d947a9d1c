import type { PanelCommand, PanelOutcome } from '@tabwire/shared/link/panel';
import type { Served } from '@tabwire/shared/link/peer';
import type { ExtensionApi } from '@tabwire/shared/link/protocol';
import type { LinkView } from './view.ts';

/** What the user's side needs from the rest of the background. Every method rejects with words for the user. */
export interface Host {
  link(): LinkView;
  onLinkChange(listener: () => void): void;
  /** Answers the relay's requests of these names. */
  serve(handlers: Pick<Served<ExtensionApi>, 'showPanel' | 'lendForHint'>): void;
  command(command: PanelCommand): Promise<PanelOutcome>;
  pair(code: string): Promise<void>;
  reconnect(): Promise<void>;
  rename(profile: string): Promise<void>;
  lend(tabId: number, session: string): Promise<void>;
  takeBack(tabId: number): Promise<void>;
}
