import type { Reply } from '@tabwire/shared/reply';
import { Browsers } from './browsers/browsers.ts';
import { answer, type CallRequest } from './calls/road.ts';
import { HOOKS } from './features.ts';
import { Panel } from './panel/panel.ts';
import { Policy } from './policy/policy.ts';
import { Sessions } from './sessions/sessions.ts';
import type { Settings } from './settings/settings.ts';

export type { CallRequest };

/** All that the daemon holds. Every face comes in through `call`. */
export class Relay {
  readonly panel: Panel;
  readonly browsers: Browsers;
  readonly policy: Policy;
  readonly sessions: Sessions;

  constructor(readonly settings: Settings) {
    this.panel = new Panel(settings.home);
    this.browsers = new Browsers(settings);
    this.policy = new Policy(this);
    this.sessions = new Sessions(this, HOOKS);
    for (const hooks of HOOKS) hooks.start?.(this);
  }

  /** Never rejects. */
  call(request: CallRequest): Promise<Reply> {
    return answer(this, request);
  }

  /** Sessions and their tabs in the user's browser stay, for the next relay. */
  async close(): Promise<void> {
    this.sessions.close();
    await Promise.allSettled(HOOKS.map((hooks) => hooks.close?.(this)));
    await this.browsers.close();
    await this.policy.close();
  }
}
